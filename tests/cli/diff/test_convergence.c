/* The default method reaches its gap on every family with every kind of demands. */
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <string.h>

static void assert_converges(const graph *g, const char *family, const char *kind) {
  enum { MOST_ITERATIONS = 1000 };
  demands *b = generated_demands(g, kind, 12);
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.threads = 1;
  psssp_answer *result = NULL;
  psssp_error error;
  if (psssp_flow(g, b, &options, &result, &error) != PSSSP_OK) {
    fail_msg("%s with %s demands: %s", family, kind, error.message);
  }
  double gap = psssp_answer_figure(result, PSSSP_GAP);
  double iterations = psssp_answer_figure(result, PSSSP_ITERATIONS);
  if (!(gap <= 0.01 && iterations <= MOST_ITERATIONS)) {
    fail_msg("%s with %s demands: gap %g after %g iterations", family, kind, gap, iterations);
  }
  psssp_answer_free(result);
  psssp_demands_free(b);
}

static void auto_converges_everywhere(void **state) {
  (void)state;
  for (int f = 0; generate_family(f) != NULL; f++) {
    const char *family = generate_family(f)->name;
    graph *g = generated_graph(family, strcmp(family, "complete") == 0 ? 150 : 3000, 11);
    for (int k = 0; generate_demand_kind(k) != NULL; k++) {
      assert_converges(g, family, generate_demand_kind(k)->name);
    }
    psssp_graph_free(g);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(auto_converges_everywhere)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
