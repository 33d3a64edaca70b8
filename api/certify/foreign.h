/* What certifying distances and flows share: how another solver's doubles become whole numbers,
 * and how their error joins the claim. docs/certify.md has the rules. */
#ifndef PSSSP_API_CERTIFY_FOREIGN_H
#define PSSSP_API_CERTIFY_FOREIGN_H

#include "api/solve.h"
#include "oracle/check/faults.h"

/* The relative error that sums of doubles gather, and that rounding may therefore remove. */
#define NOISE 1e-12L

#define DEFAULT_EPS 1e-9

/* job_begin, with certifying's default for eps. */
psssp_status foreign_begin(job *task, psssp_kind kind, const graph *g, const psssp_options *options,
                           answer **result, psssp_error *error);

/* The options for a quiet solve of our own, within what is left of the job's time. */
psssp_options own_options(const job *task, double eps);

/* The shortest decimal of x, in units of 10^unit. */
long double in_units(double x, int32_t unit);

/* The finest unit, from `coarsest` down, in which `largest` of the coarsest stay within `limit`. */
int32_t finest_unit(int32_t coarsest, long double largest, int64_t limit);

/* The first unit, from `unit` down to `finest`, in which x is whole to within `noise`. */
int32_t unit_to_hold(double x, long double noise, int32_t unit, int32_t finest);

/* How far a is above b, as a share of b. 0 if it is not. */
long double excess_over(long double a, long double b);

/* True if a relative error is more than the job's eps allows. */
bool exceeds_eps(const job *task, long double error);

/* The shortest decimal of x, for a message. */
excerpt double_label(double x);

/* Notes that their entry x stands in the certificate as digits * 10^unit. */
void note_rounding(answer *result, double x, int64_t digits, int32_t unit);

/* job_finish, with a claimed gap that also covers their relative error. */
psssp_status foreign_finish(job *task, psssp_status status, long double their_error,
                            answer **result);

#endif
