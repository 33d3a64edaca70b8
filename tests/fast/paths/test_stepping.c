/* Labels are right exactly when no edge can lower one, and each that fell hangs by tight edges
 * from one that did not. Every test here checks that. */
#include "tests/support/test.h"

#include "cli/generate/generate.h"
#include "fast/paths/breadth.h"
#include "fast/paths/stepping.h"
#include "spec/base/memory.h"
#include "spec/numbers/random.h"

#include <stdio.h>
#include <stdlib.h>

static context on_threads(int threads) {
  context run = context_start(NULL, NULL);
  run.threads = threads;
  return run;
}

static graph *generated(const char *family, int32_t n, bool directed) {
  graph *g = NULL;
  graph_request request = {family, NULL, n, 7};
  assert_int_equal((directed ? generate_directed : generate_graph)(&request, &g, NULL, NULL), 0);
  return g;
}

static bool lowers(int64_t from, int64_t weight, int64_t to) {
  return from != LENGTH_INFINITE && capped_label(from + weight) < to;
}

static void assert_acyclic(int32_t n, const int32_t *parent) {
  int32_t *visitor = memory_zeroed(n, sizeof *visitor);
  for (int32_t start = 0; start < n; start++) {
    int32_t v = start;
    for (; v != NO_VERTEX && visitor[v] == 0; v = parent[v]) {
      visitor[v] = start + 1;
    }
    assert_true(v == NO_VERTEX || visitor[v] != start + 1);
  }
  memory_free(visitor);
}

static void assert_lowest(const graph *g, const int64_t *start, const int64_t *label,
                          const int32_t *parent) {
  int64_t faults = 0;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t a = label[g->tail[e]];
    int64_t b = label[g->head[e]];
    faults += lowers(a, g->low[e], b) || (!g->directed && lowers(b, g->low[e], a));
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (parent[v] == NO_VERTEX) {
      faults += label[v] != start[v];
    } else {
      int64_t e = graph_find_edge(g, parent[v], v);
      faults +=
          e < 0 || label[v] >= start[v] || label[v] != capped_label(label[parent[v]] + g->low[e]);
    }
  }
  assert_int_equal(faults, 0);
  assert_acyclic(g->n, parent);
}

/* Also runs the search on a team, which paths_lower_labels would not start for so little work. */
static void check_from(const graph *g, const int64_t *start, int team) {
  context run = on_threads(team);
  path_layout *arcs = NULL;
  assert_int_equal(path_layout_build(g, g->low, &arcs, &run), PSSSP_OK);
  int64_t *label = memory_copy(start, g->n, sizeof *label);
  int64_t *again = memory_copy(start, g->n, sizeof *again);
  int32_t *parent = memory_array(g->n, sizeof *parent);
  assert_int_equal(paths_lower_labels(arcs, label, parent, &run), PSSSP_OK);
  assert_lowest(g, start, label, parent);
  assert_true(stepping_lower(arcs, again, NULL, NULL, 0, team));
  assert_memory_equal(label, again, (size_t)g->n * sizeof *label);
  memory_free(parent);
  memory_free(again);
  memory_free(label);
  path_layout_free(arcs);
}

/* Labels in [-spread, spread] on every `every`-th vertex. */
static int64_t *scattered_labels(int32_t n, int32_t every, int64_t spread) {
  int64_t *label = memory_array(n, sizeof *label);
  for (int32_t v = 0; v < n; v++) {
    int64_t drawn = (int64_t)random_below(1, 0, (uint64_t)v, 2 * (uint64_t)spread + 1) - spread;
    label[v] = v % every == 0 ? drawn : LENGTH_INFINITE;
  }
  return label;
}

static void lowers_labels_on_every_family(void **state) {
  (void)state;
  for (int i = 0; generate_any_family(i / 2) != NULL; i++) {
    const char *family = generate_any_family(i / 2)->name;
    graph *g = generated(family, strcmp(family, "complete") == 0 ? 150 : 3000, i % 2 == 1);
    const int32_t every[] = {g->n, 9, 1};
    const int teams[] = {2, 5, 2};
    for (int k = 0; k < 3; k++) {
      int64_t *start = scattered_labels(g->n, every[k], 3000);
      check_from(g, start, teams[k]);
      memory_free(start);
    }
    psssp_graph_free(g);
  }
}

static void reads_weights_of_every_length(void **state) {
  (void)state;
  graph *g = generated("grid", 400, false);
  for (int bits = 0; bits <= 60; bits += 4) {
    for (int64_t e = 0; e < g->m; e++) {
      g->low[e] = (int64_t)random_below(2, 0, (uint64_t)e, (UINT64_C(1) << bits) + 1);
    }
    int64_t *start = scattered_labels(g->n, 150, INT64_C(1) << bits);
    check_from(g, start, 1);
    memory_free(start);
  }
  psssp_graph_free(g);
}

/* Vertex 0 offers each vertex of a path a label just worse than the path will. Windows take
 * time n^1.5 on that, so at this size the heap finishes. */
static void survives_a_graph_built_against_windows(void **state) {
  (void)state;
  const int32_t n = 40000;
  graph *g = graph_new(n, 2 * (int64_t)n - 3);
  for (int32_t v = 1; v < n; v++) {
    g->tail[v - 1] = 0;
    g->head[v - 1] = v;
    g->low[v - 1] = (int64_t)(n + 1) * (n - v);
  }
  for (int32_t v = 1; v + 1 < n; v++) {
    g->tail[n - 2 + v] = v;
    g->head[n - 2 + v] = v + 1;
    g->low[n - 2 + v] = n;
  }
  int64_t *start = scattered_labels(n, n, 0);
  check_from(g, start, 2);
  memory_free(start);
  psssp_graph_free(g);
}

static answer *tree_from(const graph *g, int32_t source, int threads, psssp_status expected) {
  context run = on_threads(threads);
  answer *result = answer_new(PSSSP_KIND_TREE, g);
  result->tree.sources = memory_copy(&source, 1, sizeof source);
  result->tree.source_count = 1;
  assert_int_equal(paths_sssp(g, result, &run), expected);
  return result;
}

static void check_preparing(graph *g) {
  int32_t source = g->head[g->m / 2];
  answer *plain = tree_from(g, source, 1, PSSSP_OK);
  context run = on_threads(2);
  assert_int_equal(paths_prepare(g, true, &run), PSSSP_OK);
  assert_true(((path_layout *)g->prepared)->offset[g->n] < g->m / (1 + g->directed));
  answer *prepared = tree_from(g, source, 2, PSSSP_OK);
  assert_memory_equal(plain->tree.distance, prepared->tree.distance, (size_t)g->n * 8);
  assert_memory_equal(plain->tree.parent, prepared->tree.parent, (size_t)g->n * 4);
  psssp_answer_free(plain);
  psssp_answer_free(prepared);
  psssp_graph_free(g);
}

static void preparing_drops_edges_and_changes_no_tree(void **state) {
  (void)state;
  check_preparing(generated("kronecker", 8192, false));
  check_preparing(generated("kronecker", 8192, true));
}

static void breadth_first_gives_the_tree_that_stepping_does(void **state) {
  (void)state;
  const char *families[] = {"kronecker", "expander", "layered", "transport", "complete"};
  for (int i = 0; i < 10; i++) {
    graph *g = generated(families[i / 2], i < 8 ? 4096 + i : 128, i % 2 == 1);
    for (int64_t e = 0; e < g->m; e++) {
      g->low[e] = 3;
    }
    const int32_t sources[] = {g->tail[0], g->tail[g->m / 2]};
    context run = on_threads(1);
    path_layout *arcs = NULL;
    assert_int_equal(path_layout_build(g, g->low, &arcs, &run), PSSSP_OK);
    int64_t *label[2];
    int32_t *parent[2];
    for (int k = 0; k < 2; k++) {
      label[k] = scattered_labels(g->n, g->n, 0);
      label[k][0] = LENGTH_INFINITE;
      label[k][sources[0]] = label[k][sources[1]] = 0;
      parent[k] = memory_array(g->n, sizeof(int32_t));
    }
    assert_int_equal(paths_lower_labels(arcs, label[0], parent[0], &run), PSSSP_OK);
    assert_true(breadth_search(arcs, sources, 2, label[1], parent[1], 1 + i % 3) > 1);
    assert_memory_equal(label[0], label[1], (size_t)g->n * sizeof(int64_t));
    assert_memory_equal(parent[0], parent[1], (size_t)g->n * sizeof(int32_t));
    for (int k = 0; k < 2; k++) {
      memory_free(label[k]);
      memory_free(parent[k]);
    }
    path_layout_free(arcs);
    psssp_graph_free(g);
  }
}

/* A search from sources sweeps a large frontier, and paths_lower_labels never does. */
static void compare_sweeps(const graph *g, int32_t source_count, int32_t spacing, int threads) {
  context run = on_threads(threads);
  int64_t *label = scattered_labels(g->n, g->n, 0);
  int32_t *parent = memory_array(g->n, sizeof *parent);
  answer *swept = answer_new(PSSSP_KIND_TREE, g);
  swept->tree.sources = memory_array(source_count, sizeof(int32_t));
  for (int32_t i = 0; i < source_count; i++) {
    swept->tree.sources[swept->tree.source_count++] = i * spacing;
    label[(int64_t)i * spacing] = 0;
  }
  path_layout *arcs = NULL;
  assert_int_equal(path_layout_build(g, g->low, &arcs, &run), PSSSP_OK);
  int64_t *alone = memory_copy(label, g->n, sizeof *alone);
  assert_true(stepping_lower(arcs, alone, NULL, swept->tree.sources, source_count, 5));
  assert_int_equal(paths_lower_labels(arcs, label, parent, &run), PSSSP_OK);
  assert_int_equal(paths_sssp(g, swept, &run), PSSSP_OK);
  assert_memory_equal(label, alone, (size_t)g->n * sizeof *label);
  assert_memory_equal(label, swept->tree.distance, (size_t)g->n * sizeof *label);
  assert_memory_equal(parent, swept->tree.parent, (size_t)g->n * sizeof *parent);
  path_layout_free(arcs);
  psssp_answer_free(swept);
  memory_free(alone);
  memory_free(parent);
  memory_free(label);
}

/* On the path, the sources leave a long thin end to the windows. The hub of the star fills a box
 * in the middle of its arcs. */
static void sweeps_give_the_tree_that_windows_do(void **state) {
  (void)state;
  const struct {
    graph_request request;
    int32_t sources;
    int32_t spacing;
  } cases[] = {
      {{"digraph", "byte", 30000, 7}, 1, 1},      {{"digraph", "zero", 30000, 7}, 1, 1},
      {{"expander", "wide", 40000, 7}, 20000, 2}, {{"zero-weights", NULL, 40000, 7}, 19000, 1},
      {{"path", "byte", 20000, 7}, 18000, 1},     {{"star", "byte", 80000, 7}, 22000, 1}};
  for (size_t i = 0; i < 2 * sizeof cases / sizeof *cases; i++) {
    graph *g = NULL;
    assert_int_equal(
        (i % 2 ? generate_directed : generate_graph)(&cases[i / 2].request, &g, NULL, NULL), 0);
    compare_sweeps(g, cases[i / 2].sources, cases[i / 2].spacing, 1 + (int)(i % 3));
    psssp_graph_free(g);
  }
}

static void keep_line(void *kept, const char *line) { (void)snprintf(kept, 64, "%s", line); }

static void a_trace_hears_the_rounds(void **state) {
  (void)state;
  graph *g = generated("grid", 400, false);
  char line[64] = "";
  context run = on_threads(1);
  run.options.trace = keep_line;
  run.options.user = line;
  answer *result = answer_new(PSSSP_KIND_TREE, g);
  result->tree.sources = memory_zeroed(1, sizeof(int32_t));
  result->tree.source_count = 1;
  assert_int_equal(paths_sssp(g, result, &run), PSSSP_OK);
  const char words[] = "stepping rounds ";
  assert_memory_equal(line, words, sizeof words - 1);
  assert_in_range(strtol(line + sizeof words - 1, NULL, 10), 2, 40);
  psssp_answer_free(result);
  psssp_graph_free(g);
}

static void uses_both_ends_of_interval_weights(void **state) {
  (void)state;
  graph *g =
      graph_from_list(3, 3, (int32_t[]){0, 0, 1}, (int32_t[]){1, 2, 2}, (int64_t[]){4, 5, 2}, NULL);
  g->high = memory_copy((int64_t[]){5, LENGTH_INFINITE, 3}, 3, sizeof *g->high);
  answer *result = tree_from(g, 0, 1, PSSSP_OK);
  assert_memory_equal(result->tree.distance, ((int64_t[]){0, 5, 8}), 3 * sizeof(int64_t));
  assert_memory_equal(result->tree.potential, ((int64_t[]){0, 4, 5}), 3 * sizeof(int64_t));
  assert_memory_equal(result->tree.parent, ((int32_t[]){NO_VERTEX, 0, 1}), 3 * sizeof(int32_t));
  psssp_answer_free(result);
  g->high[2] = LENGTH_INFINITE;
  psssp_answer_free(tree_from(g, 0, 1, PSSSP_OUT_OF_RANGE));
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(lowers_labels_on_every_family),
      cmocka_unit_test(reads_weights_of_every_length),
      cmocka_unit_test(survives_a_graph_built_against_windows),
      cmocka_unit_test(preparing_drops_edges_and_changes_no_tree),
      cmocka_unit_test(breadth_first_gives_the_tree_that_stepping_does),
      cmocka_unit_test(sweeps_give_the_tree_that_windows_do),
      cmocka_unit_test(a_trace_hears_the_rounds),
      cmocka_unit_test(uses_both_ends_of_interval_weights),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
