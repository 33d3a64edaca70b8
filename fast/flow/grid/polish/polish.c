#include "fast/flow/grid/polish/polish.h"

#include "fast/flow/grid/polish/chords.h"

#include <math.h>

enum { FIRST_LENGTH = 16, LONGEST = 60, RETRIES = 4, PATIENCE = 100 };
#define EPOCH_GROWTH 1.07
#define FIRST_DAMPING 0.003
#define DAMPING_DECAY 0.9
#define LEAST_DAMPING 0.0003
#define BALANCE 1.5 /* the cost of what is undelivered, over the slackness */
#define FIRST_ESTIMATE 0.5
#define DIVERGED_GROWTH 4
#define GOOD_FALL 0.7
#define LEAST_FALL 0.9 /* from one certified gap to the next */

static const web_rule first_rule = {
    .gain = 0.7F, .spill = 0.2F, .slack_price = 20, .fine_share = 0.3F, .coarse_share = 0.1F};

typedef struct schedule {
  const web *w;
  polisher goal;
  web_rule rule;
  double length;  /* of an epoch */
  double damping; /* the floor under |f| in the steps, as a share of a cell's mean cost */
  double cost;
  double estimate; /* of the gap */
  double optimism; /* how many times the estimate the certified gap tends to be */
  int retries;
  int64_t iterations;
  double milestone_estimate; /* the estimate when it last fell by a good part, and when that was */
  int64_t milestone;
} schedule;

/* The eigenvalue of M A T A' is only likely to be under 1. It is greatest where a few edges are far
 * stiffer than the rest, since every rung of the ladder then moves the same ones. */
static void retreat(schedule *s, const context *run) {
  web_return_to_anchor(s->w);
  web_measure(s->w, run);
  s->rule.coarse_share *= 0.6F;
  s->rule.fine_share *= 0.9F;
  s->retries++;
}

/* Large steps settle the potential and small ones the demands, so the gain keeps the two errors
 * level. */
static void advance(schedule *s, web_sums sums, double undelivered) {
  s->cost = sums.cost;
  s->estimate = (sums.slackness + undelivered) / sums.cost;
  s->rule.gain *= (float)fmin(1.5, fmax(0.5, sqrt(BALANCE * sums.slackness / undelivered)));
  s->damping = fmax(LEAST_DAMPING, s->damping * DAMPING_DECAY);
  s->length = fmin(LONGEST, s->length * EPOCH_GROWTH);
  if (s->estimate < GOOD_FALL * s->milestone_estimate) {
    s->milestone_estimate = s->estimate;
    s->milestone = s->iterations;
  }
}

static psssp_status run_epoch(schedule *s, context *run) {
  s->rule.floor = (float)(s->damping * s->cost / s->w->cells);
  if (!chords_choose(s->w, s->rule, run)) {
    return FAIL_NO_MEMORY(run->error);
  }
  web_reweight(s->w, s->rule, run);
  int32_t length = (int32_t)s->length;
  for (int32_t j = 0; j < length && !context_should_stop(run); j++) {
    web_step(s->w, blend_at(j, length), run);
    s->iterations++;
    ++*s->goal.iterations;
  }
  web_sums sums = web_measure(s->w, run);
  double undelivered = s->w->cell_side * ladder_delivery_cost(&s->w->rungs, run);
  if (sums.slackness + undelivered < DIVERGED_GROWTH * s->estimate * s->cost && !run->stopping) {
    advance(s, sums, undelivered);
  } else {
    retreat(s, run);
  }
  return PSSSP_OK;
}

/* Certifying costs several epochs, so it waits until it is likely to succeed, or at the end to
 * gain. */
psssp_status polish(const web *w, polisher goal, context *run) {
  schedule s = {w,
                goal,
                first_rule,
                .length = FIRST_LENGTH,
                .damping = FIRST_DAMPING,
                .cost = web_measure(w, run).cost,
                .estimate = FIRST_ESTIMATE,
                .optimism = 1,
                .milestone_estimate = INFINITY};
  for (double gap = goal.gap, last_gap = INFINITY; gap > goal.eps;) {
    psssp_status status = run_epoch(&s, run);
    bool ending = run->stopping || s.retries > RETRIES || s.iterations > PATIENCE + 2 * s.milestone;
    if (status == PSSSP_OK && s.estimate * s.optimism <= (ending ? gap : goal.eps)) {
      status = goal.certify(goal.state, w, &gap);
      s.optimism = fmax(1.1 * s.optimism, gap / s.estimate);
      ending = ending || gap > LEAST_FALL * last_gap;
      last_gap = gap;
    }
    if (status != PSSSP_OK || (ending && gap > goal.eps)) {
      return status == PSSSP_OK ? PSSSP_STOPPED : status;
    }
  }
  return PSSSP_OK;
}
