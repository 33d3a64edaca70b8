/* The parallel primitives that the paper's stages are written in. Each counts itself in the trace,
 * and gives the same result at any thread count.
 *
 * A function that takes a pool draws its result and its working arrays from it. If memory runs
 * out, or had already, it marks the pool failed and its result is not to be used. So a caller can
 * make several such calls in a row, and test the pool once. */
#ifndef PSSSP_FAST_PARALLEL_LOOPS_H
#define PSSSP_FAST_PARALLEL_LOOPS_H

#include "fast/parallel/blocks.h"
#include "fast/parallel/tally.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"
#include "spec/numbers/int128.h"
#include "spec/numbers/number.h"

#define PRAGMA(text) _Pragma(#text)

/* One round: runs the block that follows for i from 0 to count - 1, which fits 31 bits. */
#define PARALLEL_FOR(run, i, count) PARALLEL_WITH(run, i, count, schedule(static))

/* The same with an OpenMP clause. A reduction must be exact: on integers, or a min or max. */
// NOLINTBEGIN(bugprone-macro-parentheses): i is declared, and clause is not an expression.
#define PARALLEL_WITH(run, i, count, clause)                                                       \
  trace_count(run, count, 1);                                                                      \
  PRAGMA(omp parallel for num_threads(team_size(threads_for(run, count))) clause)                  \
  for (int32_t i = 0; i < (int32_t)(count); i++)
// NOLINTEND(bugprone-macro-parentheses)

/* A running sum over a block stands for a tree of two levels. */
enum { BLOCK_ROUNDS = 2 };
_Static_assert(BLOCK_SIZE <= FAN_IN * FAN_IN, "two levels of a tree cover a block");

/* Runs the block that follows for each block of so many items. */
// NOLINTBEGIN(bugprone-macro-parentheses): block is declared.
#define PARALLEL_BLOCKS(run, block, count)                                                         \
  trace_count(run, count, BLOCK_ROUNDS);                                                           \
  PRAGMA(omp parallel for num_threads(team_size(threads_for(run, count))))                         \
  for (int64_t block = 0; block < block_count(count); block++)
// NOLINTEND(bugprone-macro-parentheses)

/* For sums of 128 bits, on which clang's own + would call libatomic. */
#pragma omp declare reduction(wide_sum:int128 : omp_out += omp_in) initializer(omp_priv = 0)

/* Sums of lengths stop growing here, one past any length that an answer may hold. */
#define LENGTH_TOO_LONG (LENGTH_LIMIT + 1)

static inline int64_t length_add(int64_t a, int64_t b) {
  return a + b < LENGTH_TOO_LONG ? a + b : LENGTH_TOO_LONG;
}

#define LN_2 0.6931471805599453

/* The bits that it takes to write the value. */
static inline int32_t bit_length(uint64_t value) {
  return value == 0 ? 0 : 64 - __builtin_clzll(value);
}

/* Entries that several threads touch in one round. */
#define SHARED_LOAD(place) __atomic_load_n(place, __ATOMIC_RELAXED)
#define SHARED_STORE(place, value) __atomic_store_n(place, value, __ATOMIC_RELAXED)
#define SHARED_ADD(place, value) __atomic_fetch_add(place, value, __ATOMIC_RELAXED)
#define SHARED_REPLACE(place, seen, value)                                                         \
  __atomic_compare_exchange_n(place, seen, value, false, __ATOMIC_RELAXED, __ATOMIC_RELAXED)

static inline void shared_lower(int64_t *place, int64_t value) {
  int64_t seen = SHARED_LOAD(place);
  while (value < seen && !SHARED_REPLACE(place, &seen, value)) {
  }
}

static inline void shared_lower_index(int32_t *place, int32_t value) {
  int32_t seen = SHARED_LOAD(place);
  while (value < seen && !SHARED_REPLACE(place, &seen, value)) {
  }
}

/* The last place among `count` ascending starts that is at most the value. The first one is. */
static inline int32_t last_start_up_to(const int32_t *start, int32_t count, int32_t value) {
  int32_t place = 0;
  for (int32_t span = count; span > 1; span -= span / 2) {
    place += start[place + span / 2] <= value ? span / 2 : 0;
  }
  return place;
}

/* Releases a routine's own pool, and passes its failure on to the caller's. True if neither has
 * failed. */
bool pool_close(pool *scratch, pool *owner);

/* PSSSP_NO_MEMORY, with its message, if the pool has failed. */
psssp_status pool_status(const pool *arrays, const context *run);

/* Reports a step of a stage that has no bounds to show. True if the run is to stop. */
bool step_stops(context *run, const char *name, int64_t step);

/* Replaces each of the values by the sum of those before it, and returns the sum of all. */
int32_t prefix_sums(int32_t *value, int32_t count, pool *arrays, const context *run);

/* The marked items in order, and the place of each among them. */
typedef struct selection {
  int32_t count;
  int32_t *item;
  int32_t *place; /* by item, marked or not: how many before it are marked */
} selection;

selection select_marked(const uint8_t *marked, int32_t count, pool *arrays, const context *run);

/* The items by ascending key, and in their own order on a tie. Keys have at most `bits` bits. */
int32_t *sorted_order(const uint64_t *key, int32_t count, int32_t bits, pool *arrays,
                      const context *run);

/* The items with key k are item[start[k]] to item[start[k + 1] - 1], ascending. */
typedef struct groups {
  int32_t *start;
  int32_t *item;
} groups;

groups group_by_key(const int32_t *key, int32_t count, int32_t keys, pool *arrays,
                    const context *run);

/* Pointer jumping. Every chain of next[] ends at an item that is its own next, with length 0.
 * Replaces next by that end, and length by the sum along the chain. */
void jump_to_ends(int32_t *next, int64_t *length, int32_t count, pool *arrays, const context *run);

#endif
