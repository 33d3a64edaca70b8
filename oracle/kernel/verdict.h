/* What the kernel answers: acceptance, or the first fault and where it is. */
#ifndef PSSSP_KERNEL_VERDICT_H
#define PSSSP_KERNEL_VERDICT_H

#include <stdint.h>

typedef enum kernel_reason {
  KERNEL_ACCEPTED = 0,

  /* Faults of the whole. */
  KERNEL_BAD_SIZE,     /* a count, the dimensions or mass_bits is out of range */
  KERNEL_DIRECTED,     /* this kind of answer speaks only of undirected graphs */
  KERNEL_LOWER_CLAIM,  /* the potential is worth less than the claimed lower bound */
  KERNEL_UPPER_CLAIM,  /* the flow costs more than the claimed upper bound */
  KERNEL_FLOW_GAP,     /* upper is above (1 + gap) lower */
  KERNEL_CUT_DEMAND,   /* the demands in the cut do not sum to more than 0 */
  KERNEL_BAD_MOVE,     /* a move has no edge, or its price or a tally is out of range */
  KERNEL_SPANNER_SIZE, /* the number of kept edges is not the claimed size */

  /* At a position in the list of sources. */
  KERNEL_BAD_SOURCE, /* not a vertex, or not above the one before */

  /* At a vertex. */
  KERNEL_POTENTIAL_RANGE,  /* beyond LENGTH_LIMIT */
  KERNEL_SOURCE_POTENTIAL, /* not 0 at a source */
  KERNEL_SOURCE_NOT_ROOT,  /* a source has a parent, or a distance other than 0 */
  KERNEL_DISTANCE_RANGE,   /* negative, or beyond LENGTH_LIMIT */
  KERNEL_UNREACHED_PARENT, /* called unreachable, yet has a parent */
  KERNEL_NO_PARENT_EDGE,   /* reached and no source, yet no edge joins it to a parent */
  KERNEL_PARENT_DISTANCE,  /* below the parent's distance plus the edge's weight */
  KERNEL_PARENT_DEPTH,     /* not deeper than its parent, or the parent's depth is negative */
  KERNEL_REACH_MISMATCH,   /* only one of distance and potential is infinite */
  KERNEL_TREE_GAP,         /* the distance is above (1 + gap) potential */
  KERNEL_DEMAND_RANGE,     /* beyond MASS_LIMIT */
  KERNEL_DEMAND_UNMET,     /* the flow does not deliver the demand */
  KERNEL_WORTH_OVERFLOW,   /* the sum of demand times potential leaves 127 bits here */
  KERNEL_STRANDED,         /* keeps a residue but is no root, or its neighbour has another root */
  KERNEL_COPY_DIFFERS,     /* a share gives it another potential */
  KERNEL_STEEP_SENDER,     /* the potential rises from it to a receiver by more than the distance */
  KERNEL_PRICE,            /* its potential is more than the price from the last vertex's */
  KERNEL_COORDINATE_RANGE, /* beyond LENGTH_LIMIT */
  KERNEL_CONTRACTION,      /* farther from the source than contraction times their l1 distance */
  KERNEL_BAD_COLUMN,       /* its column's offsets, rows or quanta are out of range or order */
  KERNEL_NOT_CONSERVED,    /* its column is not what the rows pass on */

  /* At an edge. */
  KERNEL_BAD_EDGE,      /* an end is no vertex, or the weight is out of range */
  KERNEL_INFEASIBLE,    /* the potential rises along it by more than the weight */
  KERNEL_REACH_CROSSED, /* leads from a reached vertex to one called unreachable */
  KERNEL_FLOW_RANGE,    /* beyond MASS_LIMIT */
  KERNEL_AGAINST_ARC,   /* an arc carries flow from its head to its tail */
  KERNEL_INFINITE_EDGE, /* carries flow, though its weight has no upper end */
  KERNEL_EDGE_OVERFLOW, /* a running sum leaves its range here */
  KERNEL_CUT_ENTERED,   /* leads into the cut */
  KERNEL_BAD_KEPT,      /* kept is neither 0 nor 1 */
  KERNEL_BAD_DETOUR,    /* dropped with no walk between its ends, or kept with a detour */
  KERNEL_STRETCH,       /* its detour, or the kept edge itself, is beyond the stretch */
  KERNEL_EXPANSION,     /* its ends are farther apart than expansion times its weight */
  KERNEL_SINKS_DIFFER,  /* its ends leave different masses in a sink */
  KERNEL_KAPPA,         /* |R(1_u - 1_v)| is above kappa times its weight */

  /* At a parcel. */
  KERNEL_INDIRECT_PARCEL, /* between points, yet not from a sender to a receiver */
  KERNEL_SHORT_PARCEL,    /* its weight is below the distance */

  /* At a step, and at a cone. */
  KERNEL_STEEP_STEP, /* out of range, or the potential changes by more than its weight */
  KERNEL_BAD_CONE,   /* not the unit steps if first, not split into its halves, or a steep leaf */

  /* At a walk. */
  KERNEL_BAD_WALK,      /* an end is no vertex, or its edge or parts do not exist or do not fit */
  KERNEL_WALK_EDGE,     /* its edge is not kept, or has no upper end */
  KERNEL_WALK_TOO_LONG, /* its length is beyond 63 bits */

  /* At a row. */
  KERNEL_BAD_ROW,        /* its representative, weight or offsets are out of range */
  KERNEL_BAD_SUCCESSOR,  /* a successor is not a later row */
  KERNEL_SUCCESSOR_WALK, /* a walk does not join its representative to the successor's */
  KERNEL_ROW_WEIGHT      /* below the mean length of the walks to its successors */
} kernel_reason;

typedef struct verdict {
  kernel_reason reason;
  int64_t at; /* the position, vertex, edge or other item that the reason speaks of; else -1 */
} verdict;

/*@ predicate Accepted(verdict found) = found.reason == KERNEL_ACCEPTED; */

/*@ terminates \true;
    assigns \nothing;
    ensures accepted: Accepted(\result); */
static inline verdict verdict_accept(void) { return (verdict){KERNEL_ACCEPTED, -1}; }

/*@ terminates \true;
    assigns \nothing;
    ensures reason: \result.reason == reason; */
static inline verdict verdict_reject(kernel_reason reason, int64_t at) {
  return (verdict){reason, at};
}

#endif
