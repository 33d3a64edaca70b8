#include "tests/support/generated.h"

#include "tests/support/test.h"

graph *generated_graph(const char *family, int32_t vertices, uint64_t seed) {
  graph *g = NULL;
  psssp_error error;
  graph_request request = {.family = family, .vertices = vertices, .seed = seed};
  assert_ok(generate_graph(&request, &g, NULL, &error), &error);
  return g;
}

demands *generated_demands(const graph *g, const char *kind, uint64_t seed) {
  demands *b = NULL;
  psssp_error error;
  assert_ok(generate_demands(g, kind, seed, &b, &error), &error);
  return b;
}
