/* Counter-based random numbers: a draw depends on (seed, stream, index) and on nothing else,
 * so it is the same whichever thread makes it. */
#ifndef PSSSP_SPEC_NUMBERS_RANDOM_H
#define PSSSP_SPEC_NUMBERS_RANDOM_H

#include <stdint.h>

uint64_t random_bits(uint64_t seed, uint64_t stream, uint64_t index);

/* Uniform on [0, 1). */
double random_unit(uint64_t seed, uint64_t stream, uint64_t index);

/* Uniform on 0 to bound - 1, for a positive bound. */
uint64_t random_below(uint64_t seed, uint64_t stream, uint64_t index, uint64_t bound);

#endif
