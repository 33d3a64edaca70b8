#include "api/many/batch.h"

#include "spec/base/team.h"

#include <math.h>
#include <omp.h>
#include <stdarg.h>
#include <stdio.h>

/* Above this size, one problem for each thread would take too much memory. */
enum { HUGE_PROBLEM = 10000000 };

/* A wave ends with idle threads, so it lasts for many problems. Between waves the team is sized
 * anew, and the results so far can be saved. */
enum { PROBLEMS_IN_WAVE = 8 };
static const double least_wave_seconds = 0.5;

static void note_first(struct first_word *first, int64_t index, psssp_status status,
                       const char *message) {
#pragma omp critical(psssp_batch)
  if (index < first->index) {
    first->index = index;
    error_record(&first->said, status, "%s", message);
  }
}

static void hear_warning(void *user, const char *line) {
  worker *self = user;
  note_first(&self->whole->warning, self->index, PSSSP_OK, line);
}

/* Only the calling thread may run the caller's callbacks, but all can read the clock. */
static bool is_stopping(const worker *self) {
  batch *work = self->whole;
  const context *run = work->run;
  bool late =
      run->options.time_limit > 0 && clock_seconds() - run->started >= run->options.time_limit;
  if (late || (self->number == 0 && context_should_stop(work->run))) {
    __atomic_store_n(&work->stopping, true, __ATOMIC_RELAXED);
  }
  return __atomic_load_n(&work->stopping, __ATOMIC_RELAXED);
}

static int poll_stop(void *user) {
  worker *self = user;
  self->interrupted = is_stopping(self);
  return self->interrupted;
}

static void start_worker(worker *self, batch *work, int number, int32_t threads) {
  *self = (worker){.number = number, .options = work->run->options, .whole = work};
  self->options.threads = threads;
  self->options.time_limit = 0;
  self->options.warm_start = NULL;
  self->options.progress = NULL;
  self->options.trace = NULL;
  self->options.should_stop = poll_stop;
  self->options.warn = hear_warning;
  self->options.user = self;
}

/* Problems are taken in order and finished, so none before a failure goes untried. */
static void take_problems(batch *work, int number, int32_t threads, double wave_ends) {
  worker self;
  start_worker(&self, work, number, threads);
  while (!is_stopping(&self) && clock_seconds() < wave_ends) {
    self.index = __atomic_fetch_add(&work->next, 1, __ATOMIC_RELAXED);
    if (self.index >= work->count) {
      return;
    }
    psssp_status status = work->solve(work->user, &self);
    if (status == PSSSP_STOPPED) {
      note_first(&work->shortfall, self.index, status, self.error.message);
    } else if (status != PSSSP_OK) {
      note_first(&work->failure, self.index, status, self.error.message);
      __atomic_store_n(&work->next, work->count, __ATOMIC_RELAXED);
    }
    if (number == 0 && work->run->options.progress != NULL) {
      char stage[80];
      (void)snprintf(stage, sizeof stage, "%s, %d%% done", work->stage,
                     (int)(100 * self.index / work->count));
      context_progress(work->run, stage, 0, 0, INFINITY);
    }
  }
}

static void run_wave(batch *work, double seconds) {
  context *run = work->run;
  double ends = clock_seconds() + seconds;
  if (work->size > HUGE_PROBLEM || work->count < run->threads) {
    take_problems(work, 0, run->options.threads, ends);
    return;
  }
#pragma omp parallel num_threads(team_size(run->threads))
  take_problems(work, omp_get_thread_num(), 1, ends);
}

static psssp_status conclude(const batch *work) {
  psssp_error *error = work->run->error;
  if (work->failure.index < work->count) {
    return FAIL(error, work->failure.said.status, "%s", work->failure.said.message);
  }
  if (work->warning.index < work->count) {
    context_warn(work->run, "for some %s, %s", work->stage, work->warning.said.message);
  }
  if (work->stopping && (work->next < work->count || work->shortfall.index < work->count)) {
    return FAIL(error, PSSSP_STOPPED, "stopped before all %s were done", work->stage);
  }
  return work->shortfall.index < work->count
             ? FAIL(error, PSSSP_STOPPED, "%s", work->shortfall.said.message)
             : PSSSP_OK;
}

psssp_status batch_run(batch *work, context *run) {
  work->run = run;
  work->failure.index = work->shortfall.index = work->warning.index = work->count;
  double solving = 0;
  double saving = 0;
  while (work->next < work->count && !work->stopping) {
    double each = solving * run->threads / fmax((double)work->next, 1);
    double started = clock_seconds();
    run_wave(work, fmax(least_wave_seconds, (double)PROBLEMS_IN_WAVE * fmax(each, saving)));
    double ended = clock_seconds();
    solving += ended - started;
    if (work->keep.checkpoint != NULL && work->next < work->count) {
      psssp_status status = work->keep.checkpoint(work->keep.user, run->error);
      if (status != PSSSP_OK) {
        return status;
      }
      saving = clock_seconds() - ended;
    }
  }
  return conclude(work);
}

psssp_status worker_blame(worker *self, psssp_status status, const char *format, ...) {
  if (status != PSSSP_OK && status != PSSSP_NO_MEMORY) {
    char name[PSSSP_MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    psssp_error cause = self->error;
    error_record(&self->error, status, "%s: %s", name, cause.message);
  }
  return status;
}

kept_path kept_path_of(const keeping *keep, const char *format, ...) {
  char name[80];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(name, sizeof name, format, arguments);
  va_end(arguments);
  kept_path path;
  (void)snprintf(path.text, sizeof path.text, "%s/%s", keep->certificates, name);
  return path;
}
