#include "fast/paper/rounding/scales.h"

#include "fast/graph/boruvka.h"
#include "fast/graph/forest.h"
#include "fast/paper/trace/trace.h"

/* A band's bottlenecks differ by less than a factor of n, or of this on a small graph. */
enum { LEAST_BAND_RATIO = 1 << 16 };

/* The share of eps that the contracted edges may take. */
#define CONTRACTED_SHARE (1. / 16)

typedef struct scales {
  const sssp_request *request;
  sssp_estimate *best;
  int64_t ratio;
  forest spanning;
  int64_t *bottleneck; /* by vertex; LENGTH_INFINITE where the source does not reach */
  int64_t *distance;   /* in the tree that gave the vertex its best edge */
} scales;

typedef struct band {
  int64_t floor; /* of its bottlenecks */
  int64_t ceiling;
  int64_t lightest; /* of the edges that stay */
  int64_t reach;    /* none of its vertices is farther */
  metric shape;
} band;

static void find_bottlenecks(scales *s, pool *scratch, const context *run) {
  const forest *trees = &s->spanning;
  int64_t *spare = pool_array(scratch, trees->n, sizeof *spare);
  s->bottleneck = pool_array(scratch, trees->n, sizeof *s->bottleneck);
  PARALLEL_FOR(run, v, scratch->failed ? 0 : trees->n) {
    s->bottleneck[v] = trees->root[v] == s->request->source ? trees->span[0][v] : LENGTH_INFINITE;
  }
  for (int32_t level = 0; !scratch->failed && level < trees->levels; level++) {
    int64_t *below = s->bottleneck;
    PARALLEL_FOR(run, v, trees->n) {
      int32_t up = trees->ancestor[level][v];
      spare[v] = up != NO_VERTEX && below[up] > below[v] ? below[up] : below[v];
    }
    s->bottleneck = spare;
    spare = below;
  }
}

/* The spanning tree and the zero potential are valid bounds to start from. */
static void start(scales *s, pool *scratch, pool *arrays, const context *run) {
  const graph *g = s->request->g;
  *s->best = (sssp_estimate){.potential = pool_array(arrays, g->n, sizeof(int64_t)),
                             .edge = pool_array(arrays, g->n, sizeof(int32_t))};
  scratch->failed = arrays->failed;
  s->spanning = forest_build(g, boruvka(g, g->high, NULL, 0, scratch, run), &s->request->source, 1,
                             scratch, run);
  find_bottlenecks(s, scratch, run);
  s->distance = pool_array(scratch, g->n, sizeof *s->distance);
  PARALLEL_FOR(run, v, scratch->failed ? 0 : g->n) {
    bool reached = s->bottleneck[v] != LENGTH_INFINITE;
    s->best->potential[v] = reached ? 0 : LENGTH_INFINITE;
    s->best->edge[v] = reached ? s->spanning.edge[v] : NO_EDGE;
    s->distance[v] = s->spanning.length[v];
  }
}

static bool in_band(const scales *s, const band *b, int32_t v) {
  return s->bottleneck[v] >= b->floor && s->bottleneck[v] < b->ceiling;
}

/* The first band with bottlenecks from `least` up. Its floor is LENGTH_INFINITE if there is none. A
 * path has fewer than n contracted edges, so they add little to a distance of `floor` or more. */
static band band_from(const scales *s, int64_t least, const context *run) {
  int32_t n = s->spanning.n;
  int64_t floor = LENGTH_INFINITE;
  PARALLEL_WITH(run, v, n, reduction(min : floor)) {
    floor = s->bottleneck[v] >= least ? lesser(floor, s->bottleneck[v]) : floor;
  }
  band b = {.floor = floor,
            .ceiling = floor > LENGTH_LIMIT / s->ratio ? LENGTH_TOO_LONG : floor * s->ratio};
  double eps = s->request->eps;
  b.lightest = (int64_t)(CONTRACTED_SHARE * eps / (1 + eps) * (double)floor / n);
  int64_t reach = 0;
  PARALLEL_WITH(run, v, n, reduction(max : reach)) {
    reach = in_band(s, &b, v) && s->spanning.length[v] > reach ? s->spanning.length[v] : reach;
  }
  b.reach = lesser(reach, LENGTH_LIMIT);
  return b;
}

/* The vertices that only dropped edges lead to become one, which has no edge. */
static metric narrow(const scales *s, const band *b, pool *scratch, const context *run) {
  graph near = *s->request->g;
  near.low = near.high = pool_array(scratch, near.m, sizeof *near.high);
  uint8_t *is_far = pool_array(scratch, near.n, sizeof *is_far);
  if (!scratch->failed) {
    PARALLEL_FOR(run, v, near.n) { is_far[v] = s->bottleneck[v] > b->reach; }
    PARALLEL_FOR(run, e, near.m) {
      int64_t weight = s->request->g->high[e];
      near.high[e] = weight > b->reach ? LENGTH_INFINITE : weight;
    }
  }
  selection far = select_marked(is_far, near.n, scratch, run);
  return metric_of(&near, b->lightest, far.item, far.count, scratch, run);
}

/* Cut off at the reach, the band's potential is feasible on the dropped edges too. A parent is
 * nearer than its child in the child's best tree, so the best edges form no cycle. */
static void take_best(const scales *s, const band *b, const sssp_estimate *found, pool *scratch,
                      const context *run) {
  const graph *g = s->request->g;
  forest tree = forest_lift(g, &b->shape, found->edge, &s->request->source, 1, scratch, run);
  PARALLEL_FOR(run, v, scratch->failed ? 0 : g->n) {
    int64_t offered = lesser(found->potential[b->shape.image[v]], b->reach);
    s->best->potential[v] = offered > s->best->potential[v] ? offered : s->best->potential[v];
    if (tree.root[v] == s->request->source && tree.length[v] < s->distance[v]) {
      s->distance[v] = tree.length[v];
      s->best->edge[v] = tree.edge[v];
    }
  }
  s->best->iterations += found->iterations;
  s->best->rounds = found->rounds > s->best->rounds ? found->rounds : s->best->rounds;
}

static psssp_status solve_band(const scales *s, band *b, context *run) {
  pool scratch = {0};
  b->shape = narrow(s, b, &scratch, run);
  uint8_t *wanted = pool_zeroed(&scratch, b->shape.merged.g.n, sizeof *wanted);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  PARALLEL_FOR(run, v, s->spanning.n) {
    if (in_band(s, b, v)) {
      SHARED_STORE(&wanted[b->shape.image[v]], 1);
    }
  }
  sssp_request request = *s->request;
  request.g = &b->shape.merged.g;
  request.source = b->shape.image[s->request->source];
  request.eps *= 1 - CONTRACTED_SHARE;
  request.wanted = wanted;
  sssp_estimate found = {0};
  psssp_status status = ts_to_sssp(&request, &found, &scratch, run);
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    take_best(s, b, &found, &scratch, run);
    status = scratch.failed ? FAIL_NO_MEMORY(run->error) : status;
  }
  pool_release(&scratch);
  return status;
}

psssp_status sssp_by_scales(const sssp_request *request, sssp_estimate *estimate, pool *arrays,
                            context *run) {
  const graph *g = request->g;
  scales s = {.request = request, .best = estimate};
  s.ratio = g->n > LEAST_BAND_RATIO ? g->n : LEAST_BAND_RATIO;
  weight_span weights = weights_of(g, run);
  if (weights.heaviest / weights.lightest < s.ratio) {
    return ts_to_sssp(request, estimate, arrays, run);
  }
  stage outer = trace_enter(run, STAGE_SCALES, g->m);
  pool scratch = {0};
  start(&s, &scratch, arrays, run);
  psssp_status status = pool_status(&scratch, run);
  branches bands;
  trace_fork(run, &bands);
  for (band b = {.ceiling = 1}; status == PSSSP_OK || status == PSSSP_STOPPED;) {
    b = band_from(&s, b.ceiling, run);
    if (b.floor == LENGTH_INFINITE) {
      break;
    }
    psssp_status solved = solve_band(&s, &b, run);
    status = solved == PSSSP_OK ? status : solved;
    trace_branch(run, &bands);
  }
  trace_join(run, &bands);
  pool_release(&scratch);
  trace_leave(run, outer);
  return status;
}
