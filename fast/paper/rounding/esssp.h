/* ESSSP and ESSSP-Rec: from a near-optimal flow out of one source, a random tree whose distances,
 * weighted by the demands, are near-optimal in expectation. */
#ifndef PSSSP_FAST_PAPER_ROUNDING_ESSSP_H
#define PSSSP_FAST_PAPER_ROUNDING_ESSSP_H

#include "fast/paper/embed/embedder.h"
#include "fast/paper/rounding/sample.h"
#include "fast/paper/rounding/virtual_edges.h"

/* Solves the transshipments of the later levels. With a NULL x it embeds the graph itself. */
typedef struct flow_oracle {
  void *state;
  psssp_status (*solve)(void *state, const rooted_instance *instance, const embedding *x,
                        uint64_t seed, int64_t *flow, context *run);
} flow_oracle;

typedef struct boosted_flows {
  embedder embedder;
  double eps;
  int64_t iterations;
} boosted_flows;

/* The paper's oracle, whose state is a boosted_flows. A flow that stalled is still returned. */
psssp_status solve_by_boosting(void *state, const rooted_instance *instance, const embedding *x,
                               uint64_t seed, int64_t *flow, context *run);

/* A forest in which the source reaches every vertex of positive demand. */
typedef struct sampled_tree {
  edge_list edges; /* one place for each vertex */
  int32_t *real;   /* by place: the edge of the graph, or NO_EDGE if it is virtual or empty */
} sampled_tree;

/* With a NULL `first` this is ESSSP, whose trees have only real edges. Otherwise it is ESSSP-Rec,
 * and no virtual edge is shorter than the distance between its ends. */
psssp_status esssp(const rooted_instance *instance, const int64_t *flow, const first_level *first,
                   const flow_oracle *oracle, uint64_t seed, sampled_tree *tree, pool *arrays,
                   context *run);

#endif
