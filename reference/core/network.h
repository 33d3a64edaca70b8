/* A graph as lists of arcs. Arc e runs along edge e from tail to head, and arc m + e runs back.
 * Self-loops and parallel edges are allowed, so a contracted graph is a network too. */
#ifndef PSSSP_REFERENCE_NETWORK_H
#define PSSSP_REFERENCE_NETWORK_H

#include "spec/model/graph.h"

#define END_OF_LIST (-1)

typedef struct network {
  int32_t n;
  int32_t m;
  int32_t *origin; /* by arc */
  int32_t *first;  /* by vertex: the greatest arc out of it */
  int32_t *next;   /* by arc: the greatest lesser arc of the same origin */
} network;

static inline int32_t arc_edge(network net, int32_t arc) { return arc < net.m ? arc : arc - net.m; }

static inline int32_t arc_target(network net, int32_t arc) {
  return net.origin[arc < net.m ? arc + net.m : arc - net.m];
}

/* Builds the lists from the origins. */
void ref_network_link(network net);

/* Builds the network whose edge e runs from tail[e] to head[e]. */
void ref_network_load(network net, const int32_t *tail, const int32_t *head);

#endif
