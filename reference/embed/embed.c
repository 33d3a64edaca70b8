#include "reference/embed/embed.h"

#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/base/workspace.h"

enum { DEFAULT_TRIALS = 6 };

points ref_embedding_draw(const graph *g, uint64_t seed, pool *scratch, context *run) {
  int32_t n = g->n;
  int32_t trials = chosen(run->paper.embed_trials, DEFAULT_TRIALS, 1, TRIAL_LIMIT);
  points x = {.status = PSSSP_OK, .dimensions = ref_bourgain_dimensions(n, trials)};
  search s = ref_search_new(scratch, g);
  int64_t *zero_class = ref_int64s(scratch, n);
  x.coordinate = ref_int64s(scratch, (int64_t)n * x.dimensions);
  if (scratch->failed) {
    x.status = ref_out_of_memory(run);
  } else if (!ref_bourgain(g, s, seed, zero_class, x.dimensions, x.coordinate, run)) {
    x.status = ref_fail(run, PSSSP_STOPPED, "stopped before the embedding was complete");
  }
  return x;
}

psssp_status ref_embed(const graph *g, answer *result, pool *scratch, context *run) {
  int64_t n = g->n;
  points x = ref_embedding_draw(g, run->options.seed, scratch, run);
  if (x.status != PSSSP_OK) {
    return x.status;
  }
  result->embedding.dimensions = x.dimensions;
  result->embedding.coordinate = ref_keep_int64s(scratch, x.coordinate, n * x.dimensions);
  return ref_unless_failed(scratch, run, PSSSP_OK);
}
