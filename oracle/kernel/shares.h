/* A flow checked in shares: each has some of the edges, the demands that they deliver, and its own
 * bounds. These checks make the shares add up to the whole. */
#ifndef PSSSP_KERNEL_SHARES_H
#define PSSSP_KERNEL_SHARES_H

#include "oracle/kernel/flow.h"

/* What one share says of one vertex. */
typedef struct vertex_copy {
  int32_t vertex;
  int64_t share;
  int64_t potential;
} vertex_copy;

/*@ logic integer Copied(vertex_copy *copy, integer v, integer k) =
      k <= 0 ? 0 : Copied(copy, v, k - 1) + (copy[k - 1].vertex == v ? copy[k - 1].share : 0);

    predicate CopiesAgree(integer n, int64_t *phi, vertex_copy *copy, integer k) =
      \forall integer i; 0 <= i < k ==>
        0 <= copy[i].vertex < n && copy[i].potential == phi[copy[i].vertex];

    logic integer Lowers(flow_claim *share, integer k) =
      k <= 0 ? 0 : Lowers(share, k - 1) + Value(share[k - 1].lower);

    logic integer Uppers(flow_claim *share, integer k) =
      k <= 0 ? 0 : Uppers(share, k - 1) + Value(share[k - 1].upper); */

/* Accepts if each copy is of one of the n vertices and has its potential, and the shares of each
 * vertex add up to its demand. scratch has an entry for each vertex. */
/*@ requires readable: \valid_read(demand + (0 .. n - 1)) && \valid_read(potential + (0 .. n - 1));
    requires copies: \valid_read(copy + (0 .. count - 1));
    requires scratch: \valid(scratch + (0 .. n - 1));
    terminates \true;
    assigns scratch[0 .. n - 1];
    ensures agree: Accepted(\result) ==> CopiesAgree(n, potential, copy, count);
    ensures add_up: Accepted(\result) ==>
      \forall integer v; 0 <= v < n ==> Copied(copy, v, count) == demand[v]; */
verdict kernel_check_copies(int32_t n, const int64_t *demand, const int64_t *potential,
                            int64_t count, const vertex_copy *copy, uint64_t *scratch);

/* Accepts if the sums of the shares' bounds lie within the whole's, and those within its gap. */
/*@ requires readable: \valid_read(share + (0 .. count - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==>
      Value(whole.lower) <= Lowers(share, count) && Uppers(share, count) <= Value(whole.upper) &&
      WithinGap(Value(whole.upper), whole.gap, Value(whole.lower)); */
verdict kernel_check_claims(int32_t count, const flow_claim *share, flow_claim whole);

#endif
