#include "reference/trusted/arrays.h"

#include "spec/answer/fan.h"

int8_t *ref_int8s(pool *owner, int64_t count) { return pool_zeroed(owner, count, sizeof(int8_t)); }

uint8_t *ref_uint8s(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(uint8_t));
}

int32_t *ref_int32s(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(int32_t));
}

uint32_t *ref_uint32s(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(uint32_t));
}

int64_t *ref_int64s(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(int64_t));
}

uint64_t *ref_uint64s(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(uint64_t));
}

double *ref_doubles(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(double));
}

/* A level has room for a cell on each link but fills few, and the rest then take no memory. */
site *ref_sites(pool *owner, int64_t count) { return pool_array(owner, count, sizeof(site)); }

grid *ref_grids(pool *owner, int64_t count) { return pool_zeroed(owner, count, sizeof(grid)); }

graph *ref_blank_graph(pool *owner) { return pool_zeroed(owner, 1, sizeof(graph)); }

parcel *ref_parcels(pool *owner, int64_t count) {
  return pool_zeroed(owner, count, sizeof(parcel));
}

fan ref_fan(pool *owner, lattice_shape cells, double loss) {
  fan directions;
  owner->failed = !fan_build(&cells, loss, &directions) || owner->failed;
  return directions;
}

/*@ requires arrays: \valid(owner) && \valid_read((char *)array + (0 .. count * size - 1));
    assigns owner->failed; */
static void *keep(pool *owner, const void *array, int64_t count, size_t size) {
  void *copy = memory_copy(array, count, size);
  owner->failed = owner->failed || copy == NULL;
  return copy;
}

uint8_t *ref_keep_uint8s(pool *owner, const uint8_t *array, int64_t count) {
  return keep(owner, array, count, sizeof *array);
}

int32_t *ref_keep_int32s(pool *owner, const int32_t *array, int64_t count) {
  return keep(owner, array, count, sizeof *array);
}

int64_t *ref_keep_int64s(pool *owner, const int64_t *array, int64_t count) {
  return keep(owner, array, count, sizeof *array);
}

parcel *ref_keep_parcels(pool *owner, const parcel *array, int64_t count) {
  return keep(owner, array, count, sizeof *array);
}
