#include "api/bound.h"

#include "oracle/check/units.h"

#include <math.h>

enum { SIGNIFICANT_DIGITS = 12 };
static const int64_t digits_limit = INT64_C(1000000000000);

bound bound_from(factor least) {
  bound running = {.value = least};
  if (least.digits < 0 || !factor_ratio(least, &running.exact)) {
    return (bound){FACTOR_UNBOUNDED, {1, 0}, INFINITY};
  }
  running.just_below =
      (double)running.exact.numerator / (double)running.exact.denominator * (1 - 1e-14);
  return running;
}

static bool covers(const bound *running, int128 above, int128 below) {
  return running->value.digits < 0 ||
         total_within(total_of(above), running->exact, total_of(below));
}

static factor least_cover(int128 above, int128 below) {
  double estimate = (double)above / (double)below;
  int32_t exponent = (int32_t)floor(log10(estimate)) + 1 - SIGNIFICANT_DIGITS;
  exponent = exponent < -FACTOR_PLACES ? -FACTOR_PLACES : exponent;
  factor cover = {(int64_t)(estimate / pow(10, exponent)), exponent};
  for (bound tried = bound_from(cover); !covers(&tried, above, below); tried = bound_from(cover)) {
    cover.digits++;
  }
  while (cover.digits > digits_limit || cover.digits % 10 == 0) {
    cover = (factor){(cover.digits + 9) / 10, cover.exponent + 1};
  }
  return cover;
}

void bound_cover(bound *running, int128 above, int128 below) {
  if (above <= 0 || running->value.digits < 0) {
    return;
  }
  if (below <= 0) {
    *running = bound_from(FACTOR_UNBOUNDED);
  } else if ((double)above > running->just_below * (double)below &&
             !covers(running, above, below)) {
    *running = bound_from(least_cover(above, below));
  }
}
