/* A barrier that spins for a few microseconds and then sleeps.
 *
 * A search or a stencil meets hundreds of barriers in a millisecond. OpenMP's either makes a system
 * call at each, or spins for far too long when the thread it waits for has lost its core. */
#ifndef PSSSP_FAST_PARALLEL_BARRIER_H
#define PSSSP_FAST_PARALLEL_BARRIER_H

#include <pthread.h>
#include <stdatomic.h>

typedef struct barrier {
  _Alignas(64) atomic_uint arrived;
  atomic_uint generation;
  atomic_uint sleepers;
  pthread_mutex_t lock;
  pthread_cond_t opened;
} barrier;

#define BARRIER_INITIALIZER                                                                        \
  { .lock = PTHREAD_MUTEX_INITIALIZER, .opened = PTHREAD_COND_INITIALIZER }

/* As many of the threads wanted as have a core. One without would hold up all the others. */
int barrier_team(int wanted);

/* Returns the seconds that this thread slept. */
double barrier_wait(barrier *gate, int threads);
void barrier_destroy(barrier *gate);

#endif
