/* A rough sort of positive numbers, largest first, in one counting pass. */
#ifndef PSSSP_FAST_FLOW_RANKING_H
#define PSSSP_FAST_FLOW_RANKING_H

#include <stdint.h>
#include <string.h>

/* A rank is a float's exponent and the first bits of its mantissa, reversed. */
enum { RANK_DROPPED_BITS = 20, RANK_COUNT = 1 << (31 - RANK_DROPPED_BITS) };

static inline uint16_t rank_of(float merit) {
  uint32_t bits = 0;
  memcpy(&bits, &merit, sizeof bits);
  return (uint16_t)(~bits >> RANK_DROPPED_BITS & (RANK_COUNT - 1));
}

/* Lists 0 to count - 1 by ascending rank, and equal ranks in their own order. */
static inline void rank_order(const uint16_t *rank, int32_t count, int32_t *order) {
  int32_t least = count < RANK_COUNT ? RANK_COUNT - 1 : 0;
  int32_t greatest = RANK_COUNT - 1 - least;
  for (int32_t i = 0; count < RANK_COUNT && i < count; i++) { /* a short list has few ranks */
    least = rank[i] < least ? rank[i] : least;
    greatest = rank[i] > greatest ? rank[i] : greatest;
  }
  int32_t start[RANK_COUNT + 1];
  for (int32_t r = least; r <= greatest + 1; r++) {
    start[r] = 0;
  }
  for (int32_t i = 0; i < count; i++) {
    start[rank[i] + 1]++;
  }
  for (int32_t r = least; r < greatest; r++) {
    start[r + 1] += start[r];
  }
  for (int32_t i = 0; i < count; i++) {
    order[start[rank[i]]++] = i;
  }
}

#endif
