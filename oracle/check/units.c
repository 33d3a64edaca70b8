#include "oracle/check/units.h"

#include "oracle/check/faults.h"
#include "spec/numbers/decimal_convert.h"

graph graph_in_unit(const graph *g, int32_t exponent, pool *arrays) {
  graph view = *g;
  if (exponent == g->exponent) {
    return view;
  }
  view.exponent = exponent;
  view.prepared = NULL;
  view.low = pool_array(arrays, g->m, sizeof *view.low);
  view.high = view.low;
  if (arrays->failed) {
    return view;
  }
  kernel_lower_ends(g->m, g->low, g->exponent, exponent, view.low);
  if (!kernel_are_upper_ends(g->m, g->high, g->exponent, exponent, view.low)) {
    view.high = pool_array(arrays, g->m, sizeof *view.high);
    if (view.high != NULL) {
      kernel_upper_ends(g->m, g->high, g->exponent, exponent, view.high);
    }
  }
  return view;
}

psssp_status demands_in_unit(const graph *g, const demands *b, int32_t exponent, pool *arrays,
                             const int64_t **amount, psssp_error *error) {
  *amount = b->amount;
  if (exponent == b->exponent) {
    return PSSSP_OK;
  }
  int64_t *scaled = pool_array(arrays, b->n, sizeof *scaled);
  if (scaled == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  verdict found = kernel_rescale_demands(b->n, b->amount, b->exponent, exponent, scaled);
  if (found.reason != KERNEL_ACCEPTED) {
    int32_t v = (int32_t)found.at;
    return FAIL(error, PSSSP_REJECTED,
                "vertex %s: its demand %s is not a whole number, up to 2^61, of the "
                "certificate's mass unit 1e%d",
                vertex_label(g, v).text, number_label(b->amount[v], b->exponent).text, exponent);
  }
  *amount = scaled;
  return PSSSP_OK;
}

bool factor_at_most(factor a, factor b) {
  return b.digits < 0 ||
         (a.digits >= 0 && decimal_compare(decimal_from_integer(a.digits, a.exponent),
                                           decimal_from_integer(b.digits, b.exponent)) <= 0);
}

factor factor_of_eps(double eps) {
  decimal shortest = {0};
  if (!decimal_from_double(eps, &shortest)) {
    return FACTOR_UNBOUNDED;
  }
  int32_t unit = shortest.exponent < -FACTOR_PLACES ? -FACTOR_PLACES : shortest.exponent;
  unit = unit < 0 ? unit : 0;
  uint64_t digits = decimal_floor(shortest, unit);
  return (factor){(int64_t)(digits < FACTOR_LIMIT ? digits : FACTOR_LIMIT - 1), unit};
}
