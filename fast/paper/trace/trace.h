/* The paper's stages as lines of the tally, and the table that --trace prints. */
#ifndef PSSSP_FAST_PAPER_TRACE_TRACE_H
#define PSSSP_FAST_PAPER_TRACE_TRACE_H

#include "fast/parallel/tally.h"

typedef enum stage {
  STAGE_INSTANCE, /* bringing the user's instance to the algorithm's form, and back */
  STAGE_SCALES,
  STAGE_ASPECT,
  STAGE_TS_TO_SSSP,
  STAGE_BASE_CASE,
  STAGE_SPANNER,
  STAGE_REDUCTION,
  STAGE_PASSES, /* that improve the coordinates */
  STAGE_EMBEDDING,
  STAGE_STEPPING, /* the exact distances of --method auto */
  STAGE_ROUTING,
  STAGE_BOOSTER,
  STAGE_MWU,
  STAGE_REPAIRS,
  STAGE_ESSSP,
  STAGE_ESSSP_REC,
  STAGE_VIRTUAL,
  STAGE_COUNT
} stage;
_Static_assert((int)STAGE_COUNT <= TRACE_STAGES, "the tally has a line for each stage");

/* Counts a call, and charges what follows to it until trace_leave gets the stage returned. */
stage trace_enter(const context *run, stage entered, int64_t size);
void trace_leave(const context *run, stage outer);

/* The same as trace_enter, but counts no call. */
stage trace_resume(const context *run, stage resumed);

/* Moves down (+1) or up (-1) the recursion. */
void trace_descend(const context *run, int32_t levels);

/* Counts an exact search as Dijkstra's would cost: every arc, and a round for each vertex. */
static inline void trace_search(const context *run, int32_t n, int64_t m) {
  trace_count(run, n + 2 * m, n);
}

void trace_measure(const context *run, stage measured, double figure);

/* Sends the table to options.trace, line by line. */
void trace_report(const context *run);

#endif
