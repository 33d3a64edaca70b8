/* Plans to hand each residue to a root along shortest paths. The plan needs no trust: the kernel
 * replays and prices it. Only the price of an imbalance, from price_spare, is not proved. */
#ifndef PSSSP_ORACLE_CHECK_HANDOVERS_H
#define PSSSP_ORACLE_CHECK_HANDOVERS_H

#include "oracle/check/search.h"
#include "oracle/kernel/residue.h"
#include "spec/numbers/int128.h"

typedef struct planner {
  const graph *whole;
  const graph *g; /* the edges that the plan may use */
  const int64_t *flow;
  residue bounds;
  int64_t *root;  /* by vertex */
  int32_t *roots; /* by component */
  int32_t root_count;
  search found;
  adjacency arcs; /* each edge from both ends */
  graph tolled;   /* with `ways`, what the search sees */
  adjacency ways;
  handover *moves;
  int64_t count;
  int128 spare_price;
} planner;

/* Fills in the roots, the moves and the price of the spare. False if memory ran out. */
bool plan_handovers(planner *p, const int64_t *demand, const int64_t *spare);

/* The same on a digraph's arcs that carry flow, and all at the ends of the one that carries most.
 * In a matrix of costs they lead from anywhere to anywhere. */
bool plan_handovers_on_few_arcs(planner *p, const int64_t *demand, const int64_t *spare);

#endif
