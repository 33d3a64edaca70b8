/* What every entry of paper.h does first and last. */
#ifndef PSSSP_FAST_PAPER_ENTRY_H
#define PSSSP_FAST_PAPER_ENTRY_H

#include "fast/paper/trace/trace.h"
#include "spec/graph/graph.h"

/* Validates the constants, and starts counting in `counts` if the caller wants the table. */
psssp_status entry_begin(const graph *g, trace *counts, context *run);

/* Sends the table, unless the run failed, and passes the status on. */
psssp_status entry_end(psssp_status status, context *run);

#endif
