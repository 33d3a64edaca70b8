/* The rows of the routing, in order: the vertices; the classes of vertices at distance 0; the
 * cells of each level of grids, from the finest up; and a sink for each component. */
#ifndef PSSSP_REFERENCE_ROUTING_LEVELS_H
#define PSSSP_REFERENCE_ROUTING_LEVELS_H

#include "reference/routing/lattice.h"
#include "reference/routing/rows.h"

/* Takes the vertices placed on the lattice, and uses them up. The rows are incomplete if the run
 * is stopping. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run) && Plan(p);
    requires sites: \valid(vertices + (0 .. g->n - 1)) && GraphUpTo(g, SERIAL(vertices) - 1) &&
                    SERIAL(vertices) <= ref_newest;
    ensures kept: Kept{Pre, Post}(SERIAL(vertices) - 1);
    ensures rows: !scratch->failed ==>
      NewRows(\result, \old(ref_newest)) && \result.count >= \old(g->n); */
rows ref_climb_levels(const graph *g, site *vertices, plan p, uint64_t seed, pool *scratch,
                      context *run);

#endif
