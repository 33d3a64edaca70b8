/* The marks that say which arcs of a network are tight, and which are open. */
#ifndef PSSSP_FAST_FLOW_MARKS_H
#define PSSSP_FAST_FLOW_MARKS_H

#include "fast/flow/network.h"

static inline int64_t rise(const network *net, int32_t from, int32_t to) {
  return (int64_t)(net->potential[to] - net->potential[from]);
}

/* An arc's marks, from its tight ones and the flow along it. Flow can circle where that costs
 * nothing, so an arc closes at MASS_LIMIT. That is too much for it ever to strand any excess. */
static inline uint8_t marks_for(int marks, int64_t along) {
  bool out = (along < 0) | (((marks & TIGHT_OUT) != 0) & (along < MASS_LIMIT));
  bool in = (along > 0) | (((marks & TIGHT_IN) != 0) & (along > -MASS_LIMIT));
  return (uint8_t)((marks & (TIGHT_OUT | TIGHT_IN)) | out * OPEN_OUT | in * OPEN_IN);
}

static inline uint8_t marks_of_twin(int marks) {
  return (uint8_t)((marks & (OPEN_OUT | TIGHT_OUT)) << 1 | (marks & (OPEN_IN | TIGHT_IN)) >> 1);
}

static inline int tight_marks(const network *net, int64_t e) {
  int64_t forward = net->weight[1][e];
  int64_t back = net->weight[0][e];
  int ways = (forward != BARRED) * TIGHT_OUT | (back != BARRED) * TIGHT_IN;
  if (net->potential == NULL) {
    return ways;
  }
  int64_t climb = rise(net, net->g->tail[e], net->g->head[e]);
  return ways & ((climb == forward) * TIGHT_OUT | (climb == -back) * TIGHT_IN);
}

/* `arc` is edge e from its tail. */
static inline void mark_edge(const network *net, int64_t e, int64_t arc) {
  uint8_t marks = marks_for(tight_marks(net, e), net->flow[e]);
  net->open[arc] = marks;
  net->open[net->twin[arc]] = marks_of_twin(marks);
}

#endif
