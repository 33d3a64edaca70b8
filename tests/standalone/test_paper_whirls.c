/* ESSSP-Rec inside a whole run. The booster's flows on a small core seldom have a cycle that ESSSP
 * would sample, so each recursive call's first flow gets some. It still meets its demands. */
#include "fast/graph/boruvka.h"
#include "fast/paper/boost/transship.h"
#include "fast/paper/trace/trace.h"
#include "tests/support/stage_fixture.h"

#include <stdlib.h>
#include <string.h>

static void add_whirls(const flow_instance *instance, int64_t *flow, const context *run) {
  const graph *g = instance->g;
  pool scratch = {0};
  const uint8_t *chosen = boruvka(g, g->high, NULL, 0, &scratch, run);
  forest trees = forest_build(g, chosen, NULL, 0, &scratch, run);
  assert_false(scratch.failed);
  int64_t mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    mass += llabs(instance->demand[v]);
  }
  for (int64_t e = 0; e < g->m; e++) {
    flow[e] += chosen[e] ? 0 : mass;
  }
  assert_true(forest_route_residual(&trees, g, instance->demand, flow, &scratch, run));
  pool_release(&scratch);
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names.
psssp_status __real_transship(transshipper *t, const flow_instance *instance, double eps,
                              flow_pair *pair, context *run);
psssp_status __wrap_transship(transshipper *t, const flow_instance *instance, double eps,
                              flow_pair *pair, context *run);

psssp_status __wrap_transship(transshipper *t, const flow_instance *instance, double eps,
                              flow_pair *pair, context *run) {
  psssp_status status = __real_transship(t, instance, eps, pair, run);
  if (run->trace->depth == 1 && run->trace->current == STAGE_TS_TO_SSSP && !pair->warm) {
    add_whirls(instance, pair->flow, run);
  }
  return status;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static void find_virtual_edges(void *found, const char *line) {
  *(bool *)found |=
      strstr(line, "1     virtual-edges") != NULL && strstr(line, "in a tree") != NULL;
}

static void esssp_rec_descends_and_its_trees_take_virtual_edges(void **state) {
  (void)state;
  bool found = false;
  for (uint64_t seed = 1; seed <= 8 && !found; seed++) {
    fixture f = fixture_generated("geometric", 3000, seed);
    psssp_options *options = &f.run.options;
    options->eps = 0.5;
    options->trace = find_virtual_edges;
    options->user = &found;
    options->paper = &(psssp_paper_constants){sizeof(psssp_paper_constants), .base_case_edges = 8};
    answer *result = NULL;
    psssp_error error;
    assert_ok(solve_sssp(&fast_engine, f.g, &f.g->tail[0], 1, options, &result, &error), &error);
    assert_true(psssp_answer_figure(result, PSSSP_GAP) <= options->eps);
    psssp_answer_free(result);
    fixture_free(&f);
  }
  assert_true(found);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(esssp_rec_descends_and_its_trees_take_virtual_edges),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
