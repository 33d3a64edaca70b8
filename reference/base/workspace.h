/* The structures that core/ works in, taken from a pool. If it fails, they must not be used. */
#ifndef PSSSP_REFERENCE_BASE_WORKSPACE_H
#define PSSSP_REFERENCE_BASE_WORKSPACE_H

#include "reference/trusted/arrays.h"

/* Room for a network. */
/*@ requires sizes: \valid(scratch) && 0 <= n <= VERTEX_LIMIT && 0 <= m <= EDGE_LIMIT;
    assigns scratch->failed, ref_newest;
    ensures counted: ref_newest >= \old(ref_newest);
    ensures arrays: !scratch->failed ==> !\old(scratch->failed) && NetworkArrays(\result) &&
      \result.n == n && \result.m == m && NetworkIn(\result, \old(ref_newest), ref_newest); */
network ref_network_new(pool *scratch, int32_t n, int32_t m);

/* A search both ways along the edges of g, with no lengths or start labels yet. */
/*@ requires graph: Instance(g, scratch);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures search: !scratch->failed ==> !\old(scratch->failed) && SearchOn(\result, g) &&
      SearchIn(\result, \old(ref_newest), ref_newest);
    ensures edges: !scratch->failed ==> Holds(\result.net, g) && !\result.one_way; */
search ref_search_new(pool *scratch, const graph *g);

/* The edges of g, with a copy of their weights that may be changed. */
/*@ requires graph: Instance(g, scratch);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures graph: !scratch->failed ==> !\old(scratch->failed) && Instance(\result, scratch) &&
      \result->n == \old(g->n) && \result->m == \old(g->m) &&
      \result->exponent == \old(g->exponent);
    ensures own: !scratch->failed ==> \valid(\result) &&
      \valid(\result->low + (0 .. \result->m - 1)) &&
      \valid(\result->high + (0 .. \result->m - 1)) && GraphUpTo(g, \old(ref_newest)) &&
      \result->tail == g->tail && \result->head == g->head &&
      \old(ref_newest) < SERIAL(\result) < SERIAL(\result->low) < SERIAL(\result->high); */
graph *ref_graph_copy(pool *scratch, const graph *g);

#endif
