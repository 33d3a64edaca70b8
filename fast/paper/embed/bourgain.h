/* L1_embed: each coordinate is a potential from a random set, at every rate of sampling. */
#ifndef PSSSP_FAST_PAPER_EMBED_BOURGAIN_H
#define PSSSP_FAST_PAPER_EMBED_BOURGAIN_H

#include "fast/graph/search.h"
#include "fast/paper/embed/projection.h"

/* Computes an S-potential, exact or not, for a set that is not empty. It is 0 on S and in the
 * components that S misses. */
typedef struct potential_oracle {
  const void *state;
  psssp_status (*solve)(const void *state, const uint8_t *is_source, uint64_t seed,
                        int64_t *potential, context *run);
} potential_oracle;

typedef struct embedding_shape {
  int32_t trials; /* sets for each rate */
  int32_t dimensions;
} embedding_shape;

/* The sets that bourgain_embed draws for n vertices. */
int32_t bourgain_sets(int32_t n, int32_t trials);

/* Embeds n vertices, and projects the result. It contracts, and has no particular scale. */
psssp_status bourgain_embed(int32_t n, embedding_shape shape, const potential_oracle *oracle,
                            uint64_t seed, embedding *x, pool *arrays, context *run);

/* The embedding from exact potentials, for --method auto. */
psssp_status embed_by_search(const exact_search *search, const graph *g, embedding_shape shape,
                             uint64_t seed, embedding *x, pool *arrays, context *run);

#endif
