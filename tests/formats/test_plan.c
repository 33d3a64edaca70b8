/* The transport plan of a flow. */
#include "cli/generate/generate.h"
#include "spec/answer/answer.h"
#include "spec/base/memory.h"
#include "spec/numbers/random.h"
#include "tests/support/folder.h"
#include "tests/support/test.h"

#include <stdlib.h>

static psssp_error error;

static psssp_status write_plan_of(const graph *g, const int64_t *flow) {
  answer result = {.kind = PSSSP_KIND_FLOW, .n = g->n, .m = g->m, .flow.flow = (int64_t *)flow};
  result.settings = settings_of(g, NULL);
  return psssp_answer_write(&result, g, PSSSP_OUTPUT_PLAN, "plan", &error);
}

static void a_cycle_is_in_no_row(void **state) {
  (void)state;
  graph *g = graph_from_list(5, 5, (int32_t[]){0, 1, 1, 2, 3}, (int32_t[]){1, 2, 3, 3, 4},
                             (int64_t[]){1, 1, 1, 1, 1}, NULL);
  assert_ok(write_plan_of(g, (int64_t[]){5, 12, -7, 10, 3}), &error);
  assert_file_holds("plan", "from,to,amount\n0,2,2\n0,4,3\n");
  assert_ok(write_plan_of(g, (int64_t[]){0, 7, -7, 7, 0}), &error);
  assert_file_holds("plan", "from,to,amount\n");
  assert_int_equal(write_plan_of(g, (int64_t[]){INT64_MAX, -1, 0, 0, 0}), PSSSP_OUT_OF_RANGE);
  psssp_graph_free(g);
}

static void arcs_may_run_down_and_back(void **state) {
  (void)state;
  psssp_read_options directed = {.size = sizeof directed, .directed = 1};
  graph *g = NULL;
  assert_ok(psssp_graph_build(3, 3, (int32_t[]){0, 1, 2}, (int32_t[]){1, 0, 1}, NULL, &directed, &g,
                              &error),
            &error);
  assert_ok(write_plan_of(g, (int64_t[]){2, 5, 4}), &error);
  assert_file_holds("plan", "from,to,amount\n2,0,3\n2,1,1\n");
  psssp_graph_free(g);
}

static void a_cut_is_a_vertex_on_each_line(void **state) {
  (void)state;
  graph *g = graph_from_list(3, 0, NULL, NULL, NULL, NULL);
  answer *cut = answer_new(PSSSP_KIND_CUT, g);
  cut->cut = memory_copy((uint8_t[]){1, 0, 1}, 3, 1);
  assert_ok(psssp_answer_write(cut, g, PSSSP_OUTPUT_RESULT, "cut", &error), &error);
  assert_file_holds("cut", "vertex\n0\n2\n");
  psssp_answer_free(cut);
  psssp_graph_free(g);
}

enum { VERTICES = 40 };

/* Mass may only go where the flow leads. */
static void find_reach(const graph *g, const int64_t *flow, bool reach[VERTICES][VERTICES]) {
  for (int64_t e = 0; e < g->m; e++) {
    reach[g->tail[e]][g->head[e]] = flow[e] > 0;
    reach[g->head[e]][g->tail[e]] = flow[e] < 0;
  }
  for (int via = 0; via < VERTICES; via++) {
    for (int u = 0; u < VERTICES; u++) {
      for (int v = 0; v < VERTICES && reach[u][via]; v++) {
        reach[u][v] |= reach[via][v];
      }
    }
  }
}

static void assert_plan_settles(const graph *g, const int64_t *flow) {
  bool reach[VERTICES][VERTICES] = {{false}};
  int64_t owed[VERTICES] = {0};
  find_reach(g, flow, reach);
  for (int64_t e = 0; e < g->m; e++) {
    owed[g->tail[e]] -= flow[e];
    owed[g->head[e]] += flow[e];
  }
  char *text = file_get("plan");
  int64_t previous = -1;
  for (char *at = strchr(text, '\n'); at[1] != '\0';) {
    int64_t from = strtol(at + 1, &at, 10) - g->first_id;
    int64_t to = strtol(at + 1, &at, 10) - g->first_id;
    int64_t amount = strtol(at + 1, &at, 10);
    assert_true(amount > 0 && amount <= -owed[from] && amount <= owed[to] && reach[from][to]);
    assert_true(from * VERTICES + to > previous);
    previous = from * VERTICES + to;
    owed[from] += amount;
    owed[to] -= amount;
  }
  free(text);
  for (int v = 0; v < VERTICES; v++) {
    assert_int_equal(owed[v], 0);
  }
}

static void any_flow_is_settled_along_its_own_arcs(void **state) {
  (void)state;
  for (int family = 0; generate_family(family) != NULL; family++) {
    for (uint64_t seed = 0; seed < 6; seed++) {
      graph *g = NULL;
      graph_request request = {generate_family(family)->name, NULL, VERTICES, seed};
      assert_ok(generate_graph(&request, &g, NULL, &error), &error);
      int64_t *flow = memory_array(g->m, sizeof *flow);
      int64_t most = seed % 2 == 0 ? 2 : 1000;
      for (int64_t e = 0; e < g->m; e++) {
        flow[e] = (int64_t)random_below(seed, 0, (uint64_t)e, (uint64_t)(2 * most + 1)) - most;
      }
      assert_ok(write_plan_of(g, flow), &error);
      assert_plan_settles(g, flow);
      memory_free(flow);
      psssp_graph_free(g);
    }
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_cycle_is_in_no_row),
                                     cmocka_unit_test(arcs_may_run_down_and_back),
                                     cmocka_unit_test(a_cut_is_a_vertex_on_each_line),
                                     cmocka_unit_test(any_flow_is_settled_along_its_own_arcs)};
  return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
