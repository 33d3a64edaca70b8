#include "formats/instance/graph/flow_bounds.h"

#include "spec/numbers/decimal_convert.h"

/* Every sweep leaves true bounds, so their number may be limited. */
enum { LEAST_SWEEPS = 16, ARC_VISITS = 1 << 24 };

typedef struct tightener {
  const graph *g;
  int64_t arcs;
  int128 *most;
  int128 *can_send;   /* by vertex: its supply, plus the bounds of the arcs into it */
  int128 *can_absorb; /* its demand, plus the bounds of the arcs out of it */
} tightener;

static int32_t tail_of(const graph *g, int64_t a) {
  return a < g->m ? g->tail[a] : g->head[a - g->m];
}

static int32_t head_of(const graph *g, int64_t a) {
  return a < g->m ? g->head[a] : g->tail[a - g->m];
}

static void set_bound(const tightener *t, int64_t a, int128 bound) {
  t->can_send[head_of(t->g, a)] += bound - t->most[a];
  t->can_absorb[tail_of(t->g, a)] += bound - t->most[a];
  t->most[a] = bound;
}

/* An arc that is in use leaves its reverse idle. */
static bool tighten(const tightener *t, int64_t a) {
  const graph *g = t->g;
  int32_t u = tail_of(g, a);
  int32_t v = head_of(g, a);
  int64_t reverse = g->directed ? graph_find_edge(g, v, u) : (a + g->m) % t->arcs;
  int128 bound = t->can_send[u] < t->can_absorb[v] ? t->can_send[u] : t->can_absorb[v];
  bound -= reverse >= 0 ? t->most[reverse] : 0;
  bound = bound > 0 ? bound : 0;
  bool lower = bound < t->most[a];
  if (lower) {
    set_bound(t, a, bound);
  }
  return lower;
}

/* The finest unit in which the amounts sum to under 10^18, but for rounding. */
static int32_t unit_for(const amounts *demand) {
  int32_t decade = -DECIMAL_EXPONENT_LIMIT;
  for (int64_t i = 0; i < demand->count; i++) {
    int32_t own = decimal_decade(demand->value[i]);
    decade = own > decade ? own : decade;
  }
  return decade + decimal_decade(decimal_from_integer(demand->count, 0)) - (DECIMAL_DIGITS - 1);
}

static void start_bounds(const tightener *t, const amounts *demand, int32_t unit,
                         int32_t *component, int128 *supply) {
  graph_components(t->g, false, component);
  for (int64_t i = 0; i < demand->count; i++) {
    int32_t v = demand->vertex[i];
    bool sends = demand->value[i].negative;
    (sends ? t->can_send : t->can_absorb)[v] += decimal_ceiling(demand->value[i], unit);
    (sends ? t->can_absorb : t->can_send)[v] -= decimal_floor(demand->value[i], unit);
    supply[component[v]] += sends ? decimal_ceiling(demand->value[i], unit) : 0;
  }
  for (int64_t a = 0; a < t->arcs; a++) {
    set_bound(t, a, supply[component[tail_of(t->g, a)]]);
  }
}

bool flow_bounds_find(flow_bounds *bounds, const graph *g, const amounts *demand) {
  *bounds = (flow_bounds){.g = g, .unit = unit_for(demand)};
  pool *arrays = &bounds->arrays;
  tightener t = {.g = g, .arcs = g->directed ? g->m : 2 * g->m};
  t.most = bounds->most = pool_zeroed(arrays, t.arcs, sizeof *t.most);
  t.can_send = pool_zeroed(arrays, g->n, sizeof *t.can_send);
  t.can_absorb = pool_zeroed(arrays, g->n, sizeof *t.can_absorb);
  int128 *supply = pool_zeroed(arrays, g->n, sizeof *supply);
  int32_t *component = pool_array(arrays, g->n, sizeof *component);
  if (arrays->failed) {
    return false;
  }
  start_bounds(&t, demand, bounds->unit, component, supply);
  bool changed = true;
  for (int64_t sweep = 0; changed && (sweep < LEAST_SWEEPS || sweep * t.arcs < ARC_VISITS);
       sweep++) {
    changed = false;
    for (int64_t i = 0; i < t.arcs; i++) {
      changed |= tighten(&t, sweep % 2 == 0 ? i : t.arcs - 1 - i);
    }
  }
  return true;
}

bool flow_bounds_within(const flow_bounds *bounds, int64_t e, decimal capacity) {
  int128 room = decimal_floor(capacity, bounds->unit);
  return bounds->most[e] <= room && (bounds->g->directed || bounds->most[bounds->g->m + e] <= room);
}
