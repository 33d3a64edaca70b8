/* Balanced transport on a lattice of one line, which is exact: mass keeps its order. */
#ifndef PSSSP_FAST_TRANSPORT_LINE_H
#define PSSSP_FAST_TRANSPORT_LINE_H

#include "fast/transport/best.h"

bool line_suits(const transport *t);

/* PSSSP_STOPPED, with valid bounds, if the unit is too coarse for eps. */
psssp_status line_solve(transport *t);

#endif
