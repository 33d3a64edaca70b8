/* The parallel primitives, Boruvka's forests, and potentials and flows on trees. The large cases
 * are large enough to start threads. */
#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"
#include "spec/base/sets.h"
#include "spec/numbers/random.h"
#include "tests/support/stage_fixture.h"

enum { THREADED = 20000 };

static void sorting_is_stable(void **state) {
  (void)state;
  fixture f = fixture_generated("no-edges", 1, 1);
  f.run.threads = 3;
  uint64_t *key = fixture_array(&f, THREADED, sizeof *key);
  for (int32_t i = 0; i < THREADED; i++) {
    key[i] = random_below(1, 0, (uint64_t)i, 3000) << 7;
  }
  const int32_t *order = sorted_order(key, THREADED, 19, &f.arrays, &f.run);
  for (int32_t i = 1; i < THREADED; i++) {
    assert_true(key[order[i - 1]] < key[order[i]] ||
                (key[order[i - 1]] == key[order[i]] && order[i - 1] < order[i]));
  }
  fixture_free(&f);
}

static void contraction_keeps_the_lightest_edges(void **state) {
  (void)state;
  fixture f = fixture_generated("expander", THREADED / 2, 2);
  f.run.threads = 3;
  int32_t *image = fixture_array(&f, f.g->n, sizeof *image);
  edge_list list = edge_list_new(f.g->m, &f.arrays);
  for (int32_t v = 0; v < f.g->n; v++) {
    image[v] = v % 200;
  }
  for (int32_t e = 0; e < f.g->m; e++) {
    edge_list_set(&list, e, image[f.g->tail[e]], image[f.g->head[e]], f.g->low[e]);
  }
  int32_t *origin = fixture_array(&f, f.g->m, sizeof *origin);
  graph *plain = graph_from_list(200, list.count, list.tail, list.head, list.weight, origin);
  derived_graph parallel = graph_image(f.g, NULL, image, 200, &f.arrays, &f.run);
  assert_int_equal(parallel.g.m, plain->m);
  assert_memory_equal(parallel.origin, origin, (size_t)plain->m * sizeof *origin);
  assert_memory_equal(parallel.g.tail, plain->tail, (size_t)plain->m * sizeof *plain->tail);
  psssp_graph_free(plain);
  fixture_free(&f);
}

static void assert_equals_kruskal(const char *family, int32_t n) {
  fixture f = fixture_generated(family, n, 3);
  f.run.threads = 3;
  const uint8_t *chosen = boruvka(f.g, f.g->high, NULL, 0, &f.arrays, &f.run);
  const int32_t *order =
      sorted_order((const uint64_t *)f.g->high, (int32_t)f.g->m, 64, &f.arrays, &f.run);
  int32_t *link = fixture_array(&f, n, sizeof *link);
  groups_reset(link, n, &f.run);
  for (int64_t i = 0; i < f.g->m; i++) {
    assert_int_equal(chosen[order[i]], sets_join(link, f.g->tail[order[i]], f.g->head[order[i]]));
  }
  fixture_free(&f);
}

static void boruvka_equals_kruskal(void **state) {
  (void)state;
  assert_equals_kruskal("weighted-grid", THREADED);
  assert_equals_kruskal("grid", 400);
  assert_equals_kruskal("components", 300);
  assert_equals_kruskal("zero-weights", 300);
}

static void tree_potentials_equal_dijkstra(void **state) {
  (void)state;
  const struct {
    const char *family;
    int32_t n;
  } cases[] = {{"tree", THREADED}, {"path", 700}, {"star", 50}, {"tree", 2}, {"no-edges", 5}};
  for (int32_t i = 0; i < COUNT_OF(cases); i++) {
    fixture f = fixture_generated(cases[i].family, cases[i].n, 4);
    f.run.threads = 3;
    int32_t root = f.g->n / 2;
    forest trees = forest_build(f.g, NULL, &root, 1, &f.arrays, &f.run);
    const uint8_t *is_source = random_set(&f, 90, 5);
    int64_t *label = fixture_array(&f, f.g->n, sizeof *label);
    for (int32_t v = 0; v < f.g->n; v++) {
      label[v] = is_source[v] ? 0 : LENGTH_INFINITE;
    }
    forest_lower_labels(&trees, label, &f.run);
    assert_memory_equal(label, distances_from_set(&f, f.g, is_source),
                        (size_t)f.g->n * sizeof *label);
    const int64_t *from_first = distances_from(&f, f.g, 0);
    for (int32_t v = 0; f.g->m > 0 && v < f.g->n; v++) {
      int64_t length = 0;
      forest_meet(&trees, 0, v, &length);
      assert_int_equal(length, from_first[v]);
    }
    fixture_free(&f);
  }
}

static void a_residual_on_the_forest_meets_the_demands_exactly(void **state) {
  (void)state;
  const char *families[] = {"weighted-grid", "components", "path", "complete"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i], i == 0 ? THREADED : 90, 6);
    f.run.threads = 3;
    demands *b = generated_demands(f.g, "dense", 7);
    int64_t *flow = fixture_array(&f, f.g->m, sizeof *flow);
    for (int64_t e = 0; e < f.g->m; e++) {
      flow[e] = (int64_t)random_below(8, 0, (uint64_t)e, 2001) - 1000;
    }
    const uint8_t *chosen = boruvka(f.g, f.g->high, NULL, 0, &f.arrays, &f.run);
    forest trees = forest_build(f.g, chosen, NULL, 0, &f.arrays, &f.run);
    forest_route_residual(&trees, f.g, b->amount, flow, &f.arrays, &f.run);
    assert_flow_meets(&f, flow, b->amount);
    psssp_demands_free(b);
    fixture_free(&f);
  }
}

static void a_path_takes_logarithmically_many_rounds(void **state) {
  (void)state;
  fixture f = fixture_generated("path", 4096, 9);
  forest trees = forest_build(f.g, NULL, NULL, 0, &f.arrays, &f.run);
  trace counts = {0};
  f.run.trace = &counts;
  forest_lower_labels(&trees, fixture_array(&f, f.g->n, sizeof(int64_t)), &f.run);
  assert_in_range(counts.rounds.total, 2 * 11, 2 * 12);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(sorting_is_stable),
      cmocka_unit_test(contraction_keeps_the_lightest_edges),
      cmocka_unit_test(boruvka_equals_kruskal),
      cmocka_unit_test(tree_potentials_equal_dijkstra),
      cmocka_unit_test(a_residual_on_the_forest_meets_the_demands_exactly),
      cmocka_unit_test(a_path_takes_logarithmically_many_rounds),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
