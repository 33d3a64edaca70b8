#include "fast/paper/trace.h"

#include <inttypes.h>
#include <stdio.h>

enum { LINE_SIZE = 160, FIGURE_SIZE = 48 };

static const struct {
  const char *name;
  const char *figure;
} stages[STAGE_COUNT] = {
    [STAGE_INSTANCE] = {"instance", NULL},
    [STAGE_ASPECT] = {"aspect-ratio", NULL},
    [STAGE_TS_TO_SSSP] = {"ts-to-sssp", NULL},
    [STAGE_BASE_CASE] = {"base-case", NULL},
    [STAGE_SPANNER] = {"ultra-spanner", "stretch <="},
    [STAGE_REDUCTION] = {"vertex-reduction", NULL},
    [STAGE_EMBEDDING] = {"embedding", "distortion >="},
    [STAGE_STEPPING] = {"exact-stepping", NULL},
    [STAGE_ROUTING] = {"routing", "kappa"},
    [STAGE_BOOSTER] = {"booster", NULL},
    [STAGE_MWU] = {"mwu", NULL},
    [STAGE_ESSSP] = {"esssp", NULL},
    [STAGE_ESSSP_REC] = {"esssp-rec", NULL},
};

static int32_t line_of(const trace *t) {
  return t->depth < TRACE_DEPTHS ? t->depth : TRACE_DEPTHS - 1;
}

stage trace_enter(const context *run, stage entered, int64_t size) {
  trace *t = run->trace;
  if (t == NULL) {
    return entered;
  }
  stage outer = t->current;
  t->current = entered;
  t->counts[line_of(t)][entered].calls++;
  t->counts[line_of(t)][entered].size += size;
  return outer;
}

void trace_leave(const context *run, stage outer) {
  if (run->trace != NULL) {
    run->trace->current = outer;
  }
}

void trace_descend(const context *run, int32_t levels) {
  if (run->trace != NULL) {
    run->trace->depth += levels;
  }
}

void trace_count(const context *run, int64_t work, int64_t rounds) {
  trace *t = run->trace;
  if (t != NULL) {
    t->counts[line_of(t)][t->current].work += work;
    t->rounds.of[line_of(t)][t->current] += rounds;
    t->rounds.total += rounds;
  }
}

void trace_measure(const context *run, stage measured, double figure) {
  trace *t = run->trace;
  if (t != NULL && figure > t->counts[line_of(t)][measured].measured) {
    t->counts[line_of(t)][measured].measured = figure;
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

static void report_stage(const context *run, int32_t depth, stage reported) {
  const stage_counts *counts = &run->trace->counts[depth][reported];
  char figure[FIGURE_SIZE] = "";
  if (counts->measured > 0) {
    (void)snprintf(figure, sizeof figure, "  %s %.4g", stages[reported].figure, counts->measured);
  }
  char line[LINE_SIZE];
  (void)snprintf(line, sizeof line,
                 "%-5d %-16s %7" PRId64 " %11" PRId64 " %14" PRId64 " %10" PRId64 "%s", depth,
                 stages[reported].name, counts->calls, counts->size, counts->work,
                 run->trace->rounds.of[depth][reported], figure);
  run->options.trace(run->options.user, line);
}

void trace_report(const context *run) {
  if (run->trace == NULL) {
    return;
  }
  char line[LINE_SIZE];
  (void)snprintf(line, sizeof line, "%-5s %-16s %7s %11s %14s %10s  %s", "depth", "stage", "calls",
                 "size", "work", "rounds", "measured");
  run->options.trace(run->options.user, line);
  int64_t work = 0;
  for (int32_t depth = 0; depth < TRACE_DEPTHS; depth++) {
    for (stage s = 0; s < STAGE_COUNT; s++) {
      work += run->trace->counts[depth][s].work;
      if (run->trace->counts[depth][s].calls > 0) {
        report_stage(run, depth, s);
      }
    }
  }
  (void)snprintf(line, sizeof line, "%-42s %14" PRId64 " %10" PRId64, "total", work,
                 run->trace->rounds.total);
  run->options.trace(run->options.user, line);
}
