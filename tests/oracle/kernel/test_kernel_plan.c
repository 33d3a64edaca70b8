/* Each fault of a plan, of its potential or of its fan gets its own reason and place. */
#include "tests/oracle/kernel/verdicts.h"

enum { ROOM = 8 };

typedef struct example {
  space s;
  int32_t coordinate[4 * ROOM];
  int32_t twin[ROOM];
  bool points;
  bool directed;
  int32_t n;
  int64_t m;
  int32_t tail[ROOM];
  int32_t head[ROOM];
  int64_t length[ROOM];
  int64_t amount[ROOM];
  int64_t demand[ROOM];
  int64_t potential[ROOM];
  int32_t step_count;
  fan_step steps[4];
  fan_cone cones[3];
  flow_claim claim;
} example;

/* Two units go from (0, 0) to (3, 4), and one from (9, 0) to (9, 2). */
static const example cloud = {.s = {.places = 4, .dimensions = 2},
                              .coordinate = {0, 0, 9, 0, 3, 4, 9, 2},
                              .twin = {0, 1, 2, 3},
                              .points = true,
                              .directed = true,
                              .n = 4,
                              .m = 2,
                              .tail = {0, 1},
                              .head = {2, 3},
                              .length = {5, 2},
                              .amount = {2, 1},
                              .demand = {-2, -1, 2, 1},
                              .potential = {0, 0, 5, 2},
                              .claim = {{12, 0}, {12, 0}, {0, 1}}};

#define FIFTHS(k) ((int32_t)(FAN_UNIT * (k) / 5))

/* A unit crosses a 2 x 2 image of cells 300 by 400. The fan splits once, at the diagonal. */
static const example image = {
    .s = {.places = 4, .cells = {{1, 2, 2}, {1, 300, 400}, {1, 300, 400}}},
    .directed = true,
    .n = 4,
    .m = 1,
    .head = {3},
    .length = {500},
    .amount = {1},
    .demand = {-1, 0, 0, 1},
    .potential = {0, 319, 179, 499},
    .step_count = 4,
    .steps = {{{1, 0, 0}, 0}, {{0, 1, 0}, 179}, {{0, 0, 1}, 319}, {{0, 1, 1}, 499}},
    .cones = {{{0, 1, 2}, 0, {1, 2}, {0}},
              {{0, 3, 2}, 0, {NO_CONE, NO_CONE}, {0, FIFTHS(3), FIFTHS(4)}},
              {{0, 1, 3}, 0, {NO_CONE, NO_CONE}, {0, FIFTHS(3), FIFTHS(4)}}},
    .claim = {{400, 0}, {500, 0}, {1, 4}}};

static verdict check_slopes(example *x, int32_t first, int32_t end) {
  x->s.coordinate = x->points ? x->coordinate : NULL;
  x->s.twin = x->twin;
  fan directions = {x->step_count, 3, x->steps, x->cones};
  return x->points ? kernel_check_senders(&x->s, x->demand, x->potential, first, end)
                   : kernel_check_steps(&x->s, x->potential, &directions, first, end);
}

static verdict check_plan(example *x) {
  x->s.coordinate = x->points ? x->coordinate : NULL;
  x->s.twin = x->twin;
  graph parcels = graph_on(x->n, x->m, x->tail, x->head, x->length, x->length);
  parcels.directed = x->directed;
  fan directions = {x->step_count, 3, x->steps, x->cones};
  uint64_t dirty[ROOM] = {7, 7, 7};
  return kernel_check_plan(&x->s, &parcels, x->demand, x->amount, x->potential, &directions,
                           x->claim, dirty);
}

static void spaces(void **state) {
  (void)state;
  example x = cloud;
  assert_accepted(check_plan(&x));
  assert_tampered(x.directed, false, check_plan(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.s.places, 5, check_plan(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.s.slack, -1, check_slopes(&x, 0, 4), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.coordinate[3], -1, check_plan(&x), KERNEL_COORDINATE_RANGE, 1);
  assert_tampered(x.potential[1], INT64_MAX, check_slopes(&x, 0, 4), KERNEL_POTENTIAL_RANGE, 1);
  x.s.dimensions = 3;
  x.coordinate[0] = x.coordinate[1] = x.coordinate[2] = INT32_MAX;
  assert_verdict(check_plan(&x), KERNEL_COORDINATE_RANGE, 0);
  x = image;
  assert_tampered(x.s.cells.size[0], 2, check_plan(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.s.cells.high[1], SPACE_LIMIT + 1, check_slopes(&x, 0, 4), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.s.cells.high[0], INT64_MAX, check_plan(&x), KERNEL_ACCEPTED, -1);
}

static void parcels(void **state) {
  (void)state;
  example x = cloud;
  assert_tampered(x.coordinate[5], 5, check_plan(&x), KERNEL_SHORT_PARCEL, 0);
  assert_tampered(x.s.slack, 1, check_plan(&x), KERNEL_SHORT_PARCEL, 0);
  assert_tampered(x.amount[1], 2, check_plan(&x), KERNEL_DEMAND_UNMET, 1);
  x.coordinate[7] = 3;
  assert_tampered(x.twin[3], 1, check_plan(&x), KERNEL_ACCEPTED, -1);
  x = cloud;
  x.m = 3;
  x.head[2] = 1;
  x.length[2] = 9;
  assert_verdict(check_plan(&x), KERNEL_INDIRECT_PARCEL, 2);
  x = image;
  assert_accepted(check_plan(&x));
  assert_tampered(x.s.cells.high[2], 401, check_plan(&x), KERNEL_SHORT_PARCEL, 0);
}

static void senders(void **state) {
  (void)state;
  example x = cloud;
  assert_accepted(check_slopes(&x, 0, 4));
  assert_verdict(check_slopes(&x, 0, 5), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.s.slack, 1, check_slopes(&x, 0, 4), KERNEL_STEEP_SENDER, 0);
  assert_tampered(x.potential[3], 3, check_slopes(&x, 0, 4), KERNEL_STEEP_SENDER, 1);
  assert_tampered(x.potential[3], 3, check_slopes(&x, 0, 1), KERNEL_ACCEPTED, -1);
  assert_tampered(x.potential[3], INT64_C(1) << 32, check_slopes(&x, 0, 4), KERNEL_STEEP_SENDER, 0);
  assert_tampered(x.potential[3], -LENGTH_LIMIT, check_slopes(&x, 0, 4), KERNEL_ACCEPTED, -1);
  for (int32_t d = 0; d <= 4; d++) {
    x = (example){.s = {.places = 2, .dimensions = d}, .points = true, .demand = {1, -1}};
    for (int32_t i = 0; i < d; i++) {
      x.coordinate[i] = 100;
    }
    x.potential[0] = (int64_t[]){0, 100, 141, 173, 200}[d];
    assert_accepted(check_slopes(&x, 0, 2));
    x.potential[0]++;
    assert_verdict(check_slopes(&x, 0, 2), KERNEL_STEEP_SENDER, 1);
  }
}

/* A fifth vertex takes a further unit from the first sender. */
static void prices(void **state) {
  (void)state;
  example x = cloud;
  x.n = 5;
  x.m = 3;
  x.head[2] = 4;
  x.length[2] = x.s.price_low = x.s.price_high = x.potential[4] = 7;
  x.amount[2] = x.demand[4] = 1;
  x.demand[0] = -3;
  x.claim.lower = x.claim.upper = total_from(19);
  assert_accepted(check_plan(&x));
  assert_tampered(x.s.price_low, 6, check_plan(&x), KERNEL_PRICE, 0);
  assert_tampered(x.s.price_high, 8, check_plan(&x), KERNEL_SHORT_PARCEL, 2);
  assert_tampered(x.n, 6, check_plan(&x), KERNEL_BAD_SIZE, -1);
}

static void steps(void **state) {
  (void)state;
  example x = image;
  assert_verdict(check_slopes(&x, 0, 4), KERNEL_STEEP_STEP, 1);
  x.potential[3] = 498;
  assert_accepted(check_slopes(&x, 0, 4));
  assert_verdict(check_slopes(&x, 0, 5), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.steps[0].cells[1], -1, check_slopes(&x, 0, 4), KERNEL_STEEP_STEP, 0);
  assert_tampered(x.steps[3].weight, 497, check_slopes(&x, 0, 4), KERNEL_STEEP_STEP, 3);
}

/* On 2 x 2 x 2 cells, a bump at any corner lies on a mirror image of the long diagonal. */
static void mirror_images(void **state) {
  (void)state;
  example x = {.s = {.places = 8, .cells = {{2, 2, 2}, {1, 1, 1}, {1, 1, 1}}},
               .step_count = 1,
               .steps = {{{1, 1, 1}, 1}}};
  for (int32_t v = 0; v < 8; v++) {
    assert_tampered(x.potential[v], 1, check_slopes(&x, 0, 1), KERNEL_ACCEPTED, -1);
    assert_tampered(x.potential[v], 2, check_slopes(&x, 0, 1), KERNEL_STEEP_STEP, 0);
    assert_tampered(x.potential[v], -2, check_slopes(&x, 0, 1), KERNEL_STEEP_STEP, 0);
  }
}

static void cones(void **state) {
  (void)state;
  example x = image;
  assert_tampered(x.steps[0].cells[0], 2, check_plan(&x), KERNEL_BAD_CONE, 0);
  assert_tampered(x.steps[3].cells[1], 2, check_plan(&x), KERNEL_BAD_CONE, 0);
  assert_tampered(x.cones[0].kept, 3, check_plan(&x), KERNEL_BAD_CONE, 0);
  assert_tampered(x.cones[0].half[1], 0, check_plan(&x), KERNEL_BAD_CONE, 0);
  assert_tampered(x.cones[0].half[1], 1, check_plan(&x), KERNEL_BAD_CONE, 0);
  assert_tampered(x.cones[2].slope[0], -1, check_plan(&x), KERNEL_BAD_CONE, 2);
  assert_tampered(x.cones[2].slope[1], FIFTHS(3) + 2, check_plan(&x), KERNEL_BAD_CONE, 2);
  assert_tampered(x.steps[3].weight, 500, check_plan(&x), KERNEL_BAD_CONE, 1);
  assert_tampered(x.s.cells.low[1], 298, check_plan(&x), KERNEL_BAD_CONE, 1);
  assert_tampered(x.steps[0].weight, INT64_MAX, check_plan(&x), KERNEL_ACCEPTED, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(spaces),  cmocka_unit_test(parcels),
                                     cmocka_unit_test(senders), cmocka_unit_test(prices),
                                     cmocka_unit_test(steps),   cmocka_unit_test(mirror_images),
                                     cmocka_unit_test(cones)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
