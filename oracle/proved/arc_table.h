/* Finds the lightest arc from one vertex to another, and shares its flow among its equals.
 * This only supplies a witness. */
#ifndef PSSSP_ORACLE_PROVED_ARC_TABLE_H
#define PSSSP_ORACLE_PROVED_ARC_TABLE_H

#include "oracle/proved/dimacs.h"

#define SLOT_COUNT(m) (2 * (m) + 1)

/*@ predicate IsTable(listing x, int32_t *slots) =
      Writable(x) && \valid(slots + (0 .. SLOT_COUNT(x.m) - 1)); */

/* The slots start as zeros. */
/*@ requires table: IsTable(x, slots);
    terminates \true;
    assigns slots[0 .. SLOT_COUNT(x.m) - 1]; */
void arc_table_fill(listing x, int32_t *slots);

/* -1 if there is no such arc. */
/*@ requires table: IsTable(x, slots);
    terminates \true;
    assigns \nothing;
    ensures range: -1 <= \result < x.m; */
int64_t arc_table_find(listing x, const int32_t *slots, int32_t u, int32_t v);

/* Moves what an arc carries beyond its capacity to parallel arcs of the same weight. */
/*@ requires table: IsTable(x, slots) && \valid(flow + (0 .. x.m - 1));
    terminates \true;
    assigns flow[0 .. x.m - 1]; */
void arc_table_spill(listing x, const int32_t *slots, int64_t *flow);

#endif
