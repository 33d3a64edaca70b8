/* Demands are drawn one component at a time, on its vertices in random order. A directed graph's
 * are its strong components, and some mass also follows random walks out of them.
 *
 * They are balanced by scaling down the heavier side. Subtracting the mean would also do, but
 * it would fill the zeros of sparse demands and swamp the small amounts of wide ones. */
#include "cli/generate/draws.h"
#include "cli/generate/strong.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/numbers/int128.h"

#include <stdlib.h>

typedef enum demand_kind { DENSE, SPARSE, ONE_SOURCE, ONE_PAIR, SMOOTH, WIDE } demand_kind;

static const generate_choice demand_kinds[] = {
    [DENSE] = {"dense", "every vertex sends or receives up to 1000"},
    [SPARSE] = {"sparse", "one vertex in a hundred does, and at least four in a component"},
    [ONE_SOURCE] = {"one-source", "one vertex of each component supplies all the others"},
    [ONE_PAIR] = {"one-pair", "one sender and one receiver in each component"},
    [SMOOTH] = {"smooth", "two broad hills and two broad hollows in each component"},
    [WIDE] = {"wide", "amounts over nine decades, each equally likely"},
};
enum { LARGEST_AMOUNT = 1000, LONGEST_WALK = 64 };

const generate_choice *generate_demand_kind(int index) {
  return (size_t)index < sizeof demand_kinds / sizeof *demand_kinds ? &demand_kinds[index] : NULL;
}

typedef struct drawing {
  const graph *g;
  draws random;
  int64_t *amount;
  const int32_t *member; /* of the component at hand */
  int32_t size;
  adjacency arcs; /* these three serve smooth demands */
  int32_t *hops;
  int32_t *queue;
  int32_t *component;
  int32_t *first; /* the arcs by tail, on a directed graph */
} drawing;

static void balance(const drawing *d) {
  int64_t side[2] = {0, 0}; /* sent, received */
  for (int32_t i = 0; i < d->size; i++) {
    int64_t amount = d->amount[d->member[i]];
    side[amount > 0] += llabs(amount);
  }
  bool heavy = side[1] > side[0];
  int64_t seen = 0;
  int64_t kept = 0;
  for (int32_t i = 0; i < d->size && side[heavy] != 0; i++) {
    int64_t *amount = &d->amount[d->member[i]];
    if ((*amount > 0) == heavy) {
      seen += llabs(*amount);
      int64_t share = (int64_t)((int128)seen * side[!heavy] / side[heavy]) - kept;
      kept += share;
      *amount = heavy ? share : -share;
    }
  }
}

static int64_t draw_size(drawing *d, bool wide) {
  return wide ? draw_over_decades(&d->random, 9) : draw_between(&d->random, 1, LARGEST_AMOUNT);
}

/* The first terminal sends and the second receives, so that neither side is empty. */
static void draw_terminals(drawing *d, int32_t count, bool wide) {
  for (int32_t i = 0; i < count && i < d->size; i++) {
    int64_t size = draw_size(d, wide);
    bool receives = i < 2 ? i == 1 : draw_below(&d->random, 2) == 1;
    d->amount[d->member[i]] = receives ? size : -size;
  }
}

static void draw_one_source(drawing *d) {
  for (int32_t i = 1; i < d->size; i++) {
    d->amount[d->member[i]] = draw_between(&d->random, 1, LARGEST_AMOUNT);
    d->amount[d->member[0]] -= d->amount[d->member[i]];
  }
}

/* Counts the hops from the centre to each member, and returns the largest count. */
static int32_t count_hops(const drawing *d, int32_t centre) {
  for (int32_t i = 0; i < d->size; i++) {
    d->hops[d->member[i]] = -1;
  }
  int32_t queued = 1;
  d->queue[0] = centre;
  d->hops[centre] = 0;
  for (int32_t i = 0; i < queued; i++) {
    int32_t u = d->queue[i];
    for (int64_t arc = d->arcs.offset[u]; arc < d->arcs.offset[u + 1]; arc++) {
      int32_t v = d->arcs.neighbour[arc];
      if (d->g->high[d->arcs.edge[arc]] != LENGTH_INFINITE && d->component[v] == d->component[u] &&
          d->hops[v] < 0) {
        d->hops[v] = d->hops[u] + 1;
        d->queue[queued++] = v;
      }
    }
  }
  return d->hops[d->queue[queued - 1]];
}

/* Each hill is a parabola in the hops from its centre, lowered to a mean of about zero. */
static void draw_smooth(const drawing *d) {
  for (int32_t hill = 0; hill < 4 && hill < d->size; hill++) {
    double reach = count_hops(d, d->member[hill]) + 1;
    int64_t sum = 0;
    for (int32_t i = 0; i < d->size; i++) {
      double nearness = 1 - d->hops[d->member[i]] / reach;
      int64_t height = (int64_t)((hill % 2 ? 1 : -1) * LARGEST_AMOUNT * nearness * nearness);
      d->amount[d->member[i]] += height;
      sum += height;
    }
    for (int32_t i = 0; i < d->size; i++) {
      d->amount[d->member[i]] -= sum / d->size;
    }
  }
}

static void draw_component(drawing *d, demand_kind kind) {
  if (kind == ONE_SOURCE) {
    draw_one_source(d);
  } else if (kind == SMOOTH) {
    draw_smooth(d);
  } else if (kind == SPARSE) {
    draw_terminals(d, d->size < 400 ? 4 : d->size / 100, false);
  } else {
    draw_terminals(d, kind == ONE_PAIR ? 2 : d->size, kind == WIDE);
  }
  balance(d);
}

static int32_t walk_from(drawing *d, int32_t v) {
  for (int32_t steps = draw_below(&d->random, LONGEST_WALK); steps > 0; steps--) {
    int32_t degree = d->first[v + 1] - d->first[v];
    int32_t e = degree == 0 ? -1 : d->first[v] + draw_below(&d->random, degree);
    v = e < 0 || d->g->high[e] == LENGTH_INFINITE ? v : d->g->head[e];
  }
  return v;
}

/* The kinds with few terminals take one in a hundred of the arcs that leave a component. */
static void draw_crossings(drawing *d, demand_kind kind) {
  const graph *g = d->g;
  int32_t one_in = kind == DENSE || kind == SMOOTH || kind == WIDE ? 3 : 100;
  for (int64_t e = 0, crossings = 0; e < g->m; e++) {
    if (d->component[g->tail[e]] != d->component[g->head[e]] && g->high[e] != LENGTH_INFINITE &&
        crossings++ % one_in == 0) {
      int64_t size = draw_size(d, kind == WIDE);
      d->amount[g->tail[e]] -= size;
      d->amount[walk_from(d, g->head[e])] += size;
    }
  }
}

static int32_t find_components(const drawing *d) {
  if (!d->g->directed) {
    return graph_components(d->g, true, d->component);
  }
  arcs_by_tail(d->g, d->first);
  return strong_components(d->g, d->first, d->component);
}

/* False if memory ran out. */
static bool draw_components(drawing *d, demand_kind kind) {
  const graph *g = d->g;
  pool scratch = {0};
  int32_t *component = d->component = pool_array(&scratch, g->n, sizeof *component);
  d->first = pool_array(&scratch, (int64_t)g->n + 1, sizeof *d->first);
  int32_t *member = pool_array(&scratch, g->n, sizeof *member);
  int32_t *end = pool_zeroed(&scratch, (int64_t)g->n + 1, sizeof *end);
  d->hops = pool_array(&scratch, g->n, sizeof *d->hops);
  d->queue = pool_array(&scratch, g->n, sizeof *d->queue);
  bool ready = !scratch.failed && (kind != SMOOTH || adjacency_build(g, &d->arcs));
  int32_t count = ready ? find_components(d) : -1;
  if (count >= 0) {
    for (int32_t v = 0; v < g->n; v++) {
      end[component[v] + 1]++;
    }
    for (int32_t c = 0; c < count; c++) {
      end[c + 1] += end[c];
    }
    draw_permutation(&d->random, g->n, d->queue);
    for (int32_t i = 0; i < g->n; i++) {
      member[end[component[d->queue[i]]]++] = d->queue[i];
    }
    for (int32_t c = 0, first = 0; c < count; first = end[c++]) {
      d->member = member + first;
      d->size = end[c] - first;
      draw_component(d, kind);
    }
    if (g->directed) {
      draw_crossings(d, kind);
    }
  }
  adjacency_free(&d->arcs);
  pool_release(&scratch);
  return count >= 0;
}

psssp_status generate_demands(const graph *g, const char *kind, uint64_t seed, demands **result,
                              psssp_error *error) {
  *result = NULL;
  int index = 0;
  psssp_status status = generate_find(generate_demand_kind, "kind of demands", kind, &index, error);
  if (status != PSSSP_OK) {
    return status;
  }
  demands *b = memory_zeroed(1, sizeof *b);
  drawing d = {.g = g,
               .random = {.seed = seed, .stream = STREAM_DEMANDS},
               .amount = memory_zeroed(g->n, sizeof *d.amount)};
  if (b == NULL || d.amount == NULL || !draw_components(&d, (demand_kind)index)) {
    memory_free(d.amount);
    memory_free(b);
    return FAIL_NO_MEMORY(error);
  }
  b->n = g->n;
  b->amount = d.amount;
  *result = b;
  return PSSSP_OK;
}
