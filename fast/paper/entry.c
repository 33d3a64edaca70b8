#include "fast/paper/entry.h"

#include "fast/paper/trace/constants.h"
#include "fast/paper/trace/trace.h"

psssp_status entry_begin(const graph *g, trace *counts, context *run) {
  *counts = (trace){0};
  run->trace = run->options.trace == NULL ? NULL : counts;
  trace_enter(run, STAGE_INSTANCE, g->m);
  return constants_validate(run);
}

psssp_status entry_end(psssp_status status, context *run) {
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    trace_report(run);
  }
  run->trace = NULL;
  return status;
}
