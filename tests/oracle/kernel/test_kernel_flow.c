/* Each fault of a flow-potential pair gets its own reason and place, and no sum wraps around. */
#include "tests/oracle/kernel/verdicts.h"

enum { ROOM = 128 };

typedef struct example {
  bool directed;
  int32_t n;
  int64_t m;
  int32_t tail[ROOM];
  int32_t head[ROOM];
  int64_t low[ROOM];
  int64_t high[ROOM];
  int64_t flow[ROOM];
  int64_t demand[ROOM];
  int64_t potential[ROOM];
  flow_claim claim;
} example;

/* Three units go from 2 to 0 by way of 1, at 2 + 3 each. The direct edge weighs 7. */
static const example optimal = {.n = 3,
                                .m = 3,
                                .tail = {0, 0, 1},
                                .head = {1, 2, 2},
                                .low = {2, 7, 3},
                                .high = {2, 7, 3},
                                .flow = {-3, 0, -3},
                                .demand = {3, 0, -3},
                                .potential = {1, -1, -4},
                                .claim = {{15, 0}, {15, 0}, {0, 1}}};

static verdict check(example *x) {
  graph g = graph_on(x->n, x->m, x->tail, x->head, x->low, x->high);
  g.directed = x->directed;
  uint64_t dirty[ROOM] = {7, 7, 7};
  return kernel_check_flow(&g, x->demand, x->flow, x->potential, x->claim, dirty);
}

/* Adds an edge that carries the largest flow, and the demands that it meets. */
static void add_full_edge(example *x, int32_t u, int32_t v, int64_t weight) {
  x->tail[x->m] = u;
  x->head[x->m] = v;
  x->low[x->m] = x->high[x->m] = weight;
  x->flow[x->m++] = MASS_LIMIT;
  x->demand[u] -= MASS_LIMIT;
  x->demand[v] += MASS_LIMIT;
}

static void arrays(void **state) {
  (void)state;
  example x = optimal;
  assert_accepted(check(&x));
  assert_tampered(x.flow[2], -2, check(&x), KERNEL_DEMAND_UNMET, 1);
  assert_tampered(x.demand[2], -2, check(&x), KERNEL_DEMAND_UNMET, 2);
  assert_tampered(x.flow[1], INT64_MIN, check(&x), KERNEL_FLOW_RANGE, 1);
  assert_tampered(x.demand[1], MASS_LIMIT + 1, check(&x), KERNEL_DEMAND_RANGE, 1);
  assert_tampered(x.potential[2], -5, check(&x), KERNEL_INFEASIBLE, 2);
  assert_tampered(x.potential[2], -3, check(&x), KERNEL_LOWER_CLAIM, -1);
  x.potential[0] = x.potential[1] = x.potential[2] = LENGTH_INFINITE;
  assert_verdict(check(&x), KERNEL_POTENTIAL_RANGE, 0);
}

static void intervals(void **state) {
  (void)state;
  example x = optimal;
  assert_tampered(x.low[0], 1, check(&x), KERNEL_INFEASIBLE, 0);
  assert_tampered(x.high[0], 3, check(&x), KERNEL_UPPER_CLAIM, -1);
  assert_tampered(x.high[0], LENGTH_INFINITE, check(&x), KERNEL_INFINITE_EDGE, 0);
  assert_tampered(x.high[1], LENGTH_INFINITE, check(&x), KERNEL_ACCEPTED, -1);
}

static void claims(void **state) {
  (void)state;
  example x = optimal;
  assert_tampered(x.claim.lower, total_from(16), check(&x), KERNEL_LOWER_CLAIM, -1);
  assert_tampered(x.claim.upper, total_from(14), check(&x), KERNEL_UPPER_CLAIM, -1);
  x.claim = (flow_claim){total_from(12), total_from(15), {1, 4}};
  assert_accepted(check(&x));
  assert_tampered(x.claim.upper, total_from(16), check(&x), KERNEL_FLOW_GAP, -1);
  x.claim.lower = total_from(-1);
  assert_verdict(check(&x), KERNEL_FLOW_GAP, -1);
  x.claim.gap.denominator = 0;
  assert_accepted(check(&x));
}

/* As arcs, the edges lead away from the receiver. Turned round, the direct one binds nothing. */
static void arcs(void **state) {
  (void)state;
  example x = optimal;
  x.directed = true;
  assert_verdict(check(&x), KERNEL_AGAINST_ARC, 0);
  x.tail[0] = x.head[2] = 1;
  x.head[0] = 0;
  x.tail[2] = 2;
  x.flow[0] = x.flow[2] = 3;
  x.low[1] = x.high[1] = 0;
  assert_accepted(check(&x));
  assert_tampered(x.directed, false, check(&x), KERNEL_INFEASIBLE, 1);
  assert_tampered(x.potential[0], 2, check(&x), KERNEL_INFEASIBLE, 0);
}

static verdict check_cut(example *x, const uint8_t *cut) {
  graph g = graph_on(x->n, x->m, x->tail, x->head, x->low, x->high);
  g.directed = x->directed;
  return kernel_check_cut(&g, x->demand, cut);
}

static void cuts(void **state) {
  (void)state;
  example x = optimal;
  uint8_t cut[] = {1, 0, 0};
  assert_verdict(check_cut(&x, cut), KERNEL_CUT_ENTERED, 0);
  x.directed = true;
  assert_accepted(check_cut(&x, cut));
  assert_tampered(x.head[1], 3, check_cut(&x, cut), KERNEL_BAD_EDGE, 1);
  assert_tampered(cut[2], 1, check_cut(&x, cut), KERNEL_CUT_ENTERED, 2);
  assert_tampered(x.demand[0], 0, check_cut(&x, cut), KERNEL_CUT_DEMAND, -1);
  cut[1] = 1;
  x.demand[0] = x.demand[1] = INT64_MAX;
  assert_accepted(check_cut(&x, cut));
  x.demand[0] = x.demand[1] = INT64_MIN + 1;
  assert_verdict(check_cut(&x, cut), KERNEL_CUT_DEMAND, -1);
}

static void largest_term(void **state) {
  (void)state;
  total cost = total_product(MASS_LIMIT, LENGTH_LIMIT);
  example x = {.n = 2, .potential = {0, LENGTH_LIMIT}, .claim = {cost, cost, {0, 1}}};
  add_full_edge(&x, 0, 1, LENGTH_LIMIT);
  assert_accepted(check(&x));
  assert_tampered(x.potential[0], 1, check(&x), KERNEL_LOWER_CLAIM, -1);
}

/* Eight such edges would deliver 2^64, which is 0 in one limb. */
static void delivery_overflow(void **state) {
  (void)state;
  example x = {.n = 9};
  for (int32_t u = 0; u < 8; u++) {
    add_full_edge(&x, u, 8, 0);
    x.demand[8] = 0;
  }
  assert_verdict(check(&x), KERNEL_EDGE_OVERFLOW, 3);
}

/* The cycle costs 2^128. */
static void cost_overflow(void **state) {
  (void)state;
  example x = {.n = ROOM};
  for (int32_t u = 0; u < ROOM; u++) {
    add_full_edge(&x, u, (u + 1) % ROOM, LENGTH_LIMIT);
  }
  assert_verdict(check(&x), KERNEL_EDGE_OVERFLOW, 61);
}

static void worth_overflow(void **state) {
  (void)state;
  example x = {.n = ROOM};
  for (int32_t v = 0; v < ROOM / 2; v++) {
    add_full_edge(&x, v + ROOM / 2, v, 0);
    x.potential[v] = x.potential[v + ROOM / 2] = LENGTH_LIMIT;
  }
  assert_verdict(check(&x), KERNEL_WORTH_OVERFLOW, 61);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(arrays),
                                     cmocka_unit_test(intervals),
                                     cmocka_unit_test(claims),
                                     cmocka_unit_test(largest_term),
                                     cmocka_unit_test(cost_overflow),
                                     cmocka_unit_test(delivery_overflow),
                                     cmocka_unit_test(worth_overflow),
                                     cmocka_unit_test(arcs),
                                     cmocka_unit_test(cuts)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
