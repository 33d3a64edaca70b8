/* A plan for the residues is priced move by move, and each of its faults is named. */
#include "tests/oracle/kernel/verdicts.h"

enum { ROOM = 64 };

typedef struct example {
  bool directed;
  int32_t tail[2];
  int32_t head[2];
  int64_t weight[2];
  int64_t flow[2];
  int64_t demand[3];
  int64_t potential[3];
  int64_t more[3];
  int64_t less[3];
  int64_t scale;
  int64_t root[3];
  int64_t count;
  handover moves[ROOM];
  total error;
} example;

/* A unit goes along 0 -> 1 -> 2. Needs and surpluses, in tenths, are handed back to vertex 0. */
static const example path = {
    .tail = {0, 1},
    .head = {1, 2},
    .weight = {2, 3},
    .flow = {1, 1},
    .demand = {-1, 0, 1},
    .more = {9, 1, 4},
    .less = {9, 0, 10},
    .scale = 10,
    .count = 4,
    .moves = {{1, true, false}, {0, true, false}, {1, true, true}, {0, true, true}}};

static verdict check(example *x) {
  int64_t low[2] = {0};
  graph g = graph_on(3, 2, x->tail, x->head, low, x->weight);
  g.directed = x->directed;
  residue_plan plan = {{x->more, x->less, x->scale}, x->root, x->moves, x->count};
  flow_claim claim = {total_from(0), total_from(100), {1, 0}};
  uint64_t dirty[8] = {7, 7, 7, 7, 7, 7, 7, 7};
  residue_verdict result =
      kernel_check_residue(&g, x->demand, x->flow, x->potential, claim, &plan, dirty);
  x->error = result.error;
  return result.found;
}

static void prices(void **state) {
  (void)state;
  example x = path;
  assert_accepted(check(&x));
  assert_int_equal(x.error.low, 1 * 2 + (4 + 10) * (2 + 3));
  x.directed = true;
  x.potential[2] = -100;
  x.flow[1] = 0;
  x.demand[1] = 1;
  x.demand[2] = x.less[2] = 0;
  assert_accepted(check(&x));
  assert_int_equal(x.error.low, 1 * 2 + 4 * (2 + 100));
}

static void faults(void **state) {
  (void)state;
  example x = path;
  assert_tampered(x.scale, 0, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.flow[1], 2, check(&x), KERNEL_DEMAND_UNMET, 1);
  assert_tampered(x.less[1], -1, check(&x), KERNEL_DEMAND_RANGE, 1);
  assert_tampered(x.moves[2].edge, 2, check(&x), KERNEL_BAD_MOVE, -1);
  assert_tampered(x.more[2], MASS_LIMIT + 1, check(&x), KERNEL_BAD_MOVE, -1);
  assert_tampered(x.count, 3, check(&x), KERNEL_STRANDED, 1);
  assert_tampered(x.moves[0].from_head, false, check(&x), KERNEL_STRANDED, 2);
  assert_tampered(x.root[2], 2, check(&x), KERNEL_STRANDED, 2);
  x.flow[1] = x.demand[2] = 0;
  x.demand[1] = 1;
  assert_tampered(x.weight[1], LENGTH_INFINITE, check(&x), KERNEL_BAD_MOVE, -1);
}

static void arcs(void **state) {
  (void)state;
  example x = path;
  x.directed = true;
  assert_accepted(check(&x));
  assert_tampered(x.less[2], 11, check(&x), KERNEL_AGAINST_ARC, 0);
  assert_tampered(x.more[2], 1000, check(&x), KERNEL_ACCEPTED, -1);
}

/* The greatest need goes to and fro over the heaviest edge. */
static void overflow(void **state) {
  (void)state;
  example x = {.head = {1, 2}, .weight = {LENGTH_LIMIT}, .more = {0, MASS_LIMIT}, .scale = 1};
  for (; x.count < ROOM; x.count++) {
    x.moves[x.count].from_head = x.count % 2 == 0;
  }
  assert_verdict(check(&x), KERNEL_EDGE_OVERFLOW, 0);
  assert_tampered(x.directed, true, check(&x), KERNEL_BAD_MOVE, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(prices), cmocka_unit_test(faults),
                                     cmocka_unit_test(arcs), cmocka_unit_test(overflow)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
