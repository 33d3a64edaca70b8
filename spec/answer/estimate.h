/* The certified bounds on one of many values, short enough to keep millions. */
#ifndef PSSSP_SPEC_ANSWER_ESTIMATE_H
#define PSSSP_SPEC_ANSWER_ESTIMATE_H

#include "spec/answer/answer.h"
#include "spec/numbers/int128.h"

/* digits * 10^exponent, with at most 18 digits, or infinity. */
typedef struct estimate_end {
  int64_t digits;
  int32_t exponent;
} estimate_end;

#define END_INFINITE ((estimate_end){INT64_MAX, 0})

/* {0} is a value that is not known. */
typedef struct estimate {
  estimate_end lower;
  estimate_end upper;
  bool known;
} estimate;

/* The optimum for the demands as written, from a flow or a cut that the checker has accepted. */
estimate estimate_of_cost(const answer *accepted);

/* Each end rounded outward, and NaN where the value is not known. */
void estimates_to_doubles(const estimate *values, int64_t count, double *lower, double *upper);

#endif
