/* The judges of shortest-path trees and of flows. */
#include "cli/diff/judge.h"

#include "spec/base/memory.h"

#include <stdlib.h>

static psssp_status judge_potential(const exam *e, const int64_t *potential, int32_t exponent) {
  const graph *g = e->given->g;
  for (int64_t i = 0; i < g->m; i++) {
    int128 difference = (int128)potential[g->head[i]] - potential[g->tail[i]];
    quantity rise = {difference < 0 && !g->directed ? -difference : difference, exponent};
    quantity weight = {g->high[i], g->exponent};
    if (g->high[i] != LENGTH_INFINITE && exceeds(rise, weight)) {
      return FAIL(e->error, PSSSP_REJECTED,
                  "the potential changes by %s on edge %s-%s of weight %s", spelled(rise).text,
                  named(g, g->tail[i]).text, named(g, g->head[i]).text, spelled(weight).text);
    }
  }
  return PSSSP_OK;
}

static psssp_status judge_vertex(const exam *e, const answer *result, quantity stretch, int32_t v) {
  const graph *g = e->given->g;
  const answer *truth = e->distances;
  bool reached = result->tree.distance[v] != LENGTH_INFINITE;
  if (reached != (truth->tree.distance[v] != LENGTH_INFINITE)) {
    return FAIL(e->error, PSSSP_REJECTED, "only %s reaches vertex %s",
                reached ? "the solver" : "Dijkstra", named(g, v).text);
  }
  quantity distance = {result->tree.distance[v], result->length_exponent};
  quantity potential = {result->tree.potential[v], result->length_exponent};
  quantity least = {truth->tree.potential[v], truth->length_exponent};
  quantity most = {truth->tree.distance[v], truth->length_exponent};
  if (reached && (exceeds(least, distance) || exceeds(potential, most) ||
                  exceeds_multiple(distance, stretch, most) ||
                  (g->high == g->low && exceeds_multiple(distance, stretch, potential)))) {
    return FAIL(e->error, PSSSP_REJECTED,
                "vertex %s has distance %s and potential %s, and Dijkstra finds %s",
                named(g, v).text, spelled(distance).text, spelled(potential).text,
                spelled(most).text);
  }
  return PSSSP_OK;
}

psssp_status judge_tree(exam *e, const answer *result, double eps) {
  psssp_status status = exam_find_distances(e);
  quantity stretch = one_plus(eps);
  for (int32_t v = 0; v < result->n && status == PSSSP_OK; v++) {
    status = judge_vertex(e, result, stretch, v);
  }
  return status == PSSSP_OK ? judge_potential(e, result->tree.potential, result->length_exponent)
                            : status;
}

static psssp_status judge_conservation(const exam *e, const flow_answer *pair) {
  const graph *g = e->given->g;
  int128 *net = memory_zeroed(g->n, sizeof *net);
  if (net == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  psssp_status status = PSSSP_OK;
  for (int64_t i = 0; i < g->m; i++) {
    net[g->head[i]] += pair->flow[i];
    net[g->tail[i]] -= pair->flow[i];
    if (g->directed && pair->flow[i] < 0) {
      status = FAIL(e->error, PSSSP_REJECTED, "flow runs against the arc from %s to %s",
                    named(g, g->tail[i]).text, named(g, g->head[i]).text);
    }
  }
  for (int32_t v = 0; v < g->n && status == PSSSP_OK; v++) {
    quantity received = {net[v], pair->mass_exponent};
    quantity demand = {e->given->b->amount[v], e->given->b->exponent};
    if (exceeds(received, demand) || exceeds(demand, received)) {
      status = FAIL(e->error, PSSSP_REJECTED, "vertex %s receives %s, and its demand is %s",
                    named(g, v).text, spelled(received).text, spelled(demand).text);
    }
  }
  memory_free(net);
  return status;
}

/* The value of the potential, and the cost of the flow at the lower ends of the weights. */
static bounds recompute_bounds(const instance *given, const answer *result) {
  const graph *g = given->g;
  bounds found = {{0, result->length_exponent + given->b->exponent},
                  {0, g->exponent + result->flow.mass_exponent}};
  for (int32_t v = 0; v < g->n; v++) {
    found.lower.digits += (int128)given->b->amount[v] * result->flow.potential[v];
  }
  for (int64_t i = 0; i < g->m; i++) {
    found.upper.digits += (int128)g->low[i] * llabs(result->flow.flow[i]);
  }
  return found;
}

static psssp_status judge_bounds(const exam *e, const answer *result, double eps) {
  const graph *g = e->given->g;
  bounds claimed = flow_bounds(result);
  bounds found = recompute_bounds(e->given, result);
  const char *fault = NULL;
  if (e->infeasible) {
    fault = "the reference finds a cut";
  } else if (exceeds(claimed.lower, e->optimum.upper) || exceeds(e->optimum.lower, claimed.upper)) {
    fault = "the bounds miss the optimum";
  } else if ((claimed.lower.digits > 0 && exceeds(claimed.lower, found.lower)) ||
             exceeds(found.upper, claimed.upper)) {
    fault = "the flow and potential do not bear out the bounds";
  } else if (eps >= 0 && exceeds_multiple(found.upper, one_plus(eps),
                                          g->high == g->low ? claimed.lower : e->optimum.upper)) {
    fault = "the gap is above eps";
  }
  return fault == NULL ? PSSSP_OK
                       : FAIL(e->error, PSSSP_REJECTED, "%s: lower %s, upper %s, optimum %s", fault,
                              spelled(claimed.lower).text, spelled(claimed.upper).text,
                              spelled(e->optimum.upper).text);
}

static psssp_status judge_cut(exam *e, const uint8_t *inside) {
  const graph *g = e->given->g;
  for (int64_t i = 0; i < g->m; i++) {
    if (inside[g->head[i]] && !inside[g->tail[i]]) {
      return FAIL(e->error, PSSSP_REJECTED, "the arc from %s to %s enters the cut",
                  named(g, g->tail[i]).text, named(g, g->head[i]).text);
    }
  }
  int128 demand = 0;
  for (int32_t v = 0; v < g->n; v++) {
    demand += inside[v] ? e->given->b->amount[v] : 0;
  }
  psssp_status status = demand > 0 ? exam_find_optimum(e)
                                   : FAIL(e->error, PSSSP_REJECTED, "the cut can supply itself");
  return status == PSSSP_OK && !e->infeasible
             ? FAIL(e->error, PSSSP_REJECTED, "only the reference meets the demands")
             : status;
}

psssp_status judge_flow(exam *e, const answer *result, double eps) {
  if (result->kind == PSSSP_KIND_CUT) {
    return judge_cut(e, result->cut);
  }
  psssp_status status = judge_conservation(e, &result->flow);
  if (status == PSSSP_OK) {
    status = judge_potential(e, result->flow.potential, result->length_exponent);
  }
  if (status == PSSSP_OK) {
    status = exam_find_optimum(e);
  }
  return status == PSSSP_OK ? judge_bounds(e, result, eps) : status;
}
