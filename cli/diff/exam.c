#include "cli/diff/exam.h"

#include "spec/base/memory.h"

#include <stdio.h>

void exam_finish(exam *e) {
  psssp_answer_free(e->distances);
  e->distances = NULL;
}

psssp_options exam_options(const exam *e) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = 0;
  options.seed = e->asked->seed;
  options.threads = e->asked->threads;
  options.time_limit = e->asked->timeout;
  options.should_stop = e->asked->interrupted;
  return options;
}

psssp_status exam_solver_status(const exam *e, const char *solver, psssp_status status) {
  if (status == PSSSP_OK || status == PSSSP_NO_MEMORY) {
    return status;
  }
  psssp_error cause = *e->error;
  return FAIL(e->error, PSSSP_REJECTED, "%s ended as \"%s\": %s", solver, psssp_status_name(status),
              cause.message);
}

static psssp_status dijkstra(const exam *e, const graph *g, const int32_t *sources, int32_t count,
                             answer **tree) {
  psssp_options options = exam_options(e);
  psssp_status status = solve_sssp(&reference_engine, g, sources, count, &options, tree, e->error);
  if (status != PSSSP_OK) {
    psssp_answer_free(*tree);
    *tree = NULL;
  }
  return exam_solver_status(e, "the reference's Dijkstra", status);
}

psssp_status exam_dijkstra(const exam *e, const graph *g, int32_t source, answer **tree) {
  return dijkstra(e, g, &source, 1, tree);
}

psssp_status exam_find_distances(exam *e) {
  const instance *given = e->given;
  return e->distances != NULL
             ? PSSSP_OK
             : dijkstra(e, given->g, given->sources, given->source_count, &e->distances);
}

bounds flow_bounds(const answer *result) {
  int32_t exponent = result->length_exponent + result->flow.mass_exponent;
  return (bounds){{total_value(result->flow.lower), exponent},
                  {total_value(result->flow.upper), exponent}};
}

/* Lists the senders, and returns their count, or 0 if some component has two. */
static int32_t lone_senders(const instance *given, int32_t *component, bool *has_sender,
                            int32_t *sender) {
  graph_components(given->g, false, component);
  int32_t count = 0;
  for (int32_t v = 0; v < given->g->n; v++) {
    if (given->b->amount[v] < 0) {
      if (has_sender[component[v]]) {
        return 0;
      }
      has_sender[component[v]] = true;
      sender[count++] = v;
    }
  }
  return count;
}

/* With one sender in each component, every unit takes a shortest path from it. */
static psssp_status optimum_by_dijkstra(exam *e) {
  const graph *g = e->given->g;
  const demands *b = e->given->b;
  pool scratch = {0};
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  bool *has_sender = pool_zeroed(&scratch, g->n, sizeof *has_sender);
  int32_t *sender = pool_array(&scratch, g->n, sizeof *sender);
  psssp_status status = scratch.failed ? FAIL_NO_MEMORY(e->error) : PSSSP_OK;
  int32_t count = scratch.failed ? 0 : lone_senders(e->given, component, has_sender, sender);
  answer *tree = NULL;
  if (count > 0 && g->high == g->low) {
    status = dijkstra(e, g, sender, count, &tree);
  }
  if (tree != NULL) {
    quantity cost = {0, tree->length_exponent + b->exponent};
    for (int32_t v = 0; v < g->n; v++) {
      cost.digits += (int128)b->amount[v] * tree->tree.distance[v];
    }
    e->optimum = (bounds){cost, cost};
    e->optimum_known = true;
  }
  psssp_answer_free(tree);
  pool_release(&scratch);
  return status;
}

/* Where the linear program is too slow and Dijkstra does not apply, the truth is the fast exact
 * solver's certificate, which the kernel has accepted. */
psssp_status exam_find_optimum(exam *e) {
  bool small = e->given->g->m <= e->asked->lp_edges;
  psssp_status status =
      e->optimum_known || small || e->given->g->directed ? PSSSP_OK : optimum_by_dijkstra(e);
  if (status != PSSSP_OK || e->optimum_known) {
    return status;
  }
  psssp_options options = exam_options(e);
  answer *best = NULL;
  status = solve_flow(small ? &reference_engine : &fast_engine, e->given->g, e->given->b, &options,
                      &best, e->error);
  e->infeasible = status == PSSSP_INFEASIBLE && best != NULL;
  status = e->infeasible ? PSSSP_OK : status;
  e->optimum_known = status == PSSSP_OK;
  if (status == PSSSP_OK && !e->infeasible) {
    e->optimum = flow_bounds(best);
  }
  psssp_answer_free(best);
  return exam_solver_status(e, small ? "the reference's LP" : "the fast exact solver", status);
}

naming named(const graph *g, int32_t v) {
  naming result;
  char buffer[VERTEX_ID_SIZE];
  snprintf(result.text, sizeof result.text, "%s", vertex_name(g, v, buffer).start);
  return result;
}
