/* Each fault of a routing's rows or columns gets its own reason and place. */
#include "tests/oracle/kernel/verdicts.h"

enum { ROOM = 160 };

/* The graph is one edge 0-1, which is also the only walk. */
typedef struct example {
  int64_t low;
  int64_t high;
  int32_t walk_edge;
  int32_t rows;
  int32_t mass_bits;
  int32_t representative[ROOM];
  int64_t weight[ROOM];
  int64_t successor_offset[ROOM];
  int32_t successor[ROOM];
  int32_t successor_walk[ROOM];
  int64_t offset[3];
  int32_t row[ROOM];
  int64_t quanta[ROOM];
  ratio kappa;
} example;

/* Vertex 0 splits its mass between row 2, at itself, and the sink 3, at vertex 1. Row 2 and
 * vertex 1 pass all to the sink. So |R(1_0 - 1_1)| = 3 + 6 / 2, the weight of the edge. */
static const example tight = {.low = 6,
                              .high = 6,
                              .rows = 4,
                              .mass_bits = 2,
                              .representative = {0, 1, 0, 1},
                              .weight = {3, 0, 6, 0},
                              .successor_offset = {0, 2, 3, 4, 4},
                              .successor = {2, 3, 3, 3},
                              .successor_walk = {NO_WALK, 0, NO_WALK, 0},
                              .offset = {0, 3, 5},
                              .row = {0, 2, 3, 1, 3},
                              .quanta = {4, 2, 4, 4, 4},
                              .kappa = {1, 1}};

static verdict check(example *x) {
  int32_t tail = 0;
  int32_t head = 1;
  int32_t second = NO_WALK;
  graph g = graph_on(2, 1, &tail, &head, &x->low, &x->high);
  routing_answer routing = {.rows = x->rows,
                            .mass_bits = x->mass_bits,
                            .representative = x->representative,
                            .weight = x->weight,
                            .successor_offset = x->successor_offset,
                            .successor = x->successor,
                            .successor_walk = x->successor_walk,
                            .paths = {1, 1, &tail, &head, &x->walk_edge, &second}};
  columns matrix = {.offset = x->offset, .row = x->row, .quanta = x->quanta};
  uint64_t dirty[ROOM] = {9, 9, 9, 9};
  return kernel_check_routing(&g, &routing, &matrix, x->kappa, dirty);
}

static void rows(void **state) {
  (void)state;
  example x = tight;
  assert_accepted(check(&x));
  assert_tampered(x.rows, 1, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.mass_bits, 61, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.mass_bits, -1, check(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.walk_edge, 1, check(&x), KERNEL_BAD_WALK, 0);
  assert_tampered(x.representative[0], 1, check(&x), KERNEL_BAD_ROW, 0);
  assert_tampered(x.weight[3], -1, check(&x), KERNEL_BAD_ROW, 3);
  assert_tampered(x.successor_offset[1], 5, check(&x), KERNEL_BAD_ROW, 0);
  assert_tampered(x.successor[3], 2, check(&x), KERNEL_BAD_SUCCESSOR, 2);
  assert_tampered(x.successor[2], 4, check(&x), KERNEL_BAD_SUCCESSOR, 1);
  assert_tampered(x.successor_walk[1], NO_WALK, check(&x), KERNEL_SUCCESSOR_WALK, 0);
  assert_tampered(x.successor_walk[2], 0, check(&x), KERNEL_SUCCESSOR_WALK, 1);
  assert_tampered(x.weight[0], 2, check(&x), KERNEL_ROW_WEIGHT, 0);
  assert_tampered(x.weight[2], 5, check(&x), KERNEL_ROW_WEIGHT, 2);
  assert_tampered(x.high, 7, check(&x), KERNEL_ROW_WEIGHT, 0);
}

static void conservation(void **state) {
  (void)state;
  example x = tight;
  assert_tampered(x.offset[1], 6, check(&x), KERNEL_BAD_COLUMN, 0);
  assert_tampered(x.row[1], 0, check(&x), KERNEL_BAD_COLUMN, 0);
  assert_tampered(x.row[4], 4, check(&x), KERNEL_BAD_COLUMN, 1);
  assert_tampered(x.quanta[4], -4, check(&x), KERNEL_BAD_COLUMN, 1);
  assert_tampered(x.row[1], 1, check(&x), KERNEL_NOT_CONSERVED, 0);
  assert_tampered(x.offset[2], 4, check(&x), KERNEL_NOT_CONSERVED, 1);
  for (int k = 0; k < 5; k++) {
    assert_tampered(x.quanta[k], x.quanta[k] - 1, check(&x), KERNEL_NOT_CONSERVED, k / 3);
    assert_tampered(x.quanta[k], x.quanta[k] + 1, check(&x), KERNEL_NOT_CONSERVED, k / 3);
  }
}

static void edges(void **state) {
  (void)state;
  example x = tight;
  assert_tampered(x.kappa, ((ratio){999, 1000}), check(&x), KERNEL_KAPPA, 0);
  assert_tampered(x.weight[1], 1, check(&x), KERNEL_KAPPA, 0);
  assert_tampered(x.low, 5, check(&x), KERNEL_KAPPA, 0);
  assert_tampered(x.weight[3], 100, check(&x), KERNEL_ACCEPTED, -1);
}

/* The routing that moves nothing has R = 0, far below the optimum. */
static void mass_left_behind(void **state) {
  (void)state;
  example x = {.low = 6,
               .high = 6,
               .rows = 2,
               .representative = {0, 1},
               .offset = {0, 1, 2},
               .row = {0, 1},
               .quanta = {1, 1},
               .kappa = {1, 1}};
  assert_verdict(check(&x), KERNEL_SINKS_DIFFER, 0);
}

/* The mass of each vertex goes down its own chain of the heaviest rows. */
static void load_overflow(void **state) {
  (void)state;
  enum { CHAIN = 70 };
  example x = {.rows = 2 * CHAIN, .mass_bits = 60, .offset = {0, CHAIN, CHAIN + CHAIN}};
  for (int32_t y = 0; y < x.rows; y++) {
    x.representative[y] = y % 2;
    x.weight[y] = LENGTH_LIMIT;
    x.successor[y] = y + 2;
    x.successor_walk[y] = NO_WALK;
    x.successor_offset[y + 1] = x.successor_offset[y] + (y + 2 < x.rows);
    x.row[y % 2 * CHAIN + y / 2] = y;
    x.quanta[y] = LENGTH_LIMIT;
  }
  assert_verdict(check(&x), KERNEL_EDGE_OVERFLOW, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(rows), cmocka_unit_test(conservation),
                                     cmocka_unit_test(edges), cmocka_unit_test(mass_left_behind),
                                     cmocka_unit_test(load_overflow)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
