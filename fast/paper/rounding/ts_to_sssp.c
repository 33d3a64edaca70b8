#include "fast/paper/rounding/ts_to_sssp.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/boost/transship.h"
#include "fast/paper/rounding/esssp.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/int128.h"
#include "spec/numbers/random.h"

#include <math.h>
#include <stdlib.h>

enum { STREAM_EMBEDDING, STREAM_ROUTING, STREAM_TREES };

/* The boosters round to integers, so a unit of weight or demand is split into up to 2^20 parts. */
enum { REFINEMENT_BITS = 20 };

/* The search gives up after so many rounds in a row that settle no vertex, or stall, or in all. */
enum { IDLE_ROUNDS = 12, STALLED_ROUNDS = 2, ROUND_LIMIT = 256 };

typedef struct search {
  const sssp_request *request;
  sssp_estimate *best;
  graph fine; /* the graph in the refined unit, which all lengths here are in */
  int32_t refinement;
  forest spanning;
  int32_t *parent; /* of the best tree; the vertex itself where it has none */
  int64_t *step;   /* the weight of the edge to it */
  int64_t *distance;
  int64_t *demand;
  flow_pair pair;
  double accuracy; /* of the transshipments */
  embedding x;
  transshipper whole;
  pool arrays;
} search;

static void refine(search *s, const context *run) {
  const graph *g = s->request->g;
  int64_t heaviest = weights_of(g, run).heaviest;
  int32_t room =
      bit_length(LENGTH_LIMIT) - 1 - bit_length((uint64_t)heaviest) - bit_length((uint64_t)g->n);
  s->refinement = room < 0 ? 0 : room < REFINEMENT_BITS ? room : REFINEMENT_BITS;
  s->fine = (graph){.n = g->n, .m = g->m, .tail = g->tail, .head = g->head};
  s->fine.low = pool_array(&s->arrays, g->m, sizeof *s->fine.low);
  s->fine.high = s->fine.low;
  PARALLEL_FOR(run, e, s->arrays.failed ? 0 : g->m) {
    s->fine.low[e] = g->high[e] << s->refinement;
  }
}

/* A minimum spanning forest and the zero potential are valid bounds to stop with. */
static void start(search *s, pool *arrays, const context *run) {
  int32_t n = s->request->g->n;
  s->best->potential = pool_array(arrays, n, sizeof *s->best->potential);
  s->best->edge = pool_array(arrays, n, sizeof *s->best->edge);
  s->arrays.failed = arrays->failed;
  refine(s, run);
  const uint8_t *chosen = boruvka(&s->fine, s->fine.high, NULL, 0, &s->arrays, run);
  s->spanning = forest_build(&s->fine, chosen, &s->request->source, 1, &s->arrays, run);
  s->parent = pool_array(&s->arrays, n, sizeof *s->parent);
  s->step = pool_array(&s->arrays, n, sizeof *s->step);
  s->distance = pool_array(&s->arrays, n, sizeof *s->distance);
  s->demand = pool_array(&s->arrays, n, sizeof *s->demand);
  s->pair.flow = pool_array(&s->arrays, s->fine.m, sizeof *s->pair.flow);
  s->pair.potential = pool_array(&s->arrays, n, sizeof *s->pair.potential);
  PARALLEL_FOR(run, v, s->arrays.failed ? 0 : n) {
    bool has_parent = s->spanning.root[v] == s->request->source && v != s->request->source;
    s->parent[v] = has_parent ? s->spanning.parent[v] : v;
    s->step[v] = has_parent ? s->spanning.span[0][v] : 0;
    s->distance[v] = has_parent ? s->spanning.length[v] : 0;
    s->best->edge[v] = has_parent ? s->spanning.edge[v] : NO_EDGE;
    s->best->potential[v] = 0;
  }
}

typedef struct unsettled {
  int64_t count;
  double mean_distance; /* in the graph's own unit */
} unsettled;

/* Sets the demands. The margin covers the rounding of the claim. */
static unsettled find_unsettled(const search *s, const context *run) {
  double eps = 0.999 * s->request->eps;
  int64_t count = 0;
  int128 total = 0;
  PARALLEL_WITH(run, v, s->fine.n, reduction(+ : count) reduction(wide_sum : total)) {
    int64_t lower = s->best->potential[v];
    bool open =
        s->distance[v] == LENGTH_TOO_LONG || (double)(s->distance[v] - lower) > eps * (double)lower;
    open &= s->request->wanted == NULL || s->request->wanted[v];
    s->demand[v] = (int64_t)open << REFINEMENT_BITS;
    count += open;
    total += open ? s->distance[v] : 0;
  }
  s->demand[s->request->source] = -(count << REFINEMENT_BITS);
  double sum = ldexp((double)total, -s->refinement);
  return (unsettled){count, count == 0 ? 0 : sum / (double)count};
}

/* The best tree and potential so far are nearly optimal for any vertices. */
static void start_pair(search *s, pool *scratch, const context *run) {
  int64_t *weight = pool_array(scratch, s->fine.m, sizeof *weight);
  if (scratch->failed) {
    return;
  }
  PARALLEL_FOR(run, e, s->fine.m) { weight[e] = s->fine.high[e]; }
  PARALLEL_FOR(run, v, s->fine.n) {
    s->pair.potential[v] = s->best->potential[v];
    if (s->best->edge[v] != NO_EDGE) {
      weight[s->best->edge[v]] = 0;
    }
  }
  route_on_minimum_forest(&s->fine, weight, s->demand, s->pair.flow, scratch, run);
  s->pair.warm = s->best->rounds > 0;
}

/* The maximum of feasible potentials is feasible. So is one rounded up to whole units of weight,
 * which is how a gap of under one unit becomes none. */
static void raise_potential(const search *s, const context *run) {
  int32_t source = s->request->source;
  int64_t fraction = (INT64_C(1) << s->refinement) - 1;
  PARALLEL_FOR(run, v, s->fine.n) {
    int64_t offered = (s->pair.potential[v] - s->pair.potential[source] + fraction) & ~fraction;
    if (s->spanning.root[v] == source && offered > s->best->potential[v]) {
      s->best->potential[v] = offered;
    }
  }
}

/* Every vertex of the tree may take its parent there, settled or not. A parent is then always
 * nearer than its child, so no cycle can form. */
static void adopt_parents(const search *s, const sampled_tree *tree, pool *scratch,
                          const context *run) {
  int32_t n = s->fine.n;
  derived_graph edges = graph_of_edges(n, &tree->edges, scratch, run);
  forest rooted = forest_build(&edges.g, NULL, &s->request->source, 1, scratch, run);
  int32_t *ancestor = pool_array(scratch, n, sizeof *ancestor);
  if (scratch->failed) {
    return;
  }
  PARALLEL_FOR(run, v, n) {
    if (rooted.root[v] == s->request->source && rooted.length[v] < s->distance[v]) {
      s->parent[v] = rooted.parent[v];
      s->step[v] = rooted.span[0][v];
      s->best->edge[v] = tree->real[edges.origin[rooted.edge[v]]];
    }
    ancestor[v] = s->parent[v];
    s->distance[v] = s->step[v];
  }
  jump_to_ends(ancestor, s->distance, n, scratch, run);
}

/* The distances in an exact tree are their own potential. No flow could show that where the last
 * unit of a distance is past the precision of the booster. */
static void offer_tree_as_potential(const search *s, const context *run) {
  int too_steep = 0;
  PARALLEL_WITH(run, e, s->fine.m, reduction(| : too_steep)) {
    too_steep |=
        llabs(s->distance[s->fine.tail[e]] - s->distance[s->fine.head[e]]) > s->fine.low[e];
  }
  PARALLEL_FOR(run, v, too_steep ? 0 : s->fine.n) { s->best->potential[v] = s->distance[v]; }
}

static psssp_status sample_tree(search *s, pool *scratch, context *run) {
  rooted_instance instance = {&s->fine, s->request->source, s->demand};
  first_level first = {&s->x, &s->spanning};
  boosted_flows flows = {.embedder = s->request->embedder, .eps = s->accuracy};
  flow_oracle oracle = {&flows, solve_by_boosting};
  sampled_tree tree = {0};
  psssp_status status = esssp(
      &instance, s->pair.flow, s->request->real_edges ? NULL : &first, &oracle,
      random_bits(s->request->seed, STREAM_TREES, (uint64_t)s->best->rounds), &tree, scratch, run);
  s->pair.iterations += flows.iterations;
  if (status == PSSSP_OK) {
    adopt_parents(s, &tree, scratch, run);
    status = pool_status(scratch, run);
  }
  if (status == PSSSP_OK && s->request->eps == 0) {
    offer_tree_as_potential(s, run);
  }
  return status;
}

/* Returns PSSSP_STOPPED if the transshipment did, after making what it can of the pair. */
static psssp_status run_round(search *s, context *run) {
  pool scratch = {0};
  start_pair(s, &scratch, run);
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK) {
    flow_instance instance = {.g = &s->fine, .demand = s->demand};
    status = transship(&s->whole, &instance, s->accuracy, &s->pair, run);
  }
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    raise_potential(s, run);
    psssp_status sampled = sample_tree(s, &scratch, run);
    status = sampled == PSSSP_OK ? status : sampled;
  }
  s->best->rounds++;
  pool_release(&scratch);
  return status;
}

static void report_progress(const search *s, const context *run) {
  int128 lower = 0;
  int128 upper = 0;
  PARALLEL_WITH(run, v, s->fine.n, reduction(wide_sum : lower, upper)) {
    lower += s->best->potential[v];
    upper += s->distance[v];
  }
  double unit = ldexp(pow(10, s->request->g->exponent), -s->refinement);
  context_progress(run, "sum of distances", s->pair.iterations, (double)lower * unit,
                   (double)upper * unit);
}

/* The proof asks for transshipments within eps/10. Looser ones mostly do, so the accuracy starts at
 * a quarter of the gap that a vertex may keep, and tightens when a round settles too few.
 * Multiplicative weights pays the square of that factor, so it starts at the whole gap. */
static psssp_status settle_all(search *s, context *run) {
  double share = run->options.booster == PSSSP_BOOSTER_MWU ? 1 : 0.25;
  int32_t idle = 0;
  int32_t stalls = 0;
  for (unsettled open = find_unsettled(s, run); open.count > 0;) {
    if (idle == IDLE_ROUNDS || stalls == STALLED_ROUNDS || s->best->rounds == ROUND_LIMIT ||
        context_should_stop(run)) {
      return PSSSP_STOPPED;
    }
    s->accuracy = share * fmin(1, fmax(s->request->eps, 1 / open.mean_distance));
    psssp_status status = run_round(s, run);
    if (status != PSSSP_OK && status != PSSSP_STOPPED) {
      return status;
    }
    unsettled before = open;
    open = find_unsettled(s, run);
    idle = open.count == before.count ? idle + 1 : 0;
    stalls = status == PSSSP_STOPPED ? stalls + 1 : 0;
    if ((double)open.count * open.mean_distance >
        0.75 * (double)before.count * before.mean_distance) {
      share /= 2;
    }
    if (s->request->real_edges && s->request->wanted == NULL) {
      report_progress(s, run);
    }
  }
  return PSSSP_OK;
}

psssp_status ts_to_sssp(const sssp_request *request, sssp_estimate *estimate, pool *arrays,
                        context *run) {
  stage outer = trace_enter(run, STAGE_TS_TO_SSSP, request->g->m);
  *estimate = (sssp_estimate){0};
  search s = {.request = request, .best = estimate};
  s.whole = (transshipper){
      .g = &s.fine, .x = &s.x, .seed = random_bits(request->seed, STREAM_ROUTING, 0)};
  start(&s, arrays, run);
  psssp_status status = pool_status(&s.arrays, run);
  if (status == PSSSP_OK) {
    status = request->embedder.embed(request->embedder.search, &s.fine, FOR_BOOSTING,
                                     random_bits(request->seed, STREAM_EMBEDDING, 0), &s.x,
                                     &s.arrays, run);
  }
  if (status == PSSSP_OK) {
    status = settle_all(&s, run);
  }
  PARALLEL_FOR(run, v, status == PSSSP_OK || status == PSSSP_STOPPED ? s.fine.n : 0) {
    estimate->potential[v] = s.spanning.root[v] == request->source
                                 ? estimate->potential[v] >> s.refinement
                                 : LENGTH_INFINITE;
  }
  estimate->iterations = s.pair.iterations;
  transshipper_free(&s.whole);
  pool_release(&s.arrays);
  trace_leave(run, outer);
  return status;
}
