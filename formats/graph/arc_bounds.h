/* The lower bounds and capacities of a DIMACS min file. Transshipment has none, so the file is
 * refused unless they cannot bind, or the user lets them go. */
#ifndef PSSSP_FORMATS_GRAPH_ARC_BOUNDS_H
#define PSSSP_FORMATS_GRAPH_ARC_BOUNDS_H

#include "formats/input/state.h"
#include "spec/graph/origin.h"

typedef struct bounded_arc {
  int64_t line;
  int32_t tail; /* vertices of the graph */
  int32_t head;
  decimal capacity;
  decimal cost;
} bounded_arc;

/* Start from {0}, and free `tight` at the end. */
typedef struct arc_bounds {
  bool only_describing; /* then bounds that bind, and negative costs, are no reason to refuse */
  bounded_arc *tight;   /* the arcs with less capacity than the supplies before them */
  int64_t count;
  int64_t room;
  int64_t supplies; /* the entries of the demands that are summed in `supply` */
  double supply;
  bounded_arc least_other; /* of the other arcs, the one of least capacity; its line is 0 if none */
} arc_bounds;

/* Reads the bounds of the arc on the current line, whose ends and cost are given. */
psssp_status arc_bounds_read(arc_bounds *bounds, input *in, graph_origin *origin, span lower,
                             span capacity, bounded_arc arc);

/* Refuses, or notes, a capacity that could bind in the graph as it was read. */
psssp_status arc_bounds_judge(const arc_bounds *bounds, input *in, const graph *g);

#endif
