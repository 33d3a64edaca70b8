/* Bourgain's embedding: each coordinate is the distance to a set of vertices.
 *
 * With T = ceil(log2 n) scales, a trial samples T sets, at the rates 1/2 to 1/2^T. Random sets
 * can leave two vertices together, so T fixed sets come first: set i has the vertices whose
 * zero-distance class has bit i in its number. Any two classes differ in a bit, and then one
 * has coordinate 0 and the other does not. */
#ifndef PSSSP_REFERENCE_BOURGAIN_H
#define PSSSP_REFERENCE_BOURGAIN_H

#include "reference/core/labels.h"
#include "spec/model/context.h"

#define TRIAL_LIMIT 1000

int32_t ref_bourgain_dimensions(int32_t n, int32_t trials);

/* Fills in the coordinates, by vertex and then dimension, from g's low weights. The search holds
 * g's edges, and zero_class is scratch, by vertex. False if the run was stopped. */
bool ref_bourgain(const graph *g, search s, uint64_t seed, int64_t *zero_class, int32_t dimensions,
                  int64_t *coordinate, context *run);

#endif
