#include "spec/answer/estimate.h"

#include "spec/numbers/decimal_convert.h"

#include <math.h>

static const int64_t digits_limit = INT64_C(1000000000000000000);

estimate estimate_of_cost(const answer *accepted) {
  const flow_answer *flow = &accepted->flow;
  if (accepted->kind == PSSSP_KIND_CUT || flow->demand_error.digits < 0) {
    estimate_end lower = accepted->kind == PSSSP_KIND_CUT ? END_INFINITE : (estimate_end){0};
    return (estimate){lower, END_INFINITE, true};
  }
  decimal error = decimal_from_integer(flow->demand_error.digits, flow->demand_error.exponent);
  int128 lower = total_value(flow->lower);
  int128 upper = total_value(flow->upper);
  int32_t unit = accepted->length_exponent + flow->mass_exponent;
  for (; error.digits != 0 && unit > error.exponent && upper < digits_limit / 10; unit--) {
    lower *= 10;
    upper *= 10;
  }
  for (; upper + decimal_ceiling(error, unit) >= digits_limit; unit++) {
    lower /= 10;
    upper = (upper + 9) / 10;
  }
  int128 margin = decimal_ceiling(error, unit);
  return (estimate){{(int64_t)(lower > margin ? lower - margin : 0), unit},
                    {(int64_t)(upper + margin), unit},
                    true};
}

static double end_toward(estimate_end end, bool upward) {
  return end.digits == END_INFINITE.digits
             ? INFINITY
             : decimal_to_double_toward(end.digits, end.exponent, upward);
}

void estimates_to_doubles(const estimate *values, int64_t count, double *lower, double *upper) {
  for (int64_t i = 0; i < count; i++) {
    lower[i] = values[i].known ? end_toward(values[i].lower, false) : NAN;
    upper[i] = values[i].known ? end_toward(values[i].upper, true) : NAN;
  }
}
