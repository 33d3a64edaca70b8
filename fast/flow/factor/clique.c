#include "fast/flow/factor/clique.h"

#include <stdlib.h>
#include <string.h>

enum { SHORT_ROW = 48, TWICE_DRAWN_ROW = 20 };
#define TWICE_DRAWN_SHARE 0.15F /* of the mean of the heavier neighbours */
#define NEVER_TWICE 2.0F
#define GOLDEN_STRIDE UINT32_C(0x9E3779B9)
#define LEAST_WEIGHT 1e-32F

/* Positive floats order as their bits do, and the vertex breaks ties. */
static inline uint64_t sort_key(entry arc) {
  uint32_t bits = 0;
  memcpy(&bits, &arc.weight, sizeof bits);
  return (uint64_t)bits << 32 | (uint32_t)arc.to;
}

static int compare_entries(const void *a, const void *b) {
  return sort_key(*(const entry *)a) < sort_key(*(const entry *)b) ? -1 : a != b;
}

/* Short rows are ranked by comparing all pairs, which never mispredicts. */
static inline void sort_by_weight(const entry *arcs, int32_t length, entry *row) {
  if (length > SHORT_ROW) {
    memcpy(row, arcs, (size_t)length * sizeof *row);
    qsort(row, (size_t)length, sizeof *row, compare_entries);
    return;
  }
  for (int32_t i = 0; i < length; i++) {
    int32_t rank = 0;
    for (int32_t j = 0; j < length; j++) {
      rank += sort_key(arcs[j]) < sort_key(arcs[i]);
    }
    row[rank] = arcs[i];
  }
}

/* The first j past i with heavier[j] <= point. heavier descends to 0. */
static inline int32_t pick(const float *heavier, int32_t i, int32_t length, float point) {
  int32_t j = i + 1;
  if (length <= SHORT_ROW) {
    for (int32_t k = 1; k < length - 1; k++) {
      j += (k > i) & (heavier[k] > point);
    }
    return j;
  }
  for (int32_t span = length - j; span > 1; span -= span / 2) {
    j += heavier[j + span / 2 - 1] > point ? span / 2 : 0;
  }
  return j;
}

static inline float positive(float weight) { return weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT; }

static inline __attribute__((always_inline)) weighted_edge *
sample_row(entry *row, int32_t length, float *heavier, uint32_t draw, float least_share,
           weighted_edge *out) {
  float sum = 0;
  for (int32_t i = length - 1; i >= 0; i--) {
    heavier[i] = sum;
    sum += row[i].weight;
  }
  float inverse = 1 / sum;
  for (int32_t i = 0; i < length - 2; i++) {
    float stratum = row[i].weight * (float)(length - 1 - i) > least_share * heavier[i] ? 0.5F : 0;
    row[i].weight *= inverse;
    float weight = positive(row[i].weight * heavier[i]);
    draw += GOLDEN_STRIDE;
    float point = (float)(int32_t)(draw >> 8) * 0x1p-24F * heavier[i];
    int32_t first = pick(heavier, i, length, (1 - stratum) * point);
    int32_t second = pick(heavier, i, length, (1 - stratum) * point + stratum * heavier[i]);
    int32_t distinct = first != second;
    out[0] = (weighted_edge){row[i].to, row[first].to, weight * (1 - 0.5F * (float)distinct)};
    out[1] = (weighted_edge){row[i].to, row[second].to, 0.5F * weight};
    out += 1 + distinct;
  }
  if (length >= 2) {
    entry *next = &row[length - 2];
    next->weight *= inverse;
    *out++ = (weighted_edge){next->to, next[1].to, positive(next->weight * next[1].weight)};
  }
  row[length - 1].weight = inverse;
  return out;
}

static inline __attribute__((always_inline)) void
sample_run(clique_sampler *sampler, const entry *neighbours, const int32_t *start, int32_t count,
           int32_t length, entry *rows, edge_list *edges) {
  weighted_edge *out = edges->edges + edges->count;
  uint64_t state = sampler->state;
  float least_share = sampler->twice && length <= TWICE_DRAWN_ROW ? TWICE_DRAWN_SHARE : NEVER_TWICE;
  float local[SHORT_ROW] = {0};
  for (int32_t r = 0; r < count; r++) {
    sort_by_weight(neighbours + start[r], length, rows + (int64_t)r * length);
  }
  for (int32_t r = 0; r < count; r++) {
    state = state * UINT64_C(6364136223846793005) + 1;
    out = sample_row(rows + (int64_t)r * length, length,
                     length <= SHORT_ROW ? local : sampler->heavier, (uint32_t)(state >> 32),
                     least_share, out);
  }
  sampler->state = state;
  edges->count = out - edges->edges;
}

/* The common lengths get unrolled copies of the loops. */
void cliques_sample(clique_sampler *sampler, const entry *neighbours, const int32_t *start,
                    int32_t count, int32_t length, entry *rows, edge_list *edges) {
  switch (length) {
  case 0:
    break;
  case 2:
    sample_run(sampler, neighbours, start, count, 2, rows, edges);
    break;
  case 3:
    sample_run(sampler, neighbours, start, count, 3, rows, edges);
    break;
  case 4:
    sample_run(sampler, neighbours, start, count, 4, rows, edges);
    break;
  case 5:
    sample_run(sampler, neighbours, start, count, 5, rows, edges);
    break;
  case 6:
    sample_run(sampler, neighbours, start, count, 6, rows, edges);
    break;
  default:
    sample_run(sampler, neighbours, start, count, length, rows, edges);
  }
}
