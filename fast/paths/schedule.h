/* Each round scans the pending labels within `width` of the least. A wide round scans vertices
 * more than once, and a narrow one pays for many rounds, so after each round the width moves
 * towards where those two costs balance. No weight scale has to be guessed. */
#ifndef PSSSP_FAST_PATHS_SCHEDULE_H
#define PSSSP_FAST_PATHS_SCHEDULE_H

#include "fast/paths/round.h"

/* What all threads work out alike from the same tallies. */
typedef struct schedule {
  int64_t least;
  int64_t width;
  int64_t waiting;
  int64_t waste;   /* in arcs scanned again, since the width last changed */
  int64_t budget;  /* in arcs */
  int64_t busiest; /* the most arcs and vertices that one thread handled in the last round */
  int64_t idle;    /* in arcs that threads could have scanned since the last deal */
  long round;
  bool crowded; /* threads keep losing their cores, so one does better alone */
  bool failed;
} schedule;

/* Fewer pending vertices than this are no frontier to speak of. */
enum { THIN_FRONTIER = 128 };

/* Rounds that are cut short work on one window, so their waste adds up. A frontier that multiplies
 * shows no waste until it has filled the graph, so it narrows the window in advance. */
static inline void adapt_width(schedule *plan, const round_tally *sum, int64_t overhead) {
  plan->waste += sum->repeats * (sum->arcs / (sum->scanned + 1) + ARC_GROUP);
  bool exploding = sum->waiting > 2 * plan->waiting + THIN_FRONTIER;
  if (exploding || plan->waste > overhead) {
    plan->width = plan->width * (exploding || plan->waste > 4 * overhead ? 2 : 3) / 4;
    plan->width += plan->width == 0;
  } else if (sum->cut_short) {
    return;
  } else if (plan->width < LENGTH_LIMIT / 2) {
    plan->width += 8 * plan->waste < overhead ? plan->width : plan->width / 4 + 1;
  }
  plan->waste = 0;
}

/* Takes in the sum of a round's tallies. The round's fixed cost is in arcs scanned. */
static inline void schedule_advance(schedule *plan, const round_tally *sum, int64_t fixed_cost) {
  adapt_width(plan, sum, sum->waiting + fixed_cost);
  plan->least = sum->least == LENGTH_INFINITE ? plan->least : sum->least;
  plan->waiting = sum->waiting;
  plan->budget -= sum->arcs + sum->scanned + sum->sorted / 4 + 1;
  plan->failed |= sum->failed;
  plan->round++;
}

static inline bool goes_on(const schedule *plan, int64_t fewest) {
  return plan->waiting >= fewest && plan->budget > 0 && !plan->failed;
}

#endif
