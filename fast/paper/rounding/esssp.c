#include "fast/paper/rounding/esssp.h"

#include "fast/graph/boruvka.h"
#include "fast/paper/boost/transship.h"
#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

enum { STREAM_PICKS, STREAM_VIRTUAL, STREAM_FLOW, STREAM_NEXT };

typedef struct level {
  rooted_instance instance;
  const int64_t *flow;
  const int32_t *original; /* by vertex: which it was at the first level */
  const first_level *first;
  const flow_oracle *oracle;
  uint64_t seed;
} level;

static psssp_status grow_tree(const level *at, sampled_tree *tree, pool *arrays, context *run);

static void set_real(const graph *g, const sampled_tree *tree, int32_t place, int32_t e) {
  tree->real[place] = e;
  if (e == NO_EDGE) {
    edge_list_set(&tree->edges, place, place, place, LENGTH_INFINITE);
  } else {
    edge_list_set(&tree->edges, place, g->tail[e], g->head[e], g->high[e]);
  }
}

/* The next level's tree fills the places of the centres. A virtual edge joins two centres, so it
 * sheds the cycles that it was charged for. */
static void lift(const level *at, const sampled_level *sampled, const derived_graph *next,
                 const sampled_tree *below, const sampled_tree *tree, const context *run) {
  const int32_t *centre = sampled->centres.item;
  int32_t virtual_edges = 0;
  PARALLEL_WITH(run, i, sampled->centres.count, reduction(+ : virtual_edges)) {
    int32_t e = below->real[i] == NO_EDGE ? NO_EDGE : next->origin[below->real[i]];
    if (e != NO_EDGE && e < at->instance.g->m) {
      set_real(at->instance.g, tree, centre[i], e);
    } else if (below->edges.weight[i] != LENGTH_INFINITE) {
      int32_t u = below->edges.tail[i];
      int32_t v = below->edges.head[i];
      int64_t weight = below->edges.weight[i] - sampled->cycle[u] - sampled->cycle[v];
      int64_t least = distance_bound(at->first, at->original[centre[u]], at->original[centre[v]]);
      edge_list_set(&tree->edges, centre[i], centre[u], centre[v], weight > least ? weight : least);
      virtual_edges++;
    }
  }
  if (virtual_edges > 0) {
    forest_count_meetings(at->first->trees, virtual_edges, run);
    trace_measure(run, STAGE_VIRTUAL, virtual_edges);
  }
}

static psssp_status descend(const level *at, const sampled_level *sampled, const sampled_tree *tree,
                            pool *scratch, context *run) {
  int32_t count = sampled->centres.count;
  int32_t *original = pool_array(scratch, count, sizeof *original);
  PARALLEL_FOR(run, i, scratch->failed ? 0 : count) {
    original[i] = at->original[sampled->centres.item[i]];
  }
  padded_level next = {0};
  if (at->first == NULL) {
    next.graph = graph_of_edges(count, &sampled->between, scratch, run);
  } else {
    next = add_virtual_edges(at->first, &(survivors){count, original, sampled->cycle},
                             &sampled->between, random_bits(at->seed, STREAM_VIRTUAL, 0), scratch,
                             run);
  }
  int64_t *flow = pool_array(scratch, next.graph.g.m, sizeof *flow);
  level below = {{&next.graph.g, sampled->centres.place[at->instance.source], sampled->demand},
                 flow,
                 original,
                 at->first,
                 at->oracle,
                 random_bits(at->seed, STREAM_NEXT, 0)};
  psssp_status status = pool_status(scratch, run);
  if (status == PSSSP_OK) {
    status =
        at->oracle->solve(at->oracle->state, &below.instance, at->first == NULL ? NULL : &next.x,
                          random_bits(at->seed, STREAM_FLOW, 0), flow, run);
  }
  sampled_tree rest = {0};
  if (status == PSSSP_OK) {
    status = grow_tree(&below, &rest, scratch, run);
  }
  if (status == PSSSP_OK) {
    lift(at, sampled, &next.graph, &rest, tree, run);
  }
  return status;
}

static psssp_status grow_tree(const level *at, sampled_tree *tree, pool *arrays, context *run) {
  const graph *g = at->instance.g;
  stage outer = trace_enter(run, at->first == NULL ? STAGE_ESSSP : STAGE_ESSSP_REC, g->m);
  *tree = (sampled_tree){edge_list_new(g->n, arrays), pool_array(arrays, g->n, sizeof *tree->real)};
  pool scratch = {.failed = arrays->failed};
  sampled_level sampled =
      sample_level(&at->instance, at->flow, random_bits(at->seed, STREAM_PICKS, 0), &scratch, run);
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK) {
    PARALLEL_FOR(run, v, g->n) { set_real(g, tree, v, sampled.edge[v]); }
    /* What the source's own tree does not deliver, the next level must. */
    if (sampled.demand[sampled.centres.place[at->instance.source]] != 0) {
      status = descend(at, &sampled, tree, &scratch, run);
    }
  }
  pool_release(&scratch);
  trace_leave(run, outer);
  return status;
}

psssp_status esssp(const rooted_instance *instance, const int64_t *flow, const first_level *first,
                   const flow_oracle *oracle, uint64_t seed, sampled_tree *tree, pool *arrays,
                   context *run) {
  int32_t *original = pool_array(arrays, instance->g->n, sizeof *original);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  groups_reset(original, instance->g->n, run);
  return grow_tree(&(level){*instance, flow, original, first, oracle, seed}, tree, arrays, run);
}

psssp_status solve_by_boosting(void *state, const rooted_instance *instance, const embedding *x,
                               uint64_t seed, int64_t *flow, context *run) {
  boosted_flows *flows = state;
  pool scratch = {0};
  embedding fresh = {0};
  transshipper solver = {.g = instance->g, .x = x == NULL ? &fresh : x, .seed = ~seed};
  flow_pair pair = {.flow = flow, .potential = pool_zeroed(&scratch, instance->g->n, sizeof *flow)};
  route_on_minimum_forest(instance->g, instance->g->high, instance->demand, flow, &scratch, run);
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK && x == NULL) {
    status = flows->embedder.embed(flows->embedder.search, instance->g, FOR_BOOSTING, seed, &fresh,
                                   &scratch, run);
  }
  if (status == PSSSP_OK) {
    flow_instance contracted = {.g = instance->g, .demand = instance->demand};
    status = transship(&solver, &contracted, flows->eps, &pair, run);
  }
  flows->iterations += pair.iterations;
  transshipper_free(&solver);
  pool_release(&scratch);
  return status == PSSSP_STOPPED ? PSSSP_OK : status;
}
