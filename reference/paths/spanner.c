/* The ultra-spanner, drawn until its size and its stretch are as promised.
 *
 * The paper's rate is beta = C ln n / k for a large C. This starts from C = 1/2 and raises beta
 * after each failure. At beta = 1 no draw fails, so it ends. */
#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/base/workspace.h"
#include "reference/core/ultraspanner.h"
#include "reference/paths/shortest_walks.h"
#include "spec/numbers/random.h"

#include <math.h>

/* More than it takes the least beta, of about 2^-32, to reach 1. */
enum { DRAW_LIMIT = 100 };

/*@ predicate Draft(graph *g, walker w, uint8_t *kept) =
      Graph(g) && WalkerArrays(w) && w.s.net.n == g->n && w.s.net.m == g->m && w.pairs.m == g->m &&
      \valid(kept + (0 .. g->m - 1)) && GraphUpTo(g, SERIAL(kept)) && WalkerAfter(w, SERIAL(kept));
 */

/* Asks for a path on kept edges between the ends of each dropped one. */
/*@ requires draft: Draft(g, w, kept);
    assigns w.s.length[0 .. w.s.net.m - 1], w.pairs.origin[0 .. 2 * w.pairs.m - 1];
    ensures lengths: NotNegative(w.s.length, w.s.net.m); */
static void request_detours(const graph *g, walker w, const uint8_t *kept) {
  /*@ loop invariant lengths: 0 <= e <= w.pairs.m && NotNegative(w.s.length, e);
      loop assigns e, w.s.length[0 .. w.s.net.m - 1], w.pairs.origin[0 .. 2 * w.pairs.m - 1]; */
  for (int32_t e = 0; e < w.pairs.m; e++) {
    w.s.length[e] = clamp(kept[e] ? g->high[e] : LENGTH_INFINITE, 0, LENGTH_INFINITE);
    w.pairs.origin[e] = g->tail[e];
    w.pairs.origin[w.pairs.m + e] = kept[e] ? g->tail[e] : g->head[e];
  }
}

/*@ requires draft: Draft(g, w, kept) && \valid(list) && \valid(run);
    assigns SPANNER_OF(w), run->stopping;
    ensures draft: Draft(g, w, kept);
    check ensures stated: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      (w.walk[e] == NO_WALK <==> kept[e] != 0); */
static psssp_status find_detours(const graph *g, walker w, const uint8_t *kept, walks *list,
                                 context *run) {
  walks_free(list);
  request_detours(g, w, kept);
  ref_network_load(w.s.net, g->tail, g->head);
  /*@ assert graph: Draft(g, w, kept); */
  return ref_shortest_walks(w, list, run);
}

/* True if the draw is small enough. */
/*@ requires draft: Draft(g, w, kept);
    assigns ARCS_OF(w.s.net), ALL_OF(w.s), kept[0 .. w.s.net.m - 1];
    ensures draft: Draft(g, w, kept); */
static bool draw(const graph *g, walker w, int32_t k, double beta, uint64_t seed, uint8_t *kept) {
  ref_network_load(w.s.net, g->tail, g->head);
  ref_ultraspanner(g, w.s, k, beta, seed, kept);
  return ref_spanner_is_small(g, kept, beta);
}

/*@ requires draft: Draft(g, w, kept) && \valid(list) && k >= 1 && \valid(run);
    assigns SPANNER_OF(w), kept[0 .. w.s.net.m - 1], run->stopping;
    check ensures stated: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      w.length[e] <= k * k * g->low[e]; */
static psssp_status draw_until_good(const graph *g, int32_t k, walker w, uint8_t *kept, walks *list,
                                    context *run) {
  double beta = fmin(log(g->n + 1.0) / (2.0 * k), 0.5);
  /*@ loop invariant draft: Draft(g, w, kept);
      loop assigns attempt, beta, SPANNER_OF(w), kept[0 .. w.s.net.m - 1], run->stopping; */
  for (uint64_t attempt = 0; attempt < DRAW_LIMIT; attempt++) {
    if (draw(g, w, k, beta, random_bits(run->options.seed, 0, attempt), kept)) {
      psssp_status status = find_detours(g, w, kept, list, run);
      if (status != PSSSP_OK || ref_spanner_is_short(g, w.length, k)) {
        return status;
      }
    }
    beta = fmin(1.5 * beta, 1);
  }
  return PSSSP_STOPPED;
}

/* The draw that needs no detours. */
/*@ requires arrays: m >= 0 && \valid(kept + (0 .. m - 1)) && \valid(detour + (0 .. m - 1));
    assigns kept[0 .. m - 1], detour[0 .. m - 1];
    ensures kept: \forall integer e; 0 <= e < m ==> kept[e] == 1 && detour[e] == NO_WALK; */
static void keep_every_edge(int32_t m, uint8_t *kept, int32_t *detour) {
  /*@ loop invariant kept: 0 <= e <= m &&
        \forall integer i; 0 <= i < e ==> kept[i] == 1 && detour[i] == NO_WALK;
      loop assigns e, kept[0 .. m - 1], detour[0 .. m - 1]; */
  for (int32_t e = 0; e < m; e++) {
    kept[e] = 1;
    detour[e] = NO_WALK;
  }
}

psssp_status ref_spanner(const graph *g, int32_t k, answer *result, pool *scratch, context *run) {
  spanner_answer *spanner = &result->spanner;
  int32_t m = (int32_t)g->m;
  uint8_t *kept = ref_uint8s(scratch, m);
  walker w = ref_walker_new(g, m, scratch);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  psssp_status status = draw_until_good(g, k, w, kept, &spanner->paths, run);
  if (status == PSSSP_STOPPED) {
    walks_free(&spanner->paths);
    keep_every_edge(m, kept, w.walk);
  }
  spanner->kept = ref_keep_uint8s(scratch, kept, m);
  spanner->detour = ref_keep_int32s(scratch, w.walk, m);
  return ref_unless_failed(scratch, run, status);
}
