#include "api/detour_unit.h"

#include "oracle/check/units.h"

#include <math.h>

static int32_t unit_for_detours(const graph *g, int32_t k) {
  double sum = 0;
  double heaviest = 0;
  for (int64_t e = 0; e < g->m; e++) {
    double weight = g->high[e] == LENGTH_INFINITE ? 0 : (double)g->high[e];
    sum += weight;
    heaviest = fmax(heaviest, weight);
  }
  double longest = fmin(sum, heaviest * k * k);
  int32_t digits = 0;
  for (; digits < 3 && longest > (double)LENGTH_LIMIT; digits++) {
    longest /= 10;
  }
  return g->exponent + digits;
}

psssp_status spanner_in_detour_unit(const engine *solver, const graph *g, int32_t k, answer *result,
                                    context *run) {
  pool arrays = {0};
  graph view = graph_in_unit(g, unit_for_detours(g, k), &arrays);
  result->length_exponent = view.exponent;
  psssp_status status =
      arrays.failed ? FAIL_NO_MEMORY(run->error) : solver->spanner(&view, k, result, run);
  pool_release(&arrays);
  return status;
}
