#include "api/certify/foreign.h"

#include "oracle/check/units.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <float.h>
#include <math.h>

psssp_status foreign_begin(job *task, psssp_kind kind, const graph *g, const psssp_options *options,
                           answer **result, psssp_error *error) {
  psssp_status status = job_begin(task, kind, g, options, result, error);
  if (status == PSSSP_OK) {
    task->result->adopted = true;
    if (options_complete(options).eps < 0) {
      task->run.options.eps = DEFAULT_EPS;
    }
  }
  return status;
}

psssp_options own_options(const job *task, double eps) {
  psssp_options options = task->run.options;
  options.eps = eps;
  options.method = PSSSP_METHOD_AUTO;
  options.warm_start = NULL;
  options.warn = NULL;
  if (options.time_limit > 0) {
    options.time_limit = fmax(options.time_limit - (clock_seconds() - task->run.started), DBL_MIN);
  }
  return options;
}

long double in_units(double x, int32_t unit) {
  decimal value;
  if (x == 0 || !decimal_from_double(x, &value)) {
    return x;
  }
  long double digits = copysignl((long double)value.digits, x);
  int32_t shift = value.exponent - unit;
  return shift < 0 ? digits / powl(10, -shift) : digits * powl(10, shift);
}

int32_t finest_unit(int32_t coarsest, long double largest, int64_t limit) {
  int32_t unit = coarsest;
  long double room = (long double)limit / fmaxl(largest, 1);
  while (room >= 10) {
    room /= 10;
    unit--;
  }
  return unit;
}

int32_t unit_to_hold(double x, long double noise, int32_t unit, int32_t finest) {
  for (; unit > finest; unit--) {
    long double units = in_units(x, unit);
    if (units == rintl(units) || fabsl(units - rintl(units)) * powl(10, unit) <= noise) {
      break;
    }
  }
  return unit;
}

long double excess_over(long double a, long double b) {
  return a <= b ? 0 : b > 0 && isfinite(b) ? (a - b) / b : INFINITY;
}

/* eps stands for its shortest decimal, which may lie a little above the double. */
bool exceeds_eps(const job *task, long double error) {
  return error > task->run.options.eps * (1.0L + DBL_EPSILON);
}

excerpt double_label(double x) {
  decimal value;
  if (!decimal_from_double(x, &value)) {
    return excerpt_of(span_of(x < 0 ? "-inf" : "inf"));
  }
  return number_label(value.negative ? -(int128)value.digits : value.digits, value.exponent);
}

void note_rounding(answer *result, double x, int64_t digits, int32_t unit) {
  if (x != 0 || digits != 0) {
    result->rounding = fmax(result->rounding, fabs(x - decimal_to_double(digits, unit)));
  }
}

psssp_status foreign_finish(job *task, psssp_status status, long double their_error,
                            answer **result) {
  status = job_finish(task, status, result);
  if (result == NULL || *result == NULL || status == PSSSP_INFEASIBLE) {
    return status;
  }
  double eps = task->run.options.eps;
  bool undecided = exceeds_eps(task, their_error);
  factor theirs = factor_of_eps(undecided ? (double)their_error : fmin((double)their_error, eps));
  factor *gap = (*result)->kind == PSSSP_KIND_FLOW ? &(*result)->flow.gap : &(*result)->tree.gap;
  *gap = factor_at_most(theirs, *gap) ? *gap : theirs;
  if (status == PSSSP_OK && undecided && eps > 0) {
    return FAIL(task->run.error, PSSSP_STOPPED,
                "the answer is certified to within %s, above eps = %g: rounding the instance "
                "leaves too much room to call it wrong",
                factor_label(*gap).text, eps);
  }
  return status;
}
