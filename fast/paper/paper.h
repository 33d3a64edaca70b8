/* The engine's entries to the algorithm of Li's paper. Each owns run->trace while it runs, and
 * sends the table of stages to options.trace when it ends. */
#ifndef PSSSP_FAST_PAPER_PAPER_H
#define PSSSP_FAST_PAPER_PAPER_H

#include "spec/answer/engine.h"

/* For --method paper. */
psssp_status paper_sssp(const graph *g, answer *result, context *run);

/* For --method paper, and for --booster mwu under either method. */
psssp_status paper_flow(const graph *g, const demands *b, answer *result, context *run);

/* For either method. Under auto their distances come from exact stepping. */
psssp_status fast_spanner(const graph *g, int32_t k, answer *result, context *run);
psssp_status fast_embed(const graph *g, answer *result, context *run);
psssp_status fast_routing(const graph *g, answer *result, context *run);

#endif
