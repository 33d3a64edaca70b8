/* Each epoch fixes the steps T, rebuilds M for them, and runs primal-dual hybrid gradient with
 * Halpern's anchor. The steps then follow the flow, large where a tight edge carries much. */
#include "fast/flow/booster/booster.h"

#include "fast/flow/booster/iterate.h"

enum {
  POWER_ROUNDS = 12,  /* for an M whose eigenvalue is not known */
  SETTLING_STEPS = 3, /* of an epoch: later ones must not move much further */
  RETRIES = 6,        /* of an epoch that diverges, each with half the scale */
  UNCERTIFIED_EPOCHS = 4,
  HASTY_EPOCHS = 2,
  COARSE_EPOCHS = 3,     /* after these the steps sharpen and the epochs lengthen ... */
  SHARPENING_EPOCHS = 20 /* ... this many times */
};
#define POWER_MARGIN 1.25
#define DIVERGED_GROWTH 3
#define CAUTIOUS_GAIN 0.7
#define START_GAIN 2
#define START_DAMPING 0.2
#define FIRST_DAMPING 0.1
#define DAMPING_DECAY 0.7
#define EPOCH_GROWTH 1.07
#define SLACK_PRICE 10
#define CORRECTION 0.8 /* of an M that is known to be near the true inverse */
#define LEAST_OPTIMISM 1.1
#define ONE_WAY_OPTIMISM 4 /* at first: a violation there moves all that lies downstream */
#define GOOD_FALL 0.7

/* Flow may circle on very light edges at no cost. It must not lift the floor of the others, so
 * the mean |f| counts only up to this many times its first value. */
#define MASS_GROWTH 1.5

typedef struct booster {
  const booster_settings *settings;
  iterate z;
  repairer repair;
  int64_t iterations;
  int32_t epochs;
  double gain;
  double length;     /* of an epoch */
  double damping;    /* the floor under |f| in the steps, as a share of its mean */
  double eigenvalue; /* assumed of M A T A' */
  double first_mass; /* the sum of |f| at the start */
  double estimate;   /* of the gap, from complementary slackness */
  double optimism;   /* how many times the estimate the certified gap tends to be */
  int32_t certified_epoch;
  double milestone_gap; /* the gap when it last fell by a good part, and when that was */
  int64_t milestone;
  double milestone_estimate; /* the same for the estimate */
  int32_t estimate_epoch;
} booster;

/* False if the steps diverged. */
static bool run_steps(booster *state, double scale, context *run) {
  int32_t length = (int32_t)state->length;
  double settling = 0;
  for (int32_t j = 0; j < length && !context_should_stop(run); j++) {
    double movement = iterate_step(&state->z, blend_at(j, length), scale, run);
    state->iterations++;
    settling = j < SETTLING_STEPS || settling == 0 ? fmax(settling, movement) : settling;
    if (!isfinite(movement) || movement > DIVERGED_GROWTH * settling) {
      return false;
    }
  }
  return true;
}

static void reweight(booster *state, context *run) {
  iterate *z = &state->z;
  flow_sums sums = iterate_measure(z, run);
  double settled = (double)state->settings->settled_cost / z->mass_unit;
  state->estimate = sums.slackness / (sums.cost + settled);
  state->first_mass = state->first_mass > 0 ? state->first_mass : sums.mass;
  if (sums.mass > 0) {
    step_rule rule = {.gain = (float)state->gain,
                      .floor = (float)(state->damping *
                                       fmin(sums.mass, MASS_GROWTH * state->first_mass) / z->edges),
                      .slack_price = SLACK_PRICE};
    iterate_reweight(z, rule, run);
  }
}

/* One solve gives the flow its scale, which an epoch from zero would spend itself finding. */
static psssp_status start_cold(booster *state, context *run) {
  iterate *z = &state->z;
  psssp_status status = z->inverse->rebuild(z->inverse->state, z->step, run);
  if (status == PSSSP_OK) {
    iterate_electrical(z, run);
    state->iterations++;
    flow_sums sums = iterate_measure(z, run);
    state->first_mass = sums.mass;
    step_rule rule = {.gain = (float)fmin(state->gain, START_GAIN),
                      .floor = (float)(START_DAMPING * sums.mass / z->edges)};
    iterate_reweight(z, rule, run);
  }
  return status;
}

static psssp_status run_epoch(booster *state, context *run) {
  iterate *z = &state->z;
  psssp_status status = z->inverse->rebuild(z->inverse->state, z->step, run);
  if (status != PSSSP_OK) {
    return status;
  }
  if (z->inverse->eigenvalue == 0) {
    state->eigenvalue =
        POWER_MARGIN * iterate_eigenvalue(z, POWER_ROUNDS, (uint64_t)state->epochs, run);
  }
  iterate_set_anchor(z, run);
  double scale = 1 / state->eigenvalue;
  for (int retry = 0; !run_steps(state, scale, run); retry++) {
    iterate_return_to_anchor(z, run);
    if (retry == RETRIES) {
      return PSSSP_STOPPED;
    }
    scale /= 2;
    state->eigenvalue *= 1.2;
  }
  /* What the flow fails to deliver is mostly smooth. Left alone it would ring on into the next
   * epoch, and cost far more than its size when routed over a tree. */
  iterate_correct(z, fmax(1, CORRECTION * z->inverse->eigenvalue) * scale, run);
  state->iterations++;
  if (++state->epochs > COARSE_EPOCHS && state->epochs <= COARSE_EPOCHS + SHARPENING_EPOCHS) {
    state->damping *= DAMPING_DECAY;
    state->length *= EPOCH_GROWTH;
  }
  reweight(state, run);
  if (state->estimate < GOOD_FALL * state->milestone_estimate) {
    state->milestone_estimate = state->estimate;
    state->estimate_epoch = state->epochs;
  }
  return PSSSP_OK;
}

static double certified_gap(const booster *state) {
  const repairer *repair = &state->repair;
  if (repair->upper == repair->lower) {
    return 0;
  }
  double lower = (double)(repair->lower + state->settings->settled_cost);
  return repair->upper < 0 || lower == 0 ? INFINITY
                                         : (double)(repair->upper - repair->lower) / lower;
}

static bool reached(const booster *state) {
  return certified_gap(state) <= EPS_MARGIN * state->settings->eps;
}

static psssp_status certify(booster *state, context *run) {
  iterate *z = &state->z;
  repairer *repair = &state->repair;
  if (z->inverse->shed != NULL) {
    z->inverse->shed(z->inverse->state);
  }
  repair_method method = state->settings->repairs;
  rough_pair rough = {z->potential, z->flow, z->mass_unit, z->step};
  psssp_status status = method.offer(method.state, repair, &rough, run);
  double gap = certified_gap(state);
  state->certified_epoch = state->epochs;
  state->optimism = fmax(LEAST_OPTIMISM, 0.7 * gap / state->estimate);
  if (gap < GOOD_FALL * state->milestone_gap) {
    state->milestone_gap = gap;
    state->milestone = state->iterations;
  }
  double unit = repair->instance->cost_unit;
  if (status == PSSSP_OK && unit > 0) {
    int128 settled = state->settings->settled_cost;
    context_progress(run, "boosting", repair->best->iterations + state->iterations,
                     unit * (double)(repair->lower + settled),
                     unit * (double)(repair->upper + settled));
  }
  return status;
}

static bool gives_up_in_haste(const booster *state) {
  return state->settings->hasty && state->epochs - state->estimate_epoch >= HASTY_EPOCHS;
}

/* A repair costs as much as an epoch, so it waits until it is likely to succeed. */
static bool worth_certifying(const booster *state) {
  return state->estimate * state->optimism <= state->settings->eps ||
         state->estimate < state->settings->certify_below || gives_up_in_haste(state) ||
         (!state->settings->hasty && state->epochs - state->certified_epoch >= UNCERTIFIED_EPOCHS);
}

static bool stalled(const booster *state) {
  int64_t patience = state->settings->patience;
  return gives_up_in_haste(state) ||
         (patience > 0 && state->iterations - state->milestone > patience + state->milestone / 2);
}

static psssp_status boost(booster *state, context *run) {
  psssp_status status = PSSSP_OK;
  reweight(state, run);
  if (state->first_mass == 0 && !context_should_stop(run)) {
    status = start_cold(state, run);
  }
  while (status == PSSSP_OK && !context_should_stop(run) &&
         state->iterations < state->settings->max_iterations) {
    status = run_epoch(state, run);
    if (status == PSSSP_OK && worth_certifying(state)) {
      status = certify(state, run);
      if (status != PSSSP_OK || reached(state) || stalled(state)) {
        break;
      }
    }
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    status = state->certified_epoch == state->epochs && state->epochs > 0 ? PSSSP_OK
                                                                          : certify(state, run);
  }
  return status == PSSSP_OK && !reached(state) ? PSSSP_STOPPED : status;
}

psssp_status booster_solve(const flow_instance *instance, const preconditioner *inverse,
                           const booster_settings *settings, flow_pair *pair, context *run) {
  const graph *g = instance->g;
  partition own = {0};
  const partition *split = settings->split == NULL ? &own : settings->split;
  booster state = {.settings = settings,
                   .gain = settings->gain > 0 ? settings->gain : CAUTIOUS_GAIN,
                   .length = settings->epoch,
                   .damping = FIRST_DAMPING,
                   .eigenvalue = inverse->eigenvalue,
                   .optimism = instance->back == NULL ? LEAST_OPTIMISM : ONE_WAY_OPTIMISM,
                   .milestone_estimate = INFINITY,
                   .milestone_gap = INFINITY};
  psssp_status status = PSSSP_OK;
  if ((split == &own && !partition_build(g, partition_part_size(g->n), &own)) ||
      !iterate_start(&state.z, instance, split, inverse, run)) {
    status = FAIL_NO_MEMORY(run->error);
  } else {
    if (pair->warm || pair->valid) {
      iterate_load(&state.z, pair, run);
    }
    state.repair = repairer_start(instance, pair, pair->valid, run);
    status = reached(&state) ? PSSSP_OK : boost(&state, run);
  }
  pair->iterations += state.iterations;
  iterate_free(&state.z);
  partition_free(&own);
  return status;
}
