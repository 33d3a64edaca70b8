/* The aspect-ratio reduction: a graph with a polynomial range of weights and nearly the same
 * optimum, judged by the cost Z of routing the demands on a minimum spanning forest. */
#ifndef PSSSP_FAST_PAPER_BOOST_ASPECT_H
#define PSSSP_FAST_PAPER_BOOST_ASPECT_H

#include "fast/flow/instance.h"
#include "fast/graph/graphs.h"

typedef struct narrowed {
  derived_graph graph;
  bool changed;
} narrowed;

/* Drops the edges on which the least amount of flow costs more than Z, and raises the lightest
 * ones, so that the optimum grows by a factor of at most 1 + tolerance.
 * Leaves the forest's flow in tree_flow. */
narrowed aspect_reduce(const flow_instance *instance, double tolerance, int64_t *tree_flow,
                       pool *arrays, const context *run);

#endif
