#include "reference/core/grids.h"

#include "spec/numbers/random.h"

#include <math.h>

#define HASH_PRIME 2147483647

/*@ requires array: dimensions >= 0 && \valid_read(x + (0 .. dimensions - 1));
    terminates \true;
    assigns \nothing; */
static double project(const int64_t *x, int32_t dimensions, uint64_t seed, int32_t axis) {
  double sum = 0;
  /*@ loop invariant range: 0 <= i <= dimensions;
      loop assigns i, sum;
      loop variant dimensions - i; */
  for (int32_t i = 0; i < dimensions; i++) {
    sum += (2 * random_unit(seed, (uint64_t)axis, (uint64_t)i) - 1) * (double)x[i];
  }
  return sum;
}

/*@ requires arrays: \valid(vertex) && dimensions >= 0 &&
                     \valid_read(coordinate + (0 .. dimensions - 1));
    terminates \true;
    assigns *vertex; */
static double project_site(site *vertex, const int64_t *coordinate, int32_t dimensions,
                           int32_t axes, uint64_t seed) {
  double reach = 0;
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, reach, *vertex;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    double place = axis < axes ? project(coordinate, dimensions, seed, axis) : 0;
    vertex->place[axis] = place;
    reach = fmax(reach, fabs(place));
  }
  return reach;
}

double ref_sites_project(site *vertices, int32_t n, const int64_t *coordinate, int32_t dimensions,
                         int32_t axes, uint64_t seed) {
  double reach = 0;
  /*@ loop invariant range: 0 <= v <= n;
      loop assigns v, reach, vertices[0 .. n - 1];
      loop variant n - v; */
  for (int64_t v = 0; v < n; v++) {
    /*@ assert inside: 0 <= v * dimensions <= n * dimensions - dimensions; */
    reach = fmax(reach,
                 project_site(vertices + v, coordinate + v * dimensions, dimensions, axes, seed));
  }
  return reach;
}

void ref_site_start(site *vertex, double reach, double unit) {
  vertex->mass = 1;
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, *vertex;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    vertex->moment[axis] = vertex->place[axis];
    vertex->x[axis] = llrint((vertex->place[axis] + reach) / unit);
  }
}

void ref_grid_draw(grid *lines, uint32_t j, uint32_t fanout, uint32_t base, int32_t axes,
                   uint64_t seed) {
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, *lines;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    uint64_t stride = 2 * random_below(seed, 0, (uint64_t)axis, GRID_LIMIT) + 1;
    uint64_t offset = random_below(seed, 1, (uint64_t)axis, GRID_LIMIT);
    uint64_t round = random_below(seed, 2, (uint64_t)axis, base);
    lines->round[axis] = axis < axes ? (uint32_t)round : 0;
    lines->shift[axis] = axis < axes ? (uint32_t)((stride * j + offset) % fanout) : 0;
  }
  lines->base = base;
  lines->width = fanout;
}

/* Makes `cell` the empty cell of the grid that holds the site, and returns its hash. */
/*@ requires sites: \valid_read(from) && Grid(lines) && \valid(cell);
    terminates \true;
    assigns *cell;
    ensures hash: \result >= 0; */
static int64_t locate(const site *from, const grid *lines, site *cell) {
  int64_t hash = clamp(from->component, 0, HASH_PRIME);
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop invariant hash: 0 <= hash <= HASH_PRIME;
      loop assigns axis, hash, *cell;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    int64_t x = (clamp(from->x[axis], 0, LENGTH_LIMIT) + lines->round[axis]) / lines->base;
    x += lines->width - 1 - (x + lines->shift[axis]) % lines->width;
    hash = (1000003 * hash + x) % HASH_PRIME;
    cell->x[axis] = x;
    cell->moment[axis] = 0;
  }
  cell->component = from->component;
  cell->mass = 0;
  cell->spread = -1;
  return hash;
}

/*@ requires sites: \valid_read(a) && \valid_read(b);
    terminates \true;
    assigns \nothing; */
static bool same_cell(const site *a, const site *b) {
  bool same = a->component == b->component;
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, same;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; same && axis < GRID_AXES; axis++) {
    same = a->x[axis] == b->x[axis];
  }
  return same;
}

/*@ predicate Table(level step, integer cells) =
      (\forall integer b; 0 <= b < step.links ==> END_OF_LIST <= step.bucket[b] < cells) &&
      (\forall integer i; 0 <= i < cells ==> END_OF_LIST <= step.chain[i] < i); */

/* The first cell equal to the newest one, which joins the hash table if it is that first. */
/*@ requires table: Level(step) && Table(step, newest) && 0 <= newest < step.links && hash >= 0;
    terminates \true;
    assigns step.bucket[0 .. step.links - 1], step.chain[0 .. step.links - 1];
    ensures table: 0 <= \result <= newest && Table(step, \result == newest ? newest + 1 : newest);
 */
static int32_t intern(level step, int32_t newest, int64_t hash) {
  int32_t *bucket = step.bucket + hash % step.links;
  /*@ loop invariant range: END_OF_LIST <= i < newest;
      loop assigns i;
      loop variant i; */
  for (int32_t i = *bucket; i != END_OF_LIST; i = step.chain[i]) {
    if (same_cell(step.cells + i, step.cells + newest)) {
      return i;
    }
  }
  step.chain[newest] = *bucket;
  *bucket = newest;
  return newest;
}

/*@ requires sites: \valid(cell) && \valid_read(from);
    terminates \true;
    assigns *cell; */
static void receive_share(site *cell, const site *from, int32_t fanout) {
  cell->mass += from->mass / fanout;
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, *cell;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    cell->moment[axis] += from->moment[axis] / fanout;
  }
}

/*@ requires sites: \valid(cell) && \valid_read(from);
    terminates \true;
    assigns *cell; */
static void offer_representative(site *cell, const site *from) {
  double spread = 0;
  /*@ loop invariant range: 0 <= axis <= GRID_AXES;
      loop assigns axis, spread;
      loop variant GRID_AXES - axis; */
  for (int32_t axis = 0; axis < GRID_AXES; axis++) {
    double gap = from->place[axis] - cell->moment[axis] / cell->mass;
    spread += gap * gap;
  }
  if (cell->spread < 0 || spread < cell->spread) {
    cell->spread = spread;
    cell->representative = from->representative;
    /*@ loop invariant range: 0 <= axis <= GRID_AXES;
        loop assigns axis, *cell;
        loop variant GRID_AXES - axis; */
    for (int32_t axis = 0; axis < GRID_AXES; axis++) {
      cell->place[axis] = from->place[axis];
    }
  }
}

int32_t ref_level_advance(level step) {
  /*@ loop invariant range: 0 <= i <= step.links;
      loop invariant empty: \forall integer b; 0 <= b < i ==> step.bucket[b] == END_OF_LIST;
      loop assigns i, step.bucket[0 .. step.links - 1];
      loop variant step.links - i; */
  for (int32_t i = 0; i < step.links; i++) {
    step.bucket[i] = END_OF_LIST;
  }
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= i <= step.links;
      loop invariant table: Table(step, count);
      loop invariant successors: Successors(step, i, count);
      loop assigns i, count, step.cells[0 .. step.links - 1], step.successor[0 .. step.links - 1],
        step.bucket[0 .. step.links - 1], step.chain[0 .. step.links - 1];
      loop variant step.links - i; */
  for (int32_t i = 0; i < step.links; i++) {
    const site *from = step.sites + i / step.fanout;
    int64_t hash = locate(from, step.grids + i % step.fanout, step.cells + count);
    int32_t cell = intern(step, count, hash);
    count += cell == count;
    receive_share(step.cells + cell, from, step.fanout);
    step.successor[i] = cell;
  }
  /*@ loop invariant range: 0 <= i <= step.links;
      loop assigns i, step.cells[0 .. step.links - 1];
      loop variant step.links - i; */
  for (int32_t i = 0; i < step.links; i++) {
    offer_representative(step.cells + step.successor[i], step.sites + i / step.fanout);
  }
  return count;
}

int64_t ref_mean_length(const int64_t *length, int32_t count) {
  int64_t wholes = 0;
  int64_t parts = 0;
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant bounded: 0 <= wholes <= LENGTH_LIMIT && 0 <= parts <= GRID_LIMIT * i;
      loop assigns i, wholes, parts;
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    int64_t share = clamp(length[i], 0, LENGTH_LIMIT);
    wholes = clamp(wholes + share / count, 0, LENGTH_LIMIT);
    parts += share % count;
  }
  return parts == 0 ? wholes : wholes + (parts - 1) / count + 1;
}
