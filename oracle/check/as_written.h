/* What a verdict on the integer demands says of the demands as written. */
#ifndef PSSSP_CHECK_AS_WRITTEN_H
#define PSSSP_CHECK_AS_WRITTEN_H

#include "spec/answer/answer.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"
#include "spec/numbers/int128.h"

/* What rounding the weights or the demands may cost an exact request before it is refused. A tree's
 * gap is that of its worst vertex, often a source's lightest neighbour: 17-digit weights over
 * twelve decades leave about 1e-6 there. */
#define ROUNDING_ALLOWANCE ((factor){1, -3})

/* Sets the demand_error of a flow or a plan that the kernel has accepted. g and demand are in its
 * units. */
psssp_status find_demand_error(const graph *g, const demands *b, const int64_t *demand,
                               flow_answer *flow, psssp_error *error);

/* Whether the error counts towards eps: it does unless the demands are known not to balance. */
bool demand_error_counts(const demands *b);

/* A flow's bounds, each moved outward by its demand_error, in some one unit. */
typedef struct bracket {
  int128 lower;
  int128 upper;
} bracket;

bracket widened_bounds(const answer *accepted);

/* Whether the demand_error is at most a part in 10^places of the lower bound. */
bool demand_error_below(const answer *accepted, int32_t places);

/* Whether a summary may leave the demand_error out. */
bool demand_error_is_negligible(const demands *b, const answer *accepted);

/* Whether "optimal" can be said of the input, with no more words. */
bool is_plainly_optimal(const graph *g, const demands *b, const answer *accepted);

/* The least that the demands as written can sum to in a cut, in units of 10^*exponent. It is 0 or
 * less, too, if the integers' sum is. */
int128 least_need(const demands *b, const uint8_t *cut, int32_t *exponent);

#endif
