#include "fast/paper/trace/constants.h"

#include "fast/parallel/loops.h"

/* Above this, a routing trades some kappa for the size of its certificate. */
enum { MANY_VERTICES = 50000 };

psssp_status constants_validate(const context *run) {
  const psssp_paper_constants *given = &run->paper;
  const struct {
    const char *name;
    int32_t value;
    int32_t most;
  } fields[] = {{"embed_trials", given->embed_trials, TRIALS_LIMIT},
                {"dimensions", given->dimensions, DIMENSIONS_LIMIT},
                {"grids", given->grids, GRIDS_LIMIT},
                {"grid_base", given->grid_base, GRID_BASE_LIMIT}};
  for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
    int32_t value = fields[i].value;
    if (value > fields[i].most) {
      return FAIL(run->error, PSSSP_BAD_INPUT, "the constant %s is %d; it must be at most %d",
                  fields[i].name, value, fields[i].most);
    }
  }
  return PSSSP_OK;
}

static void default_to(int32_t *field, int32_t value) { *field = *field == 0 ? value : *field; }

psssp_paper_constants constants_for(purpose use, int32_t n, const context *run) {
  psssp_paper_constants chosen = run->paper;
  int32_t log_n = bit_length((uint64_t)n);
  default_to(&chosen.base_case_edges, 2048);
  default_to(&chosen.embed_trials, use == FOR_BOOSTING ? 1 : 4);
  default_to(&chosen.dimensions, use == FOR_EMBEDDING ? 2 * log_n + 2 : 8);
  default_to(&chosen.grids, use == FOR_BOOSTING || n > MANY_VERTICES ? 8 : 16);
  default_to(&chosen.grid_base, 4);
  return chosen;
}
