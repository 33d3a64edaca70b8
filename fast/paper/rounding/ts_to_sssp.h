/* TS-to-SSSP: distances that are accurate at every vertex, from transshipments that are accurate on
 * average. Each round sends one unit to every vertex that is not yet settled, samples a tree from
 * the flow, and settles the vertices where the best tree and the best potential agree. */
#ifndef PSSSP_FAST_PAPER_ROUNDING_TS_TO_SSSP_H
#define PSSSP_FAST_PAPER_ROUNDING_TS_TO_SSSP_H

#include "fast/graph/graphs.h"
#include "fast/paper/embed/embedder.h"

typedef struct sssp_request {
  const graph *g; /* of positive weights */
  int32_t source;
  double eps;
  uint64_t seed;
  embedder embedder;
  bool real_edges;       /* the tree must lie in g, so ESSSP serves in place of ESSSP-Rec */
  const uint8_t *wanted; /* by vertex: whether it must be settled; NULL for all */
} sssp_request;

typedef struct sssp_estimate {
  int64_t *potential; /* 0 at the source; LENGTH_INFINITE where it does not reach */
  int32_t *edge;      /* to the parent; NO_EDGE for none, or for a virtual edge */
  int32_t rounds;
  int64_t iterations;
} sssp_estimate;

/* With PSSSP_OK, the tree's distance is at most (1 + eps) times the potential at every wanted
 * vertex. With PSSSP_STOPPED both are valid, but farther apart. */
psssp_status ts_to_sssp(const sssp_request *request, sssp_estimate *estimate, pool *arrays,
                        context *run);

#endif
