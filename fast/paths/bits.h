/* Sets of vertices, as a bit for each. */
#ifndef PSSSP_FAST_PATHS_BITS_H
#define PSSSP_FAST_PATHS_BITS_H

#include <stdbool.h>
#include <stdint.h>

enum { WORD = 64 };

static inline bool has_bit(const uint64_t *bits, int32_t v) {
  return bits[(uint32_t)v / WORD] >> (uint32_t)v % WORD & 1;
}

/* These two do nothing unless `wanted`, with no branch. */
static inline void set_bit(uint64_t *bits, int32_t v, bool wanted) {
  bits[(uint32_t)v / WORD] |= (uint64_t)wanted << (uint32_t)v % WORD;
}

static inline void clear_bit(uint64_t *bits, int32_t v, bool wanted) {
  bits[(uint32_t)v / WORD] &= ~((uint64_t)wanted << (uint32_t)v % WORD);
}

#endif
