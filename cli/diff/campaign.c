/* Workers take case numbers in order from one counter. A case ends at its first failure. */
#include "cli/diff/campaign.h"

#include "cli/diff/failure.h"
#include "cli/diff/watch.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <glpk.h>
#include <math.h>
#include <pthread.h>
#include <time.h>

typedef struct campaign {
  const plan *p;
  FILE *out;
  pthread_mutex_t lock; /* guards the rest */
  results *found;
  int64_t taken;
  psssp_error trouble;
} campaign;

typedef struct worker {
  campaign *shared;
  int index;
  pthread_t thread;
} worker;

static double processor_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void record(campaign *shared, int index, tally one) {
  pthread_mutex_lock(&shared->lock);
  tally *sum = &shared->found->by_trial[index];
  sum->runs += one.runs;
  sum->failures += one.failures;
  sum->too_large += one.too_large;
  sum->seconds += one.seconds;
  sum->strain = fmax(sum->strain, one.strain);
  shared->found->failures += one.failures;
  pthread_mutex_unlock(&shared->lock);
}

static psssp_status run_trials(const worker *w, const test_case *c, exam *e, case_result *result) {
  const plan *p = w->shared->p;
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < TRIAL_COUNT && status == PSSSP_OK; i++) {
    sitting s = {p, c, &trials[i], w->index};
    if (!plan_wants(p, s.t) || !case_has_turn(p, c, s.t)) {
      continue;
    }
    if (!case_fits(p, s.t, e->given->g)) {
      record(w->shared, i, (tally){.too_large = 1});
      continue;
    }
    double started = processor_seconds();
    e->strain = 0;
    status = sitting_run(&s, e);
    if (watch_interrupted(NULL)) {
      return PSSSP_OK;
    }
    bool failed = status == PSSSP_REJECTED;
    record(w->shared, i, (tally){1, failed, 0, processor_seconds() - started, e->strain});
    result->trials_run++;
    if (failed) {
      result->failed = s.t;
      result->report = failure_report(&s, e->given, e->error);
      return result->report == NULL ? FAIL_NO_MEMORY(e->error) : PSSSP_OK;
    }
  }
  return status;
}

static void run_case(const worker *w, int64_t position) {
  campaign *shared = w->shared;
  case_result *result = &shared->found->cases[position];
  double started = clock_seconds();
  test_case c = case_draw(shared->p, shared->p->first_case + position);
  c.asked.interrupted = watch_interrupted;
  psssp_error error;
  instance given;
  exam e = {.given = &given, .asked = &c.asked, .error = &error};
  psssp_status status = case_build(shared->p, &c, &given, &error);
  if (status == PSSSP_OK) {
    status = run_trials(w, &c, &e, result);
  }
  exam_finish(&e);
  case_release(shared->p, &given);
  result->seconds = (float)(clock_seconds() - started);

  pthread_mutex_lock(&shared->lock);
  shared->found->cases_run += result->trials_run > 0;
  if (result->report != NULL) {
    fputs(result->report, shared->out);
    fflush(shared->out);
  }
  if (status != PSSSP_OK) {
    error_record(&shared->trouble, status, "case %lld: %s", (long long)c.number, error.message);
  }
  pthread_mutex_unlock(&shared->lock);
}

/* The position of the next case in the plan, or -1. */
static int64_t take_case(campaign *shared) {
  const plan *p = shared->p;
  pthread_mutex_lock(&shared->lock);
  bool over = shared->taken == p->cases || shared->trouble.status != PSSSP_OK ||
              (p->max_failures > 0 && shared->found->failures >= p->max_failures) ||
              watch_interrupted(NULL);
  int64_t position = over ? -1 : shared->taken++;
  pthread_mutex_unlock(&shared->lock);
  return position;
}

static void *work(void *argument) {
  const worker *w = argument;
  for (int64_t position = take_case(w->shared); position >= 0; position = take_case(w->shared)) {
    run_case(w, position);
  }
  return NULL;
}

/* A GLPK built without thread-local storage has one environment, and so allows one worker. */
static int worker_count(const plan *p) {
  int64_t wanted = glp_config("TLS") != NULL ? thread_count(p->jobs) : 1;
  wanted = wanted < p->cases ? wanted : p->cases;
  return wanted < WORKER_LIMIT ? (int)wanted : WORKER_LIMIT;
}

static void join_under_watch(pthread_t thread) {
  struct timespec next_round;
  do {
    watch_patrol();
    clock_gettime(CLOCK_REALTIME, &next_round);
    next_round.tv_sec++;
  } while (pthread_timedjoin_np(thread, NULL, &next_round) != 0);
}

psssp_status campaign_run(const plan *p, FILE *out, results *found, psssp_error *error) {
  *found = (results){.cases = memory_zeroed(p->cases, sizeof *found->cases)};
  campaign shared = {.p = p, .out = out, .lock = PTHREAD_MUTEX_INITIALIZER, .found = found};
  double started = clock_seconds();
  worker workers[WORKER_LIMIT];
  int count = 0;
  for (; found->cases != NULL && count < worker_count(p); count++) {
    workers[count] = (worker){.shared = &shared, .index = count};
    if (pthread_create(&workers[count].thread, NULL, work, &workers[count]) != 0) {
      break;
    }
  }
  for (int i = 0; i < count; i++) {
    join_under_watch(workers[i].thread);
  }
  found->seconds = clock_seconds() - started;
  if (count == 0) {
    return FAIL_NO_MEMORY(error);
  }
  if (shared.trouble.status != PSSSP_OK) {
    return FAIL(error, shared.trouble.status, "%s", shared.trouble.message);
  }
  return watch_interrupted(NULL) ? FAIL(error, PSSSP_STOPPED, "interrupted") : PSSSP_OK;
}
