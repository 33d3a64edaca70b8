#include "fast/parallel/tally.h"

static int32_t line_of(const trace *t) {
  return t->depth < TRACE_DEPTHS ? t->depth : TRACE_DEPTHS - 1;
}

stage_counts *trace_counts_of(trace *t, int32_t counted) { return &t->counts[line_of(t)][counted]; }

void trace_count(const context *run, int64_t work, int64_t rounds) {
  trace *t = run->trace;
  if (t != NULL) {
    t->counts[line_of(t)][t->current].work += work;
    t->rounds.of[line_of(t)][t->current] += rounds;
    t->rounds.total += rounds;
  }
}

void trace_fork(const context *run, branches *calls) {
  if (run->trace != NULL) {
    calls->start = run->trace->rounds;
    calls->longest = run->trace->rounds;
  }
}

void trace_branch(const context *run, branches *calls) {
  if (run->trace == NULL) {
    return;
  }
  if (run->trace->rounds.total > calls->longest.total) {
    calls->longest = run->trace->rounds;
  }
  run->trace->rounds = calls->start;
}

void trace_join(const context *run, const branches *calls) {
  if (run->trace != NULL) {
    run->trace->rounds = calls->longest;
  }
}
