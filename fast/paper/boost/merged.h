/* The instance that the paper assumes, made and undone in parallel: the ends of each edge of weight
 * 0 are merged, and infinite edges are left out. */
#ifndef PSSSP_FAST_PAPER_BOOST_MERGED_H
#define PSSSP_FAST_PAPER_BOOST_MERGED_H

#include "fast/flow/instance.h"
#include "fast/graph/graphs.h"

typedef struct merged_flow {
  metric shape;
  flow_instance instance;
  flow_pair pair;     /* all zeros at first */
  int32_t *component; /* by vertex: the least one of its own */
  bool has_demands;
} merged_flow;

/* PSSSP_OUT_OF_RANGE if the demands need an infinite edge. */
psssp_status merged_flow_build(const flow_instance *whole, merged_flow *merged, pool *arrays,
                               const context *run);

/* Turns merged->pair into a pair of the whole, whose potential starts at 0 in each component. That
 * brings it into range, and keeps it feasible on the infinite edges. */
psssp_status merged_flow_lift(const flow_instance *whole, const merged_flow *merged,
                              flow_pair *pair, pool *arrays, const context *run);

#endif
