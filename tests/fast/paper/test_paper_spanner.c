/* ESTCluster, Ultraspanner, and the vertex reduction of what it leaves. */
#include "fast/paper/spanner/cluster.h"
#include "fast/paper/spanner/layers.h"
#include "fast/paper/spanner/reduction.h"
#include "fast/paper/spanner/ultraspanner.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <string.h>

static void clusters_are_trees_that_cut_about_beta_of_the_edges(void **state) {
  (void)state;
  fixture f = fixture_generated("grid", 10000, 1);
  const double betas[] = {0.05, 0.2, 0.5};
  for (int32_t i = 0; i < COUNT_OF(betas); i++) {
    clustering clusters = est_cluster(f.g, betas[i], (uint64_t)i, &f.arrays, &f.run);
    for (int32_t v = 0; v < f.g->n; v++) {
      int32_t at = v;
      for (int32_t hops = 0; clusters.edge[at] != NO_EDGE; hops++) {
        assert_true(hops < 2 * log(f.g->n) / betas[i]);
        at = f.g->tail[clusters.edge[at]] + f.g->head[clusters.edge[at]] - at;
      }
      assert_int_equal(at, clusters.centre[v]);
    }
    double cut = 0;
    for (int64_t e = 0; e < f.g->m; e++) {
      cut += clusters.centre[f.g->tail[e]] != clusters.centre[f.g->head[e]];
    }
    assert_true(cut <= betas[i] * (double)f.g->m && cut >= betas[i] * (double)f.g->m / 8);
  }
  fixture_free(&f);
}

static double true_stretch(fixture *f, const uint8_t *kept) {
  derived_graph sparse = graph_image(f->g, kept, NULL, f->g->n, &f->arrays, &f->run);
  double stretch = 1;
  const int64_t *distance = NULL;
  for (int64_t e = 0; e < f->g->m; e++) {
    if (e == 0 || f->g->tail[e] != f->g->tail[e - 1]) {
      distance = distances_from(f, &sparse.g, f->g->tail[e]);
    }
    if (distance[f->g->head[e]] > 0) {
      stretch = fmax(stretch, (double)distance[f->g->head[e]] / (double)f->g->low[e]);
    }
  }
  return stretch;
}

static answer *spanner_of(const fixture *f, int32_t k) {
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_spanner(&fast_engine, f->g, k, &f->run.options, &result, &error), &error);
  return result;
}

static void the_claimed_stretch_is_the_true_one_and_at_most_k_squared(void **state) {
  (void)state;
  const char *families[] = {"grid",         "geometric",  "zero-weights",
                            "wide-weights", "components", "complete"};
  const int32_t ks[] = {1, 2, 3, 8, 50, INT32_MAX};
  for (int32_t i = 0; i < COUNT_OF(families) * COUNT_OF(ks); i++) {
    fixture f = fixture_generated(families[i / COUNT_OF(ks)], 64, (uint64_t)i);
    double k = ks[i % COUNT_OF(ks)];
    answer *result = spanner_of(&f, (int32_t)k);
    double stretch = true_stretch(&f, result->spanner.kept);
    assert_true(stretch <= k * k);
    assert_true(fabs(psssp_answer_figure(result, PSSSP_STRETCH) / stretch - 1) < 1e-4);
    psssp_answer_free(result);
    fixture_free(&f);
  }
}

static void a_stopped_run_still_certifies_its_spanner(void **state) {
  (void)state;
  fixture f = fixture_generated("grid", 400, 5);
  f.run.options.time_limit = 1e-9;
  answer *result = NULL;
  assert_int_equal(solve_spanner(&fast_engine, f.g, 20, &f.run.options, &result, NULL),
                   PSSSP_STOPPED);
  assert_true(psssp_answer_figure(result, PSSSP_STRETCH) <= 400);
  psssp_answer_free(result);
  fixture_free(&f);
}

static void extra_edges_fall_as_log_n_over_k(void **state) {
  (void)state;
  const char *families[] = {"grid", "expander", "geometric"};
  for (int32_t i = 0; i < COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i], 2000, 2);
    for (int32_t k = 32; k <= 2048; k *= 8) {
      spanner sparse = ultraspanner(f.g, k, (uint64_t)k, &f.arrays, &f.run);
      assert_true((double)(sparse.size - (f.g->n - 1)) <= 2 * (double)f.g->m * log(f.g->n) / k);
    }
    spanner tree = ultraspanner(f.g, INT32_MAX, 1, &f.arrays, &f.run);
    assert_true(tree.size < f.g->n);
    fixture_free(&f);
  }
}

static void threads_do_not_change_the_spanner(void **state) {
  (void)state;
  fixture f = fixture_generated("expander", 20000, 3);
  spanner alone = ultraspanner(f.g, 40, 1, &f.arrays, &f.run);
  f.run.threads = 3;
  spanner together = ultraspanner(f.g, 40, 1, &f.arrays, &f.run);
  assert_memory_equal(alone.kept, together.kept, (size_t)f.g->m);
  fixture_free(&f);
}

static void layers_span_within_their_budget_in_few_rounds(void **state) {
  (void)state;
  const char *families[] = {"grid", "wide-weights", "expander", "components", "star"};
  for (int32_t i = 0; i < 2 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i / 2], 2000, (uint64_t)i);
    int64_t extra = i % 2 == 0 ? 0 : 200;
    trace counts = {0};
    f.run.trace = &counts;
    const uint8_t *kept = layered_spanner(f.g, extra, (uint64_t)i, &f.arrays, &f.run);
    assert_true((double)counts.rounds.total < 20 * pow(log2(f.g->n), 2));
    derived_graph sparse = graph_image(f.g, kept, NULL, f.g->n, &f.arrays, &f.run);
    int32_t *component = fixture_array(&f, f.g->n, sizeof *component);
    int32_t components = graph_components(f.g, true, component);
    assert_int_equal(graph_components(&sparse.g, true, component), components);
    assert_in_range(sparse.g.m - (f.g->n - components), 0, extra);
    fixture_free(&f);
  }
}

/* The text loops over as many classes as the largest weight, and lets beta pass 1. */
static void slip_classes_and_beta(void **state) {
  (void)state;
  fixture f = fixture_generated("wide-weights", 100, 4);
  assert_true(log(f.g->n) / 4 > 1 && spanner_beta(f.g->n, 4) <= 0.5);
  trace counts = {0};
  f.run.trace = &counts;
  spanner sparse = ultraspanner(f.g, 1000, 1, &f.arrays, &f.run);
  assert_true(counts.rounds.total < 2000);
  assert_true(true_stretch(&f, sparse.kept) <= 1e6);
  fixture_free(&f);
}

/* Solves the core by Dijkstra, keeps `tenths` tenths of that, and extends it. */
static int64_t *extended(fixture *f, const reduction *reduced, const sourced_core *core,
                         int64_t tenths) {
  int64_t *on_core = distances_from(f, &core->g, core->source);
  for (int32_t v = 0; v < core->g.n; v++) {
    on_core[v] = on_core[v] == LENGTH_INFINITE ? 0 : (on_core[v] * tenths + 9) / 10;
  }
  int64_t *potential = fixture_array(f, f->g->n, sizeof *potential);
  reduction_extend(reduced, core, on_core, potential, &f->run);
  return potential;
}

static void check_reduction(fixture *f, const uint8_t *is_source, int64_t edges_per_extra) {
  reduction reduced = reduction_build(f->g, &f->arrays, &f->run);
  sourced_core core = reduction_attach_sources(&reduced, is_source, &f->arrays, &f->run);
  int64_t t = reduced.extra.count;
  assert_true(core.g.m <= edges_per_extra * t + 1 && core.g.n <= 4 * t + 1);
  assert_true(core.g.m <= reduction_core_bound(&reduced));
  const int64_t *distance = distances_from_set(f, f->g, is_source);
  const int64_t *exact = extended(f, &reduced, &core, 10);
  const int64_t *rough = extended(f, &reduced, &core, 8);
  assert_true(is_feasible_potential(f->g, rough));
  for (int32_t v = 0; v < f->g->n; v++) {
    assert_int_equal(exact[v], distance[v] == LENGTH_INFINITE ? 0 : distance[v]);
    assert_true(rough[v] <= exact[v] && 10 * rough[v] >= 8 * exact[v]);
  }
}

static void a_potential_of_the_small_core_extends_as_accurately(void **state) {
  (void)state;
  const char *families[] = {"tree-chords", "cycle", "components", "tree", "grid"};
  for (int32_t i = 0; i < 8 * COUNT_OF(families); i++) {
    fixture f = fixture_generated(families[i % COUNT_OF(families)], 5 + 7 * i, (uint64_t)i);
    uint8_t *one_source = fixture_array(&f, f.g->n, sizeof *one_source);
    one_source[i % f.g->n] = 1;
    check_reduction(&f, one_source, 5);
    check_reduction(&f, random_set(&f, 2 + i, (uint64_t)i), 9);
    fixture_free(&f);
  }
}

/* Vertex 5 hangs from vertex 2, which is inside a contracted path and not in the core. */
static void slip_trees_hang_from_contracted_paths(void **state) {
  (void)state;
  const int64_t edges[][3] = {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {3, 4, 1}, {0, 4, 2}, {2, 5, 7}};
  fixture f = fixture_listed(6, edges, COUNT_OF(edges));
  reduction reduced = reduction_build(f.g, &f.arrays, &f.run);
  assert_int_equal(reduced.hanging.end[5], 2);
  assert_false(reduced.in_core[2]);
  check_reduction(&f, (const uint8_t[]){0, 0, 0, 0, 0, 1}, 5);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(clusters_are_trees_that_cut_about_beta_of_the_edges),
      cmocka_unit_test(the_claimed_stretch_is_the_true_one_and_at_most_k_squared),
      cmocka_unit_test(a_stopped_run_still_certifies_its_spanner),
      cmocka_unit_test(extra_edges_fall_as_log_n_over_k),
      cmocka_unit_test(threads_do_not_change_the_spanner),
      cmocka_unit_test(layers_span_within_their_budget_in_few_rounds),
      cmocka_unit_test(slip_classes_and_beta),
      cmocka_unit_test(a_potential_of_the_small_core_extends_as_accurately),
      cmocka_unit_test(slip_trees_hang_from_contracted_paths),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
