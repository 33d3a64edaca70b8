/* Each fault of a walk, a spanner or an embedding gets its own reason and place. */
#include "tests/oracle/kernel/verdicts.h"

/* 0-1:2, 0-2:4, 1-2:4, and vertex 3 alone. The spanner drops 0-2, whose detour is walk 2.
 * Walks 3 to 5 double that detour, and the last is empty. */
typedef struct example {
  int32_t tail[3];
  int32_t head[3];
  int64_t low[3];
  int64_t high[3];
  int32_t count;
  int32_t from[7];
  int32_t to[7];
  int32_t first[7];
  int32_t second[7];
  uint64_t length[7];
  uint8_t kept[3];
  int32_t detour[3];
  int64_t size;
  int32_t dimensions;
  int64_t coordinate[8];
  int32_t source_count;
  int64_t distance[4];
} example;

static const example triangle = {.tail = {0, 0, 1},
                                 .head = {1, 2, 2},
                                 .low = {2, 4, 4},
                                 .high = {2, 4, 4},
                                 .count = 7,
                                 .from = {1, 1, 2, 0, 0, 0, 3},
                                 .to = {0, 2, 0, 0, 0, 0, 3},
                                 .first = {0, 2, 1, 2, 3, 4, NO_WALK},
                                 .second = {NO_WALK, NO_WALK, 0, 2, 3, 4, NO_WALK},
                                 .kept = {1, 0, 1},
                                 .detour = {NO_WALK, 2, NO_WALK},
                                 .size = 2,
                                 .dimensions = 2,
                                 .coordinate = {0, 0, 2, -1, 0, 1, 0, 0},
                                 .source_count = 1,
                                 .distance = {0, 2, 4, LENGTH_INFINITE}};

static graph graph_of(example *x) { return graph_on(4, 3, x->tail, x->head, x->low, x->high); }

static walks walks_of(example *x) {
  return (walks){x->count, x->count, x->from, x->to, x->first, x->second};
}

static verdict check_walks(example *x) {
  graph g = graph_of(x);
  walks paths = walks_of(x);
  return kernel_check_walks(&g, NULL, &paths, x->length);
}

static verdict check_spanner(example *x, uint64_t numerator, uint64_t denominator) {
  graph g = graph_of(x);
  spanner_answer spanner = {
      .kept = x->kept, .detour = x->detour, .paths = walks_of(x), .size = x->size};
  return kernel_check_spanner(&g, &spanner, (ratio){numerator, denominator}, x->length);
}

static verdict check_expansion(example *x, uint64_t numerator, uint64_t denominator) {
  graph g = graph_of(x);
  embedding_answer points = {.dimensions = x->dimensions, .coordinate = x->coordinate};
  return kernel_check_expansion(&g, &points, (ratio){numerator, denominator});
}

static verdict check_contraction(example *x, uint64_t contraction, int32_t first) {
  graph g = graph_of(x);
  embedding_answer points = {.dimensions = x->dimensions, .coordinate = x->coordinate};
  tree_answer tree = {.source_count = x->source_count,
                      .sources = (int32_t[]){0},
                      .distance = x->distance,
                      .parent = (int32_t[]){NO_VERTEX, 0, 0, NO_VERTEX},
                      .depth = (int32_t[]){0, 1, 1, 0}};
  uint8_t scratch[4];
  return kernel_check_contraction(&g, &points, (ratio){contraction, 1}, &tree, first, scratch);
}

static void walk_lengths(void **state) {
  (void)state;
  example x = triangle;
  x.high[0] = 3;
  assert_accepted(check_walks(&x));
  const uint64_t expected[] = {3, 4, 7, 14, 28, 56, 0};
  assert_memory_equal(x.length, expected, sizeof expected);
  assert_tampered(x.high[0], LENGTH_LIMIT, check_walks(&x), KERNEL_WALK_TOO_LONG, 5);
  assert_tampered(x.high[2], LENGTH_INFINITE, check_walks(&x), KERNEL_WALK_EDGE, 1);
}

static void malformed_walks(void **state) {
  (void)state;
  example x = triangle;
  assert_tampered(x.count, -1, check_walks(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.first[0], 3, check_walks(&x), KERNEL_BAD_WALK, 0);
  assert_tampered(x.first[0], 1, check_walks(&x), KERNEL_BAD_WALK, 0);
  assert_tampered(x.first[0], NO_WALK, check_walks(&x), KERNEL_BAD_WALK, 0);
  assert_tampered(x.first[4], 4, check_walks(&x), KERNEL_BAD_WALK, 4);
  assert_tampered(x.second[4], 5, check_walks(&x), KERNEL_BAD_WALK, 4);
  assert_tampered(x.second[4], -2, check_walks(&x), KERNEL_BAD_WALK, 4);
  assert_tampered(x.from[2], 3, check_walks(&x), KERNEL_BAD_WALK, 2);
  assert_tampered(x.to[2], 3, check_walks(&x), KERNEL_BAD_WALK, 2);
  assert_tampered(x.second[3], 0, check_walks(&x), KERNEL_BAD_WALK, 3);
  x.from[6] = x.to[6] = 4;
  assert_verdict(check_walks(&x), KERNEL_BAD_WALK, 6);
}

static void spanners(void **state) {
  (void)state;
  example x = triangle;
  assert_accepted(check_spanner(&x, 3, 2));
  assert_verdict(check_spanner(&x, 149, 100), KERNEL_STRETCH, 1);
  assert_verdict(check_spanner(&x, 99, 100), KERNEL_STRETCH, 0);
  assert_tampered(x.low[1], 3, check_spanner(&x, 3, 2), KERNEL_STRETCH, 1);
  assert_tampered(x.size, 1, check_spanner(&x, 3, 2), KERNEL_SPANNER_SIZE, -1);
  assert_tampered(x.kept[2], 0, check_spanner(&x, 3, 2), KERNEL_WALK_EDGE, 1);
  assert_tampered(x.kept[2], 2, check_spanner(&x, 3, 2), KERNEL_BAD_KEPT, 2);
  assert_tampered(x.detour[0], 0, check_spanner(&x, 3, 2), KERNEL_BAD_DETOUR, 0);
  assert_tampered(x.detour[1], 0, check_spanner(&x, 3, 2), KERNEL_BAD_DETOUR, 1);
  assert_tampered(x.detour[1], 7, check_spanner(&x, 3, 2), KERNEL_BAD_DETOUR, 1);
  assert_tampered(x.detour[1], NO_WALK, check_spanner(&x, 3, 2), KERNEL_BAD_DETOUR, 1);
}

static void expansions(void **state) {
  (void)state;
  example x = triangle;
  assert_accepted(check_expansion(&x, 3, 2));
  assert_verdict(check_expansion(&x, 149, 100), KERNEL_EXPANSION, 0);
  assert_tampered(x.low[2], 2, check_expansion(&x, 3, 2), KERNEL_EXPANSION, 2);
  assert_tampered(x.dimensions, -1, check_expansion(&x, 3, 2), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.coordinate[7], INT64_MIN, check_expansion(&x, 3, 2), KERNEL_COORDINATE_RANGE,
                  3);
}

static void contractions(void **state) {
  (void)state;
  example x = triangle;
  assert_accepted(check_contraction(&x, 4, 0));
  assert_verdict(check_contraction(&x, 3, 0), KERNEL_CONTRACTION, 2);
  assert_verdict(check_contraction(&x, 3, 2), KERNEL_CONTRACTION, 2);
  assert_accepted(check_contraction(&x, 3, 3));
  assert_verdict(check_contraction(&x, 4, -1), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.source_count, 0, check_contraction(&x, 4, 0), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.distance[2], 3, check_contraction(&x, 3, 0), KERNEL_PARENT_DISTANCE, 2);
}

/* Each of these takes a distance to be the same both ways. */
static void only_undirected(void **state) {
  (void)state;
  graph g = {.directed = true};
  embedding_answer points = {0};
  ratio one = {1, 1};
  assert_verdict(kernel_check_spanner(&g, &(spanner_answer){0}, one, NULL), KERNEL_DIRECTED, -1);
  assert_verdict(kernel_check_routing(&g, &(routing_answer){0}, &(columns){0}, one, NULL),
                 KERNEL_DIRECTED, -1);
  assert_verdict(kernel_check_expansion(&g, &points, one), KERNEL_DIRECTED, -1);
  assert_verdict(kernel_check_contraction(&g, &points, one, &(tree_answer){0}, 0, NULL),
                 KERNEL_DIRECTED, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(only_undirected), cmocka_unit_test(walk_lengths),
      cmocka_unit_test(malformed_walks), cmocka_unit_test(spanners),
      cmocka_unit_test(expansions),      cmocka_unit_test(contractions)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
