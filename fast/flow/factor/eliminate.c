#include "fast/flow/factor/eliminate.h"

#include "fast/flow/factor/clique.h"
#include "spec/base/grow.h"

enum { BATCH_ROWS = 512, BATCH_ENTRIES = 8192, SORTED_LENGTHS = 64 };

/* The degree limit starts here, and grows by an eighth after a sweep that takes under a tenth. */
enum { FIRST_LIMIT = 3, LIMIT_GROWTH = 8, SLOW_SWEEP = 10 };

typedef struct batch {
  int32_t count;
  int32_t vertex[BATCH_ROWS];
  int32_t start[BATCH_ROWS + 1]; /* in the eliminator's `neighbours` */
} batch;

typedef struct elimination {
  eliminator *work;
  factor_rows *rows;
  clique_sampler sampler;
  int64_t edge_allowance; /* how many more edges there may be before draws go back to one */
  batch pending;
} elimination;

bool eliminator_reserve(eliminator *work, int32_t n, int64_t m) {
  int64_t longest_batch = (int64_t)n + BATCH_ENTRIES + 1;
  work->edges.count = 0;
  return grow_to(&work->edges.edges, &work->edges.capacity, m + 1, sizeof *work->edges.edges) &&
         grow_to(&work->waiting, &work->waiting_capacity, (int64_t)n + 1, sizeof *work->waiting) &&
         grow_to(&work->heavier, &work->heavier_capacity, (int64_t)n + 1, sizeof *work->heavier) &&
         grow_to(&work->neighbours, &work->neighbour_capacity, longest_batch,
                 sizeof *work->neighbours);
}

void eliminator_free(eliminator *work) {
  multigraph_free(&work->graph);
  memory_free(work->edges.edges);
  memory_free(work->waiting);
  memory_free(work->neighbours);
  memory_free(work->heavier);
  *work = (eliminator){0};
}

static int32_t row_length(const batch *pending, int32_t i) {
  return pending->start[i + 1] - pending->start[i];
}

static void sort_by_length(const batch *pending, int32_t *vertex, int32_t *start, int32_t *length) {
  int32_t first[SORTED_LENGTHS + 2] = {0};
  for (int32_t i = 0; i < pending->count; i++) {
    int32_t size = row_length(pending, i);
    first[(size < SORTED_LENGTHS ? size : SORTED_LENGTHS) + 1]++;
  }
  for (int32_t size = 0; size < SORTED_LENGTHS; size++) {
    first[size + 1] += first[size];
  }
  for (int32_t i = 0; i < pending->count; i++) {
    int32_t size = row_length(pending, i);
    int32_t place = first[size < SORTED_LENGTHS ? size : SORTED_LENGTHS]++;
    vertex[place] = pending->vertex[i];
    start[place] = pending->start[i];
    length[place] = size;
  }
}

static bool flush(elimination *state) {
  batch *pending = &state->pending;
  factor_rows *rows = state->rows;
  edge_list *edges = &state->work->edges;
  int32_t entries = pending->start[pending->count];
  if (!rows_reserve(rows, pending->count, entries + 1, pending->count) ||
      !grow_to(&edges->edges, &edges->capacity, 2 * (int64_t)entries, sizeof *edges->edges)) {
    return false;
  }
  int32_t start[BATCH_ROWS];
  int32_t length[BATCH_ROWS] = {0};
  sort_by_length(pending, rows->vertex + rows->row_count, start, length);
  rows->row_count += pending->count;
  edges->count = 0;
  for (int32_t first = 0, end = 0; first < pending->count; first = end) {
    while (end < pending->count && length[end] == length[first]) {
      end++;
    }
    state->sampler.twice = state->edge_allowance > 0;
    cliques_sample(&state->sampler, state->work->neighbours, start + first, end - first,
                   length[first], rows->entries + rows->entry_count, edges);
    rows->runs[rows->run_count++] = (row_run){length[first], end - first};
    rows->entry_count += (int64_t)(end - first) * length[first];
  }
  state->edge_allowance -= edges->count;
  pending->count = 0;
  return multigraph_add(&state->work->graph, edges);
}

/* Returns the number of vertices still waiting, or -1 if memory ran out. */
static int32_t sweep(elimination *state, int32_t count, int32_t limit, uint16_t stamp) {
  eliminator *work = state->work;
  batch *pending = &state->pending;
  int32_t left = 0;
  for (int32_t i = 0; i < count; i++) {
    int32_t v = work->waiting[i];
    const neighbour_list *list = &work->graph.list[v];
    if ((list->degree > limit) | (list->sweep == stamp)) {
      work->waiting[left++] = v;
      continue;
    }
    state->edge_allowance += list->degree;
    int32_t end = pending->start[pending->count];
    end += multigraph_remove(&work->graph, v, stamp, work->neighbours + end);
    pending->vertex[pending->count++] = v;
    pending->start[pending->count] = end;
    if ((pending->count == BATCH_ROWS || end >= BATCH_ENTRIES) && !flush(state)) {
      return -1;
    }
  }
  return pending->count == 0 || flush(state) ? left : -1;
}

bool eliminate(eliminator *work, int32_t n, int32_t count, uint64_t seed, factor_rows *rows) {
  rows_clear(rows);
  if (!multigraph_reset(&work->graph, n, &work->edges) ||
      !rows_reserve(rows, count, 3 * work->edges.count, 0)) {
    return false;
  }
  elimination state = {.work = work,
                       .rows = rows,
                       .sampler = {.state = seed, .heavier = work->heavier},
                       .edge_allowance = work->edges.count};
  int32_t limit = FIRST_LIMIT;
  for (uint16_t stamp = 1; count > 0; stamp++) {
    int32_t left = sweep(&state, count, limit, stamp);
    if (left < 0) {
      return false;
    }
    if (count - left <= count / SLOW_SWEEP && limit < INT32_MAX / 2) {
      limit += 1 + limit / LIMIT_GROWTH;
    }
    count = left;
  }
  return true;
}
