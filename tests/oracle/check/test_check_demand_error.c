/* The bound on a change of demands is the residues times their distance to a root, and there is
 * none if a residue cannot get there. */
#include "oracle/check/demand_error.h"
#include "tests/support/test.h"

enum { ROOM = 6, NO_BOUND = -1 };

typedef struct example {
  bool directed;
  int32_t n;
  int64_t m;
  int32_t tail[ROOM];
  int32_t head[ROOM];
  int64_t weight[ROOM];
  int64_t flow[ROOM];
  int64_t more[ROOM];
  int64_t less[ROOM];
  const int64_t *spare;
} example;

/* The residues are in tenths, and the demands are what the flow delivers. */
static int64_t bound_of(example x) {
  int64_t low[ROOM];
  int64_t demand[ROOM] = {0};
  flow_answer flow = {.flow = x.flow, .potential = (int64_t[ROOM]){0}, .upper = {1000000, 0}};
  for (int64_t e = 0; e < x.m; e++) {
    low[e] = x.weight[e] == LENGTH_INFINITE ? LENGTH_LIMIT : x.weight[e] / 2;
    demand[x.tail[e]] -= x.flow[e];
    demand[x.head[e]] += x.flow[e];
  }
  graph g = {x.n, x.m, x.tail, x.head, low, x.weight, .directed = x.directed};
  bool bounded = false;
  total bound = {0};
  psssp_error error;
  residue r = {x.more, x.less, 10};
  assert_ok(demand_error_bound(&g, demand, &flow, r, x.spare, &bounded, &bound, &error), &error);
  return bounded ? (int64_t)bound.low : NO_BOUND;
}

static void residues_meet_by_the_shortest_way(void **state) {
  (void)state;
  example x = {.n = 4, .m = 3, .tail = {0, 1, 2}, .head = {1, 2, 3}, .weight = {0, 1, 1000}};
  assert_int_equal(bound_of(x), 0);
  x.less[2] = x.more[3] = 9;
  assert_int_equal(bound_of(x), 9000);
  x.m = 4;
  x.head[3] = 3;
  x.weight[3] = 6;
  assert_int_equal(bound_of(x), 9 * (6 + 0 + 1));
}

static void each_component_has_its_own_root(void **state) {
  (void)state;
  example x = {.n = 5, .m = 2, .tail = {0, 2}, .head = {1, 3}, .weight = {5, 7}};
  x.more[0] = x.less[1] = 1;
  x.less[2] = x.more[3] = x.more[4] = 2;
  assert_int_equal(bound_of(x), 5 + 2 * 7);
  x.weight[1] = LENGTH_INFINITE;
  assert_int_equal(bound_of(x), NO_BOUND);
  x.less[2] = 0;
  assert_int_equal(bound_of(x), 5);
}

static void a_residue_goes_against_an_arc_only_as_far_as_its_flow(void **state) {
  (void)state;
  example x = {true, .n = 2, .m = 1, .head = {1}, .weight = {3}, .less = {4}, .more = {0, 4}};
  assert_int_equal(bound_of(x), 12);
  x.more[0] = x.less[1] = 11;
  assert_int_equal(bound_of(x), NO_BOUND);
  x.flow[0] = 1;
  assert_int_equal(bound_of(x), NO_BOUND);
  x.flow[0] = 2;
  assert_int_equal(bound_of(x), (4 + 11) * 3);
  x.flow[0] = 0;
  x.m = 2;
  x.tail[1] = 1;
  x.weight[1] = 100;
  assert_int_equal(bound_of(x), 4 * 3 + 11 * 100);
}

/* Senders 0 and 1, receivers 2 and 3. Vertex 1 can give up supply only against its thin arc. */
static void thin_arcs_serve_only_those_with_no_other_way(void **state) {
  (void)state;
  example x = {true, .n = 4, .m = 4, .tail = {0, 0, 1, 1}, .head = {2, 3, 2, 3}};
  x.weight[0] = x.weight[1] = x.weight[2] = x.weight[3] = 1;
  x.flow[0] = 50;
  x.flow[3] = 1;
  for (int32_t v = 0; v < x.n; v++) {
    x.more[v] = x.less[v] = 5;
  }
  assert_int_equal(bound_of(x), 5 * (2 + 1 + 1) + 5 * (2 + 1 + 3));
}

static void an_imbalance_may_go_anywhere_in_its_component(void **state) {
  (void)state;
  example x = {.n = 5, .m = 3, .tail = {0, 1, 3}, .head = {1, 2, 4}, .weight = {2, 3, 4}};
  x.spare = (int64_t[ROOM]){0, 7};
  assert_int_equal(bound_of(x), 7 * (2 + 3));
  x.weight[2] = LENGTH_INFINITE;
  assert_int_equal(bound_of(x), 7 * (2 + 3));
  x.directed = true;
  assert_int_equal(bound_of(x), 7 * (2 + 3 + 3));
  x.spare = (int64_t[ROOM]){[3] = 1};
  assert_int_equal(bound_of(x), NO_BOUND);
  x.directed = false;
  assert_int_equal(bound_of(x), NO_BOUND);
}

/* Each sender ships to its own receiver, the first ones' arcs are dear, and two receivers may want
 * a little more. */
static int64_t bound_in_matrix(int64_t shipped) {
  enum { SIDE = 70, ARCS = SIDE * SIDE };
  graph *g = graph_new(2 * SIDE, ARCS);
  g->directed = true;
  int64_t amount[ARCS];
  int64_t demand[2 * SIDE];
  int64_t potential[2 * SIDE];
  for (int32_t e = 0; e < ARCS; e++) {
    int32_t u = g->tail[e] = e / SIDE;
    int32_t v = g->head[e] = SIDE + e % SIDE;
    g->low[e] = (u == 0) != (v == SIDE) ? 100 : 1;
    amount[e] = v == SIDE + u ? shipped : 0;
    demand[u] = -(demand[v] = shipped);
    potential[u] = 0;
    potential[v] = 1;
  }
  total cost = {(uint64_t)(SIDE * shipped), 0};
  flow_answer flow = {.flow = amount, .potential = potential, .lower = cost, .upper = cost};
  residue r = {(int64_t[2 * SIDE]){[SIDE + 1] = 1, 1}, (int64_t[2 * SIDE]){0}, 10};
  bool bounded = false;
  total bound = {0};
  assert_int_equal(demand_error_bound(g, demand, &flow, r, NULL, &bounded, &bound, NULL), PSSSP_OK);
  psssp_graph_free(g);
  return bounded ? (int64_t)bound.low : NO_BOUND;
}

static void a_dense_graph_is_searched_only_if_the_bound_matters(void **state) {
  (void)state;
  assert_int_equal(bound_in_matrix(1000), 1 + 1);
  assert_int_equal(bound_in_matrix(1000000000000), 100 + 1 + 100 + 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(residues_meet_by_the_shortest_way),
      cmocka_unit_test(an_imbalance_may_go_anywhere_in_its_component),
      cmocka_unit_test(each_component_has_its_own_root),
      cmocka_unit_test(a_residue_goes_against_an_arc_only_as_far_as_its_flow),
      cmocka_unit_test(a_dense_graph_is_searched_only_if_the_bound_matters),
      cmocka_unit_test(thin_arcs_serve_only_those_with_no_other_way)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
