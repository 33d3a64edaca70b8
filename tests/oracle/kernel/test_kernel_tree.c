/* Each fault of a graph, a potential or a tree gets its own reason and place. */
#include "tests/oracle/kernel/verdicts.h"

#define FAR LENGTH_INFINITE

/* 0-1:5, 0-2:9, 1-2:0, 2-3:2 and, apart from them, 4-5:1. The source is 1. */
typedef struct example {
  int32_t tail[5];
  int32_t head[5];
  int64_t low[5];
  int64_t high[5];
  int32_t sources[2];
  int64_t distance[6];
  int32_t parent[6];
  int32_t depth[6];
  int64_t potential[6];
  bool directed;
  int32_t n;
  int64_t m;
  int32_t source_count;
  ratio gap;
} example;

static const example exact = {.tail = {0, 0, 1, 2, 4},
                              .head = {1, 2, 2, 3, 5},
                              .low = {5, 9, 0, 2, 1},
                              .high = {5, 9, 0, 2, 1},
                              .sources = {1, 1},
                              .distance = {5, 0, 0, 2, FAR, FAR},
                              .parent = {1, NO_VERTEX, 1, 2, NO_VERTEX, NO_VERTEX},
                              .depth = {1, 0, 1, 2, 0, 0},
                              .potential = {5, 0, 0, 2, FAR, FAR},
                              .n = 6,
                              .m = 5,
                              .source_count = 1,
                              .gap = {0, 1}};

static verdict check_as(psssp_kind kind, example *x) {
  graph g = graph_on(x->n, x->m, x->tail, x->head, x->low, x->high);
  g.directed = x->directed;
  tree_answer tree = {.source_count = x->source_count,
                      .sources = x->sources,
                      .distance = x->distance,
                      .parent = x->parent,
                      .depth = x->depth,
                      .potential = x->potential};
  uint8_t dirty[6] = {1, 1, 1, 1, 1, 1};
  return kind == PSSSP_KIND_TREE ? kernel_check_tree(&g, &tree, x->gap, dirty)
                                 : kernel_check_potential(&g, &tree);
}

static verdict check(example *x) { return check_as(PSSSP_KIND_TREE, x); }

static void graphs(void **state) {
  (void)state;
  example x = exact;
  assert_accepted(check(&x));
  assert_tampered(x.n, -1, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.m, EDGE_LIMIT + 1, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.tail[1], -1, check(&x), KERNEL_BAD_EDGE, 1);
  assert_tampered(x.head[4], 6, check(&x), KERNEL_BAD_EDGE, 4);
  assert_tampered(x.low[2], -1, check(&x), KERNEL_BAD_EDGE, 2);
  assert_tampered(x.high[0], 4, check(&x), KERNEL_BAD_EDGE, 0);
  assert_tampered(x.high[1], LENGTH_LIMIT + 1, check(&x), KERNEL_BAD_EDGE, 1);
  assert_tampered(x.high[1], FAR, check(&x), KERNEL_ACCEPTED, -1);
}

static void potentials(void **state) {
  (void)state;
  example x = exact;
  psssp_kind kind = PSSSP_KIND_POTENTIAL;
  assert_tampered(x.potential[0], -5, check_as(kind, &x), KERNEL_ACCEPTED, -1);
  assert_tampered(x.potential[0], -6, check_as(kind, &x), KERNEL_INFEASIBLE, 0);
  assert_tampered(x.potential[3], 3, check_as(kind, &x), KERNEL_INFEASIBLE, 3);
  assert_tampered(x.low[3], 1, check_as(kind, &x), KERNEL_INFEASIBLE, 3);
  assert_tampered(x.potential[3], FAR, check_as(kind, &x), KERNEL_REACH_CROSSED, 3);
  assert_tampered(x.potential[5], FAR - 1, check_as(kind, &x), KERNEL_POTENTIAL_RANGE, 5);
  assert_tampered(x.potential[0], INT64_MIN, check_as(kind, &x), KERNEL_POTENTIAL_RANGE, 0);
  assert_tampered(x.sources[0], 3, check_as(kind, &x), KERNEL_SOURCE_POTENTIAL, 3);
  assert_tampered(x.sources[0], 6, check_as(kind, &x), KERNEL_BAD_SOURCE, 0);
  assert_tampered(x.head[0], 6, check_as(kind, &x), KERNEL_BAD_EDGE, 0);
}

static void parents(void **state) {
  (void)state;
  example x = exact;
  assert_tampered(x.source_count, -1, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.source_count, 2, check(&x), KERNEL_BAD_SOURCE, 1);
  assert_tampered(x.source_count, 0, check(&x), KERNEL_NO_PARENT_EDGE, 1);
  assert_tampered(x.sources[0], 2, check(&x), KERNEL_SOURCE_NOT_ROOT, 2);
  assert_tampered(x.distance[1], 1, check(&x), KERNEL_SOURCE_NOT_ROOT, 1);
  assert_tampered(x.distance[0], -1, check(&x), KERNEL_DISTANCE_RANGE, 0);
  assert_tampered(x.distance[0], 4, check(&x), KERNEL_PARENT_DISTANCE, 0);
  assert_tampered(x.high[3], 3, check(&x), KERNEL_PARENT_DISTANCE, 3);
  assert_tampered(x.high[3], FAR, check(&x), KERNEL_PARENT_DISTANCE, 3);
  assert_tampered(x.parent[3], 0, check(&x), KERNEL_NO_PARENT_EDGE, 3);
  assert_tampered(x.parent[3], INT32_MAX, check(&x), KERNEL_NO_PARENT_EDGE, 3);
  assert_tampered(x.parent[5], 4, check(&x), KERNEL_UNREACHED_PARENT, 5);
  assert_tampered(x.depth[3], 1, check(&x), KERNEL_PARENT_DEPTH, 3);
  assert_tampered(x.depth[1], -1, check(&x), KERNEL_PARENT_DEPTH, 0);
  x.parent[3] = NO_VERTEX;
  assert_tampered(x.distance[3], FAR, check(&x), KERNEL_REACH_CROSSED, 3);
}

static void zero_weight_cycle(void **state) {
  (void)state;
  example x = {.tail = {0, 1},
               .head = {1, 2},
               .low = {5, 0},
               .high = {5, 0},
               .distance = {0, 1, 1},
               .parent = {NO_VERTEX, 2, 1},
               .depth = {0, 1, 2},
               .potential = {0, 1, 1},
               .n = 3,
               .m = 2,
               .source_count = 1,
               .gap = {0, 1}};
  assert_verdict(check(&x), KERNEL_PARENT_DEPTH, 1);
  assert_tampered(x.depth[1], 3, check(&x), KERNEL_NO_PARENT_EDGE, 2);
}

static void gaps(void **state) {
  (void)state;
  example x = exact;
  x.distance[0] = 9;
  x.parent[0] = 2;
  x.depth[0] = 2;
  assert_verdict(check(&x), KERNEL_TREE_GAP, 0);
  x.gap = (ratio){4, 5};
  assert_accepted(check(&x));
  assert_tampered(x.gap.denominator, 6, check(&x), KERNEL_TREE_GAP, 0);
  assert_tampered(x.potential[0], 6, check(&x), KERNEL_INFEASIBLE, 0);
  x.potential[0] = -1;
  assert_verdict(check(&x), KERNEL_TREE_GAP, 0);
  x.gap.denominator = 0;
  assert_accepted(check(&x));
  x.potential[4] = x.potential[5] = 0;
  assert_verdict(check(&x), KERNEL_REACH_MISMATCH, 4);
}

static void parallel_edges(void **state) {
  (void)state;
  example x = exact;
  x.head[1] = 1;
  assert_accepted(check(&x));
  x.low[0] = x.high[0] = 9;
  assert_verdict(check(&x), KERNEL_PARENT_DISTANCE, 0);
  x.low[1] = x.high[1] = 5;
  assert_accepted(check(&x));
}

/* As arcs, the edges at vertex 0 only leave it. */
static void arcs(void **state) {
  (void)state;
  example x = exact;
  x.directed = true;
  assert_verdict(check(&x), KERNEL_NO_PARENT_EDGE, 0);
  x.distance[0] = x.potential[0] = FAR;
  x.parent[0] = NO_VERTEX;
  assert_accepted(check(&x));
  assert_tampered(x.directed, false, check(&x), KERNEL_REACH_CROSSED, 0);
  assert_tampered(x.tail[4], 3, check(&x), KERNEL_REACH_CROSSED, 4);
  assert_tampered(x.tail[4], 3, check_as(PSSSP_KIND_POTENTIAL, &x), KERNEL_REACH_CROSSED, 4);
  assert_tampered(x.potential[3], 3, check(&x), KERNEL_INFEASIBLE, 3);
  assert_tampered(x.potential[3], -3, check_as(PSSSP_KIND_POTENTIAL, &x), KERNEL_ACCEPTED, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(graphs),  cmocka_unit_test(parallel_edges),
                                     cmocka_unit_test(arcs),    cmocka_unit_test(potentials),
                                     cmocka_unit_test(parents), cmocka_unit_test(zero_weight_cycle),
                                     cmocka_unit_test(gaps)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
