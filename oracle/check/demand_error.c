#include "oracle/check/demand_error.h"

#include "oracle/check/handovers.h"
#include "spec/base/error.h"

/* A digraph with more arcs a vertex is first planned on a few. That plan stands if it moves the
 * optimum by less than this share. */
enum { DENSE_ARCS = 32 };
#define NEGLIGIBLE 1e-10

/* Has the kernel replay and price the plan. False if memory ran out. */
static bool replay(const planner *p, const int64_t *demand, const flow_answer *flow,
                   residue_verdict *result) {
  const graph *g = p->whole;
  uint64_t *scratch = memory_array(2 * (int64_t)g->n + (g->directed ? g->m : 0), sizeof *scratch);
  if (scratch == NULL) {
    return false;
  }
  flow_claim claim = {flow->lower, flow->upper, .gap = {1, 0}};
  residue_plan plan = {p->bounds, p->root, p->moves, p->count};
  *result = kernel_check_residue(g, demand, flow->flow, flow->potential, claim, &plan, scratch);
  memory_free(scratch);
  return true;
}

static bool plan_and_replay(planner *p, const int64_t *demand, const flow_answer *flow,
                            const int64_t *spare, residue_verdict *result) {
  if (p->g->directed && p->g->m > (int64_t)DENSE_ARCS * p->g->n) {
    if (!plan_handovers_on_few_arcs(p, demand, spare) || !replay(p, demand, flow, result)) {
      return false;
    }
    double optimum = (double)total_value(flow->lower) * (double)p->bounds.scale;
    if (result->found.reason == KERNEL_ACCEPTED &&
        (double)total_value(result->error) <= NEGLIGIBLE * optimum) {
      return true;
    }
    p->count = 0;
  }
  return plan_handovers(p, demand, spare) && replay(p, demand, flow, result);
}

psssp_status demand_error_bound(const graph *g, const int64_t *demand, const flow_answer *flow,
                                residue r, const int64_t *spare, bool *bounded, total *bound,
                                psssp_error *error) {
  pool arrays = {0};
  planner p = {.whole = g, .g = g, .flow = flow->flow, .bounds = r};
  p.moves = pool_array(&arrays, 2 * (int64_t)g->n, sizeof *p.moves);
  p.root = pool_array(&arrays, g->n, sizeof *p.root);
  residue_verdict result;
  bool enough = !arrays.failed && plan_and_replay(&p, demand, flow, spare, &result);
  if (enough) {
    int128 sum = 0;
    *bounded = result.found.reason == KERNEL_ACCEPTED && p.spare_price >= 0 &&
               !__builtin_add_overflow(total_value(result.error), p.spare_price, &sum);
    *bound = total_of(sum);
  }
  pool_release(&arrays);
  return enough ? PSSSP_OK : FAIL_NO_MEMORY(error);
}
