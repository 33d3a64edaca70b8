/* Where the vertices of a Euclidean instance lie. Its graph lists no edges: a straight line joins
 * every pair. Lengths are in the graph's unit, which is fine enough that one of them is noise. */
#ifndef PSSSP_SPEC_GRAPH_SPACE_H
#define PSSSP_SPEC_GRAPH_SPACE_H

#include <stdint.h>

/* No two places are this far apart, so that a squared distance fits 63 bits with room to spare. */
#define SPACE_LIMIT INT64_C(2147483648) /* 2^31 */

enum { AXES = 3 };

/* Cell (i, j, k) is vertex (i * size[1] + j) * size[2] + k. An image has size[0] = 1. The size of a
 * cell on each axis, as written, lies in [low, high], and low is at least 1. */
typedef struct lattice_shape {
  int32_t size[AXES];
  int64_t low[AXES];
  int64_t high[AXES];
} lattice_shape;

typedef struct space {
  int32_t places; /* the vertices, but for the one that an unbalanced instance ends with */
  int32_t dimensions;
  lattice_shape cells; /* if coordinate is NULL */

  int32_t *coordinate; /* by place, then dimension; from 0 up */
  int64_t slack;       /* a distance as written is within this of the one between the coordinates */
  int32_t *twin;       /* by place: the first that was written at the same point */

  int64_t price_low; /* the distance from that last vertex to each place; 0 if there is none */
  int64_t price_high;
} space;

#endif
