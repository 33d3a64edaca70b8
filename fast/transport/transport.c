#include "fast/transport/transport.h"

#include "fast/transport/line.h"
#include "fast/transport/smooth.h"
#include "spec/answer/fan.h"
#include "spec/base/memory.h"
#include "spec/demands/drift.h"

#include <math.h>

/* The share of eps that the fan may lose. A fan in space has far more steps for the same loss. */
#define PLANE_LOSS 0.125
#define SPACE_LOSS 0.25
#define GREATEST_EPS 0.1

psssp_status transport_solve(const space *places, const demands *b, graph_solver solve,
                             answer *result, context *run) {
  transport t = {places, b, result, .upper = INFINITY, .run = run};
  t.loss =
      fmin(run->options.eps, GREATEST_EPS) * (places->cells.size[0] > 1 ? SPACE_LOSS : PLANE_LOSS);
  result->flow.mass_exponent = b->exponent;
  result->flow.potential = memory_zeroed(b->n, sizeof *result->flow.potential);
  if (result->flow.potential == NULL ||
      (on_lattice(places) && !fan_build(&places->cells, t.loss, &result->plan.directions))) {
    return FAIL_NO_MEMORY(run->error);
  }
  if (amounts_are_zero(b->amount, b->n)) {
    return PSSSP_OK;
  }
  if (line_suits(&t)) {
    return line_solve(&t);
  }
  psssp_status status = smooth_suits(&t) ? smooth_solve(&t) : PSSSP_STOPPED;
  bool bounded = t.upper < INFINITY;
  return status == PSSSP_STOPPED && !(bounded && context_should_stop(run)) ? sparse_solve(&t, solve)
                                                                           : status;
}
