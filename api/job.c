/* Every answer takes one road: the engine fills in arrays, their claims are measured, and the
 * kernel checks both. An answer that it refuses never reaches the caller. */
#include "api/judge.h"
#include "api/measure.h"
#include "oracle/check/as_written.h"
#include "oracle/check/check.h"
#include "oracle/check/faults.h"
#include "oracle/check/units.h"
#include "spec/base/options.h"
#include "spec/demands/drift.h"

static bool wants_paper(const psssp_options *options) {
  return options->method == PSSSP_METHOD_PAPER || options->booster == PSSSP_BOOSTER_MWU;
}

static psssp_status refuse_direction(const job *task, psssp_kind kind) {
  const char *cause = NULL;
  if (!kind_allows_direction(kind)) {
    cause = "spanners, embeddings and routings rest on distances that are the same both ways";
  } else if (wants_paper(&task->run.options)) {
    cause = "the paper's method and its booster rest on an oblivious routing, which needs "
            "distances that are the same both ways";
  }
  return cause == NULL
             ? PSSSP_OK
             : FAIL(task->run.error, PSSSP_BAD_INPUT,
                    "the graph is directed, but %s; only an undirected graph has those", cause);
}

static psssp_status refuse_space(const job *task, psssp_kind kind) {
  if (kind != PSSSP_KIND_PLAN || wants_paper(&task->run.options)) {
    return FAIL(
        task->run.error, PSSSP_BAD_INPUT,
        "a Euclidean instance lists no edges, so it has only a plan, by the default method");
  }
  return PSSSP_OK;
}

psssp_status job_begin(job *task, psssp_kind kind, const graph *g, const psssp_options *options,
                       answer **result, psssp_error *error) {
  if (result != NULL) {
    *result = NULL;
  }
  psssp_status status =
      g == NULL || result == NULL
          ? FAIL(error, PSSSP_BAD_INPUT, "a solver needs a graph, and a place for its answer")
          : options_vet(options, error);
  *task = (job){.g = g, .run = context_start(status == PSSSP_OK ? options : NULL, error)};
  if (status == PSSSP_OK && g->directed) {
    status = refuse_direction(task, kind);
  }
  if (status == PSSSP_OK && g->space != NULL) {
    status = refuse_space(task, kind);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  if (task->run.options.eps <= 0) {
    bool by_default = kind_has_cost(kind) && task->run.options.eps < 0;
    task->run.options.eps = by_default ? DEFAULT_FLOW_EPS : 0;
  }
  task->result = answer_new(kind, g);
  return task->result == NULL ? FAIL_NO_MEMORY(error) : PSSSP_OK;
}

static bool has_arrays(const answer *result) {
  const tree_answer *tree = &result->tree;
  const routing_answer *routing = &result->routing;
  switch (result->kind) {
  case PSSSP_KIND_FLOW:
    return result->flow.flow != NULL && result->flow.potential != NULL;
  case PSSSP_KIND_PLAN:
    return result->flow.potential != NULL &&
           (result->plan.count == 0 || result->plan.parcels != NULL);
  case PSSSP_KIND_CUT:
    return result->cut != NULL;
  case PSSSP_KIND_SPANNER:
    return result->spanner.kept != NULL && result->spanner.detour != NULL;
  case PSSSP_KIND_EMBEDDING:
    return result->embedding.coordinate != NULL;
  case PSSSP_KIND_ROUTING:
    return routing->representative != NULL && routing->weight != NULL &&
           routing->successor_offset != NULL;
  default:
    return tree->distance != NULL && tree->parent != NULL && tree->potential != NULL;
  }
}

/* The graph changes unit once for both steps, unless measuring may choose another, or it
 * is a space, which has only one. */
static psssp_status measure_and_check(job *task) {
  context *run = &task->run;
  answer *result = task->result;
  pool arrays = {0};
  int32_t unit = result->kind == PSSSP_KIND_EMBEDDING || result->kind == PSSSP_KIND_PLAN
                     ? task->g->exponent
                     : result->length_exponent;
  graph view = graph_in_unit(task->g, unit, &arrays);
  psssp_status status =
      arrays.failed ? FAIL_NO_MEMORY(run->error) : measure_answer(&view, task->b, result, run);
  if (status == PSSSP_OK) {
    psssp_check_options wanted = {.size = sizeof wanted, .demands = task->b, .eps = -1};
    status = check_and_record(&view, result, &wanted, run->threads, run->error);
  }
  pool_release(&arrays);
  return status;
}

static psssp_status certify(job *task) {
  context *run = &task->run;
  double started = clock_seconds();
  task->result->solve_seconds = started - run->started;
  task->result->settings = settings_of(task->g, task->b);
  psssp_status status = has_arrays(task->result)
                            ? measure_and_check(task)
                            : FAIL(run->error, PSSSP_REJECTED, "an array is missing");
  if (status == PSSSP_REJECTED && run->error != NULL) {
    psssp_error fault = *run->error;
    error_record(run->error, status, "the checker refused the solver's answer, which is a bug: %s",
                 fault.message);
  }
  task->result->check_seconds = clock_seconds() - started;
  return status;
}

/* The engine saw only the integers, and their cut may not be one of the demands as written. */
static psssp_status take_cut(job *task) {
  task->result->kind = PSSSP_KIND_CUT;
  int32_t exponent = 0;
  if (task->b->drift != NULL && least_need(task->b, task->result->cut, &exponent) <= 0) {
    return FAIL(task->run.error, PSSSP_OUT_OF_RANGE,
                "no flow meets the demands once they are rounded and balanced, but only by less "
                "than that changed them; give demands that balance exactly, in at most 18 digits");
  }
  return PSSSP_OK;
}

psssp_status job_finish(job *task, psssp_status status, answer **result) {
  bool stopped = status == PSSSP_STOPPED;
  if (status == PSSSP_INFEASIBLE && task->result->cut != NULL) {
    status = take_cut(task);
  }
  if (stopped && !has_arrays(task->result)) {
    error_record(task->run.error, status, "stopped before there was any answer");
  } else if (status == PSSSP_OK || stopped) {
    status = certify(task);
    status = status == PSSSP_OK ? judge_answer(task, stopped) : status;
    if (status == PSSSP_OK || status == PSSSP_STOPPED || status == PSSSP_INFEASIBLE) {
      *result = task->result;
      return status;
    }
  }
  psssp_answer_free(task->result);
  return status;
}

psssp_status job_vet_demands(const job *task) {
  const demands *b = task->b;
  if (b == NULL || b->n != task->g->n) {
    return FAIL(task->run.error, PSSSP_BAD_INPUT,
                "a flow needs demands that were made for its graph");
  }
  if (b->lacking != NULL) {
    task->result->cut = memory_copy(b->lacking, b->n, sizeof *b->lacking);
    return task->result->cut == NULL ? FAIL_NO_MEMORY(task->run.error) : PSSSP_INFEASIBLE;
  }
  if (b->drift != NULL && b->drift->worst == BALANCE_FAR_OFF) {
    return FAIL(task->run.error, PSSSP_INFEASIBLE,
                "the demands in the component of vertex %s are out of balance as written, by less "
                "than the unit that the others allow; no edge carries mass between components",
                vertex_label(task->g, b->drift->worst_vertex).text);
  }
  return PSSSP_OK;
}
