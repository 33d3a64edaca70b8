/* The engine's entries to the algorithm of Li's paper. Each owns run->trace while it runs, and
 * sends the table of stages to options.trace when it ends.
 *
 * Nothing in this folder includes an exact solver. Under --method paper, sssp and flow run the
 * search that they are handed on the base case of the recursion alone. */
#ifndef PSSSP_FAST_PAPER_PAPER_H
#define PSSSP_FAST_PAPER_PAPER_H

#include "fast/flow/instance.h"
#include "fast/graph/search.h"

/* Makes a valid pair optimal. */
typedef psssp_status (*flow_finisher)(const flow_instance *instance, flow_pair *pair, context *run);

/* For --method paper. */
psssp_status paper_sssp(const exact_search *search, const graph *g, answer *result, context *run);

/* For --method paper, and for --booster mwu under either method. `finish` runs only for eps 0. */
psssp_status paper_flow(const exact_search *search, flow_finisher finish, const graph *g,
                        const demands *b, answer *result, context *run);

/* For either method. Under auto their distances come from exact stepping. */
psssp_status paper_spanner(const graph *g, int32_t k, answer *result, context *run);
psssp_status paper_embed(const exact_search *search, const graph *g, answer *result, context *run);
psssp_status paper_routing(const exact_search *search, const graph *g, answer *result,
                           context *run);

#endif
