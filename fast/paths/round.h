/* What the two kinds of stepping round, windows and sweeps, have in common. */
#ifndef PSSSP_FAST_PATHS_ROUND_H
#define PSSSP_FAST_PATHS_ROUND_H

#include "fast/parallel/blocks.h"
#include "fast/paths/layout.h"

#define ALWAYS_INLINE inline __attribute__((always_inline))

enum { STEPPING_MOST_THREADS = 64, CACHE_LINE = 64 };

typedef struct round_tally {
  int64_t least;   /* at most the least label pending */
  int64_t waiting; /* vertices pending */
  int64_t scanned; /* vertices */
  int64_t arcs;    /* of those */
  int64_t sorted;  /* pending vertices compared with the threshold */
  int64_t repeats; /* labels lowered when already below the threshold */
  bool cut_short;  /* vertices below the threshold are still pending */
  bool failed;     /* memory ran out */
} round_tally;

static inline void tally_add(round_tally *sum, const round_tally *part) {
  sum->least = lesser(sum->least, part->least);
  sum->waiting += part->waiting;
  sum->scanned += part->scanned;
  sum->arcs += part->arcs;
  sum->sorted += part->sorted;
  sum->repeats += part->repeats;
  sum->cut_short |= part->cut_short;
  sum->failed |= part->failed;
}

/* The compiler's own hint asks only to read, unless it may assume a recent processor. Older ones
 * of the 64-bit line pass over the instruction. */
static inline void prefetch_to_write(const void *place) {
#ifdef __x86_64__
  __asm__("prefetchw %0" : : "m"(*(const char *)place));
#else
  __builtin_prefetch(place, 1);
#endif
}

#endif
