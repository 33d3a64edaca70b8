#include "spec/base/host.h"

#include <float.h>
#include <omp.h>
#include <pthread.h>
#include <stdbool.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "psssp needs infinities and exact rounding, so it cannot be compiled with -ffast-math"
#endif

/* Of a thread that calls us. */
static _Thread_local struct {
  int depth;
  int borrowed; /* the size of the largest team so far */
  bool owing;   /* one of its threads must get its environment back */
} caller;

/* Of a thread in its teams. */
static _Thread_local struct {
  bool lent;
  fenv_t own;
} member;

fenv_t host_enter(void) {
  fenv_t own;
  (void)fegetenv(&own);
  (void)fesetenv(FE_DFL_ENV);
  caller.depth++;
  return own;
}

static bool environment_is_default(void) {
#ifdef __GLIBC__
  if (fegetexcept() != 0) {
    return false;
  }
#endif
  volatile double least = DBL_TRUE_MIN;
  volatile double one = 1;
  return least * one > 0 && one + least == one && one - least == one;
}

void host_borrow_threads(int count) {
  if (caller.depth == 0 || count <= caller.borrowed) {
    return;
  }
  bool owing = caller.owing;
#pragma omp parallel num_threads(count) reduction(|| : owing)
  if (omp_get_thread_num() > 0 && !environment_is_default()) {
    (void)fegetenv(&member.own);
    (void)fesetenv(FE_DFL_ENV);
    member.lent = owing = true;
  }
  caller.borrowed = count;
  caller.owing = owing;
}

void host_leave(const fenv_t *own) {
  if (--caller.depth == 0) {
    if (caller.owing) {
#pragma omp parallel num_threads(caller.borrowed)
      if (member.lent) {
        (void)fesetenv(&member.own);
        member.lent = false;
      }
    }
    caller.borrowed = 0;
    caller.owing = false;
  }
  (void)fesetenv(own);
}

/* A child of fork has no threads but its one, and libgomp would wait for the others for ever. So
 * they are dismissed first, and each side starts new ones. LLVM's runtime sees to this itself. */
#ifndef KMP_VERSION_MAJOR
static void dismiss_threads(void) { (void)omp_pause_resource_all(omp_pause_soft); }

__attribute__((constructor)) static void watch_for_forks(void) {
  (void)pthread_atfork(dismiss_threads, NULL, NULL);
}
#endif
