/* The last vertex of an unbalanced instance, which makes or destroys mass at a price. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_HUB_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_HUB_H

#include "spec/graph/names.h"
#include "spec/numbers/decimal.h"

/* The vertices that the user's files and arrays list. */
static inline int32_t listed_vertices(const graph *g) { return g->n - g->unbalanced; }

/* The price of vetted options, which is 0 if there is none. */
decimal hub_price(const psssp_read_options *options);

/* Adds that vertex to g, joined both ways to each other one, unless the price is 0. If the unit is
 * not fixed it may change, to hold the price too. On failure g can only be freed. */
psssp_status hub_attach(graph *g, decimal price, bool unit_is_fixed, psssp_error *error);

#endif
