/* The allocator, with a function for each type, since WP cannot follow a cast from void *.
 * All but sites start as zeros. Once the pool has failed, none of them may be used. */
#ifndef PSSSP_REFERENCE_ARRAYS_H
#define PSSSP_REFERENCE_ARRAYS_H

#include "reference/core/contracts.acsl"
#include "reference/core/grids.h"

/*@ NEW_BLOCK(count) */
int8_t *ref_int8s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
uint8_t *ref_uint8s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
int32_t *ref_int32s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
uint32_t *ref_uint32s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
int64_t *ref_int64s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
uint64_t *ref_uint64s(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
double *ref_doubles(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
site *ref_sites(pool *owner, int64_t count);
/*@ NEW_BLOCK(count) */
grid *ref_grids(pool *owner, int64_t count);
/*@ NEW_BLOCK(1) */
graph *ref_blank_graph(pool *owner);
/*@ NEW_BLOCK(count) */
parcel *ref_parcels(pool *owner, int64_t count);

/* fan_build. The fan is for the answer, and outlives the pool. */
/*@ requires pool: \valid(owner);
    assigns owner->failed;
    ensures steps: !owner->failed ==> \valid_read(\result.steps + (0 .. \result.step_count - 1)); */
fan ref_fan(pool *owner, lattice_shape cells, double loss);

/* Copies for the answer, which outlive the pool. If one is NULL, the pool has failed. */

/*@ COPIES_OUT */
uint8_t *ref_keep_uint8s(pool *owner, const uint8_t *array, int64_t count);
/*@ COPIES_OUT */
int32_t *ref_keep_int32s(pool *owner, const int32_t *array, int64_t count);
/*@ COPIES_OUT */
int64_t *ref_keep_int64s(pool *owner, const int64_t *array, int64_t count);
/*@ COPIES_OUT */
parcel *ref_keep_parcels(pool *owner, const parcel *array, int64_t count);

#endif
