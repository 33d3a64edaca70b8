/* The floating-point state of the program that calls us stays its own, and it may fork.
 *
 * It may round upward, flush small numbers to zero or trap on an overflow. We need none of those,
 * and it must not see the flags that we raise. */
#ifndef PSSSP_SPEC_BASE_HOST_H
#define PSSSP_SPEC_BASE_HOST_H

#ifdef __FRAMAC__
#define HOST_GUARD
#else
#include <fenv.h>

/* The first statement of each public function that computes with doubles, or calls what does.
 * Until that function returns, this thread and its teams have the default environment. */
#define HOST_GUARD fenv_t host_own __attribute__((cleanup(host_leave), unused)) = host_enter()

fenv_t host_enter(void);
void host_leave(const fenv_t *own);

/* OpenMP's threads may be the host's too. Lends them the default environment before a team of so
 * many starts, until the outermost guard ends. */
void host_borrow_threads(int count);
#endif

#endif
