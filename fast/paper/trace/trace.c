#include "fast/paper/trace/trace.h"

#include <inttypes.h>
#include <stdio.h>

enum { LINE_SIZE = 160, FIGURE_SIZE = 48 };

static const struct {
  const char *name;
  const char *figure;
} stages[STAGE_COUNT] = {
    [STAGE_INSTANCE] = {"instance", NULL},
    [STAGE_SCALES] = {"weight-scales", NULL},
    [STAGE_ASPECT] = {"aspect-ratio", NULL},
    [STAGE_TS_TO_SSSP] = {"ts-to-sssp", NULL},
    [STAGE_BASE_CASE] = {"base-case", NULL},
    [STAGE_SPANNER] = {"ultra-spanner", "stretch <="},
    [STAGE_REDUCTION] = {"vertex-reduction", NULL},
    [STAGE_PASSES] = {"passes", NULL},
    [STAGE_EMBEDDING] = {"embedding", NULL},
    [STAGE_STEPPING] = {"exact-stepping", NULL},
    [STAGE_ROUTING] = {"routing", NULL},
    [STAGE_BOOSTER] = {"booster", NULL},
    [STAGE_MWU] = {"mwu", NULL},
    [STAGE_REPAIRS] = {"repairs", NULL},
    [STAGE_ESSSP] = {"esssp", NULL},
    [STAGE_ESSSP_REC] = {"esssp-rec", NULL},
    [STAGE_VIRTUAL] = {"virtual-edges", "in a tree <="},
};

stage trace_resume(const context *run, stage resumed) {
  if (run->trace == NULL) {
    return resumed;
  }
  stage outer = (stage)run->trace->current;
  run->trace->current = (int32_t)resumed;
  return outer;
}

stage trace_enter(const context *run, stage entered, int64_t size) {
  if (run->trace != NULL) {
    trace_counts_of(run->trace, (int32_t)entered)->calls++;
    trace_counts_of(run->trace, (int32_t)entered)->size += size;
  }
  return trace_resume(run, entered);
}

void trace_leave(const context *run, stage outer) { trace_resume(run, outer); }

void trace_descend(const context *run, int32_t levels) {
  if (run->trace != NULL) {
    run->trace->depth += levels;
  }
}

void trace_measure(const context *run, stage measured, double figure) {
  trace *t = run->trace;
  if (t != NULL && figure > trace_counts_of(t, (int32_t)measured)->measured) {
    trace_counts_of(t, (int32_t)measured)->measured = figure;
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
