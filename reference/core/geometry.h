/* A Euclidean instance as two directed graphs, whose optima lie on either side of its own.
 *
 * Parcels travel on one: each sender is joined to each receiver by no less than their distance.
 * The potential obeys the other. Between points that has the same arcs, no longer than the
 * distances, and on a lattice it has the steps of a fan. */
#ifndef PSSSP_REFERENCE_GEOMETRY_H
#define PSSSP_REFERENCE_GEOMETRY_H

#include "reference/core/labels.h"
#include "spec/answer/plan.h"

/* The square of this is a number of edges that a graph may have. */
#define PLACE_LIMIT 30000

typedef struct geometry {
  int32_t n;
  space where;
  fan directions;
  const int64_t *demand;
} geometry;

typedef struct arc_list {
  int32_t *tail;
  int32_t *head;
  int64_t *weight;
} arc_list;

/*@ predicate Space(space s) =
      0 <= s.places && 0 <= s.dimensions &&
      (s.coordinate == \null
         ? 1 <= s.cells.size[1] && 1 <= s.cells.size[2]
         : \valid_read(s.coordinate + (0 .. s.places * s.dimensions - 1)) &&
           \valid_read(s.twin + (0 .. s.places - 1)));

    predicate Geometry(geometry x) =
      0 <= x.n <= PLACE_LIMIT && Space(x.where) && \valid_read(x.demand + (0 .. x.n - 1)) &&
      \valid_read(x.directions.steps + (0 .. x.directions.step_count - 1));

    predicate ArcArrays(arc_list arcs, integer count) =
      \valid(arcs.tail + (0 .. count - 1)) && \valid(arcs.head + (0 .. count - 1)) &&
      \valid(arcs.weight + (0 .. count - 1));

    predicate Listed(arc_list arcs, integer count, integer n) =
      \forall integer e; 0 <= e < count ==> 0 <= arcs.tail[e] < n && 0 <= arcs.head[e] < n; */

/* Lists the arcs of the parcels' graph, or else of the potential's, and returns their count. */
/*@ requires arrays: Geometry(x) && room == x.n * x.n && ArcArrays(arcs, room);
    terminates \true;
    assigns arcs.tail[0 .. room - 1], arcs.head[0 .. room - 1], arcs.weight[0 .. room - 1];
    ensures arcs: 0 <= \result <= room && Listed(arcs, \result, x.n) &&
                  NotNegative(arcs.weight, \result); */
int32_t ref_list_arcs(geometry x, bool for_parcels, arc_list arcs, int32_t room);

#endif
