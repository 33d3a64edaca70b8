#include "mpi/solve/solve.h"

#include "fast/flow/booster/booster.h"
#include "mpi/solve/mend.h"
#include "mpi/solve/multigrid.h"

#include <string.h>

/* Setting up the multigrid costs as much as a dozen iterations, so the epochs are long. */
enum { EPOCH = 20, GAIN = 7, ITERATION_LIMIT = 100000, PATIENCE = 300 };

typedef struct joint_run {
  const share *s;
  const share_task *task;
  context own; /* this rank's clock and callbacks */
} joint_run;

static int any_should_stop(void *user) {
  joint_run *joint = user;
  return (int)ranks_join(context_should_stop(&joint->own), MPI_MAX);
}

static void pass_on_progress(void *user, const psssp_progress *progress) {
  const psssp_options *options = &((joint_run *)user)->task->options;
  if (options->progress != NULL) {
    options->progress(options->user, progress);
  }
}

/* A flow that has stopped improving may be held up by its own rounding errors. Its steps then show
 * where it runs, and their forest alone can do better. */
static psssp_status offer(void *state, repairer *repair, const rough_pair *rough, context *run) {
  (void)run;
  const joint_run *joint = state;
  mend_potential(joint->s, repair, rough->potential);
  if (!mend_flow(joint->s, repair, rough)) {
    rough_pair no_flow = *rough;
    no_flow.mass_unit = 0;
    mend_flow(joint->s, repair, &no_flow);
  }
  if (joint->task->improved != NULL) {
    joint->task->improved(joint->task->user);
  }
  return PSSSP_OK;
}

static bool has_demands(const share *s) {
  bool any = false;
  for (int32_t v = 0; v < s->owned; v++) {
    any |= s->demand[v] != 0;
  }
  return ranks_join(any, MPI_MAX) != 0;
}

int64_t share_solve(share *s, const share_task *task) {
  if (!has_demands(s)) {
    memset(s->flow, 0, (size_t)s->g->m * sizeof *s->flow);
    memset(s->potential, 0, (size_t)s->g->n * sizeof *s->potential);
    return 0;
  }
  joint_run joint = {s, task, context_start(&task->options, NULL)};
  context run = {
      .options = {.should_stop = any_should_stop, .progress = pass_on_progress, .user = &joint},
      .threads = 1,
      .started = joint.own.started};
  flow_instance instance = {.g = s->g,
                            .demand = s->demand,
                            .cost_unit = pow(10, s->g->exponent + s->mass_exponent),
                            .zero_scale = s->zero_scale};
  /* The booster needs a part for its sums, and parts of size 1 would give an empty share none. */
  partition split;
  require_memory(partition_build(s->g, 1 + partition_part_size(s->g->n), &split));
  booster_settings settings = {.eps = task->options.eps,
                               .repairs = {&joint, offer},
                               .certify_below = task->improved != NULL ? INFINITY : 0,
                               .epoch = EPOCH,
                               .gain = GAIN,
                               .max_iterations = ITERATION_LIMIT,
                               .patience = PATIENCE,
                               .split = &split};
  flow_pair pair = {.flow = s->flow, .potential = s->potential, .warm = task->warm};
  preconditioner inverse = multigrid_start(s);
  require_memory(booster_solve(&instance, &inverse, &settings, &pair, &run) != PSSSP_NO_MEMORY);
  multigrid_free(&inverse);
  partition_free(&split);
  return pair.iterations;
}
