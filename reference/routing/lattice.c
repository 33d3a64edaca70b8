#include "reference/routing/lattice.h"

#include "spec/numbers/random.h"

#include <math.h>

enum { DEFAULT_GRIDS = 4, DEFAULT_BASE = 4 };

/* Enough levels to shrink a lattice of this span to a cell. */
/*@ requires base: base >= 2;
    assigns \nothing;
    ensures range: 0 <= \result <= LEVEL_LIMIT; */
static int32_t count_levels(int64_t span, int32_t fanout, int32_t base) {
  int32_t levels = 0;
  /*@ loop invariant range: 0 <= levels <= LEVEL_LIMIT;
      loop assigns levels, span; */
  for (; span > fanout && levels < LEVEL_LIMIT; span /= base) {
    levels++;
  }
  return levels;
}

/* Each level spends fan_bits of the mass's bits, so the base grows until they suffice. */
/*@ requires constants: \valid_read(paper);
    assigns \nothing;
    ensures plan: Plan(\result);
    check ensures stated: \result.levels * \result.fan_bits <= MASS_BITS; */
static plan plan_levels(const psssp_paper_constants *paper, int32_t axes, int64_t span) {
  int32_t grids = chosen(paper->grids, DEFAULT_GRIDS, 1, GRID_LIMIT);
  plan p = {
      .axes = axes, .fanout = 1, .base = chosen(paper->grid_base, DEFAULT_BASE, 2, BASE_LIMIT)};
  /*@ loop invariant range: 0 <= p.fan_bits < p.fanout <= GRID_LIMIT;
      loop assigns p.fanout, p.fan_bits; */
  for (; 2 * p.fanout <= grids; p.fanout *= 2) {
    p.fan_bits++;
  }
  p.levels = count_levels(span, p.fanout, p.base);
  /*@ loop invariant plan: Plan(p);
      loop assigns p.base, p.levels; */
  while (p.levels * p.fan_bits > MASS_BITS && p.base <= BASE_LIMIT / 2) {
    p.base *= 2;
    p.levels = count_levels(span, p.fanout, p.base);
  }
  return p;
}

/*@ requires graph: ReadableGraph(g);
    assigns \nothing;
    ensures positive: \result > 0; */
static int64_t lightest_weight(const graph *g) {
  int64_t lightest = LENGTH_LIMIT;
  /*@ loop invariant range: e >= 0 && lightest > 0;
      loop assigns e, lightest; */
  for (int64_t e = 0; e < g->m; e++) {
    lightest = g->low[e] > 0 && g->low[e] < lightest ? g->low[e] : lightest;
  }
  return lightest;
}

plan ref_place_vertices(const graph *g, points x, uint64_t seed, site *vertices,
                        const psssp_paper_constants *paper) {
  int32_t n = g->n;
  int64_t lightest = lightest_weight(g);
  int32_t axes = chosen(paper->dimensions, GRID_AXES, 1, GRID_AXES);
  double reach = ref_sites_project(vertices, n, x.coordinate, x.dimensions, axes,
                                   random_bits(seed, PROJECTION_STREAM, 0));
  /* The lattice step: fine enough for the lightest edge, unless that takes more than 56 bits. */
  double unit = fmax((double)lightest / 4, reach * 0x1p-55);
  /*@ loop invariant range: v >= 0;
      loop assigns v, vertices[0 .. n - 1]; */
  for (int32_t v = 0; v < n; v++) {
    ref_site_start(vertices + v, reach, unit);
  }
  return plan_levels(paper, axes, llrint(2 * reach / unit));
}
