/* From weights as written to integer intervals: choosing the power-of-ten unit, and rounding.
 *
 * The unit is the coarsest that holds every weight exactly, if distances then fit. Otherwise it is
 * the finest in which they fit. Soundness never rests on that choice, only on rounding outward. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_UNIT_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_UNIT_H

#include "formats/instance/graph/edge_list.h"

/* Gives g its exponent, low and high from a merged list on g->n vertices. On success the list's
 * digits have become g->low. False if memory ran out. */
bool weights_settle(const edge_list *list, const int32_t *fixed_unit, graph *g,
                    graph_origin *origin);

/* The finest unit, from `exact` up, in which any path on n vertices fits. */
int32_t unit_for_paths(int32_t exact, decimal greatest_weight, int32_t n);

/* graph_new in this unit, with an array for the upper ends too unless the weights are exact. */
graph *graph_for_weights(int32_t n, int64_t m, int32_t unit, bool exact);

#endif
