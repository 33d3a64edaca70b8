/* A graph whose nodes and links lie on any ranks, and routing over its heaviest spanning forest.
 *
 * It is Boruvka's method. Each node hooks onto its neighbour over its best link, and each tree of
 * hooks is one node of a skeleton of at most half the size. What that routes over the other links
 * leaves each tree balanced, so the flow on its hooks is forced. */
#ifndef PSSSP_MPI_SHARE_SKELETON_H
#define PSSSP_MPI_SHARE_SKELETON_H

#include "mpi/ranks.h"

typedef struct skeleton {
  PetscLayout layout; /* of the numbers of the nodes */
  int64_t *need;      /* by own node: what it is to receive. It sums to 0 in each component. */
  int64_t *name;      /* by own node */
  int64_t links;
  PetscInt *end; /* by link, its tail and then its head */
  float *step;
  int64_t *flow;
} skeleton;

/* Of zeros, with this many nodes and room for this many links on this rank. */
skeleton skeleton_new(int32_t nodes, int64_t room);
void skeleton_free(skeleton *k);

/* Not collective. Leaves out a link from a node to itself. */
void skeleton_link(skeleton *k, int64_t tail, int64_t head, float step);

/* Sets the flow that meets the needs, which it uses up, over the links of the largest steps. Gives
 * all nodes of a component the name of one of them. */
void skeleton_route(skeleton *k);

#endif
