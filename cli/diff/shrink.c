/* Delta debugging. Each kind of edit is tried on runs of vertices or edges, from all of them down
 * to one at a time, and the kinds take turns until none makes progress. */
#include "cli/diff/shrink.h"

#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/base/sets.h"

#include <stdlib.h>

enum { DROPPED = -1 };

/* An instance under editing, in its old numbering. */
typedef struct draft {
  const instance *from;
  int32_t *link;   /* by vertex: the sets that become one vertex each */
  bool *gone;      /* by vertex */
  bool *source;    /* by vertex */
  int64_t *amount; /* by vertex */
  int64_t *weight; /* by edge, or DROPPED */
  int32_t weight_exponent;
  int32_t amount_exponent;
  pool arrays;
} draft;

/* An edit of one vertex or edge. False if it changes nothing. */
typedef struct edit {
  bool (*apply)(draft *d, int64_t i);
  bool on_edges;
} edit;

static bool change(int64_t *number, int64_t value) {
  bool differs = *number != value;
  *number = value;
  return differs;
}

static bool drop_vertex(draft *d, int64_t v) { return d->gone[v] = true; }
static bool drop_edge(draft *d, int64_t e) { return change(&d->weight[e], DROPPED); }
static bool drop_demand(draft *d, int64_t v) { return change(&d->amount[v], 0); }
static bool unit_weight(draft *d, int64_t e) {
  return d->weight[e] > 1 && change(&d->weight[e], 1);
}

static bool contract_edge(draft *d, int64_t e) {
  return sets_join(d->link, d->from->g->tail[e], d->from->g->head[e]);
}

static bool drop_source(draft *d, int64_t v) {
  bool was = d->source[v];
  d->source[v] = false;
  return was && d->from->source_count > 1;
}

static bool halve_weight(draft *d, int64_t e) {
  return d->weight[e] > 1 && change(&d->weight[e], d->weight[e] / 2);
}

static bool halve_demand(draft *d, int64_t v) {
  return llabs(d->amount[v]) > 1 && change(&d->amount[v], d->amount[v] / 2);
}

static bool plain_units(draft *d, int64_t v) {
  bool differs = v == 0 && (d->weight_exponent != 0 || d->amount_exponent != 0);
  if (differs) {
    d->weight_exponent = d->amount_exponent = 0;
  }
  return differs;
}

static const edit edits[] = {
    {drop_vertex, false}, {drop_edge, true},     {contract_edge, true},
    {drop_source, false}, {drop_demand, false},  {plain_units, false},
    {unit_weight, true},  {halve_demand, false}, {halve_weight, true},
};

static bool draft_start(draft *d, const instance *from) {
  const graph *g = from->g;
  *d = (draft){.from = from, .weight_exponent = g->exponent, .amount_exponent = from->b->exponent};
  d->link = pool_array(&d->arrays, g->n, sizeof *d->link);
  d->gone = pool_zeroed(&d->arrays, g->n, sizeof *d->gone);
  d->source = pool_zeroed(&d->arrays, g->n, sizeof *d->source);
  d->amount = pool_array(&d->arrays, g->n, sizeof *d->amount);
  d->weight = pool_array(&d->arrays, g->m, sizeof *d->weight);
  if (d->arrays.failed) {
    return false;
  }
  for (int32_t v = 0; v < g->n; v++) {
    d->link[v] = v;
    d->amount[v] = from->b->amount[v];
  }
  for (int32_t i = 0; i < from->source_count; i++) {
    d->source[from->sources[i]] = true;
  }
  for (int64_t e = 0; e < g->m; e++) {
    d->weight[e] = g->high[e] == LENGTH_INFINITE ? DROPPED : g->low[e];
  }
  return true;
}

/* Fills in each vertex's new number, or DROPPED, and returns their count. */
static int32_t renumber(draft *d, int32_t *number) {
  int32_t count = 0;
  for (int32_t v = 0; v < d->from->g->n; v++) {
    int32_t root = sets_find(d->link, v);
    if (d->gone[v]) {
      number[v] = DROPPED;
    } else {
      number[v] = root == v ? count++ : number[root];
    }
  }
  return count;
}

static graph *build_graph(draft *d, const int32_t *number, int32_t n) {
  const graph *old = d->from->g;
  int32_t *tail = pool_array(&d->arrays, old->m, sizeof *tail);
  int32_t *head = pool_array(&d->arrays, old->m, sizeof *head);
  int64_t m = 0;
  for (int64_t e = 0; e < old->m && !d->arrays.failed; e++) {
    tail[m] = number[old->tail[e]];
    head[m] = number[old->head[e]];
    d->weight[m] = d->weight[e];
    m += tail[m] != DROPPED && head[m] != DROPPED && d->weight[m] != DROPPED;
  }
  graph *g = NULL;
  psssp_read_options options = options_like(old);
  if (!d->arrays.failed &&
      psssp_graph_build_integers(n, m, tail, head, d->weight, d->weight_exponent, &options, &g,
                                 NULL) == PSSSP_OK) {
    g->first_id = 1;
  }
  return g;
}

/* Balances each component by taking its excess off the first vertices that contribute to it. */
static demands *build_demands(draft *d, const int32_t *number, const graph *g) {
  int64_t *amount = pool_zeroed(&d->arrays, g->n, sizeof *amount);
  int64_t *excess = pool_zeroed(&d->arrays, g->n, sizeof *excess);
  int32_t *component = pool_array(&d->arrays, g->n, sizeof *component);
  if (d->arrays.failed) {
    return NULL;
  }
  graph_components(g, false, component);
  for (int32_t v = 0; v < d->from->g->n; v++) {
    if (number[v] != DROPPED) {
      amount[number[v]] += d->amount[v];
      excess[component[number[v]]] += d->amount[v];
    }
  }
  for (int32_t v = 0; v < g->n; v++) {
    int64_t *left = &excess[component[v]];
    if ((amount[v] > 0) == (*left > 0)) {
      int64_t taken = llabs(amount[v]) < llabs(*left) ? amount[v] : *left;
      amount[v] -= taken;
      *left -= taken;
    }
  }
  demands *b = NULL;
  psssp_demands_from_integers(g, amount, d->amount_exponent, NULL, &b, NULL);
  return b;
}

/* False if the draft is no instance with exact weights. The result is to be freed either way. */
static bool draft_build(draft *d, instance *result) {
  int32_t *number = pool_array(&d->arrays, d->from->g->n, sizeof *number);
  int32_t n = number == NULL ? 0 : renumber(d, number);
  result->g = n == 0 ? NULL : build_graph(d, number, n);
  if (result->g == NULL || result->g->high != result->g->low) {
    return false;
  }
  for (int32_t v = 0; v < d->from->g->n; v++) {
    if (d->source[v] && number[v] != DROPPED) {
      instance_add_source(result, number[v]);
    }
  }
  if (result->source_count == 0) {
    instance_add_source(result, 0);
  }
  result->b = build_demands(d, number, result->g);
  return result->b != NULL;
}

typedef struct shrinker {
  instance_test fails;
  void *user;
  double deadline;
  instance *smallest;
} shrinker;

/* Applies the edit to items first to end - 1, and keeps the result if it still fails.
 * With no edit, it tries a plain copy. */
static bool attempt(const shrinker *s, const instance *from, const edit *kind, int64_t first,
                    int64_t end) {
  draft d;
  instance candidate = {0};
  bool ready = draft_start(&d, from);
  bool changed = kind == NULL;
  for (int64_t i = first; i < end && ready; i++) {
    changed |= kind->apply(&d, i);
  }
  bool kept = ready && changed && draft_build(&d, &candidate) && s->fails(s->user, &candidate);
  pool_release(&d.arrays);
  instance_free(kept ? s->smallest : &candidate);
  if (kept) {
    *s->smallest = candidate;
  }
  return kept;
}

static int64_t item_count(const shrinker *s, const edit *kind) {
  return kind->on_edges ? s->smallest->g->m : s->smallest->g->n;
}

/* After a success the same run is tried again, since it now holds other items or numbers. */
static bool sweep(const shrinker *s, const edit *kind) {
  bool progress = false;
  for (int64_t run = item_count(s, kind); run > 0; run = run > 1 ? (run + 1) / 2 : 0) {
    for (int64_t first = 0; first < item_count(s, kind) && clock_seconds() < s->deadline;) {
      int64_t end = first + run < item_count(s, kind) ? first + run : item_count(s, kind);
      if (attempt(s, s->smallest, kind, first, end)) {
        progress = true;
      } else {
        first = end;
      }
    }
  }
  return progress;
}

bool shrink(const instance *original, instance_test fails, void *user, double seconds,
            instance *smallest) {
  *smallest = (instance){0};
  shrinker s = {fails, user, clock_seconds() + seconds, smallest};
  if (!attempt(&s, original, NULL, 0, 0)) {
    return false;
  }
  for (bool progress = true; progress;) {
    progress = false;
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
      progress |= sweep(&s, &edits[i]);
    }
  }
  return true;
}
