#include "fast/flow/booster.h"
#include "spec/model/memory.h"
#include "spec/model/random.h"

#include <stdlib.h>

typedef struct entry {
  int32_t to;
  float weight;
} entry;

typedef struct half_edge {
  int32_t to;
  int32_t next;
  float weight;
} half_edge;

typedef struct elimination {
  const graph *g;
  half_edge *half;
  int32_t *first, *degree, *place, *order, *length;
  entry *entries;
  int64_t used, capacity;
  int32_t rows;
} elimination;

static void add_edge(elimination *f, int32_t slot, int32_t u, int32_t v, float weight) {
  f->half[slot] = (half_edge){v, f->first[u], weight};
  f->first[u] = slot;
  f->degree[u]++;
}

static int lighter(const void *a, const void *b) {
  const entry *x = a;
  const entry *y = b;
  return x->weight != y->weight ? (x->weight > y->weight) * 2 - 1 : x->to - y->to;
}

static bool eliminate(elimination *f, int32_t v, int32_t *free_slots, int32_t *slots,
                      uint64_t seed) {
  int32_t count = 0;
  if (f->used + f->degree[v] > f->capacity) {
    f->capacity = 2 * f->capacity + f->degree[v];
    entry *grown = memory_resize(f->entries, f->capacity, sizeof *grown);
    if (grown == NULL) {
      return false;
    }
    f->entries = grown;
  }
  entry *row = f->entries + f->used;
  for (int32_t h = f->first[v]; h >= 0; h = f->half[h].next) {
    int32_t u = f->half[h].to;
    if (f->degree[u] < 0) {
      continue;
    }
    f->degree[u]--;
    if (f->place[u] < 0) {
      f->place[u] = count;
      row[count++] = (entry){u, 0};
    }
    row[f->place[u]].weight += f->half[h].weight;
  }
  for (int32_t h = f->first[v]; h >= 0; h = f->half[h].next) {
    free_slots[(*slots)++] = h;
  }
  f->degree[v] = -1;
  qsort(row, (size_t)count, sizeof *row, lighter);
  double sum = 0;
  for (int32_t i = 0; i < count; i++) {
    f->place[row[i].to] = -1;
    sum += row[i].weight;
  }
  double rest = sum;
  for (int32_t i = 0; i + 1 < count; i++) {
    rest -= row[i].weight;
    double pick = random_unit(seed, 2, (uint64_t)(f->used + i)) * rest;
    int32_t j = count - 1;
    while (j > i + 1 && (pick -= row[j].weight) > 0) {
      j--;
    }
    float weight = (float)(row[i].weight * rest / sum);
    add_edge(f, free_slots[--*slots], row[i].to, row[j].to, weight);
    add_edge(f, free_slots[--*slots], row[j].to, row[i].to, weight);
    row[i].weight = (float)(row[i].weight / sum);
  }
  if (count > 0) {
    row[count - 1].weight = (float)(1 / sum);
  }
  f->order[f->rows] = v;
  f->length[f->rows++] = count;
  f->used += count;
  return true;
}

static psssp_status rebuild(void *state, const float *step, context *run) {
  elimination *f = state;
  const graph *g = f->g;
  int64_t room = 40 * g->m;
  pool scratch = {0};
  f->half = pool_array(&scratch, room, sizeof *f->half);
  int32_t *free_slots = pool_array(&scratch, room, sizeof *free_slots);
  bool ok = !scratch.failed;
  int32_t slots = 0;
  int32_t fresh = (int32_t)(2 * g->m);
  f->used = f->rows = 0;
  for (int32_t v = 0; v < g->n; v++) {
    f->first[v] = f->place[v] = -1;
    f->degree[v] = 0;
  }
  for (int32_t e = 0; ok && e < g->m; e++) {
    add_edge(f, 2 * e, g->tail[e], g->head[e], step[e]);
    add_edge(f, 2 * e + 1, g->head[e], g->tail[e], step[e]);
  }
  for (int32_t limit = 2; ok && f->rows < g->n; limit += 1 + limit / 8) {
    for (int32_t v = 0; ok && v < g->n; v++) {
      if (f->degree[v] >= 0 && f->degree[v] <= limit) {
        while (slots < 2 * f->degree[v] && fresh < room) {
          free_slots[slots++] = fresh++;
        }
        ok = eliminate(f, v, free_slots, &slots, run->options.seed);
      }
    }
  }
  pool_release(&scratch);
  return ok ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}

static void apply(void *state, double *x, context *run) {
  (void)run;
  const elimination *f = state;
  const entry *row = f->entries;
  for (int32_t r = 0; r < f->rows; row += f->length[r++]) {
    int32_t last = f->length[r] - 1;
    double rest = x[f->order[r]];
    for (int32_t i = 0; i < last; i++) {
      double share = row[i].weight * x[f->order[r]];
      x[row[i].to] += share;
      rest -= share;
    }
    if (last >= 0) {
      x[row[last].to] += rest;
    }
  }
  for (int32_t r = f->rows - 1; r >= 0; r--) {
    row -= f->length[r];
    int32_t last = f->length[r] - 1;
    double base = last < 0 ? 0 : x[row[last].to];
    double sum = last < 0 ? 0 : x[f->order[r]] * row[last].weight;
    for (int32_t i = 0; i < last; i++) {
      sum += row[i].weight * (x[row[i].to] - base);
    }
    x[f->order[r]] = base + sum;
  }
}

psssp_status flow_boosted(const flow_instance *instance, double eps, flow_pair *pair,
                          context *run) {
  const graph *g = instance->g;
  pool arrays = {0};
  elimination f = {.g = g};
  f.first = pool_array(&arrays, g->n, sizeof(int32_t));
  f.degree = pool_array(&arrays, g->n, sizeof(int32_t));
  f.place = pool_array(&arrays, g->n, sizeof(int32_t));
  f.order = pool_array(&arrays, g->n, sizeof(int32_t));
  f.length = pool_array(&arrays, g->n, sizeof(int32_t));
  preconditioner inverse = {&f, rebuild, apply};
  booster_settings settings = {.eps = eps, .epoch = 15, .max_iterations = 2000, .warm = pair->warm};
  psssp_status status = arrays.failed ? FAIL_NO_MEMORY(run->error)
                                      : booster_solve(instance, &inverse, &settings, pair, run);
  memory_free(f.entries);
  pool_release(&arrays);
  return status;
}
