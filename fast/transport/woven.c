#include "fast/transport/woven.h"

#include "fast/flow/repair.h"
#include "formats/results/parcels.h"
#include "spec/base/error.h"

#include <string.h>

static void add_edge(woven_flow *woven, int32_t tail, int32_t head, int64_t amount) {
  woven->g.tail[woven->g.m] = tail;
  woven->g.head[woven->g.m] = head;
  woven->amount[woven->g.m] = amount;
  woven->g.m += amount != 0;
}

/* Takes from the demands what these edges deliver. False if the axes would then have more to carry
 * across some cut than any demands ask, which could overflow. */
static bool round_off_axes(woven_flow *woven, const web *w, int64_t *demand) {
  bool overflow = false;
  for (int32_t v = 0; v < w->cells; v++) {
    for (const strand *edges = w->strand + w->axes; edges < w->strand + w->strands; edges++) {
      int64_t amount = repair_round(edges->flow[v] * w->mass_unit);
      int32_t u = amount == 0 ? v : far_end(edges, v);
      add_edge(woven, v, u, amount);
      overflow |= __builtin_add_overflow(demand[v], amount, &demand[v]);
      overflow |= __builtin_sub_overflow(demand[u], amount, &demand[u]);
    }
  }
  int128 across = 0;
  for (int32_t v = 0; v < w->cells; v++) {
    across += demand[v];
    overflow |= across > LENGTH_LIMIT || across < -LENGTH_LIMIT;
  }
  return !overflow;
}

psssp_status woven_round(woven_flow *woven, const web *w, const exact_flow *axes, pyramid *grids,
                         const context *run) {
  *woven = (woven_flow){.g = {.n = w->cells}};
  int64_t most = (int64_t)w->cells * w->axes + 1;
  for (const strand *edges = w->strand + w->axes; edges < w->strand + w->strands; edges++) {
    for (int32_t v = 0; v < w->cells; v++) {
      most += edges->flow[v] != 0;
    }
  }
  woven->g.tail = pool_array(&woven->arrays, most, sizeof *woven->g.tail);
  woven->g.head = pool_array(&woven->arrays, most, sizeof *woven->g.head);
  woven->amount = pool_array(&woven->arrays, most, sizeof *woven->amount);
  int64_t *demand = pool_array(&woven->arrays, w->cells, sizeof *demand);
  if (woven->arrays.failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  memcpy(demand, axes->demand, (size_t)w->cells * sizeof *demand);
  if (!round_off_axes(woven, w, demand)) {
    return PSSSP_STOPPED;
  }
  exact_flow rest = *axes;
  rest.demand = demand;
  web_settle(w, grids, &rest, run);
  for (int32_t v = 0; v < w->cells; v++) {
    for (int s = 0; s < w->axes; s++) {
      add_edge(woven, v, far_end(&w->strand[s], v),
               rest.amount[((int64_t)v + 1) * w->axes - 1 - s]);
    }
  }
  return PSSSP_OK;
}

parcel *woven_follow(const woven_flow *woven, int64_t *count) {
  plan_answer plan;
  psssp_error unused;
  (void)parcels_unsorted(&woven->g, woven->amount, &plan, &unused);
  *count = plan.count;
  return plan.parcels;
}
