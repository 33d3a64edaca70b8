/* Reads a certificate's lists, and puts each flow between two vertices on the arcs that join them.
 *
 * Nothing is proved of the meaning, as the kernel checks the outcome. The contract says that it is
 * free of run-time errors and cannot write to the instance. */
#ifndef PSSSP_ORACLE_PROVED_WITNESS_H
#define PSSSP_ORACLE_PROVED_WITNESS_H

#include "oracle/proved/arc_table.h"
#include "oracle/proved/entries.h"

/* Each array starts as zeros, and has an entry for each vertex unless it says otherwise. */
typedef struct witness {
  int64_t *distance;
  int64_t *potential;
  int64_t *flow; /* by arc */
  int32_t *parent;
  int32_t *depth;
  int32_t *sources;
  int32_t *slots; /* SLOT_COUNT(m): a hash table of the arcs by their ends */
  uint8_t *mark;  /* the vertices that a list has named, which in the end are the cut */
} witness;

#ifdef __FRAMAC__
// clang-format off
#define TREE_ARRAYS(w, x) \
  w.distance[0 .. x.n - 1], w.parent[0 .. x.n - 1], w.depth[0 .. x.n - 1], w.sources[0 .. x.n - 1]
#define FLOW_ARRAYS(w, x) w.flow[0 .. x.m - 1], w.slots[0 .. SLOT_COUNT(x.m) - 1]
#define SHARED_ARRAYS(w, x) w.potential[0 .. x.n - 1], w.mark[0 .. x.n - 1]
#define WITNESS(w, x) TREE_ARRAYS(w, x), FLOW_ARRAYS(w, x), SHARED_ARRAYS(w, x)
// clang-format on
#endif

/*@ predicate Holds(witness w, integer n, integer m) =
      \valid(w.distance + (0 .. n - 1)) && \valid(w.potential + (0 .. n - 1)) &&
      \valid(w.flow + (0 .. m - 1)) && \valid(w.parent + (0 .. n - 1)) &&
      \valid(w.depth + (0 .. n - 1)) && \valid(w.sources + (0 .. n - 1)) &&
      \valid(w.slots + (0 .. SLOT_COUNT(m) - 1)) && \valid(w.mark + (0 .. n - 1)); */

/* If it passes on a tree, `at` is the number of sources. */
/*@ requires certificate: Readable(d) && InRange(d, said);
    requires arrays: Writable(x) && Holds(w, x.n, x.m);
    terminates \true;
    assigns WITNESS(w, x);
    ensures sources: Passed(\result) ==> 0 <= \result.at <= x.n; */
fault witness_read(document d, proposal said, listing x, witness w);

#endif
