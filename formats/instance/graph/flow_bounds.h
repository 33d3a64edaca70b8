/* Upper bounds on what a flow without cycles can put on each arc, for telling that a capacity
 * cannot bind. Some optimal flow has no cycle, so such a capacity leaves the optimum as it is.
 *
 * An arc carries at most the supply of its component. It also carries at most what its tail
 * supplies and can get by other arcs, and what its head demands and can pass on. Those two rules
 * are applied in turn; they settle trees and transport problems, and stay cautious around cycles.
 */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_FLOW_BOUNDS_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_FLOW_BOUNDS_H

#include "spec/base/memory.h"
#include "spec/graph/graph.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/int128.h"

typedef struct flow_bounds {
  const graph *g;
  int32_t unit;
  int128 *most; /* by arc; in an undirected graph, arc m + e runs against edge e */
  pool arrays;
} flow_bounds;

/* False if memory ran out. Release bounds->arrays either way. */
bool flow_bounds_find(flow_bounds *bounds, const graph *g, const amounts *demand);

/* True if edge e never needs to carry more than this, in either direction that it has. */
bool flow_bounds_within(const flow_bounds *bounds, int64_t e, decimal capacity);

#endif
