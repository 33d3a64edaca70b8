#include "fast/paths/layout.h"

#include "fast/parallel/blocks.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"
#include "spec/numbers/int128.h"

#include <stdlib.h>

/* Records are written four bytes at a time, so none may be shorter. */
enum { LEAST_STRIDE = 4, PADDING = ARC_GROUP * (sizeof(int32_t) + sizeof(int64_t)) };

static unsigned bits_for(int64_t largest) {
  return 64 - (unsigned)__builtin_clzll((uint64_t)largest | 1);
}

static void choose_format(path_layout *arcs) {
  unsigned head_bits = bits_for(arcs->n);
  unsigned weight_bits = bits_for(arcs->heaviest);
  if (head_bits % 8 + weight_bits > 64) { /* one load must hold the weight */
    head_bits += 8 - head_bits % 8;
  }
  size_t bytes = (head_bits + weight_bits + 7) / 8;
  arcs->stride = bytes > LEAST_STRIDE ? bytes : LEAST_STRIDE;
  arcs->weight_byte = head_bits / 8;
  arcs->weight_bit = head_bits % 8;
  arcs->head_mask = UINT32_MAX >> (32 - head_bits);
  arcs->weight_mask = UINT64_MAX >> (64 - weight_bits);
}

static inline int64_t weight_in(const int64_t *weight, int64_t e) {
  return weight == NULL ? LENGTH_INFINITE : weight[e];
}

/* Leaves in offset[v + 1] where the arcs of v start, and returns the number of arcs. */
static uint32_t count_arcs(const graph *g, edge_weights weights, path_layout *arcs) {
  uint32_t *cursor = arcs->offset + 1;
  int64_t lightest = LENGTH_LIMIT;
  int64_t heaviest = 0;
  for (int64_t e = 0; e < g->m; e++) {
    for (int back = 0; back <= 1; back++) {
      int64_t weight = weight_in(back ? weights.back : weights.forward, e);
      if (weight <= LENGTH_LIMIT) {
        cursor[back ? g->head[e] : g->tail[e]]++;
        lightest = weight < lightest ? weight : lightest;
        heaviest = weight > heaviest ? weight : heaviest;
      }
    }
  }
  arcs->lightest = lightest;
  arcs->heaviest = heaviest;
  uint32_t count = 0;
  for (int32_t v = 0; v < g->n; v++) {
    uint32_t degree = cursor[v];
    cursor[v] = count;
    count += degree;
  }
  return count;
}

static bool is_scattered(const graph *g) {
  enum { SAMPLES = 1024, FAR_APART = 16 };
  int32_t distant = 0;
  for (int64_t e = 0; e < g->m; e += g->m / SAMPLES + 1) {
    distant += abs(g->head[e] - g->tail[e]) > g->n / FAR_APART;
  }
  return distant > SAMPLES / 2;
}

static void store_word(unsigned char *place, uint64_t bits) {
  uint32_t word = htole32((uint32_t)bits);
  memcpy(place, &word, sizeof word);
}

static inline void append_arc(const path_layout *arcs, int32_t from, int32_t to, int64_t weight) {
  unsigned char *record = arcs->records + arcs->offset[from + 1]++ * arcs->stride;
  uint128 bits = (uint128)((uint64_t)weight) << ((8 * arcs->weight_byte + arcs->weight_bit) & 63) |
                 (uint32_t)to;
  size_t last = arcs->stride - sizeof(uint32_t);
  store_word(record, (uint64_t)bits);
  if (last > sizeof(uint32_t)) {
    store_word(record + sizeof(uint32_t), (uint64_t)(bits >> 32));
    store_word(record + last, (uint64_t)(bits >> 8 * last));
  } else {
    store_word(record + last, (uint64_t)bits >> 8 * last);
  }
}

/* Writes the arcs out of the vertices from `first` to end - 1. */
static void fill_range(const graph *g, edge_weights weights, path_layout arcs, int32_t first,
                       int32_t end) {
  const int32_t *tail = g->tail;
  const int32_t *head = g->head;
  int32_t tails_end = g->directed ? g->n : end;
  for (int64_t e = 0, m = g->m; e < m && tail[e] < tails_end; e++) {
    int32_t u = tail[e];
    int32_t v = head[e];
    if (u >= first && u < end && weight_in(weights.forward, e) <= LENGTH_LIMIT) {
      append_arc(&arcs, u, v, weights.forward[e]);
    }
    if (v >= first && v < end && weight_in(weights.back, e) <= LENGTH_LIMIT) {
      append_arc(&arcs, v, u, weights.back[e]);
    }
  }
}

psssp_status path_layout_of(const graph *g, edge_weights weights, path_layout **layout,
                            context *run) {
  *layout = NULL;
  path_layout arcs = {.n = g->n,
                      .offset = memory_zeroed((int64_t)g->n + 1, sizeof(uint32_t)),
                      .leaf_arcs = weights.forward == weights.back};
  if (arcs.offset == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  uint32_t count = count_arcs(g, weights, &arcs);
  choose_format(&arcs);
  arcs.scattered = is_scattered(g);
  size_t bytes = count * arcs.stride;
  arcs.records = memory_array((int64_t)(bytes + PADDING), 1);
  *layout = arcs.records == NULL ? NULL : memory_copy(&arcs, 1, sizeof arcs);
  if (*layout == NULL) {
    memory_free(arcs.offset);
    memory_free(arcs.records);
    return FAIL_NO_MEMORY(run->error);
  }
  memset(arcs.records + bytes, 0, PADDING);
  int64_t parts = threads_for(run, g->m / 4);
#pragma omp parallel for num_threads(team_size((int)parts))
  for (int64_t part = 0; part < parts; part++) {
    fill_range(g, weights, arcs, (int32_t)(g->n * part / parts),
               (int32_t)(g->n * (part + 1) / parts));
  }
  return PSSSP_OK;
}

psssp_status path_layout_build(const graph *g, const int64_t *weight, path_layout **layout,
                               context *run) {
  psssp_status status = path_layout_of(g, weights_of(g, weight), layout, run);
  if (status == PSSSP_OK && g->directed) {
    status = path_layout_of(g, (edge_weights){.back = weight}, &(*layout)->reversed, run);
  }
  if (status != PSSSP_OK) {
    path_layout_free(*layout);
    *layout = NULL;
  }
  return status;
}

void path_layout_free(path_layout *layout) {
  while (layout != NULL) {
    path_layout *reversed = layout->reversed;
    memory_free(layout->offset);
    memory_free(layout->records);
    memory_free(layout);
    layout = reversed;
  }
}

void path_layout_drop_detoured(path_layout *arcs, const int64_t *to_hub, const int64_t *from_hub) {
  uint32_t kept = 0;
  uint32_t arc = 0;
  for (int32_t u = 0; u < arcs->n; u++) {
    for (; arc < arcs->offset[u + 1]; arc++) {
      const unsigned char *record = arc_record(arcs, arc);
      /* A distance at the limit may stand for a longer one. */
      int64_t beyond = from_hub[record_head(arcs, record)];
      if (beyond >= LENGTH_LIMIT || record_weight(arcs, record) - beyond <= to_hub[u]) {
        memmove(arcs->records + kept++ * arcs->stride, record, arcs->stride);
      }
    }
    arcs->offset[u + 1] = kept;
  }
  memset(arcs->records + kept * arcs->stride, 0, PADDING);
}
