/* An optimal potential within range, from one that penalties have stretched beyond 64 bits. */
#ifndef PSSSP_FAST_FLOW_EXACT_NARROW_H
#define PSSSP_FAST_FLOW_EXACT_NARROW_H

#include "fast/flow/instance.h"

/* The flow and `wide` are an optimal pair. Writes a potential that is optimal too, and spans at
 * most LENGTH_LIMIT. False if memory ran out. */
bool narrow_potential(const flow_instance *instance, const int64_t *flow, const int128 *wide,
                      int64_t *potential);

#endif
