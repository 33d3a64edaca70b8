/* Keeping an embedding's distortion finite. Graphs have positive weights. */
#ifndef PSSSP_FAST_PAPER_EMBED_SEPARATE_H
#define PSSSP_FAST_PAPER_EMBED_SEPARATE_H

#include "fast/paper/embed/projection.h"
#include "spec/graph/graph.h"

/* Moves the points until no two coincide. Random sets leave two leaves of one hub together with
 * a chance that no small number of trials makes negligible. Each point moves by about its
 * lightest edge, which adds little to the expansion. */
void embedding_separate(const graph *g, const embedding *x, uint64_t seed, pool *arrays,
                        const context *run);

#endif
