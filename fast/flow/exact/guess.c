#include "fast/flow/exact/guess.h"

#include "fast/flow/exact/basis.h"
#include "fast/flow/ranking.h"
#include "fast/parallel/blocks.h"
#include "fast/paths/paths.h"

#include <stdlib.h>

/* A wholly slack edge needs about so many times the flow of a tight one. */
enum { SLACK_PENALTY = 10 };

/* A flow of this share of the mean says no more about an edge than none would. */
#define TRICKLE 0.002

psssp_status guess_lower(const flow_instance *instance, int64_t *label, context *run) {
  return paths_lower_by(instance->g, (edge_weights){instance->g->low, back_weights(instance)},
                        label, run);
}

psssp_status guess_hang_from_suppliers(const flow_instance *instance, int64_t *potential,
                                       context *run) {
  for (int32_t v = 0; v < instance->g->n; v++) {
    potential[v] = instance->demand[v] < 0 ? potential[v] : LENGTH_INFINITE;
  }
  psssp_status status = guess_lower(instance, potential, run);
  int64_t highest = -LENGTH_LIMIT;
  for (int32_t v = 0; v < instance->g->n; v++) {
    highest = potential[v] > highest && potential[v] != LENGTH_INFINITE ? potential[v] : highest;
  }
  for (int32_t v = 0; v < instance->g->n; v++) {
    potential[v] = lesser(potential[v], highest);
  }
  return status;
}

void guess_rank_edges(const flow_instance *instance, const flow_pair *guess, uint16_t *rank) {
  const graph *g = instance->g;
  const int64_t *back = back_weights(instance);
  double carried = 0;
  for (int64_t e = 0; e < g->m; e++) {
    carried += (double)llabs(guess->flow[e]);
  }
  float trickle = (float)(TRICKLE * carried / (double)g->m);
  for (int64_t e = 0; e < g->m; e++) {
    int64_t rise = guess->potential[g->head[e]] - guess->potential[g->tail[e]];
    float slack = (float)lesser(g->low[e] - rise, back[e] + rise);
    int64_t weight = lighter_weight(instance, e);
    float scale = (float)(weight > 0 ? weight : instance->zero_scale);
    float amount = (float)llabs(guess->flow[e]) + trickle;
    rank[e] = rank_of(carried > 0 ? amount / (1 + (float)SLACK_PENALTY * slack / scale)
                                  : 1 / (1 + slack));
  }
}

psssp_status guess_snap(const flow_instance *instance, flow_pair *guess, context *run) {
  uint16_t *rank = memory_array(instance->g->m, sizeof *rank);
  if (rank == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  guess_rank_edges(instance, guess, rank);
  basis forest;
  bool planted = basis_plant(&forest, instance, rank);
  memory_free(rank);
  if (planted) {
    basis_snap(&forest, instance, guess->potential);
  }
  basis_free(&forest);
  return planted ? guess_lower(instance, guess->potential, run) : FAIL_NO_MEMORY(run->error);
}
