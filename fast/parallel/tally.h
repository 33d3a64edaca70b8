/* Counts work and parallel rounds, by depth of recursion and by the number of a stage.
 *
 * A round is one parallel loop, and its work is the items that it visits. An item takes a bounded
 * number of steps, such as adding FAN_IN terms. Writes to one place combine if the order cannot
 * matter: a least, a greatest, or a sum of integers. Counts depend on neither the machine nor the
 * threads. Every call does nothing while run->trace is NULL. */
#ifndef PSSSP_FAST_PARALLEL_TALLY_H
#define PSSSP_FAST_PARALLEL_TALLY_H

#include "spec/base/context.h"

enum { FAN_IN = 64 };

/* Deeper calls share the last line. No graph in memory gets that far. */
enum { TRACE_DEPTHS = 8, TRACE_STAGES = 20 };

typedef struct stage_counts {
  int64_t calls;
  int64_t size; /* edges, summed over the calls */
  int64_t work;
  double measured; /* the worst stretch, distortion or kappa, or 0 */
} stage_counts;

/* The rounds along the longest chain of dependent steps so far. */
typedef struct round_counts {
  int64_t total;
  int64_t of[TRACE_DEPTHS][TRACE_STAGES];
} round_counts;

typedef struct trace {
  int32_t depth;
  int32_t current;
  stage_counts counts[TRACE_DEPTHS][TRACE_STAGES];
  round_counts rounds;
} trace;

void trace_count(const context *run, int64_t work, int64_t rounds);

/* Calls that do not depend on each other: their work adds up, but only the longest one's rounds
 * count. Call trace_fork before the first, trace_branch after each, and trace_join at the end. */
typedef struct branches {
  round_counts start;
  round_counts longest;
} branches;

void trace_fork(const context *run, branches *calls);
void trace_branch(const context *run, branches *calls);
void trace_join(const context *run, const branches *calls);

/* The counts of a stage at the present depth. */
stage_counts *trace_counts_of(trace *t, int32_t counted);

#endif
