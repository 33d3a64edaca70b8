#include "spec/base/context.h"

#include "spec/base/options.h"
#include "spec/base/team.h"

#include <stdarg.h>
#include <stdio.h>
#include <time.h>

double clock_seconds(void) {
  struct timespec now = {0};
  (void)clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

context context_start(const psssp_options *options, psssp_error *error) {
  context run = {.options = options_complete(options), .started = clock_seconds(), .error = error};
  run.paper = paper_constants_complete(run.options.paper);
  run.threads = thread_count(run.options.threads);
  return run;
}

bool context_should_stop(context *run) {
  const psssp_options *options = &run->options;
  run->stopping =
      run->stopping ||
      (options->time_limit > 0 && clock_seconds() - run->started >= options->time_limit) ||
      (options->should_stop != NULL && options->should_stop(options->user) != 0);
  return run->stopping;
}

void context_progress(const context *run, const char *stage, int64_t iterations, double lower,
                      double upper) {
  if (run->options.progress != NULL) {
    psssp_progress progress = {stage, iterations, lower, upper, clock_seconds() - run->started};
    run->options.progress(run->options.user, &progress);
  }
}

void context_warn(const context *run, const char *format, ...) {
  if (run->options.warn == NULL) {
    return;
  }
  char line[PSSSP_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  run->options.warn(run->options.user, line);
}
