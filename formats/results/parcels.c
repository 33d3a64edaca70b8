/* Cycles are cancelled first. Then each sender's mass travels as parcels, vertex by vertex in the
 * direction of the flow. A vertex's heaviest edge takes what is left of its list of parcels in one
 * step, so a long corridor costs its length once, where following each path would cost it for
 * each sender. Each edge and each receiver splits at most one parcel. */
#include "formats/results/parcels.h"

#include "formats/results/downstream.h"
#include "spec/base/error.h"

#include <stdlib.h>

#define NO_PARCEL (-1)

typedef struct queued_parcel {
  int32_t from;
  int32_t to;
  int64_t amount;
  int64_t next;
} queued_parcel;

typedef struct parcel_list {
  int64_t first;
  int64_t last;
} parcel_list;

typedef struct planner {
  const graph *g;
  adjacency arcs;
  int64_t *flow;        /* a copy, which loses its cycles */
  int64_t *received;    /* by vertex; negative at a sender */
  parcel_list *waiting; /* by vertex */
  queued_parcel *parcels;
  int64_t parcel_count;
} planner;

static int64_t outflow(const planner *p, int32_t u, int64_t arc) {
  int32_t e = p->arcs.edge[arc];
  return u == p->g->tail[e] ? p->flow[e] : -p->flow[e];
}

static int32_t degree(const void *self, int32_t v) {
  const int64_t *offset = ((const planner *)self)->arcs.offset;
  return (int32_t)(offset[v + 1] - offset[v]);
}

static int32_t neighbour(const void *self, int32_t v, int32_t port) {
  const planner *p = self;
  return p->arcs.neighbour[p->arcs.offset[v] + port];
}

static int64_t outflow_at(const void *self, int32_t v, int32_t port) {
  const planner *p = self;
  return outflow(p, v, p->arcs.offset[v] + port);
}

static void reduce(void *self, int32_t v, int32_t port, int64_t amount) {
  const planner *p = self;
  int64_t *flow = &p->flow[p->arcs.edge[p->arcs.offset[v] + port]];
  *flow -= *flow > 0 ? amount : -amount;
}

static void append(planner *p, int32_t v, parcel_list more) {
  parcel_list *list = &p->waiting[v];
  *(list->first == NO_PARCEL ? &list->first : &p->parcels[list->last].next) = more.first;
  list->last = more.last;
}

static int64_t new_parcel(planner *p, int32_t from, int64_t amount) {
  p->parcels[p->parcel_count] = (queued_parcel){from, NO_VERTEX, amount, NO_PARCEL};
  return p->parcel_count++;
}

/* Takes this much off the front of what waits at u, and addresses it to v. */
static parcel_list take(planner *p, int32_t u, int32_t v, int64_t amount) {
  parcel_list taken = {p->waiting[u].first, p->waiting[u].first};
  for (; p->parcels[taken.last].amount < amount; taken.last = p->parcels[taken.last].next) {
    amount -= p->parcels[taken.last].amount;
    p->parcels[taken.last].to = v;
  }
  queued_parcel *last = &p->parcels[taken.last];
  p->waiting[u].first = last->next;
  if (last->amount > amount) {
    int64_t rest = new_parcel(p, last->from, last->amount - amount);
    p->parcels[rest].next = last->next;
    p->waiting[u] = (parcel_list){rest, last->next == NO_PARCEL ? rest : p->waiting[u].last};
  }
  *last = (queued_parcel){last->from, v, amount, NO_PARCEL};
  return taken;
}

static void dispatch(planner *p, int32_t u) {
  /* Nothing passes through the outside: it destroys all that comes, and makes all that leaves. */
  int64_t sent = p->received[u] < 0 ? -p->received[u] : 0;
  if (p->g->unbalanced && u == p->g->n - 1) {
    sent = 0;
    for (int64_t arc = p->arcs.offset[u]; arc < p->arcs.offset[u + 1]; arc++) {
      sent += outflow(p, u, arc) > 0 ? outflow(p, u, arc) : 0;
    }
  }
  if (p->received[u] + sent > 0) {
    take(p, u, u, p->received[u] + sent);
  }
  if (sent > 0) {
    int64_t own = new_parcel(p, u, sent);
    append(p, u, (parcel_list){own, own});
  }
  int64_t heaviest = p->arcs.offset[u];
  for (int64_t arc = heaviest; arc < p->arcs.offset[u + 1]; arc++) {
    heaviest = outflow(p, u, arc) > outflow(p, u, heaviest) ? arc : heaviest;
  }
  for (int64_t arc = p->arcs.offset[u]; arc < p->arcs.offset[u + 1]; arc++) {
    int32_t v = p->arcs.neighbour[arc];
    if (arc != heaviest && outflow(p, u, arc) > 0) {
      append(p, v, take(p, u, v, outflow(p, u, arc)));
    }
  }
  if (p->waiting[u].first != NO_PARCEL) {
    append(p, p->arcs.neighbour[heaviest], p->waiting[u]);
  }
}

static int compare_parcels(const void *first, const void *second) {
  const parcel *a = first;
  const parcel *b = second;
  return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static void sort_and_merge(plan_answer *plan) {
  qsort(plan->parcels, (size_t)plan->count, sizeof *plan->parcels, compare_parcels);
  int64_t kept = 0;
  for (const parcel *one = plan->parcels; one < plan->parcels + plan->count; one++) {
    parcel *last = kept > 0 ? &plan->parcels[kept - 1] : NULL;
    int64_t sum = 0;
    if (last != NULL && compare_parcels(last, one) == 0 &&
        !__builtin_add_overflow(last->amount, one->amount, &sum)) {
      last->amount = sum;
    } else {
      plan->parcels[kept++] = *one;
    }
  }
  plan->count = kept;
}

/* False if memory ran out. */
static bool decompose(planner *p, int32_t *order, plan_answer *plan) {
  if (!order_downstream((flow_view){p, degree, neighbour, outflow_at, reduce}, p->g->n, order)) {
    return false;
  }
  for (int32_t i = 0; i < p->g->n; i++) {
    dispatch(p, order[i]);
  }
  plan->parcels = memory_array(p->parcel_count, sizeof *plan->parcels);
  if (plan->parcels == NULL) {
    return false;
  }
  for (const queued_parcel *one = p->parcels; one < p->parcels + p->parcel_count; one++) {
    plan->parcels[plan->count++] = (parcel){one->from, one->to, one->amount};
  }
  return true;
}

/* False for numbers that no accepted flow has. */
static bool tally(planner *p, const int64_t *flow) {
  bool fits = true;
  for (int64_t e = 0; e < p->g->m && fits; e++) {
    int64_t *at_tail = &p->received[p->g->tail[e]];
    int64_t *at_head = &p->received[p->g->head[e]];
    p->flow[e] = flow[e];
    fits = flow[e] != INT64_MIN && !__builtin_sub_overflow(*at_tail, flow[e], at_tail) &&
           !__builtin_add_overflow(*at_head, flow[e], at_head);
  }
  for (int32_t v = 0; v < p->g->n; v++) {
    fits = fits && p->received[v] != INT64_MIN;
    p->waiting[v] = (parcel_list){NO_PARCEL, NO_PARCEL};
  }
  return fits;
}

psssp_status parcels_unsorted(const graph *g, const int64_t *flow, plan_answer *plan,
                              psssp_error *error) {
  *plan = (plan_answer){0};
  pool arrays = {0};
  planner p = {.g = g,
               .flow = pool_array(&arrays, g->m, sizeof *p.flow),
               .received = pool_zeroed(&arrays, g->n, sizeof *p.received),
               .waiting = pool_array(&arrays, g->n, sizeof *p.waiting),
               .parcels = pool_array(&arrays, g->n + g->m + 1, sizeof *p.parcels)};
  int32_t *order = pool_array(&arrays, g->n, sizeof *order);
  bool enough = !arrays.failed && adjacency_build(g, &p.arcs);
  psssp_status status = PSSSP_OK;
  if (enough && !tally(&p, flow)) {
    status = FAIL(error, PSSSP_OUT_OF_RANGE, "the flow through a vertex is beyond 64 bits");
  } else if (!enough || !decompose(&p, order, plan)) {
    status = FAIL_NO_MEMORY(error);
  }
  adjacency_free(&p.arcs);
  pool_release(&arrays);
  return status;
}

psssp_status parcels_of_flow(const graph *g, const int64_t *flow, plan_answer *plan,
                             psssp_error *error) {
  psssp_status status = parcels_unsorted(g, flow, plan, error);
  if (status == PSSSP_OK) {
    sort_and_merge(plan);
  }
  return status;
}

psssp_status parcels_of_answer(const graph *g, const answer *result, plan_answer *plan,
                               psssp_error *error) {
  if (result->kind == PSSSP_KIND_FLOW) {
    return parcels_of_flow(g, result->flow.flow, plan, error);
  }
  *plan = (plan_answer){0};
  if (result->kind != PSSSP_KIND_PLAN) {
    return FAIL(error, PSSSP_BAD_INPUT, "an answer of kind %s has no plan",
                kind_name(result->kind));
  }
  plan->parcels = memory_array(result->plan.count, sizeof *plan->parcels);
  if (plan->parcels == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  for (const parcel *one = result->plan.parcels; plan->count < result->plan.count; one++) {
    if (one->from < 0 || one->from >= g->n || one->to < 0 || one->to >= g->n) {
      memory_free(plan->parcels);
      *plan = (plan_answer){0};
      return FAIL(error, PSSSP_BAD_INPUT, "a parcel of the plan names no vertex");
    }
    plan->parcels[plan->count++] = *one;
  }
  sort_and_merge(plan);
  return PSSSP_OK;
}
