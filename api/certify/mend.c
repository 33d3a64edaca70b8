#include "api/certify/mend.h"

#include "api/certify/foreign.h"
#include "oracle/check/units.h"
#include "spec/numbers/decimal_convert.h"

#include <stdlib.h>

typedef struct mending {
  const job *task;
  int64_t *flow;
  const int64_t *demand;
  int64_t *lack;   /* by vertex: the demand, less what arrives */
  int128 shortage; /* the sum of those that are positive */
} mending;

/* The sums may wrap on the way, but end small. */
static void measure_lack(mending *work) {
  const graph *g = work->task->g;
  uint64_t *lack = (uint64_t *)work->lack;
  for (int32_t v = 0; v < g->n; v++) {
    lack[v] = (uint64_t)work->demand[v];
  }
  for (int64_t e = 0; e < g->m; e++) {
    lack[g->head[e]] -= (uint64_t)work->flow[e];
    lack[g->tail[e]] += (uint64_t)work->flow[e];
  }
  work->shortage = 0;
  for (int32_t v = 0; v < g->n; v++) {
    work->shortage += work->lack[v] > 0 ? work->lack[v] : 0;
  }
}

static psssp_status build_routes(const mending *work, graph **routes) {
  const graph *g = work->task->g;
  pool scratch = {0};
  int32_t *tail = pool_array(&scratch, 2 * g->m, sizeof *tail);
  int32_t *head = pool_array(&scratch, 2 * g->m, sizeof *head);
  int64_t *weight = pool_array(&scratch, 2 * g->m, sizeof *weight);
  int64_t count = 0;
  for (int64_t e = 0; e < g->m && !scratch.failed; e++) {
    bool is_free = llabs(work->flow[e]) >= work->shortage;
    int ways = is_free && g->directed ? 2 : g->high[e] != LENGTH_INFINITE;
    for (int way = 0; way < ways; way++, count++) {
      tail[count] = way == 0 ? g->tail[e] : g->head[e];
      head[count] = way == 0 ? g->head[e] : g->tail[e];
      weight[count] = is_free ? 0 : g->high[e];
    }
  }
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.directed = g->directed;
  options.threads = work->task->run.options.threads;
  psssp_error *error = work->task->run.error;
  psssp_status status = scratch.failed ? FAIL_NO_MEMORY(error)
                                       : psssp_graph_build_integers(g->n, count, tail, head, weight,
                                                                    0, &options, routes, error);
  pool_release(&scratch);
  return status;
}

/* In a directed graph, sending from u to v first takes back what went from v to u. */
static void send(const mending *work, int32_t u, int32_t v, int64_t amount) {
  const graph *g = work->task->g;
  int64_t along = graph_find_edge(g, u, v);
  int64_t back = g->directed ? graph_find_edge(g, v, u) : -1;
  if (back >= 0) {
    int64_t taken = along < 0 || amount < work->flow[back] ? amount : work->flow[back];
    work->flow[back] -= taken;
    amount -= taken;
  }
  if (along >= 0) {
    work->flow[along] += amount;
  }
}

static psssp_status route_lack(const mending *work) {
  psssp_error *error = work->task->run.error;
  psssp_options exact = own_options(work->task, 0);
  exact.progress = NULL;
  graph *routes = NULL;
  demands *lack = NULL;
  answer *found = NULL;
  psssp_status status = build_routes(work, &routes);
  if (status == PSSSP_OK) {
    status = psssp_demands_from_integers(routes, work->lack, 0, NULL, &lack, error);
  }
  status = status == PSSSP_OK ? psssp_flow(routes, lack, &exact, &found, error) : status;
  for (int64_t e = 0; status == PSSSP_OK && e < routes->m; e++) {
    decimal amount = decimal_from_integer(found->flow.flow[e], found->flow.mass_exponent);
    int64_t size = (int64_t)decimal_floor(amount, 0);
    if (size != 0) {
      send(work, routes->tail[e], routes->head[e], amount.negative ? -size : size);
    }
  }
  psssp_answer_free(found);
  psssp_demands_free(lack);
  psssp_graph_free(routes);
  return status;
}

/* A flow too small to be free may be what stands in the way. False if there is none. */
static bool withdraw_small_flows(const mending *work) {
  bool any = false;
  for (int64_t e = 0; e < work->task->g->m; e++) {
    if (work->flow[e] != 0 && llabs(work->flow[e]) < work->shortage) {
      work->flow[e] = 0;
      any = true;
    }
  }
  return any;
}

static psssp_status mend(mending *work) {
  psssp_status status = PSSSP_OK;
  do {
    measure_lack(work);
    status = work->shortage == 0 ? PSSSP_OK : route_lack(work);
  } while (status == PSSSP_INFEASIBLE && withdraw_small_flows(work));
  if (status == PSSSP_INFEASIBLE) {
    return FAIL(work->task->run.error, status,
                "the flow misses the demands by no more than noise, but none meets them exactly");
  }
  return status;
}

psssp_status flow_mend(const job *task) {
  flow_answer *flow = &task->result->flow;
  psssp_error *error = task->run.error;
  pool scratch = {0};
  mending work = {task, flow->flow, .lack = pool_array(&scratch, task->g->n, sizeof *work.lack)};
  psssp_status status = scratch.failed ? FAIL_NO_MEMORY(error)
                                       : demands_in_unit(task->g, task->b, flow->mass_exponent,
                                                         &scratch, &work.demand, error);
  status = status == PSSSP_OK ? mend(&work) : status;
  pool_release(&scratch);
  return status;
}
