/* What one call into an engine carries along: its options, its clock and its error. */
#ifndef PSSSP_SPEC_BASE_CONTEXT_H
#define PSSSP_SPEC_BASE_CONTEXT_H

#include "psssp.h"
#include "spec/base/error.h"

#include <stdbool.h>

struct trace;

typedef struct context {
  psssp_options options;
  psssp_paper_constants paper;
  int threads; /* at least 1; every parallel region names it in num_threads */
  double started;
  bool stopping;
  struct trace *trace; /* the fast engine's counters, or NULL */
  psssp_error *error;
} context;

/* options and error may be NULL. */
context context_start(const psssp_options *options, psssp_error *error);

/* Seconds on a monotonic clock. */
double clock_seconds(void);

/* The next three run the caller's callbacks, so they belong on the calling thread. */

/* True from the moment the time limit passes or the caller asks to stop. */
bool context_should_stop(context *run);
void context_progress(const context *run, const char *stage, int64_t iterations, double lower,
                      double upper);
void context_warn(const context *run, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
