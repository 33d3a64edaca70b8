/* Exact flows on dense directed graphs, such as a matrix of costs. An optimum uses fewer arcs than
 * there are vertices, so it is sought on a few arcs a vertex, and the rest are only priced. */
#ifndef PSSSP_FAST_FLOW_DENSE_SIFTING_H
#define PSSSP_FAST_FLOW_DENSE_SIFTING_H

#include "spec/answer/engine.h"

enum { DENSE_ARCS_A_VERTEX = 32 };

static inline bool is_dense(const graph *g) { return g->m > (int64_t)DENSE_ARCS_A_VERTEX * g->n; }

/* Returns PSSSP_INFEASIBLE, with the answer untouched, if it ends with no flow. Infinite arcs or
 * a stop can cause that too, so it does not show that none exists. */
psssp_status flow_sifted(const graph *g, const demands *b, answer *result, context *run);

#endif
