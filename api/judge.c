#include "api/judge.h"

#include "api/bound.h"
#include "oracle/check/as_written.h"
#include "oracle/check/claim.h"
#include "oracle/check/faults.h"
#include "oracle/check/units.h"
#include "spec/demands/drift.h"

/* A change too small to have drawn a warning does so if it can move the optimum by a part in 10^9.
 */
enum { QUIET_PLACES = 9 };

/* Weights that are doubles leave about this much of a gap, which is not worth a warning. */
static const factor quiet_gap = {1, -12};

static bool has_rounded_weights(const job *task) {
  return task->g->high != task->g->low || task->result->length_exponent > task->g->exponent;
}

static psssp_status refuse_range(factor gap, psssp_error *error) {
  const char *cause = "no 64-bit unit can serve this range of weights: rounding them leaves";
  if (gap.digits < 0) {
    return FAIL(error, PSSSP_OUT_OF_RANGE, "%s no bound on the gap; drop the extreme weights",
                cause);
  }
  return FAIL(error, PSSSP_OUT_OF_RANGE, "%s a gap that --eps %s would allow", cause,
              factor_label(gap).text);
}

static psssp_status judge_gap(const job *task, factor gap, bool stopped) {
  const context *run = &task->run;
  factor eps = factor_of_eps(run->options.eps);
  if (factor_at_most(gap, eps)) {
    return PSSSP_OK;
  }
  if (task->g->space != NULL && run->options.eps == 0 && !run->stopping &&
      factor_at_most(gap, ROUNDING_ALLOWANCE)) {
    context_warn(run,
                 "straight-line distances are rounded to whole units, so the answer is exact to "
                 "within a certified gap of %s",
                 factor_label(gap).text);
    return PSSSP_OK;
  }
  bool by_rounding = !stopped && has_rounded_weights(task);
  if (!by_rounding || run->options.eps > 0) {
    return FAIL(run->error, PSSSP_STOPPED, "stopped at a certified gap of %s, above eps = %s%s",
                factor_label(gap).text, factor_label(eps).text,
                by_rounding ? ": the weights had to be rounded to a 64-bit unit" : "");
  }
  if (!factor_at_most(gap, ROUNDING_ALLOWANCE)) {
    return refuse_range(gap, run->error);
  }
  if (!factor_at_most(gap, quiet_gap)) {
    context_warn(run,
                 "the weights have more digits than a 64-bit unit holds, so the answer is exact "
                 "to within a certified gap of %s",
                 factor_label(gap).text);
  }
  return PSSSP_OK;
}

/* The same terms as for rounded weights, on the bounds that hold for the demands as written. */
static psssp_status judge_demand_error(const job *task) {
  const context *run = &task->run;
  bracket widened = widened_bounds(task->result);
  bound gap = bound_from((factor){0, 0});
  bound_cover(&gap, widened.upper - widened.lower, widened.lower);
  bool exact = run->options.eps == 0;
  if (!factor_at_most(gap.value, exact ? ROUNDING_ALLOWANCE : factor_of_eps(run->options.eps))) {
    return FAIL(run->error, exact ? PSSSP_OUT_OF_RANGE : PSSSP_STOPPED,
                "no 64-bit unit can serve this range of demands: rounding them %s, so the gap as "
                "written is %s, above eps = %s",
                demand_error_words(task->result).text,
                gap.value.digits < 0 ? "unbounded" : factor_label(gap.value).text,
                factor_label(factor_of_eps(run->options.eps)).text);
  }
  return PSSSP_OK;
}

static psssp_status judge_flow(const job *task, bool stopped) {
  const demands *b = task->b;
  psssp_status status = judge_gap(task, task->result->flow.gap, stopped);
  if (status == PSSSP_OK && demand_error_counts(b)) {
    status = judge_demand_error(task);
  }
  if (status == PSSSP_OK && b->drift != NULL && !b->drift->announced &&
      !demand_error_below(task->result, QUIET_PLACES)) {
    context_warn(&task->run, "%s", drift_words(b, task->result).text);
  }
  return status;
}

psssp_status judge_answer(const job *task, bool stopped) {
  const answer *result = task->result;
  psssp_error *error = task->run.error;
  if (result->kind == PSSSP_KIND_TREE) {
    return judge_gap(task, result->tree.gap, stopped);
  }
  if (kind_has_cost(result->kind)) {
    return judge_flow(task, stopped);
  }
  if (result->kind == PSSSP_KIND_CUT) {
    return FAIL(error, PSSSP_INFEASIBLE, "%s", claim_of_cut(task->g, task->b, result).text);
  }
  return stopped ? FAIL(error, PSSSP_STOPPED, "stopped early, with a looser %s",
                        kind_name(result->kind))
                 : PSSSP_OK;
}
