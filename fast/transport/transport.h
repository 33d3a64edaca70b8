/* The engine's entry for Euclidean instances, on lattices and between points. */
#ifndef PSSSP_FAST_TRANSPORT_TRANSPORT_H
#define PSSSP_FAST_TRANSPORT_TRANSPORT_H

#include "fast/transport/sparse.h"

psssp_status transport_solve(const space *places, const demands *b, graph_solver solve,
                             answer *result, context *run);

#endif
