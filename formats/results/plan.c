/* A flow as a transport plan: who sends how much to whom.
 *
 * Cycles are cancelled first. Then each sender's mass travels as parcels, vertex by vertex in the
 * direction of the flow. A vertex's heaviest edge takes what is left of its list of parcels in one
 * step, so a long corridor costs its length once, where following each path would cost it for
 * each sender. Each edge and each receiver splits at most one parcel. */
#include "formats/results/results.h"
#include "spec/base/memory.h"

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
  int64_t *flow;     /* a copy, which loses its cycles */
  int64_t *received; /* by vertex; negative at a sender */
  int32_t *order;    /* the flow runs from later vertices to earlier ones */
  int32_t ordered;
  parcel_list *waiting; /* by vertex */
  queued_parcel *parcels;
  int64_t parcel_count;
} planner;

/* The depth-first search: a path of vertices, each joined to the next by its current arc. */
typedef struct trail {
  int32_t *path;
  int32_t length;
  int64_t *arc;
  enum { UNSEEN, ON_PATH, ORDERED } * state;
} trail;

static int64_t outflow(const planner *p, int32_t u, int64_t arc) {
  int32_t e = p->arcs.edge[arc];
  return u == p->g->tail[e] ? p->flow[e] : -p->flow[e];
}

/* The path's last arc leads back to `start`. Cuts the path at the first arc that runs dry. */
static void cancel_cycle(planner *p, trail *t, int32_t start) {
  int32_t at = t->length;
  int32_t driest = at - 1;
  int64_t least = INT64_MAX;
  do {
    int32_t u = t->path[--at];
    if (outflow(p, u, t->arc[u]) <= least) {
      least = outflow(p, u, t->arc[u]);
      driest = at;
    }
  } while (t->path[at] != start);
  for (; at < t->length; at++) {
    int32_t u = t->path[at];
    int64_t *flow = &p->flow[p->arcs.edge[t->arc[u]]];
    *flow -= *flow > 0 ? least : -least;
    t->state[u] = at > driest ? UNSEEN : ON_PATH;
  }
  t->length = driest + 1;
}

static void order_from(planner *p, trail *t, int32_t root) {
  t->path[t->length++] = root;
  t->state[root] = ON_PATH;
  while (t->length > 0) {
    int32_t u = t->path[t->length - 1];
    if (t->arc[u] == p->arcs.offset[u + 1]) {
      t->state[u] = ORDERED;
      p->order[p->ordered++] = u;
      t->length--;
      continue;
    }
    int32_t v = p->arcs.neighbour[t->arc[u]];
    if (outflow(p, u, t->arc[u]) <= 0 || t->state[v] == ORDERED) {
      t->arc[u]++;
    } else if (t->state[v] == ON_PATH) {
      cancel_cycle(p, t, v);
    } else {
      t->path[t->length++] = v;
      t->state[v] = ON_PATH;
    }
  }
}

static void order_vertices(planner *p, pool *arrays) {
  int32_t n = p->g->n;
  trail t = {.path = pool_array(arrays, n, sizeof *t.path),
             .arc = pool_array(arrays, n, sizeof *t.arc),
             .state = pool_zeroed(arrays, n, sizeof *t.state)};
  for (int32_t v = 0; v < n && !arrays->failed; v++) {
    t.arc[v] = p->arcs.offset[v];
  }
  /* A vertex cut from the path is never below the root: those are ordered already. */
  for (int32_t v = 0; v < n && !arrays->failed; v++) {
    if (t.state[v] == UNSEEN) {
      order_from(p, &t, v);
    }
  }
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
  if (p->received[u] < 0) {
    int64_t own = new_parcel(p, u, -p->received[u]);
    append(p, u, (parcel_list){own, own});
  } else if (p->received[u] > 0) {
    take(p, u, u, p->received[u]);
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
  const queued_parcel *a = first;
  const queued_parcel *b = second;
  return a->from != b->from ? a->from - b->from : a->to - b->to;
}

static void write_parcels(writer *out, planner *p, int32_t exponent) {
  qsort(p->parcels, (size_t)p->parcel_count, sizeof *p->parcels, compare_parcels);
  writer_text(out, "from,to,amount\n");
  int64_t amount = 0;
  for (int64_t i = 0; i < p->parcel_count; i++) {
    const queued_parcel *one = &p->parcels[i];
    amount += one->amount;
    if (i + 1 == p->parcel_count || compare_parcels(one, one + 1) != 0) {
      write_pair_row(out, p->g, one->from, one->to, amount, exponent);
      amount = 0;
    }
  }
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

psssp_status write_plan(writer *out, const graph *g, const answer *result, psssp_error *error) {
  pool arrays = {0};
  planner p = {.g = g,
               .flow = pool_array(&arrays, g->m, sizeof *p.flow),
               .received = pool_zeroed(&arrays, g->n, sizeof *p.received),
               .order = pool_array(&arrays, g->n, sizeof *p.order),
               .waiting = pool_array(&arrays, g->n, sizeof *p.waiting),
               .parcels = pool_array(&arrays, g->n + g->m, sizeof *p.parcels)};
  psssp_status status = PSSSP_OK;
  if (arrays.failed || !adjacency_build(g, &p.arcs)) {
    status = FAIL_NO_MEMORY(error);
  } else if (!tally(&p, result->flow.flow)) {
    status = FAIL(error, PSSSP_OUT_OF_RANGE, "the flow through a vertex is beyond 64 bits");
  } else {
    order_vertices(&p, &arrays);
    status = arrays.failed ? FAIL_NO_MEMORY(error) : PSSSP_OK;
  }
  if (status == PSSSP_OK) {
    while (p.ordered > 0) {
      dispatch(&p, p.order[--p.ordered]);
    }
    write_parcels(out, &p, result->flow.mass_exponent);
  }
  adjacency_free(&p.arcs);
  pool_release(&arrays);
  return status;
}
