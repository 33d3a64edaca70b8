/* Euclidean transport between any places, on a sparse graph that grows by its most violated pairs.
 *
 * A flow on that graph, with each parcel going straight from its sender to its receiver, is a plan.
 * The search for violated pairs also gives a feasible potential, so every round has both bounds. */
#ifndef PSSSP_FAST_TRANSPORT_SPARSE_H
#define PSSSP_FAST_TRANSPORT_SPARSE_H

#include "fast/transport/best.h"

/* An engine's entry for flows on graphs. */
typedef psssp_status (*graph_solver)(const graph *g, const demands *b, answer *result,
                                     context *run);

/* PSSSP_STOPPED, with valid bounds, if it is stopped or if the unit is too coarse for eps. */
psssp_status sparse_solve(transport *t, graph_solver solve);

#endif
