/* Demands that lie in a small part of a large graph are solved, and checked, on that part. */
#ifndef PSSSP_API_LOCAL_FLOW_H
#define PSSSP_API_LOCAL_FLOW_H

#include "api/region.h"
#include "spec/answer/engine.h"

/* Grows a seeded region of an undirected graph, from all labels up to 0, until an exact flow stays
 * inside it. *found is the accepted answer on r->contracted, for demands in units of 10^exponent.
 * It is NULL, with PSSSP_OK, if that takes more than `most` vertices. */
psssp_status region_flow(region *r, const engine *solver, int32_t exponent, int32_t most,
                         const psssp_options *options, answer **found, psssp_error *error);

/* Turns that answer into the same one about the whole graph. False if memory ran out. */
bool region_lift(const region *r, answer *found);

/* As solve_flow, which it falls back on. */
psssp_status solve_flow_locally(const engine *solver, const graph *g, const demands *b,
                                const psssp_options *options, answer **result, psssp_error *error);

#endif
