/* Euclidean transport on a lattice, from coarse to fine, with no graph.
 *
 * The pyramid finds a rough flow in which each cell pays for the length of its flux. Its
 * streamlines give a plan, and its potential, once it obeys the fan, a lower bound. Both are good
 * where mass travels over many cells. Where it does not, that pair is polished on the fan's steps.
 */
#ifndef PSSSP_FAST_TRANSPORT_SMOOTH_H
#define PSSSP_FAST_TRANSPORT_SMOOTH_H

#include "fast/transport/best.h"

bool smooth_suits(const transport *t);

/* PSSSP_STOPPED, with valid bounds, as soon as eps looks out of reach. */
psssp_status smooth_solve(transport *t);

#endif
