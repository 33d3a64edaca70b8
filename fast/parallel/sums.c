#include "fast/parallel/sums.h"

static bool any_too_long(const sum_layer *layer, const context *run) {
  int found = 0;
  PARALLEL_WITH(run, i, layer->runs, reduction(| : found)) {
    found |= layer->start[i + 1] - layer->start[i] > FAN_IN;
  }
  return found;
}

/* Cuts the runs of a layer into short ones, and returns the layer that adds those up again. */
static sum_layer shorten(sum_layer *layer, pool *arrays, const context *run) {
  const int32_t *whole = layer->start;
  sum_layer above = {layer->runs, pool_zeroed(arrays, layer->runs + 1, sizeof(int32_t)), NULL};
  PARALLEL_FOR(run, i, arrays->failed ? 0 : above.runs) {
    above.start[i] = (whole[i + 1] - whole[i] + FAN_IN - 1) / FAN_IN;
  }
  layer->runs = prefix_sums(above.start, above.runs + 1, arrays, run);
  layer->start = pool_array(arrays, layer->runs + 1, sizeof *layer->start);
  layer->sum = pool_array(arrays, layer->runs, sizeof *layer->sum);
  PARALLEL_FOR(run, i, arrays->failed ? 0 : layer->runs + 1) {
    int32_t group = last_start_up_to(above.start, above.runs + 1, i);
    layer->start[i] = whole[group] + (i - above.start[group]) * FAN_IN;
  }
  return above;
}

sum_tree sum_tree_of(groups terms, int32_t count, pool *arrays, const context *run) {
  sum_tree tree = {terms.item, 1, {{count, terms.start, NULL}}};
  while (!arrays->failed && any_too_long(&tree.layer[tree.layers - 1], run)) {
    tree.layer[tree.layers] = shorten(&tree.layer[tree.layers - 1], arrays, run);
    tree.layers++;
  }
  return tree;
}

/* What one layer reads and writes. Without items, the terms are the values themselves. */
typedef struct addition {
  const int32_t *start;
  const int32_t *item;
  const double *value;
  double factor;
  const double *base;
  double *sum;
} addition;

static void add_runs(addition a, int64_t first, int64_t end) {
  for (int64_t i = first; i < end; i++) {
    double sum = 0;
    for (int32_t j = a.start[i]; j < a.start[i + 1]; j++) {
      sum += a.value[a.item == NULL ? j : a.item[j]];
    }
    a.sum[i] = (a.base == NULL ? 0 : a.base[i]) + a.factor * sum;
  }
}

/* This is the boosters' inner loop, so a layer that one thread will do starts no region. */
static void add_layer(addition a, int32_t runs, const context *run) {
  trace_count(run, a.start[runs], 1);
  int threads = threads_for(run, a.start[runs]);
  if (threads == 1) {
    add_runs(a, 0, runs);
    return;
  }
#pragma omp parallel for num_threads(team_size(threads))
  for (int part = 0; part < threads; part++) {
    add_runs(a, (int64_t)runs * part / threads, (int64_t)runs * (part + 1) / threads);
  }
}

void sum_groups(const sum_tree *tree, const double *value, double factor, const double *base,
                double *sum, const context *run) {
  const int32_t *item = tree->item;
  const sum_layer *layer = tree->layer;
  for (; layer < tree->layer + tree->layers - 1; layer++) {
    add_layer((addition){layer->start, item, value, 1, NULL, layer->sum}, layer->runs, run);
    item = NULL;
    value = layer->sum;
  }
  add_layer((addition){layer->start, item, value, factor, base, sum}, layer->runs, run);
}

void sum_into_first(double *rows, int32_t count, int32_t width, const context *run) {
  for (int64_t stride = 1; stride < count; stride *= FAN_IN) {
    int64_t span = stride * FAN_IN;
    PARALLEL_FOR(run, i, (count + span - 1) / span) {
      for (int64_t row = i * span + stride; row < lesser((i + 1) * span, count); row += stride) {
        for (int32_t j = 0; j < width; j++) {
          rows[i * span * width + j] += rows[row * width + j];
        }
      }
    }
  }
}
