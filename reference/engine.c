/* The reference implementation: sequential, plain, and with a contract on every function.
 *
 * The proofs cannot tell one freed block from another. So the solvers free no array that they work
 * in: each has one pool, which is released here, after the solver has returned. */
#include "spec/answer/engine.h"
#include "reference/base/solvers.h"

/*@ requires instance: Graph(g) && GraphUpTo(g, ref_newest) && Answer(result) && \valid(run);
    requires tree: Intervals(g) && Sources(g, &result->tree); */
static psssp_status run_sssp(const graph *g, answer *result, context *run) {
  pool scratch = {0};
  psssp_status status = ref_sssp(g, result, &scratch, run);
  pool_release(&scratch);
  return status;
}

/*@ requires instance: Graph(g) && GraphUpTo(g, ref_newest) && Answer(result) && \valid(run);
    requires demands: DemandsOn(g, b) && Unit(g->exponent) && Located(g); */
static psssp_status run_flow(const graph *g, const demands *b, answer *result, context *run) {
  pool scratch = {0};
  psssp_status status = g->space != NULL ? ref_plan(g, b, result, &scratch, run)
                                         : ref_flow(g, b, result, &scratch, run);
  pool_release(&scratch);
  return status;
}

/*@ requires instance: Graph(g) && GraphUpTo(g, ref_newest) && Answer(result) && \valid(run);
    requires stretch: k >= 1; */
static psssp_status run_spanner(const graph *g, int32_t k, answer *result, context *run) {
  pool scratch = {0};
  psssp_status status = ref_spanner(g, k, result, &scratch, run);
  pool_release(&scratch);
  return status;
}

/*@ requires instance: Graph(g) && GraphUpTo(g, ref_newest) && Answer(result) && \valid(run); */
static psssp_status run_embed(const graph *g, answer *result, context *run) {
  pool scratch = {0};
  psssp_status status = ref_embed(g, result, &scratch, run);
  pool_release(&scratch);
  return status;
}

/*@ requires instance: Graph(g) && GraphUpTo(g, ref_newest) && Answer(result) && \valid(run);
    requires unit: Unit(g->exponent); */
static psssp_status run_routing(const graph *g, answer *result, context *run) {
  pool scratch = {0};
  psssp_status status = ref_routing(g, result, &scratch, run);
  pool_release(&scratch);
  return status;
}

const engine reference_engine = {
    .name = "reference",
    .sssp = run_sssp,
    .flow = run_flow,
    .spanner = run_spanner,
    .embed = run_embed,
    .routing = run_routing,
};
