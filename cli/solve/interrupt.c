/* The handler may run on any thread, so all it shares is one lock-free atomic. */
#include "cli/solve/interrupt.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

/* timeout(1) signals its child and then the child's group, which is one request and not two. */
enum { SAME_REQUEST_MILLISECONDS = 100 };

static atomic_llong first_signal_at; /* in milliseconds; 0 before the first */

static void note_signal(int number) {
  int saved = errno;
  struct timespec clock = {0};
  clock_gettime(CLOCK_MONOTONIC, &clock);
  long long now = 1 + 1000LL * clock.tv_sec + clock.tv_nsec / 1000000;
  long long first = 0;
  if (!atomic_compare_exchange_strong(&first_signal_at, &first, now) &&
      now - first > SAME_REQUEST_MILLISECONDS) {
    signal(number, SIG_DFL);
    raise(number);
  }
  errno = saved;
}

void interrupt_catch(void) {
  struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
  sigemptyset(&action.sa_mask);
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
}

int interrupt_noted(void *user) {
  (void)user;
  return atomic_load(&first_signal_at) != 0;
}
