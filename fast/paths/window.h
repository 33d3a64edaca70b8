/* One thread's share of a stepping round: it scans, first in first out, its pending vertices
 * whose labels lie below a threshold, and keeps the others for later.
 *
 * A team shares the labels. A vertex is pending with the thread that lowered its label last, so a
 * thread that starts on a stretch of the frontier follows it, and meets others only at its ends. */
#ifndef PSSSP_FAST_PATHS_WINDOW_H
#define PSSSP_FAST_PATHS_WINDOW_H

#include "fast/paths/round.h"

/* A vertex to scan. It is stale once the low bits of its label differ from the tag; a match by
 * chance costs one needless scan. */
typedef struct pending {
  int32_t vertex;
  uint32_t tag;
} pending;

typedef struct pile {
  pending *item;
  int64_t count;
  int64_t capacity;
} pile;

typedef struct window {
  const path_layout *arcs;
  int64_t *label;
  bool shared; /* other threads are lowering labels too */
  pile near;   /* below the threshold, from index `done` on */
  pile next;   /* below the threshold, to follow near */
  pile far;
  int64_t most_far; /* a round is cut short once the far pile is so large */
  int64_t done;
  int64_t far_least;
  int64_t threshold;
  round_tally tally;
} window;

/* Makes the vertex pending. */
void window_seed(window *work, int32_t v);

/* The same for each vertex from `first` to end - 1 that can lower a neighbour's label. */
void window_seed_range(window *work, int32_t first, int32_t end);

/* Moves all that is pending into `far`. */
void window_settle(window *work);

/* Appends to work->near the vertices from `first` to end - 1 that `source` has in far. */
void window_adopt(window *work, const window *source, int32_t first, int32_t end);

/* One round: scans below least + width for a bounded time, and makes the tally. */
void window_run(window *work, int64_t least, int64_t width);

void window_free(window *work);

#endif
