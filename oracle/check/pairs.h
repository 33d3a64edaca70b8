/* The pairs of vertices on which an embedding's contraction is measured and checked. */
#ifndef PSSSP_CHECK_PAIRS_H
#define PSSSP_CHECK_PAIRS_H

#include "oracle/check/search.h"

/* Both are part of the certificate format. */
enum { ALL_PAIRS_VERTICES = 5000, SAMPLED_SOURCES = 64 };

/* Whether a sample stands in for all pairs: only on a large graph, and only if the claim says so.
 */
bool pairs_are_sampled(int32_t n, const embedding_answer *embedding);

/* Whether edges have length, but none at a sampled vertex. The sample may then hold no pair that is
 * apart, and so says nothing. */
bool pairs_sample_is_blind(const graph *g);

int32_t pairs_source_count(int32_t n, bool sampled);
int32_t pairs_source(int32_t n, bool sampled, int32_t index);

/* Hears the tree of source number `index`, whose pairs are with the vertices from `first` on.
 * Calls for different sources may run at once. */
typedef void (*pairs_visitor)(void *user, int32_t index, const search *found, int32_t first);

psssp_status pairs_visit(const graph *g, bool sampled, int threads, pairs_visitor visit, void *user,
                         psssp_error *error);

#endif
