#include "cli/diff/watch.h"

#include "spec/base/context.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct post {
  _Atomic double deadline; /* 0: nothing is posted */
  char text[4096];
  char spare_stack[1 << 16]; /* for the handler, when the crash is an overflow of the stack */
} post;

/* Signal handlers take no argument, hence the globals. */
static post posts[WORKER_LIMIT];
static atomic_int interrupted;
static struct sigaction earlier[NSIG];
static _Thread_local const post *own_post;

static void say(const char *text) {
  ssize_t written = write(STDERR_FILENO, text, strlen(text));
  (void)written;
}

/* An OpenMP thread has no post of its own, so then every post is a suspect. The signal goes on
 * to its earlier handler, which leaves core dumps and sanitizer reports as they were. */
static void report_crash(int number) {
  for (const post *p = posts; p < posts + WORKER_LIMIT; p++) {
    if (p->deadline > 0 && (own_post == NULL || own_post == p)) {
      say("CRASHED during ");
      say(p->text);
    }
  }
  sigaction(number, &earlier[number], NULL);
  raise(number);
}

static void note_interrupt(int number) {
  (void)number;
  interrupted = 1;
}

void watch_begin(void) {
  static const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
  for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
    sigaction(fatal[i], &(struct sigaction){.sa_handler = report_crash, .sa_flags = SA_ONSTACK},
              &earlier[fatal[i]]);
  }
  /* The handler stays, since timeout(1) sends its signal twice. */
  struct sigaction noted = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
  sigaction(SIGINT, &noted, NULL);
  sigaction(SIGTERM, &noted, NULL);
}

int watch_interrupted(void *unused) {
  (void)unused;
  return interrupted;
}

void watch_post(int worker, const char *text, double seconds) {
  stack_t present;
  if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE) != 0) {
    sigaltstack(
        &(stack_t){.ss_sp = posts[worker].spare_stack, .ss_size = sizeof posts->spare_stack}, NULL);
  }
  own_post = &posts[worker];
  snprintf(posts[worker].text, sizeof posts[worker].text, "%s", text);
  posts[worker].deadline = clock_seconds() + seconds;
}

void watch_clear(int worker) { posts[worker].deadline = 0; }

void watch_patrol(void) {
  for (const post *p = posts; p < posts + WORKER_LIMIT; p++) {
    double deadline = p->deadline;
    if (deadline > 0 && clock_seconds() > deadline) {
      say("HUNG during ");
      say(p->text);
      _exit(1);
    }
  }
}
