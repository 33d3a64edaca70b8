#include "reference/core/grids.h"

#include "spec/model/random.h"

#include <math.h>

#define HASH_PRIME 2147483647

double ref_sites_project(site *vertices, int32_t n, const int64_t *coordinate, int32_t dimensions,
                         int32_t axes, uint64_t seed) {
  double reach = 0;
  for (int32_t axis = 0; axis < axes; axis++) {
    for (int32_t i = 0; i < dimensions; i++) {
      double slant = 2 * random_unit(seed, (uint64_t)axis, (uint64_t)i) - 1;
      for (int64_t v = 0; v < n; v++) {
        vertices[v].place[axis] += slant * (double)coordinate[v * dimensions + i];
      }
    }
    for (int32_t v = 0; v < n; v++) {
      reach = fmax(reach, fabs(vertices[v].place[axis]));
    }
  }
  return reach;
}

void ref_sites_start(site *vertices, int32_t n, double reach, double unit) {
  for (int32_t v = 0; v < n; v++) {
    site *vertex = vertices + v;
    vertex->mass = 1;
    for (int32_t axis = 0; axis < AXES; axis++) {
      vertex->moment[axis] = vertex->place[axis];
      vertex->x[axis] = llrint((vertex->place[axis] + reach) / unit);
    }
  }
}

void ref_grids_draw(grid *grids, uint32_t fan, uint32_t base, int32_t axes, uint64_t seed) {
  for (uint32_t j = 0; j < fan; j++) {
    grids[j].base = base;
    grids[j].width = fan;
    for (int32_t axis = 0; axis < AXES; axis++) {
      uint64_t stride = 2 * random_below(seed, 0, (uint64_t)axis, GRID_LIMIT) + 1;
      uint64_t offset = random_below(seed, 1, (uint64_t)axis, GRID_LIMIT);
      uint64_t round = random_below(seed, 2, (uint64_t)axis, base);
      grids[j].round[axis] = axis < axes ? (uint32_t)round : 0;
      grids[j].shift[axis] = axis < axes ? (uint32_t)((stride * j + offset) % fan) : 0;
    }
  }
}

/* Makes `cell` the empty cell of the grid that holds the site, and returns its hash. */
static int64_t locate(const site *from, const grid *lines, site *cell) {
  int64_t hash = clamp(from->component, 0, HASH_PRIME);
  for (int32_t axis = 0; axis < AXES; axis++) {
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

static bool same_cell(const site *a, const site *b) {
  bool same = a->component == b->component;
  for (int32_t axis = 0; same && axis < AXES; axis++) {
    same = a->x[axis] == b->x[axis];
  }
  return same;
}

/* The first cell equal to the newest one, which joins the hash table if it is that first. */
static int32_t intern(level step, int32_t newest, int64_t hash) {
  int32_t *bucket = step.bucket + hash % step.links;
  for (int32_t i = *bucket; i != END_OF_LIST; i = step.chain[i]) {
    if (same_cell(step.cells + i, step.cells + newest)) {
      return i;
    }
  }
  step.chain[newest] = *bucket;
  *bucket = newest;
  return newest;
}

static void receive_share(site *cell, const site *from, int32_t fan) {
  cell->mass += from->mass / fan;
  for (int32_t axis = 0; axis < AXES; axis++) {
    cell->moment[axis] += from->moment[axis] / fan;
  }
}

static void offer_representative(site *cell, const site *from) {
  double spread = 0;
  for (int32_t axis = 0; axis < AXES; axis++) {
    double gap = from->place[axis] - cell->moment[axis] / cell->mass;
    spread += gap * gap;
  }
  if (cell->spread < 0 || spread < cell->spread) {
    cell->spread = spread;
    cell->representative = from->representative;
    for (int32_t axis = 0; axis < AXES; axis++) {
      cell->place[axis] = from->place[axis];
    }
  }
}

int32_t ref_level_advance(level step) {
  for (int32_t i = 0; i < step.links; i++) {
    step.bucket[i] = END_OF_LIST;
  }
  int32_t count = 0;
  for (int32_t i = 0; i < step.links; i++) {
    const site *from = step.sites + i / step.fan;
    int64_t hash = locate(from, step.grids + i % step.fan, step.cells + count);
    int32_t cell = intern(step, count, hash);
    count += cell == count;
    receive_share(step.cells + cell, from, step.fan);
    step.successor[i] = cell;
  }
  for (int32_t i = 0; i < step.links; i++) {
    offer_representative(step.cells + step.successor[i], step.sites + i / step.fan);
  }
  return count;
}

int64_t ref_mean_length(const int64_t *length, int32_t count) {
  int64_t wholes = 0;
  int64_t parts = 0;
  for (int32_t i = 0; i < count; i++) {
    wholes = clamp(wholes + length[i] / count, 0, LENGTH_LIMIT);
    parts += length[i] % count;
  }
  return parts == 0 ? wholes : wholes + (parts - 1) / count + 1;
}
