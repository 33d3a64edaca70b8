/* The limits that a file must keep to, where the read options leave them at 0. */
#ifndef PSSSP_FORMATS_INPUT_BOUNDS_H
#define PSSSP_FORMATS_INPUT_BOUNDS_H

#include <stdint.h>

#define DEFAULT_MAX_VERTICES INT64_C(200000000)
#define DEFAULT_MAX_EDGES INT64_C(1000000000)
#define DEFAULT_MAX_LINE_BYTES (INT64_C(64) << 20)

/* Lower than the limit on vertices, since a few bytes of PNG can hold that many pixels. */
#define DEFAULT_MAX_PIXELS (INT64_C(1) << 24)

/* A header costs a few bytes but its vertices cost memory, so it may declare only this many more
 * than its edges could touch. */
#define DEFAULT_MAX_UNTOUCHED_VERTICES INT64_C(2000000)

/* A compressed file may inflate to this many bytes, plus a multiple of those read so far. */
#define DEFAULT_INFLATED_ALLOWANCE (INT64_C(256) << 20)
#define DEFAULT_INFLATED_RATIO 200

/* The option if it is set, else the default, and never above what the model can hold. */
static inline int64_t limit_from(int64_t option, int64_t fallback, int64_t ceiling) {
  int64_t limit = option > 0 ? option : fallback;
  return limit < ceiling ? limit : ceiling;
}

/* To end a message about a limit: its flag, but only if that can make room for what is needed. */
#define LIMIT_ADVICE(flag, needed, ceiling)                                                        \
  ((needed) <= (ceiling) ? "; " flag " raises it" : ", and past the most that psssp can hold")

#endif
