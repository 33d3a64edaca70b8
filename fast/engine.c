/* The fast engine: each command, by the method that the options name. */
#include "fast/auto.h"
#include "fast/flow/exact/exact.h"
#include "fast/paper/paper.h"
#include "fast/paths/paths.h"
#include "fast/transport/transport.h"

static const exact_search stepping = {path_layout_build, paths_lower_labels, path_layout_free};

static bool by_paper(const context *run) { return run->options.method == PSSSP_METHOD_PAPER; }

static psssp_status fast_sssp(const graph *g, answer *result, context *run) {
  return by_paper(run) ? paper_sssp(&stepping, g, result, run) : paths_sssp(g, result, run);
}

/* Multiplicative weights needs the paper's routing, whichever method builds it. */
static psssp_status fast_flow(const graph *g, const demands *b, answer *result, context *run) {
  if (g->space != NULL) {
    return transport_solve(g->space, b, flow_auto, result, run);
  }
  return by_paper(run) || run->options.booster == PSSSP_BOOSTER_MWU
             ? paper_flow(&stepping, exact_finish, g, b, result, run)
             : flow_auto(g, b, result, run);
}

static psssp_status fast_embed(const graph *g, answer *result, context *run) {
  return paper_embed(&stepping, g, result, run);
}

static psssp_status fast_routing(const graph *g, answer *result, context *run) {
  return paper_routing(&stepping, g, result, run);
}

const engine fast_engine = {.name = "fast",
                            .prepare = paths_prepare,
                            .sssp = fast_sssp,
                            .flow = fast_flow,
                            .spanner = paper_spanner,
                            .embed = fast_embed,
                            .routing = fast_routing};
