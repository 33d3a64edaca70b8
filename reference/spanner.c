/* The ultra-spanner, drawn until its size and its stretch are as promised.
 *
 * The paper's rate is beta = C ln n / k for a large C. This starts from C = 1/2 and raises beta
 * after each failure. At beta = 1 no draw fails, so it ends. */
#include "reference/core/ultraspanner.h"
#include "reference/shortest_walks.h"
#include "reference/solvers.h"
#include "reference/workspace.h"
#include "spec/model/random.h"

#include <math.h>

typedef struct draft {
  search s;
  int64_t *weight;        /* by edge: infinite where dropped */
  int32_t *goal;          /* by edge: the head where dropped, and otherwise the tail */
  int64_t *detour_length; /* by edge */
} draft;

/*@ predicate Draft(graph *g, draft d) =
      SearchArrays(d.s) && \valid(d.weight + (0 .. g->m - 1)) && \valid(d.goal + (0 .. g->m - 1)) &&
      \valid(d.detour_length + (0 .. g->m - 1)); */

/*@ requires instance: Instance(g, run) && Draft(g, d) && SpannerOn(g, spanner);
    ensures detours: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      (spanner->detour[e] == NO_WALK <==> spanner->kept[e] != 0); */
static psssp_status find_detours(const graph *g, draft d, spanner_answer *spanner, context *run) {
  for (int64_t e = 0; e < g->m; e++) {
    d.weight[e] = spanner->kept[e] ? g->high[e] : LENGTH_INFINITE;
    d.goal[e] = spanner->kept[e] ? g->tail[e] : g->head[e];
  }
  walks_free(&spanner->paths);
  pairs dropped = {(int32_t)g->m, g->tail, d.goal, spanner->detour, d.detour_length};
  return ref_shortest_walks(g, d.weight, dropped, &spanner->paths, run);
}

/* The draw that needs no detours. */
/*@ requires graph: Graph(g) && SpannerOn(g, spanner);
    ensures kept: \forall integer e; 0 <= e < g->m ==>
      spanner->kept[e] == 1 && spanner->detour[e] == NO_WALK; */
static void keep_every_edge(const graph *g, spanner_answer *spanner) {
  walks_free(&spanner->paths);
  for (int64_t e = 0; e < g->m; e++) {
    spanner->kept[e] = 1;
    spanner->detour[e] = NO_WALK;
  }
}

/*@ requires instance: Instance(g, run) && k >= 1 && Draft(g, d) && SpannerOn(g, spanner);
    ensures stretch: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      d.detour_length[e] <= k * k * g->low[e]; */
static psssp_status draw_until_good(const graph *g, int32_t k, draft d, spanner_answer *spanner,
                                    context *run) {
  double beta = fmin(log(g->n + 1.0) / (2.0 * k), 0.5);
  for (uint64_t attempt = 0;; attempt++) {
    ref_network_load(d.s.net, g->tail, g->head);
    ref_ultraspanner(g, d.s, k, beta, random_bits(run->options.seed, 0, attempt), spanner->kept);
    if (ref_spanner_is_small(g, spanner->kept, beta)) {
      psssp_status status = find_detours(g, d, spanner, run);
      if (status != PSSSP_OK || ref_spanner_is_short(g, d.detour_length, k)) {
        return status;
      }
    }
    beta = fmin(1.5 * beta, 1);
  }
}

psssp_status reference_spanner(const graph *g, int32_t k, answer *result, context *run) {
  spanner_answer *spanner = &result->spanner;
  spanner->kept = memory_array(g->m, sizeof *spanner->kept);
  spanner->detour = memory_array(g->m, sizeof *spanner->detour);
  pool scratch = {0};
  draft d = {.s = ref_search_new(&scratch, g)};
  d.weight = pool_array(&scratch, g->m, sizeof *d.weight);
  d.goal = pool_array(&scratch, g->m, sizeof *d.goal);
  d.detour_length = pool_array(&scratch, g->m, sizeof *d.detour_length);
  psssp_status status = scratch.failed || spanner->kept == NULL || spanner->detour == NULL
                            ? FAIL_NO_MEMORY(run->error)
                            : draw_until_good(g, k, d, spanner, run);
  if (status == PSSSP_STOPPED) {
    keep_every_edge(g, spanner);
  }
  pool_release(&scratch);
  return status;
}
