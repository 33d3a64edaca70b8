/* Reads plain integer DIMACS files and demands. Whatever it accepts, the arrays are exactly what
 * the bytes spell under spec/acsl/dimacs.acsl. It allocates nothing. */
#ifndef PSSSP_ORACLE_PROVED_DIMACS_H
#define PSSSP_ORACLE_PROVED_DIMACS_H

#include "oracle/proved/fault.h"
#include "oracle/proved/words.h"
#include "spec/acsl/dimacs.acsl"

#ifdef __FRAMAC__
// clang-format off
#define ARCS(x) \
  x.tail[0 .. x.m - 1], x.head[0 .. x.m - 1], x.weight[0 .. x.m - 1], x.capacity[0 .. x.m - 1]
// clang-format on
#endif

/*@ predicate Writable(listing x) =
      Sized(x) && 0 <= x.length_places && 0 <= x.mass_places &&
      \valid(x.tail + (0 .. x.m - 1)) && \valid(x.head + (0 .. x.m - 1)) &&
      \valid(x.weight + (0 .. x.m - 1)) && \valid(x.capacity + (0 .. x.m - 1)) &&
      \valid(x.demand + (0 .. x.n - 1)) &&
      \separated(x.tail + (0 .. x.m - 1), x.head + (0 .. x.m - 1)) &&
      \separated(x.weight + (0 .. x.m - 1), x.capacity + (0 .. x.m - 1),
                 x.demand + (0 .. x.n - 1)); */

typedef struct dimacs_sizes {
  fault found;
  listing x; /* with no arrays yet */
} dimacs_sizes;

/* Reads the line "p", which says how long the arrays must be. */
/*@ requires readable: Readable(d);
    terminates \true;
    assigns \nothing;
    ensures headed: Passed(\result.found) ==> Headed(d, \result.x); */
dimacs_sizes dimacs_read_heading(document d);

/*@ requires arrays: Readable(d) && Writable(x);
    requires headed: Headed(d, x);
    terminates \true;
    assigns ARCS(x);
    ensures exact: Passed(\result) ==> SpellsArcs(d, x); */
fault dimacs_read_arcs(document d, listing x);

/* d is the graph's own document if that is a `min` file. scratch has a byte for each vertex. */
/*@ requires arrays: Readable(d) && Writable(x);
    requires scratch: \valid(scratch + (0 .. x.n - 1));
    terminates \true;
    assigns x.demand[0 .. x.n - 1], scratch[0 .. x.n - 1];
    ensures exact: Passed(\result) ==> SpellsDemands(d, x); */
fault dimacs_read_demands(document d, listing x, uint8_t *scratch);

#endif
