/* What the generators share: a sequence of random draws, and the lookup of a name. */
#ifndef PSSSP_CLI_GENERATE_DRAWS_H
#define PSSSP_CLI_GENERATE_DRAWS_H

#include "cli/generate/generate.h"
#include "spec/numbers/random.h"

/* Far from the engines' streams, so that an instance and its solver may share a seed. */
enum { STREAM_SHAPE = 0x67656e00, STREAM_WEIGHTS, STREAM_DEMANDS, STREAM_CASES };

typedef struct draws {
  uint64_t seed;
  uint64_t stream;
  uint64_t made;
} draws;

static inline uint64_t draw_bits(draws *from) {
  return random_bits(from->seed, from->stream, from->made++);
}

/* Uniform on 0 to bound - 1. */
static inline int32_t draw_below(draws *from, int32_t bound) {
  return (int32_t)random_below(from->seed, from->stream, from->made++, (uint64_t)bound);
}

/* Uniform on least to most, both included. */
static inline int64_t draw_between(draws *from, int64_t least, int64_t most) {
  uint64_t count = (uint64_t)(most - least) + 1;
  return least + (int64_t)random_below(from->seed, from->stream, from->made++, count);
}

/* From 1 to 10^decades - 1, with each number of digits equally likely. */
int64_t draw_over_decades(draws *from, int32_t decades);

/* Fills order with 0 to n - 1 in random order. */
void draw_permutation(draws *from, int32_t n, int32_t *order);

/* Finds the index of a name among the choices. The message for an unknown one lists them. */
psssp_status generate_find(const generate_choice *(*choices)(int index), const char *what,
                           const char *name, int *index, psssp_error *error);

#endif
