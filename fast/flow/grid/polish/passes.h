/* The passes of the booster's iteration over a web. Each gives the same result at any thread count
 * and vector level. */
#ifndef PSSSP_FAST_FLOW_GRID_POLISH_PASSES_H
#define PSSSP_FAST_FLOW_GRID_POLISH_PASSES_H

#include "fast/flow/grid/polish/web.h"
#include "fast/flow/step.h"

/* An edge's step is gain (|f| + floor + spill * its ends' traffic) / (w + slack_price * slack). */
typedef struct web_rule {
  float gain;
  float floor;
  float spill;
  float slack_price;
  float fine_share; /* of the inverse stiffness, in the two parts of M */
  float coarse_share;
} web_rule;

/* Leaves what the flow fails to deliver in `residual`, and fills in `traffic`. */
web_sums web_measure(const web *w, const context *run);

/* Sets the steps, M and the anchor, after web_measure. */
void web_reweight(const web *w, web_rule rule, const context *run);

void web_step(const web *w, blend mix, const context *run);
void web_return_to_anchor(const web *w);

#endif
