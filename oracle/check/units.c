#include "oracle/check/units.h"

#include "oracle/check/faults.h"
#include "spec/numbers/decimal_convert.h"

static const uint64_t factor_limit = UINT64_C(1000000000000000000);

static int64_t lower_end(const graph *g, int64_t e, int32_t exponent) {
  uint64_t end = decimal_floor(decimal_from_integer(g->low[e], g->exponent), exponent);
  return end <= LENGTH_LIMIT ? (int64_t)end : LENGTH_LIMIT;
}

static int64_t upper_end(const graph *g, int64_t e, int32_t exponent) {
  if (g->high[e] == LENGTH_INFINITE) {
    return LENGTH_INFINITE;
  }
  uint64_t end = decimal_ceiling(decimal_from_integer(g->high[e], g->exponent), exponent);
  return end <= LENGTH_LIMIT ? (int64_t)end : LENGTH_INFINITE;
}

graph graph_in_unit(const graph *g, int32_t exponent, pool *arrays) {
  graph view = *g;
  if (exponent == g->exponent) {
    return view;
  }
  view.exponent = exponent;
  view.prepared = NULL;
  view.low = pool_array(arrays, g->m, sizeof *view.low);
  view.high = view.low;
  for (int64_t e = 0; e < g->m && !arrays->failed; e++) {
    view.low[e] = lower_end(g, e, exponent);
    int64_t high = upper_end(g, e, exponent);
    if (high != view.low[e] && view.high == view.low) {
      view.high = pool_array(arrays, g->m, sizeof *view.high);
      if (view.high == NULL) {
        break;
      }
      memcpy(view.high, view.low, (size_t)e * sizeof *view.high);
    }
    view.high[e] = high;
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
  for (int32_t v = 0; v < b->n; v++) {
    decimal demand = decimal_from_integer(b->amount[v], b->exponent);
    uint64_t size = decimal_floor(demand, exponent);
    if (size > MASS_LIMIT || size != decimal_ceiling(demand, exponent)) {
      return FAIL(error, PSSSP_REJECTED,
                  "vertex %s: its demand %s is not a whole number, up to 2^61, of the "
                  "certificate's mass unit 1e%d",
                  vertex_label(g, v).text, number_label(b->amount[v], b->exponent).text, exponent);
    }
    scaled[v] = demand.negative ? -(int64_t)size : (int64_t)size;
  }
  *amount = scaled;
  return PSSSP_OK;
}

bool factor_ratio(factor value, ratio *exact) {
  if (value.digits < 0) {
    *exact = (ratio){1, 0};
    return true;
  }
  if (value.exponent < -FACTOR_PLACES || value.exponent > FACTOR_PLACES) {
    return false;
  }
  int32_t unit = value.exponent < 0 ? value.exponent : 0;
  exact->numerator = decimal_floor(decimal_from_integer(value.digits, value.exponent), unit);
  exact->denominator = decimal_floor(decimal_from_integer(1, 0), unit);
  return exact->numerator < factor_limit;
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
  return (factor){(int64_t)(digits < factor_limit ? digits : factor_limit - 1), unit};
}
