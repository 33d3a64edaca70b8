#include "fast/flow/heaviest.h"

#include "spec/model/sets.h"

#include <string.h>

/* Steps are ranked by their exponent and the first bit of their mantissa. */
enum { RANK_SHIFT = 22, RANKS = 1 << (31 - RANK_SHIFT) };

static uint32_t rank_of(float step) {
  uint32_t bits = 0;
  memcpy(&bits, &step, sizeof bits);
  return ~bits >> RANK_SHIFT & (RANKS - 1);
}

void heaviest_forest(const graph *g, const float *step, leaf_state *forest, int32_t *scratch) {
  int32_t *link = scratch;
  int32_t *sorted = scratch + g->n;
  int32_t start[RANKS + 1] = {0};
  for (int64_t e = 0; e < g->m; e++) {
    start[rank_of(step[e]) + 1]++;
  }
  for (int32_t rank = 0; rank < RANKS; rank++) {
    start[rank + 1] += start[rank];
  }
  for (int32_t e = 0; e < g->m; e++) {
    sorted[start[rank_of(step[e])]++] = e;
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
}
