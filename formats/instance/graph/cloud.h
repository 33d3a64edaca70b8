/* Points as written, and the Euclidean instance on two clouds of them. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_CLOUD_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_CLOUD_H

#include "formats/instance/graph/euclidean.h"

typedef struct cloud {
  int32_t count;
  int32_t dimensions;
  decimal *coordinate; /* by point, then dimension */
} cloud;

/* The points of `from` and then those of `to`, which have one dimension and a point or more each.
 * A price of 0 is none. NULL if memory ran out. */
graph *clouds_space(const cloud *from, const cloud *to, decimal price);

#endif
