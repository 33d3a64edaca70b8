/* The rows of a routing, which grow by one level at a time. */
#ifndef PSSSP_REFERENCE_ROUTING_ROWS_H
#define PSSSP_REFERENCE_ROUTING_ROWS_H

#include "reference/core/contracts.acsl"
#include "reference/core/grids.h"

#define ROW_LIMIT 2000000000

/* Row x passes its mass along the links offset[x] to offset[x + 1] - 1. */
typedef struct rows {
  int32_t count;
  int32_t links;
  int64_t room; /* for rows, and for links */
  int32_t *representative;
  int64_t *offset;
  int32_t *successor; /* by link */
  int32_t newest;     /* how many of the last rows have no successors yet */
  site *sites;        /* of those */
} rows;

/*@ predicate RowArrays(rows r) =
      \valid(r.representative + (0 .. r.room - 1)) && \valid(r.offset + (0 .. r.room)) &&
      \valid(r.successor + (0 .. r.room - 1)) &&
      SERIAL(r.representative) < SERIAL(r.offset) < SERIAL(r.successor);

    predicate Rows(rows r) =
      0 <= r.newest <= r.count <= ROW_LIMIT && 0 <= r.links <= EDGE_LIMIT && r.count <= r.room &&
      r.links <= r.room && RowArrays(r) && \valid(r.sites + (0 .. r.newest - 1)) &&
      Below(r.successor, r.links, r.count) &&
      \forall integer x; 0 <= x <= r.count ==> 0 <= r.offset[x] <= r.links;

    predicate RowsUpTo(rows r, integer t) = SERIAL(r.successor) <= t;

    predicate NewRows(rows r, integer after) =
      Rows(r) && RowsUpTo(r, ref_newest) && SERIAL(r.representative) > after; */

/* A row for each vertex. */
/*@ requires sites: 0 <= n <= VERTEX_LIMIT && \valid(vertices + (0 .. n - 1)) && \valid(scratch);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures rows: !scratch->failed ==>
      NewRows(\result, \old(ref_newest)) && \result.count == n; */
rows ref_rows_of_vertices(site *vertices, int32_t n, pool *scratch);

/* Gives each of the newest rows its step.fanout successors, among the step's first `cells` cells,
 * which become the newest rows. The pool fails, too, if the links outnumber the edges that a graph
 * may have. The old rows are used up. */
/*@ requires rows: Rows(old) && RowsUpTo(old, ref_newest) && \valid(scratch);
    requires step: 0 <= step.fanout && 0 <= step.links && cells >= 0 &&
                   \valid(step.cells + (0 .. cells - 1)) &&
                   \valid_read(step.successor + (0 .. step.links - 1)) &&
                   Below(step.successor, step.links, cells);
    requires apart: SERIAL(step.successor) <= ref_newest &&
      (SERIAL(step.successor) < SERIAL(old.representative) ||
       SERIAL(step.successor) > SERIAL(old.successor));
    ensures kept: Kept{Pre, Post}(SERIAL(old.representative) - 1);
    ensures rows: !scratch->failed ==>
      NewRows(\result, SERIAL(old.representative) - 1) && \result.count == old.count + cells; */
rows ref_rows_append(rows old, level step, int32_t cells, pool *scratch);

#endif
