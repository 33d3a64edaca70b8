/* ESSSP and ESSSP-Rec, on flows with cycles, so that they contract and go deeper. */
#include "fast/graph/boruvka.h"
#include "fast/paper/boost/repairs.h"
#include "fast/paper/recursion.h"
#include "fast/paper/rounding/esssp.h"
#include "fast/paper/trace/trace.h"
#include "tests/support/stage_fixture.h"

#include <math.h>
#include <stdlib.h>

enum { SIDE = 10, UNIT = 1 << 16 };
#define LEVEL_EPS 0.02

/* A grid in which vertex 0 sends to all, by a flow with a whirl round some of the squares. */
typedef struct trial {
  fixture f;
  rooted_instance instance;
  int64_t *flow;
  const int64_t *distance;
  double optimum;
  boosted_flows flows;
  int32_t last_size; /* of the level before, while a tree is being sampled */
  int32_t levels;
  double distortion;
} trial;

static void add_flow(const trial *t, int32_t from, int32_t to, int64_t amount) {
  int64_t e = graph_find_edge(t->f.g, from, to);
  assert_true(e >= 0);
  t->flow[e] += from < to ? amount : -amount;
}

static void trial_start(trial *t, int64_t whirl) {
  *t = (trial){.f = fixture_generated("weighted-grid", SIDE * SIDE, 1),
               .flows = {{&by_stepping, embed_graph}, LEVEL_EPS, 0}};
  const graph *g = t->f.g;
  int64_t *demand = fixture_array(&t->f, g->n, sizeof *demand);
  int64_t *weight = fixture_array(&t->f, g->m, sizeof *weight);
  t->flow = fixture_array(&t->f, g->m, sizeof *t->flow);
  t->distance = distances_from(&t->f, g, 0);
  for (int32_t v = 0; v < g->n; v++) {
    demand[v] = v == 0 ? -(int64_t)(g->n - 1) * UNIT : UNIT;
    t->optimum += (double)t->distance[v] * UNIT;
  }
  for (int64_t e = 0; e < g->m; e++) {
    weight[e] = g->low[e] - llabs(t->distance[g->tail[e]] - t->distance[g->head[e]]);
  }
  route_on_minimum_forest(g, weight, demand, t->flow, &t->f.arrays, &t->f.run);
  for (int32_t corner = 0; corner < (SIDE - 1) * SIDE; corner++) {
    if (corner % SIDE % 3 == 1 && corner / SIDE % 3 == 1) {
      add_flow(t, corner, corner + 1, whirl);
      add_flow(t, corner + 1, corner + SIDE + 1, whirl);
      add_flow(t, corner + SIDE + 1, corner + SIDE, whirl);
      add_flow(t, corner + SIDE, corner, whirl);
    }
  }
  assert_flow_meets(&t->f, t->flow, demand);
  t->instance = (rooted_instance){g, 0, demand};
}

/* The contraction is that from vertex 0, among points that differ. */
static double distortion_of(fixture *f, const graph *g, const embedding *x) {
  double expansion = 0;
  for (int64_t e = 0; e < g->m; e++) {
    expansion = fmax(expansion, embedding_distance(x, g->tail[e], g->head[e]) / (double)g->low[e]);
  }
  double contraction = 0;
  const int64_t *distance = distances_from(f, g, 0);
  for (int32_t v = 0; v < g->n; v++) {
    double apart = embedding_distance(x, 0, v);
    contraction = apart > 0 ? fmax(contraction, (double)distance[v] / apart) : contraction;
  }
  return expansion * contraction;
}

static psssp_status solve_and_watch(void *state, const rooted_instance *instance,
                                    const embedding *x, uint64_t seed, int64_t *flow,
                                    context *run) {
  trial *t = state;
  assert_true(2 * instance->g->n <= t->last_size + 1);
  t->last_size = instance->g->n;
  t->levels++;
  if (x != NULL) {
    t->distortion = fmax(t->distortion, distortion_of(&t->f, instance->g, x));
  }
  return solve_by_boosting(&t->flows, instance, x, seed, flow, run);
}

static sampled_tree sample(trial *t, const first_level *first, uint64_t seed) {
  sampled_tree tree;
  t->last_size = t->f.g->n;
  assert_int_equal(esssp(&t->instance, t->flow, first, &(flow_oracle){t, solve_and_watch}, seed,
                         &tree, &t->f.arrays, &t->f.run),
                   PSSSP_OK);
  return tree;
}

/* Also requires a spanning tree. */
static double cost_of_tree(trial *t, const sampled_tree *tree) {
  derived_graph edges = graph_of_edges(t->f.g->n, &tree->edges, &t->f.arrays, &t->f.run);
  assert_int_equal(edges.g.m, t->f.g->n - 1);
  const int64_t *distance = distances_from(&t->f, &edges.g, 0);
  double cost = 0;
  for (int32_t v = 0; v < t->f.g->n; v++) {
    assert_true(distance[v] >= t->distance[v] && distance[v] != LENGTH_INFINITE);
    cost += (double)distance[v] * UNIT;
  }
  return cost;
}

/* The flow is within 1 + eps, so the first level costs at most 1 + 3 eps in the mean. */
static double mean_bound(const trial *t) {
  double eps = (double)cost_of_flow(t->f.g, t->flow, &t->f.run) / t->optimum - 1;
  return (1 + 3 * eps) * (1 + 3 * LEVEL_EPS) * t->optimum;
}

static void an_acyclic_flow_ends_in_one_level(void **state) {
  (void)state;
  trial t;
  trial_start(&t, 0);
  sampled_tree tree = sample(&t, NULL, 1);
  assert_true(t.levels == 0 && cost_of_tree(&t, &tree) == t.optimum);
  fixture_free(&t.f);
}

static void a_cyclic_flow_halves_the_graph_and_keeps_the_mean_cost(void **state) {
  (void)state;
  enum { SEEDS = 40 };
  for (int64_t whirl = UNIT; whirl <= 16 * (int64_t)UNIT; whirl *= 4) {
    trial t;
    trial_start(&t, whirl);
    double mean = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
      sampled_tree tree = sample(&t, NULL, seed);
      mean += cost_of_tree(&t, &tree) / SEEDS;
      for (int32_t i = 0; i < tree.edges.count; i++) {
        assert_true(tree.real[i] != NO_EDGE || tree.edges.weight[i] == LENGTH_INFINITE);
      }
    }
    assert_true(mean > t.optimum && mean <= mean_bound(&t));
    assert_true(whirl == UNIT || t.levels > SEEDS / 4);
    fixture_free(&t.f);
  }
}

static first_level embed_once(fixture *f) {
  embedding *x = fixture_array(f, 1, sizeof *x);
  forest *trees = fixture_array(f, 1, sizeof *trees);
  assert_int_equal(embed_graph(&by_stepping, f->g, FOR_BOOSTING, 1, x, &f->arrays, &f->run),
                   PSSSP_OK);
  *trees = forest_build(f->g, boruvka(f->g, f->g->high, NULL, 0, &f->arrays, &f->run), NULL, 0,
                        &f->arrays, &f->run);
  return (first_level){x, trees};
}

static void one_embedding_serves_all_levels_and_no_virtual_edge_is_too_short(void **state) {
  (void)state;
  enum { SEEDS = 20 };
  trial t;
  trial_start(&t, 200 * (int64_t)UNIT);
  first_level first = embed_once(&t.f);
  trace counts = {0};
  t.f.run.trace = &counts;
  double mean = 0;
  int32_t virtual_edges = 0;
  for (uint64_t seed = 0; seed < SEEDS; seed++) {
    sampled_tree tree = sample(&t, &first, seed);
    mean += cost_of_tree(&t, &tree) / SEEDS;
    const edge_list *edges = &tree.edges;
    for (int32_t i = 0; i < edges->count; i++) {
      if (tree.real[i] == NO_EDGE && edges->weight[i] != LENGTH_INFINITE) {
        virtual_edges++;
        assert_true(edges->weight[i] >=
                    distances_from(&t.f, t.f.g, edges->tail[i])[edges->head[i]]);
      }
    }
  }
  assert_true(virtual_edges > 0 && mean <= mean_bound(&t));
  assert_true(t.levels >= SEEDS && t.distortion > 1 && t.distortion < 100);
  assert_int_equal(counts.counts[0][STAGE_EMBEDDING].calls, 0);
  fixture_free(&t.f);
}

static void virtual_edges_connect_the_survivors_and_pay_for_their_cycles(void **state) {
  (void)state;
  enum { COUNT = 30 };
  fixture f = fixture_generated("wide-weights", 3 * COUNT, 2);
  first_level first = embed_once(&f);
  int32_t original[COUNT];
  int64_t cycle[COUNT];
  for (int32_t i = 0; i < COUNT; i++) {
    original[i] = 3 * i;
    cycle[i] = (int64_t)i * i * i * i;
  }
  padded_level level = add_virtual_edges(&first, &(survivors){COUNT, original, cycle},
                                         &(edge_list){0}, 3, &f.arrays, &f.run);
  const graph *added = &level.graph.g;
  assert_int_equal(graph_components(added, true, fixture_array(&f, COUNT, sizeof(int32_t))), 1);
  for (int64_t e = 0; e < added->m; e++) {
    int32_t u = added->tail[e];
    int32_t v = added->head[e];
    assert_true(added->low[e] >=
                distances_from(&f, f.g, original[u])[original[v]] + 2 * (cycle[u] + cycle[v]));
  }
  fixture_free(&f);
}

/* Cycles under different powers of two are padded as the lemma says. Two under the same power agree
 * in half their signs, and end up nearer than twice the sum of their lengths. */
static void slip_padding_falls_short_within_a_class(void **state) {
  (void)state;
  fixture f = fixture_generated("no-edges", 1, 1);
  embedding x = {.n = 1, .dimensions = 1, .coordinate = &(int64_t){0}, .gain = 1};
  const int64_t cycle[] = {2000, 2000, 5000};
  survivors vertices = {3, (const int32_t[]){0, 0, 0}, cycle};
  double mean_within = 0;
  for (uint64_t seed = 0; seed < 20; seed++) {
    embedding y = pad_embedding(&x, &vertices, seed, &f.arrays, &f.run);
    double across = embedding_distance(&y, 0, 2) / (double)(cycle[0] + cycle[2]);
    assert_true(across >= 2 && across <= 6);
    mean_within += embedding_distance(&y, 0, 1) / (double)(cycle[0] + cycle[1]) / 20;
  }
  assert_true(mean_within > 1 && mean_within < 1.6);
  fixture_free(&f);
}

/* In the paper the flow runs to the source. The leaves of a star then have outflow and no inflow,
 * so none would sample; and the vertices that no flow touches would each stay a component. */
static void slip_who_samples(void **state) {
  (void)state;
  enum { LEAVES = 8, TOUCHED = 3 };
  int64_t edges[LEAVES][3];
  int64_t flow[LEAVES] = {0};
  int64_t demand[LEAVES + 1] = {-TOUCHED};
  for (int32_t e = 0; e < LEAVES; e++) {
    edges[e][0] = 0;
    edges[e][1] = e + 1;
    edges[e][2] = 1;
    flow[e] = demand[e + 1] = e < TOUCHED;
  }
  fixture f = fixture_listed(LEAVES + 1, (const int64_t(*)[3])edges, LEAVES);
  sampled_level level =
      sample_level(&(rooted_instance){f.g, 0, demand}, flow, 1, &f.arrays, &f.run);
  int32_t components = 1;
  for (int32_t leaf = 1; leaf <= LEAVES; leaf++) {
    assert_int_equal(level.edge[leaf], leaf <= TOUCHED ? leaf - 1 : NO_EDGE);
    components += level.edge[leaf] == NO_EDGE;
  }
  assert_true(2 * components > f.g->n + 1);
  assert_int_equal(level.centres.count, 1);
  fixture_free(&f);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(an_acyclic_flow_ends_in_one_level),
      cmocka_unit_test(a_cyclic_flow_halves_the_graph_and_keeps_the_mean_cost),
      cmocka_unit_test(one_embedding_serves_all_levels_and_no_virtual_edge_is_too_short),
      cmocka_unit_test(virtual_edges_connect_the_survivors_and_pay_for_their_cycles),
      cmocka_unit_test(slip_padding_falls_short_within_a_class),
      cmocka_unit_test(slip_who_samples),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
