/* Each detour is found by Dijkstra's algorithm from both its ends, which sees few vertices whether
 * the graph is a road map or an expander. */
#include "fast/flow/repairs/detours.h"

#include "fast/paths/heap.h"

#include <math.h>
#include <stdlib.h>

enum {
  HOP = 16,           /* the length of a step with no slack, and of a slack of zero_scale */
  LONGEST = 1 << 30,  /* of a step */
  SCANS_AN_EDGE = 20, /* before giving up */
  PARTIAL = 10,       /* the hops that a step counts for, each time that it would fill */
  HASTE = 2,          /* a detour may be this many times the shortest */
  FROM_START = 0,
  FROM_END = 1
};

/* What one side of the search knows of a vertex. */
typedef struct trail {
  int64_t distance;
  int32_t edge;   /* towards that side's root */
  int32_t search; /* the other fields hold only if this is the present one */
} trail;

typedef struct detour_search {
  const flow_instance *instance;
  const double *potential;
  int64_t *flow;
  adjacency arcs;
  trail *trails[2];
  heap frontier[2];
  int32_t search;
  int64_t budget; /* in arcs */
  int64_t amount; /* to be sent */
  int32_t meeting;
  int64_t shortest; /* of the detours found: the one through `meeting` */
} detour_search;

/* How much more may go along the edge in one direction. */
static int64_t room_on(const detour_search *s, int32_t e, bool forward) {
  int64_t along = forward ? s->flow[e] : -s->flow[e];
  return (weight_along(s->instance, e, forward) == BARRED ? 0 : MASS_LIMIT) - along;
}

/* Undoing flow is free, but a step with room for only part of the amount means more searches. */
static int64_t step_length(const detour_search *s, int32_t e, int32_t from, int32_t to) {
  int64_t against = from < to ? -s->flow[e] : s->flow[e];
  int64_t weight = weight_along(s->instance, e, from < to);
  if (against >= s->amount) {
    return HOP;
  }
  double extra = weight == BARRED ? (double)PARTIAL * (double)s->amount / (double)against
                                  : ((double)weight - (s->potential[to] - s->potential[from])) /
                                        (double)s->instance->zero_scale;
  return HOP + (extra > 0 ? (int64_t)(extra < (double)LONGEST / (double)HOP ? (double)HOP * extra
                                                                            : (double)LONGEST)
                          : 0);
}

static void reach(detour_search *s, int side, int32_t v, int64_t distance, int32_t e) {
  trail *mine = &s->trails[side][v];
  if (mine->search == s->search && mine->distance <= distance) {
    return;
  }
  *mine = (trail){distance, e, s->search};
  heap_lower(&s->frontier[side], v, distance);
  const trail *theirs = &s->trails[!side][v];
  if (theirs->search == s->search && distance + theirs->distance < s->shortest) {
    s->shortest = distance + theirs->distance;
    s->meeting = v;
  }
}

static void scan_nearest(detour_search *s, int side) {
  int32_t u = heap_pop(&s->frontier[side]);
  s->budget -= s->arcs.offset[u + 1] - s->arcs.offset[u];
  for (int64_t a = s->arcs.offset[u]; a < s->arcs.offset[u + 1]; a++) {
    int32_t v = s->arcs.neighbour[a];
    int32_t e = s->arcs.edge[a];
    int32_t from = side == FROM_START ? u : v;
    int32_t to = side == FROM_START ? v : u;
    if (room_on(s, e, from < to) > 0) {
      reach(s, side, v, s->trails[side][u].distance + step_length(s, e, from, to), e);
    }
  }
}

static bool find_detour(detour_search *s, int32_t start, int32_t end) {
  heap *frontier = s->frontier;
  s->search++;
  s->shortest = LENGTH_INFINITE;
  reach(s, FROM_START, start, 0, -1);
  reach(s, FROM_END, end, 0, -1);
  while (frontier[0].size > 0 && frontier[1].size > 0 &&
         frontier[0].item[0].key + frontier[1].item[0].key < s->shortest / HASTE) {
    scan_nearest(s, frontier[1].size < frontier[0].size);
  }
  heap_clear(&frontier[0]);
  heap_clear(&frontier[1]);
  return s->shortest != LENGTH_INFINITE;
}

/* Adds `amount` along the detour. Returns the least room that it had, up to s->amount. */
static int64_t send_round(detour_search *s, int64_t amount) {
  const graph *g = s->instance->g;
  int64_t least = s->amount;
  for (int side = FROM_START; side <= FROM_END; side++) {
    for (int32_t v = s->meeting; s->trails[side][v].edge >= 0;) {
      int32_t e = s->trails[side][v].edge;
      bool forward = (v == g->head[e]) == (side == FROM_START);
      int64_t room = room_on(s, e, forward);
      least = room < least ? room : least;
      s->flow[e] += forward ? amount : -amount;
      v ^= g->tail[e] ^ g->head[e];
    }
  }
  return least;
}

static void clear_edge(detour_search *s, int32_t e) {
  const graph *g = s->instance->g;
  bool forward = s->flow[e] > 0;
  while (s->budget > 0 && flow_is_barred(s->instance, e, s->flow[e])) {
    s->amount = llabs(s->flow[e]);
    if (!find_detour(s, forward ? g->tail[e] : g->head[e], forward ? g->head[e] : g->tail[e])) {
      s->budget = 0;
      return;
    }
    int64_t sent = send_round(s, 0);
    send_round(s, sent);
    s->flow[e] -= forward ? sent : -sent;
  }
}

bool detours_take(const flow_instance *instance, const double *potential, int64_t *flow) {
  const graph *g = instance->g;
  detour_search s = {.instance = instance, .potential = potential, .budget = SCANS_AN_EDGE * g->m};
  s.flow = flow;
  pool scratch = {0};
  for (int side = FROM_START; side <= FROM_END; side++) {
    s.trails[side] = pool_zeroed(&scratch, g->n, sizeof(trail));
    s.frontier[side] = heap_new(&scratch, g->n);
  }
  bool enough = !scratch.failed && adjacency_build(g, &s.arcs);
  for (int32_t e = 0; enough && e < g->m; e++) {
    clear_edge(&s, e);
  }
  adjacency_free(&s.arcs);
  pool_release(&scratch);
  return enough;
}
