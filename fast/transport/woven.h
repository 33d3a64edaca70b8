/* From a web's real flow to one in integers that meets the demands, and on to its parcels. */
#ifndef PSSSP_FAST_TRANSPORT_WOVEN_H
#define PSSSP_FAST_TRANSPORT_WOVEN_H

#include "fast/flow/grid/polish/web.h"
#include "fast/flow/grid/pyramid/pyramid.h"
#include "spec/graph/graph.h"

/* The edges that carry anything, in no order and with no weights. */
typedef struct woven_flow {
  graph g;
  int64_t *amount;
  pool arrays;
} woven_flow;

/* Rounds the flows off the axes, and has the pyramid settle the rest along them in `axes`. That
 * leaves the web's potential in its finest level. PSSSP_STOPPED if the flow is too large. Release
 * woven->arrays whatever the status. */
psssp_status woven_round(woven_flow *woven, const web *w, const exact_flow *axes, pyramid *grids,
                         const context *run);

/* NULL if memory ran out. */
parcel *woven_follow(const woven_flow *woven, int64_t *count);

#endif
