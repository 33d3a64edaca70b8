/* Runs an engine's spanner in a unit that holds its detours.
 *
 * The graph's unit holds shortest paths, but a detour may be k^2 times longer, and one that does
 * not fit keeps its edge in the spanner. So up to three digits of the weights give way. */
#ifndef PSSSP_API_DETOUR_UNIT_H
#define PSSSP_API_DETOUR_UNIT_H

#include "spec/answer/engine.h"

psssp_status spanner_in_detour_unit(const engine *solver, const graph *g, int32_t k, answer *result,
                                    context *run);

#endif
