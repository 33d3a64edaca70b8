#include "fast/flow/heaviest.h"

#include "fast/flow/ranking.h"
#include "spec/base/sets.h"

/* Steps are ranked by their exponent and the first bit of their mantissa. */
enum { COARSER_BITS = 2, RANKS = RANK_COUNT >> COARSER_BITS };

static int32_t coarse_rank(float step) { return rank_of(step) >> COARSER_BITS; }

int32_t heaviest_forest(const graph *g, const float *step, leaf_state *forest, int32_t *scratch) {
  int32_t *link = scratch;
  int32_t *sorted = scratch + g->n;
  int32_t start[RANKS + 1] = {0};
  for (int64_t e = 0; e < g->m; e++) {
    start[coarse_rank(step[e]) + 1]++;
  }
  for (int32_t rank = 0; rank < RANKS; rank++) {
    start[rank + 1] += start[rank];
  }
  for (int32_t e = 0; e < g->m; e++) {
    sorted[start[coarse_rank(step[e])]++] = e;
  }
  for (int32_t v = 0; v < g->n; v++) {
    link[v] = v;
  }
  int32_t kept = 0;
  for (int64_t i = 0; i < g->m && kept < g->n - 1; i++) {
    int32_t e = sorted[i];
    sorted[kept] = e;
    kept += sets_join(link, g->tail[e], g->head[e]);
  }
  for (int32_t i = 0; i < kept; i++) {
    leaves_add_edge(g, sorted[i], forest);
  }
  return kept;
}
