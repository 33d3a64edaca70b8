#include "reference/embed.h"

#include "reference/solvers.h"
#include "reference/workspace.h"

enum { DEFAULT_TRIALS = 6 };

psssp_status ref_embedding_draw(const graph *g, uint64_t seed, embedding_answer *embedding,
                                context *run) {
  int32_t trials = run->paper.embed_trials > 0 ? run->paper.embed_trials : DEFAULT_TRIALS;
  int32_t dimensions = ref_bourgain_dimensions(g->n, (int32_t)clamp(trials, 1, TRIAL_LIMIT));
  int64_t *coordinate = memory_array((int64_t)g->n * dimensions, sizeof *coordinate);
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  int64_t *zero_class = pool_array(&scratch, g->n, sizeof *zero_class);
  psssp_status status = PSSSP_OK;
  if (scratch.failed || coordinate == NULL) {
    status = FAIL_NO_MEMORY(run->error);
  } else if (!ref_bourgain(g, s, seed, zero_class, dimensions, coordinate, run)) {
    status = FAIL(run->error, PSSSP_STOPPED, "stopped before the embedding was complete");
  }
  pool_release(&scratch);
  if (status != PSSSP_OK) {
    memory_free(coordinate);
    return status;
  }
  embedding->dimensions = dimensions;
  embedding->coordinate = coordinate;
  return PSSSP_OK;
}

psssp_status reference_embed(const graph *g, answer *result, context *run) {
  return ref_embedding_draw(g, run->options.seed, &result->embedding, run);
}
