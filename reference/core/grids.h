/* One level of the routing on shifted grids: every site sends an equal share of its mass to its
 * cell in each grid, and the cells that receive any are the sites of the next level.
 *
 * Sites lie on an integer lattice, which each level coarsens by the base. A grid's cells are as
 * many lattice steps wide as there are grids, and along each axis the grids take every shift
 * once. So the mean move is the same for all sites, which the paper gets from many more grids. */
#ifndef PSSSP_REFERENCE_GRIDS_H
#define PSSSP_REFERENCE_GRIDS_H

#include "reference/core/labels.h"

#define GRID_AXES 8
#define GRID_LIMIT 64

typedef struct site {
  int64_t x[GRID_AXES];
  int64_t component; /* sites of different components never merge */
  int64_t representative;
  double place[GRID_AXES]; /* of the representative */
  double
      moment[GRID_AXES]; /* the sum of mass times place, over the vertices that the mass is from */
  double mass;           /* if each vertex starts with 1 */
  double spread;         /* the squared distance from the place to the centre of mass */
} site;

/* Takes x to (x + round) / base, and then up to the last point of its cell. */
typedef struct grid {
  uint32_t base;
  uint32_t width;
  uint32_t round[GRID_AXES];
  uint32_t shift[GRID_AXES];
} grid;

/*@ predicate Grid(grid *lines) = \valid_read(lines) && lines->base >= 1 && lines->width >= 1; */

/* Link i goes from site i / fanout through grid i % fanout. The last four arrays have an entry for
 * each link. */
typedef struct level {
  const site *sites;
  const grid *grids;
  int32_t fanout;
  int32_t links;
  site *cells;        /* output */
  int32_t *successor; /* output: the link's cell */
  int32_t *bucket;    /* scratch */
  int32_t *chain;     /* scratch */
} level;

/* Johnson-Lindenstrauss: sets each vertex's place to a random projection of its coordinates on
 * the first axes. Returns the greatest absolute value in a place. */
/*@ requires arrays: n >= 0 && \valid(vertices + (0 .. n - 1)) && dimensions >= 0 &&
                     \valid_read(coordinate + (0 .. n * dimensions - 1));
    terminates \true;
    assigns vertices[0 .. n - 1]; */
double ref_sites_project(site *vertices, int32_t n, const int64_t *coordinate, int32_t dimensions,
                         int32_t axes, uint64_t seed);

/* Gives a vertex mass 1, and its point on the lattice that starts at -reach and steps by unit. */
/*@ requires site: \valid(vertex);
    terminates \true;
    assigns *vertex; */
void ref_site_start(site *vertex, double reach, double unit);

/* Grid j of the level that the seed names; fanout is a power of two. The grids of a level agree
 * along the axes not in use. */
/*@ requires ranges: \valid(lines) && j < fanout <= GRID_LIMIT && base >= 1;
    terminates \true;
    assigns *lines;
    ensures grid: Grid(lines); */
void ref_grid_draw(grid *lines, uint32_t j, uint32_t fanout, uint32_t base, int32_t axes,
                   uint64_t seed);

/*@ predicate Level(level step) =
      0 <= step.links <= EDGE_LIMIT && step.fanout >= 1 &&
      (\forall integer i; 0 <= i < step.links ==> \valid_read(step.sites + i / step.fanout)) &&
      (\forall integer j; 0 <= j < step.fanout ==> Grid(step.grids + j)) &&
      \valid(step.cells + (0 .. step.links - 1)) &&
      \valid(step.successor + (0 .. step.links - 1)) &&
      \valid(step.bucket + (0 .. step.links - 1)) && \valid(step.chain + (0 .. step.links - 1)) &&
      \separated(step.successor + (0 .. step.links - 1), step.bucket + (0 .. step.links - 1),
                 step.chain + (0 .. step.links - 1));

    predicate Successors(level step, integer links, integer cells) =
      \forall integer i; 0 <= i < links ==> 0 <= step.successor[i] < cells; */

/* Returns the number of cells. A cell's representative is that of one of its sites: the medoid,
 * weighted by mass, under squared distances between places. */
/*@ requires level: Level(step);
    terminates \true;
    assigns step.cells[0 .. step.links - 1], step.successor[0 .. step.links - 1],
      step.bucket[0 .. step.links - 1], step.chain[0 .. step.links - 1];
    ensures cells: 0 <= \result <= step.links && Successors(step, step.links, \result); */
int32_t ref_level_advance(level step);

/* The mean of the lengths, rounded up. One past LENGTH_LIMIT counts as that. */
/*@ requires array: 0 <= count <= GRID_LIMIT && \valid_read(length + (0 .. count - 1));
    terminates \true;
    assigns \nothing; */
int64_t ref_mean_length(const int64_t *length, int32_t count);

#endif
