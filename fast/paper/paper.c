/* The entries of paper.h. */
#include "fast/paper/paper.h"

psssp_status paper_sssp(const graph *g, answer *result, context *run) {
  (void)g;
  (void)result;
  return FAIL(run->error, PSSSP_BAD_INPUT, "not built yet");
}

psssp_status paper_flow(const graph *g, const demands *b, answer *result, context *run) {
  (void)g;
  (void)b;
  (void)result;
  return FAIL(run->error, PSSSP_BAD_INPUT, "not built yet");
}

psssp_status fast_spanner(const graph *g, int32_t k, answer *result, context *run) {
  (void)g;
  (void)k;
  (void)result;
  return FAIL(run->error, PSSSP_BAD_INPUT, "not built yet");
}

psssp_status fast_embed(const graph *g, answer *result, context *run) {
  (void)g;
  (void)result;
  return FAIL(run->error, PSSSP_BAD_INPUT, "not built yet");
}

psssp_status fast_routing(const graph *g, answer *result, context *run) {
  (void)g;
  (void)result;
  return FAIL(run->error, PSSSP_BAD_INPUT, "not built yet");
}
