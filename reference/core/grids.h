/* One level of the routing on shifted grids: every site sends an equal share of its mass to its
 * cell in each grid, and the cells that receive any are the sites of the next level.
 *
 * Sites lie on an integer lattice, which each level coarsens by the base. A grid's cells are as
 * many lattice steps wide as there are grids, and along each axis the grids take every shift
 * once. So the mean move is the same for all sites, which the paper gets from many more grids. */
#ifndef PSSSP_REFERENCE_GRIDS_H
#define PSSSP_REFERENCE_GRIDS_H

#include "reference/core/labels.h"

#define AXES 8
#define GRID_LIMIT 64

typedef struct site {
  int64_t x[AXES];
  int64_t component; /* sites of different components never merge */
  int64_t representative;
  double place[AXES];  /* of the representative */
  double moment[AXES]; /* the sum of mass times place, over the vertices that the mass is from */
  double mass;         /* if each vertex starts with 1 */
  double spread;       /* the squared distance from the place to the centre of mass */
} site;

/* Takes x to (x + round) / base, and then up to the last point of its cell. */
typedef struct grid {
  uint32_t base;
  uint32_t width;
  uint32_t round[AXES];
  uint32_t shift[AXES];
} grid;

/* Link i goes from site i / fan through grid i % fan. The last four arrays have an entry for
 * each link. */
typedef struct level {
  const site *sites;
  const grid *grids;
  int32_t fan;
  int32_t links;
  site *cells;        /* output */
  int32_t *successor; /* output: the link's cell */
  int32_t *bucket;    /* scratch */
  int32_t *chain;     /* scratch */
} level;

/* Johnson-Lindenstrauss: sets each vertex's place to a random projection of its coordinates on
 * the first axes. Returns the greatest absolute value among the places. */
double ref_sites_project(site *vertices, int32_t n, const int64_t *coordinate, int32_t dimensions,
                         int32_t axes, uint64_t seed);

/* Makes each vertex a site of mass 1, on the lattice that starts at -reach and steps by unit. */
void ref_sites_start(site *vertices, int32_t n, double reach, double unit);

/* The grids of one level; fan is a power of two. They agree along the axes not in use. */
void ref_grids_draw(grid *grids, uint32_t fan, uint32_t base, int32_t axes, uint64_t seed);

/* Returns the number of cells. A cell's representative is that of one of its sites: the medoid,
 * weighted by mass, under squared distances between places. */
int32_t ref_level_advance(level step);

/* The mean of the lengths, each at most LENGTH_LIMIT, rounded up. */
int64_t ref_mean_length(const int64_t *length, int32_t count);

#endif
