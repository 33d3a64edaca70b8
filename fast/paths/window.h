/* One thread's share of a stepping round: it scans, first in first out, its pending vertices
 * whose labels lie below a threshold, and keeps the others for later.
 *
 * In a team each vertex has one owner, which alone reads and writes its label. An offer to
 * another thread's vertex waits in an outbox until the next round. */
#ifndef PSSSP_FAST_PATHS_WINDOW_H
#define PSSSP_FAST_PATHS_WINDOW_H

#include "fast/paths/layout.h"

/* A vertex to scan. It is stale once the low bits of its label differ from the tag; a match by
 * chance costs one needless scan. */
typedef struct pending {
  int32_t vertex;
  uint32_t tag;
} pending;

typedef struct offer {
  int64_t label;
  int32_t vertex;
} offer;

/* A growing array of pending vertices or of offers. */
typedef struct pile {
  void *item;
  int64_t count;
  int64_t capacity;
} pile;

/* Vertex v belongs to thread owner[v >> shift]. */
typedef struct ownership {
  const uint8_t *owner;
  int shift;
  int me;
} ownership;

typedef struct window_tally {
  int64_t least;   /* at most the least label that this thread has pending */
  int64_t waiting; /* vertices pending and offers sent */
  int64_t scanned; /* vertices */
  int64_t arcs;    /* of those */
  int64_t sent;    /* offers to other threads */
  int64_t sorted;  /* pending vertices compared with the threshold */
  int64_t repeats; /* labels lowered when already below the threshold */
  bool cut_short;  /* vertices below the threshold are still pending */
  bool failed;     /* memory ran out */
} window_tally;

typedef struct window {
  const path_layout *arcs;
  int64_t *label;
  ownership mine;
  pile *outbox; /* by owner; NULL for a thread that works alone */
  pile near;    /* below the threshold, from index `done` on */
  pile next;    /* below the threshold, to follow near */
  pile far;
  int64_t done;
  int64_t far_least;
  int64_t threshold;
  window_tally tally;
} window;

/* Makes the vertex pending. */
void window_seed(window *work, int32_t v);

/* The same for each vertex from `first` to end - 1 that can lower a neighbour's label. */
void window_seed_range(window *work, int32_t first, int32_t end);

/* Moves all that is pending into `far`. */
void window_settle(window *work);

/* Appends to work->near what `source` has in far, or in a team, the part that this thread owns. */
void window_adopt(window *work, const window *source);

/* A round is one call of window_open, any of window_receive, and one of window_run. */
void window_open(window *work, int64_t least, int64_t width);
void window_receive(window *work, const pile *offers);

/* Scans for a bounded time, and completes the tally. */
void window_run(window *work);

void window_free(window *work);

#endif
