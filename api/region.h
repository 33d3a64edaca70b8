/* A small part of a graph, with all that lies outside it contracted to one vertex.
 *
 * Contracting can only shorten distances. So a potential of the contracted graph, held constant
 * outside, is feasible on the whole; and a flow or a path that avoids the last vertex is one of the
 * whole. What the kernel accepts of the two together then holds of the whole graph. */
#ifndef PSSSP_API_REGION_H
#define PSSSP_API_REGION_H

#include "fast/paths/heap.h"
#include "spec/graph/graph.h"

/* Serves one problem after another, each in time for its own region. */
typedef struct region {
  const graph *g;
  const adjacency *arcs;
  int64_t *label;  /* by vertex, once it is reached: the order in which the region takes it in */
  int64_t *demand; /* by vertex */
  int32_t *place;  /* by vertex: once contracted, a member's number from 1; else 0 or less */
  int32_t *member; /* in ascending order, once contracted */
  int32_t size;
  heap frontier;
  int64_t horizon; /* a greater label is not worth a place in the frontier yet */

  graph contracted; /* the members, and then the outside */
  int32_t *edge;    /* by edge of that: the graph's own, or -1 to the outside */
  int64_t *high;    /* its upper weights, if those differ */
  int64_t edge_capacity;
  int32_t *piece; /* by member, as scratch */
  int64_t *local_demand;
  pool arrays;
} region;

/* A region for each thread, and the arcs that they share. */
typedef struct regions {
  adjacency arcs;
  bool borrowed; /* the arcs are the graph's own */
  region *of_worker;
  int32_t *places; /* of all regions and their heaps: one block is large enough for huge pages */
  int count;
} regions;

/* False if memory ran out. Free them either way. */
bool regions_start(regions *all, const graph *g, int count);
void regions_free(regions *all);

/* Leaves the arcs with the graph, so that later regions need not pay for the whole of it. */
void regions_keep_arcs(regions *all, const graph *g);

/* Forgets the last problem. */
void region_clear(region *r);

/* Adds to the demand of v, and gives it the label -radius at most. Labels grow along edges. */
void region_seed(region *r, int32_t v, int64_t demand, int64_t radius);

/* The least label outside the region, or LENGTH_INFINITE if no edge leads out. */
static inline int64_t region_next_label(const region *r) {
  return r->frontier.size == 0 ? LENGTH_INFINITE : r->frontier.item[0].key;
}

/* Makes the vertex of that label a member, and returns it. */
int32_t region_take(region *r);

/* Lifts the horizon, and gives the frontier what lay past it. */
void region_widen(region *r);

/* Fills in r->contracted. False if memory ran out. */
bool region_contract(region *r);

#endif
