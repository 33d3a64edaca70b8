/* Places the vertices on an integer lattice, and plans the levels of grids that shrink it. */
#ifndef PSSSP_REFERENCE_ROUTING_LATTICE_H
#define PSSSP_REFERENCE_ROUTING_LATTICE_H

#include "reference/core/grids.h"
#include "reference/embed/embed.h"

enum { BASE_LIMIT = 1 << 30, LEVEL_LIMIT = 64, MASS_BITS = 60 };

enum { EMBEDDING_STREAM, PROJECTION_STREAM, GRID_STREAM };

typedef struct plan {
  int32_t axes;
  int32_t fanout; /* the grids of a level: 2^fan_bits */
  int32_t fan_bits;
  int32_t base;
  int32_t levels;
} plan;

/*@ predicate Plan(plan p) =
      0 <= p.fan_bits < p.fanout <= GRID_LIMIT && 2 <= p.base <= BASE_LIMIT &&
      0 <= p.levels <= LEVEL_LIMIT; */

/*@ requires arrays: ReadableGraph(g) && g->n >= 0 && Points(x, g->n) &&
                     \valid(vertices + (0 .. g->n - 1)) && \valid_read(paper);
    assigns vertices[0 .. g->n - 1];
    ensures plan: Plan(\result);
    check ensures stated: \result.levels * \result.fan_bits <= MASS_BITS; */
plan ref_place_vertices(const graph *g, points x, uint64_t seed, site *vertices,
                        const psssp_paper_constants *paper);

#endif
