#include "fast/flow/exact/guess.h"

#include "fast/flow/exact/basis.h"
#include "fast/flow/ranking.h"
#include "fast/parallel/blocks.h"
#include "fast/paths/paths.h"

#include <math.h>
#include <stdlib.h>

/* A wholly slack edge needs about so many times the flow of a tight one. In a close sketch the
 * least slack tells. */
#define SLACK_PENALTY 10.0F
#define CLOSE_SLACK_PENALTY 1e4F

/* A vertex with less than this share of the mean flow through it is quiet. */
#define QUIET 0.1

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

static void rank_edges(const flow_instance *instance, const flow_pair *guess, float penalty,
                       uint16_t *rank) {
  const graph *g = instance->g;
  const int64_t *back = back_weights(instance);
  double carried = 0;
  for (int64_t e = 0; e < g->m; e++) {
    carried += (double)llabs(guess->flow[e]);
  }
  float trickle = (float)(TRICKLE * carried / (double)g->m);
  for (int64_t e = 0; e < g->m; e++) {
    int64_t rise = guess->potential[g->head[e]] - guess->potential[g->tail[e]];
    float slack = fabsf((float)lesser(g->low[e] - rise, back[e] + rise));
    int64_t weight = lighter_weight(instance, e);
    float scale = (float)(weight > 0 ? weight : instance->zero_scale);
    float amount = (float)llabs(guess->flow[e]) + trickle;
    rank[e] = rank_of(carried > 0 ? amount / (1 + penalty * slack / scale) : 1 / (1 + slack));
  }
}

void guess_rank_edges(const flow_instance *instance, const flow_pair *guess, uint16_t *rank) {
  rank_edges(instance, guess, SLACK_PENALTY, rank);
}

/* A sketch is least sure where little flows. Were such a vertex left too low, lowering would take
 * down all that lies beyond it, and cut the heavy flows across the border of that. */
static psssp_status raise_quiet_vertices(const flow_instance *instance, flow_pair *guess,
                                         context *run) {
  const graph *g = instance->g;
  pool scratch = {0};
  double *through = pool_zeroed(&scratch, g->n, sizeof *through);
  int64_t *depth = pool_array(&scratch, g->n, sizeof *depth);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  double carried = 0;
  for (int64_t e = 0; e < g->m; e++) {
    double amount = (double)llabs(guess->flow[e]);
    through[g->tail[e]] += amount;
    through[g->head[e]] += amount;
    carried += amount;
  }
  double quiet = QUIET * 2 * carried / g->n;
  for (int32_t v = 0; v < g->n; v++) {
    depth[v] = through[v] < quiet ? LENGTH_INFINITE : -guess->potential[v];
  }
  psssp_status status = guess_lower(instance, depth, run);
  for (int32_t v = 0; status == PSSSP_OK && v < g->n; v++) {
    if (through[v] < quiet) {
      guess->potential[v] = -lesser(depth[v], -guess->potential[v]);
    }
  }
  pool_release(&scratch);
  return status;
}

psssp_status guess_snap(const flow_instance *instance, flow_pair *guess, context *run) {
  uint16_t *rank = memory_array(instance->g->m, sizeof *rank);
  if (rank == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  rank_edges(instance, guess, CLOSE_SLACK_PENALTY, rank);
  basis forest;
  bool planted = basis_plant(&forest, instance, rank);
  memory_free(rank);
  if (planted) {
    basis_snap(&forest, instance, guess->potential);
  }
  basis_free(&forest);
  psssp_status status =
      planted ? raise_quiet_vertices(instance, guess, run) : FAIL_NO_MEMORY(run->error);
  return status == PSSSP_OK ? guess_lower(instance, guess->potential, run) : status;
}
