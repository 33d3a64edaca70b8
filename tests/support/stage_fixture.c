#include "tests/support/stage_fixture.h"

#include "fast/paths/paths.h"
#include "spec/numbers/random.h"

#include <stdlib.h>
#include <string.h>

const exact_search by_stepping = {path_layout_build, paths_lower_labels, path_layout_free};

static fixture fixture_of(graph *g, uint64_t seed) {
  assert_non_null(g);
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.method = PSSSP_METHOD_PAPER;
  options.threads = 1;
  options.seed = seed;
  return (fixture){.g = g, .run = context_start(&options, NULL)};
}

fixture fixture_generated(const char *family, int32_t vertices, uint64_t seed) {
  return fixture_of(generated_graph(family, vertices, seed), seed);
}

fixture fixture_listed(int32_t n, const int64_t (*edges)[3], int32_t m) {
  pool scratch = {0};
  edge_list list = edge_list_new(m, &scratch);
  assert_false(scratch.failed);
  for (int32_t e = 0; e < m; e++) {
    edge_list_set(&list, e, (int32_t)edges[e][0], (int32_t)edges[e][1], edges[e][2]);
  }
  graph *g = graph_from_list(n, m, list.tail, list.head, list.weight, NULL);
  pool_release(&scratch);
  return fixture_of(g, 1);
}

void fixture_free(fixture *f) {
  assert_false(f->arrays.failed);
  pool_release(&f->arrays);
  psssp_graph_free(f->g);
}

void *fixture_array(fixture *f, int64_t count, size_t size) {
  void *array = pool_zeroed(&f->arrays, count, size);
  assert_non_null(array);
  return array;
}

static int64_t *search(fixture *f, const graph *g, const int32_t *sources, int32_t count) {
  answer *tree = NULL;
  psssp_error error;
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.threads = 1;
  assert_ok(solve_sssp(&reference_engine, g, sources, count, &options, &tree, &error), &error);
  int64_t *distance = fixture_array(f, g->n, sizeof *distance);
  memcpy(distance, tree->tree.distance, (size_t)g->n * sizeof *distance);
  psssp_answer_free(tree);
  return distance;
}

int64_t *distances_from_set(fixture *f, const graph *g, const uint8_t *is_source) {
  selection sources = select_marked(is_source, g->n, &f->arrays, &f->run);
  return search(f, g, sources.item, sources.count);
}

int64_t *distances_from(fixture *f, const graph *g, int32_t source) {
  return search(f, g, &source, 1);
}

uint8_t *random_set(fixture *f, int32_t spacing, uint64_t seed) {
  uint8_t *marked = fixture_array(f, f->g->n, sizeof *marked);
  for (int32_t v = 0; v < f->g->n; v++) {
    marked[v] = v == 0 || random_below(seed, 0, (uint64_t)v, (uint64_t)spacing) == 0;
  }
  return marked;
}

bool is_feasible_potential(const graph *g, const int64_t *potential) {
  int64_t e = 0;
  while (e < g->m && llabs(potential[g->tail[e]] - potential[g->head[e]]) <= g->low[e]) {
    e++;
  }
  return e == g->m;
}

double optimum_of(const graph *g, const demands *b) {
  answer *pair = NULL;
  psssp_error error;
  assert_ok(solve_flow(&reference_engine, g, b, NULL, &pair, &error), &error);
  double optimum = psssp_answer_figure(pair, PSSSP_UPPER);
  assert_true(psssp_answer_figure(pair, PSSSP_GAP) == 0);
  psssp_answer_free(pair);
  return optimum;
}

void assert_flow_meets(fixture *f, const int64_t *flow, const int64_t *demand) {
  int64_t *delivered = fixture_array(f, f->g->n, sizeof *delivered);
  for (int64_t e = 0; e < f->g->m; e++) {
    delivered[f->g->head[e]] += flow[e];
    delivered[f->g->tail[e]] -= flow[e];
  }
  assert_memory_equal(delivered, demand, (size_t)f->g->n * sizeof *demand);
}
