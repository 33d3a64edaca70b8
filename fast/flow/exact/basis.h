/* The state of the network simplex: a rooted spanning forest and the edges outside it.
 *
 * With no capacities, and a penalty for weight on each barred way, every spanning forest carries
 * exactly one flow that meets the demands, so any forest is a feasible basis. Its potential rises
 * by an edge's weight in the direction of the flow, and away from the root where there is none.
 * That is as if every vertex wanted an infinitesimal more, under which no pivot is degenerate and
 * none can repeat. */
#ifndef PSSSP_FAST_FLOW_EXACT_BASIS_H
#define PSSSP_FAST_FLOW_EXACT_BASIS_H

#include "fast/flow/instance.h"
#include "spec/base/memory.h"

/* A node with the edge to its parent. A root has NO_VERTEX, and weight 0. */
typedef struct branch {
  int32_t parent;
  int32_t size;   /* of its subtree */
  int64_t down;   /* the flow from the parent, which is the demand of the subtree */
  int64_t weight; /* the way that the flow runs */
} branch;

typedef struct chord {
  int32_t end[2];
  int64_t weight; /* from end 0 to end 1 */
} chord;

/* Nodes are the vertices, renumbered now and then so that paths run through adjacent memory. */
typedef struct basis {
  int32_t n;
  int32_t chord_count;
  branch *node;
  chord *chords;
  int32_t *vertex; /* by node */
  /* By node, as of the last basis_find_potential. Paths in a forest can be longer than any
   * shortest path, so this is kept modulo 2^64. Once no chord is violated it is exact. */
  uint64_t *potential;
  /* These three are NULL if every edge weighs the same both ways. A star has no `wide`. */
  int64_t *node_other; /* by node and by chord: the weight of the other way */
  int64_t *chord_other;
  int128 *wide; /* the potential in full, since no bound on distances limits the penalties */
  /* Room for the routines below. */
  branch *spare_node;
  int32_t *order;
  int32_t *stack;
  int32_t *place;
  pool arrays;
} basis;

static inline int64_t branch_rise(const branch *b) { return b->down >= 0 ? b->weight : -b->weight; }

static inline int64_t other_weight(const basis *forest, int32_t v) {
  return forest->node_other == NULL ? forest->node[v].weight : forest->node_other[v];
}

static inline int64_t other_chord_weight(const basis *forest, int32_t c) {
  return forest->chord_other == NULL ? forest->chords[c].weight : forest->chord_other[c];
}

/* Takes the forest greedily from the edges of least rank. False if memory ran out; the basis
 * can be freed either way. */
bool basis_plant(basis *forest, const flow_instance *instance, const uint16_t *rank);

/* A forest with no edge of the graph: vertex v is node v + 1, and hangs from a further one, the
 * centre, by an arc that carries its demand. To pass through the centre costs as much as the
 * longest path. The caller adds up to so many chords. */
enum { STAR_CENTRE = 0 }; /* its node, through any renumbering */
bool basis_plant_star(basis *forest, int32_t n, const int64_t *demand, int64_t chords);

void basis_free(basis *forest);

/* Gives the branches their weights and lists the chords, as is due after planting. A branch's
 * barred way weighs `margin` more than `wide` rises along it, which must be feasible. */
void basis_weigh(basis *forest, const flow_instance *instance, int128 margin);

void basis_find_potential(basis *forest);

/* Numbers the nodes in preorder, a child with half the subtree first. It must follow
 * basis_find_potential with no pivot between, and keeps the potential. */
void basis_renumber(basis *forest);

/* In place of all else after planting: changes a potential so that the branches that it
 * violates or leaves nearly tight become exactly tight. Chords may then be violated. */
void basis_snap(basis *forest, const flow_instance *instance, int64_t *potential);

/* The flow by edge and the potential by vertex. */
void basis_export(basis *forest, const graph *g, int64_t *flow, int64_t *potential);

/* Each is valid until the next call on the basis. */
const int32_t *basis_nodes_by_vertex(basis *forest);
const int128 *basis_wide_by_vertex(basis *forest);

#endif
