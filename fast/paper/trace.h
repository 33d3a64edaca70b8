/* Counts the work and the parallel rounds of each stage, at each depth of the recursion.
 *
 * A round is one parallel loop, and its work is the items that it visits. Counts depend on
 * neither the machine nor the threads. Every call does nothing while run->trace is NULL. */
#ifndef PSSSP_FAST_PAPER_TRACE_H
#define PSSSP_FAST_PAPER_TRACE_H

#include "spec/model/context.h"

typedef enum stage {
  STAGE_INSTANCE, /* bringing the user's instance to the algorithm's form, and back */
  STAGE_ASPECT,
  STAGE_TS_TO_SSSP,
  STAGE_BASE_CASE,
  STAGE_SPANNER,
  STAGE_REDUCTION,
  STAGE_EMBEDDING,
  STAGE_STEPPING, /* the exact distances of --method auto */
  STAGE_ROUTING,
  STAGE_BOOSTER,
  STAGE_MWU,
  STAGE_ESSSP,
  STAGE_ESSSP_REC,
  STAGE_COUNT
} stage;

/* Deeper calls share the last line. No graph in memory gets that far. */
enum { TRACE_DEPTHS = 8 };

typedef struct stage_counts {
  int64_t calls;
  int64_t size; /* edges, summed over the calls */
  int64_t work;
  double measured; /* the worst stretch, distortion or kappa, or 0 */
} stage_counts;

/* The rounds along the longest chain of dependent steps so far. */
typedef struct round_counts {
  int64_t total;
  int64_t of[TRACE_DEPTHS][STAGE_COUNT];
} round_counts;

typedef struct trace {
  int32_t depth;
  stage current;
  stage_counts counts[TRACE_DEPTHS][STAGE_COUNT];
  round_counts rounds;
} trace;

/* Counts a call, and charges what follows to it until trace_leave gets the stage returned. */
stage trace_enter(const context *run, stage entered, int64_t size);
void trace_leave(const context *run, stage outer);

/* Moves down (+1) or up (-1) the recursion. */
void trace_descend(const context *run, int32_t levels);

void trace_count(const context *run, int64_t work, int64_t rounds);

/* Counts an exact search as Dijkstra's would cost: every arc, and a round for each vertex. */
static inline void trace_search(const context *run, int32_t n, int64_t m) {
  trace_count(run, n + 2 * m, n);
}

void trace_measure(const context *run, stage measured, double figure);

/* Calls that do not depend on each other: their work adds up, but only the longest one's rounds
 * count. Call trace_fork before the first, trace_branch after each, and trace_join at the end. */
typedef struct branches {
  round_counts start;
  round_counts longest;
} branches;

void trace_fork(const context *run, branches *calls);
void trace_branch(const context *run, branches *calls);
void trace_join(const context *run, const branches *calls);

/* Sends the table to options.trace, line by line. */
void trace_report(const context *run);

#endif
