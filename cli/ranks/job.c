/* The answer is judged and described by psssp's own code, which reads only counts and claims. So
 * that is given a graph and an answer of the whole instance that have no arrays. */
#include "cli/ranks/job.h"

#include "api/bound.h"
#include "api/judge.h"
#include "cli/solve/describe.h"
#include "cli/solve/interrupt.h"
#include "mpi/answer/check.h"
#include "mpi/answer/demand_error.h"
#include "mpi/answer/write.h"
#include "mpi/solve/solve.h"
#include "oracle/check/units.h"
#include "spec/graph/names.h"

/* A checkpoint waits until this many times as long as the last one took. */
enum { CHECKPOINT_SPACING = 10 };

/* Of eps, the share that is left to rounded weights and demands. */
#define ROUNDING_SHARE 0.02

typedef struct checkpoints {
  const share *own;
  const char *path;
  const job *whole;
  double next;
} checkpoints;

/* Sets the claims of the flow from the shares, if the kernel accepts them. */
static psssp_status certify(const share *own, flow_answer *flow, psssp_error *error) {
  flow_claim claim = share_measure(own);
  bound gap = bound_from((factor){0, 0});
  bound_cover(&gap, total_value(claim.upper) - total_value(claim.lower), total_value(claim.lower));
  *flow = (flow_answer){.mass_exponent = own->mass_exponent,
                        .lower = claim.lower,
                        .upper = claim.upper,
                        .gap = factor_ratio(gap.value, &claim.gap) ? gap.value : FACTOR_UNBOUNDED};
  return share_check(own, claim, error);
}

/* A checkpoint that cannot be written does not cost the run. */
static void save_checkpoint(void *user) {
  checkpoints *saving = user;
  double started = clock_seconds();
  if (ranks_join(started < saving->next, MPI_MAX) != 0) {
    return;
  }
  answer so_far = *saving->whole->result;
  psssp_error error;
  if (certify(saving->own, &so_far.flow, &error) != PSSSP_OK ||
      share_write(saving->own, &so_far, PSSSP_OUTPUT_CERTIFICATE, saving->path, &error) !=
          PSSSP_OK) {
    context_warn(&saving->whole->run, "%s", error.message);
  }
  saving->next = started + CHECKPOINT_SPACING * (clock_seconds() - started);
}

static psssp_status solve(const job *whole, const char *checkpoint, spread_instance *given) {
  share *own = &given->own;
  answer *found = whole->result;
  checkpoints saving = {own, checkpoint, whole, 0};
  share_task task = {whole->run.options, given->warm, checkpoint ? save_checkpoint : NULL, &saving};
  task.options.should_stop = interrupt_noted;
  task.options.eps *= given->b->drift != NULL ? 1 - ROUNDING_SHARE : 1;
  double started = clock_seconds();
  found->iterations = share_solve(own, &task);
  double solved = clock_seconds();
  psssp_status status = certify(own, &found->flow, whole->run.error);
  found->flow.has_demand_error = true;
  found->flow.demand_error = share_demand_error(own, &given->ids, given->b->drift);
  found->solve_seconds = solved - started;
  found->check_seconds = clock_seconds() - solved;
  return status;
}

/* A failed write does not cost the other outputs of a long run. The first failure is returned. */
static psssp_status write_outputs(const request *asked, const share *own, const answer *found,
                                  psssp_error *error) {
  const char *paths[] = {[PSSSP_OUTPUT_CERTIFICATE] = asked->certificate,
                         [PSSSP_OUTPUT_RESULT] = asked->result,
                         [PSSSP_OUTPUT_POTENTIAL] = asked->potential,
                         [PSSSP_OUTPUT_PLAN] = asked->plan};
  psssp_status first = PSSSP_OK;
  for (size_t output = 0; output < sizeof paths / sizeof *paths; output++) {
    psssp_error cause;
    if (paths[output] != NULL &&
        share_write(own, found, (psssp_output)output, paths[output], &cause) != PSSSP_OK &&
        first == PSSSP_OK) {
      *error = cause;
      first = cause.status;
    }
  }
  return first;
}

/* Demands that are far from balanced as written are refused by a rank that can name the vertex. */
static psssp_status vet_demands(job task, const directory *ids) {
  vertex_names names;
  graph entries = directory_as_graph(ids, &names);
  task.g = &entries;
  return task.b->drift != NULL && task.b->drift->worst_vertex >= 0 ? job_vet_demands(&task)
                                                                   : PSSSP_OK;
}

static psssp_status answer_instance(const request *asked, spread_instance *given,
                                    double read_seconds, report *said, psssp_error *error) {
  const share *own = &given->own;
  const demands *b = given->b;
  graph whole = own->whole;
  problem described = {
      .graph = &whole, .demands = given->b, .target = NO_VERTEX, .read_seconds = read_seconds};
  describe_problem(said, &described);
  report_integer(said, "ranks", rank_count());

  job task;
  answer *unused = NULL;
  psssp_status status = job_begin(&task, PSSSP_KIND_FLOW, &whole, &asked->solving, &unused, error);
  task.b = b;
  status = ranks_agree(status == PSSSP_OK ? vet_demands(task, &given->ids) : status, error);
  if (status == PSSSP_OK) {
    task.result->settings = settings_of(&whole, b);
    status = solve(&task, asked->checkpoint, given);
  }
  progress_erase(&said->progress);
  if (status == PSSSP_OK) {
    status = judge_answer(&task, false);
    psssp_status written = write_outputs(asked, own, task.result, error);
    status = written == PSSSP_OK ? status : written;
    describe_answer(said, &described, task.result);
  }
  psssp_answer_free(task.result);
  return status;
}

psssp_status command_on_ranks(const request *asked, report *said, psssp_error *error) {
  double started = clock_seconds();
  spread_instance given = {0};
  psssp_status status = spread_instance_read(asked, &given, error);
  if (status == PSSSP_OK) {
    interrupt_catch();
    status = answer_instance(asked, &given, clock_seconds() - started, said, error);
  }
  spread_instance_free(&given);
  return status;
}
