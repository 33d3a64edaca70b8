/* The state of the primal-dual method: a feasible potential, and a flow that runs only on its
 * tight edges, uphill, but need not meet the demands. Once it does, both are optimal. */
#ifndef PSSSP_FAST_FLOW_NETWORK_H
#define PSSSP_FAST_FLOW_NETWORK_H

#include "fast/flow/instance.h"
#include "fast/paths/heap.h"

/* Flow moves for nothing up a tight edge, or back down one that carries some. */
enum { OPEN_OUT = 1, OPEN_IN = 2, TIGHT_OUT = 4, TIGHT_IN = 8 };

typedef struct network {
  const graph *g;
  const int64_t *weight[2]; /* by edge: from head to tail, and from tail to head */
  adjacency arcs;
  int32_t *twin; /* by arc: the same edge from its other end */
  uint8_t *open; /* by arc */
  int64_t *flow;
  uint64_t *potential; /* drifts as a whole, so it is kept modulo 2^64 */
  int64_t *excess;     /* what a vertex has yet to send; negative where it is short */
  int32_t *level;      /* at most the open arcs to a short vertex; n where none leads */
  int32_t *queue;      /* the vertices of finite level, nearest first */
  int32_t reached;     /* their count */
  int32_t active;      /* vertices with excess */
  int32_t stranded;    /* those of them with no finite level */
  int32_t *spare_queue;
  int64_t *distance;
  heap frontier;
  pool arrays;
} network;

/* Takes over the flow and potential. Then network_open_arcs and network_find_levels are due.
 * With no potential, every way that is not barred counts as tight, and only pushing is possible.
 * False if memory ran out; it can be freed either way. */
bool network_start(network *net, const flow_instance *instance, int64_t *flow, int64_t *potential);
void network_free(network *net);

/* Makes the levels exact, and counts what they reach. */
void network_find_levels(network *net);

/* Moves excess towards the short vertices, until the levels have grown too stale. */
void network_push(network *net);

/* Negates flow, potential and demands and turns the edges round, which gives a problem just as far
 * solved. Then network_find_levels is due. */
void network_mirror(network *net);

void network_open_arcs(network *net);

#endif
