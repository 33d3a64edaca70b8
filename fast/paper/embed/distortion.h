/* Keeping an embedding's distortion finite, and estimating it. Graphs have positive weights. */
#ifndef PSSSP_FAST_PAPER_EMBED_DISTORTION_H
#define PSSSP_FAST_PAPER_EMBED_DISTORTION_H

#include "fast/paper/embed/projection.h"
#include "spec/graph/graph.h"

/* Moves the points until no two coincide. Random sets leave two leaves of one hub together with
 * a chance that no small number of trials makes negligible. Each point moves by about its
 * lightest edge, which adds little to the expansion. */
void embedding_separate(const graph *g, const embedding *x, uint64_t seed, pool *arrays,
                        const context *run);

/* A lower bound on the distortion: the expansion of the edges times the contraction from a few
 * sources. It runs exact searches, so it serves the trace and the tests alone. */
psssp_status embedding_sample_distortion(const graph *g, const embedding *x, double *distortion,
                                         context *run);

#endif
