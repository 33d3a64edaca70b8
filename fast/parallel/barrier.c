#include "fast/parallel/barrier.h"

#include "spec/base/context.h"

#include <omp.h>

/* About what it costs to sleep and be woken. */
#define SPIN_SECONDS 100e-6
enum { SPINS_PER_CLOCK_READING = 1024 };

static bool opens_soon(barrier *gate, unsigned generation) {
  double deadline = 0;
  for (;;) {
    for (int spin = 0; spin < SPINS_PER_CLOCK_READING; spin++) {
      if (atomic_load(&gate->generation) != generation) {
        return true;
      }
    }
    double now = clock_seconds();
    if (deadline == 0) {
      deadline = now + SPIN_SECONDS;
    } else if (now > deadline) {
      return false;
    }
  }
}

int barrier_team(int wanted) {
  int cores = wanted > 1 ? omp_get_num_procs() : 1;
  return wanted < cores ? wanted : cores;
}

double barrier_wait(barrier *gate, int threads) {
  unsigned generation = atomic_load(&gate->generation);
  if (atomic_fetch_add(&gate->arrived, 1) + 1 == (unsigned)threads) {
    atomic_store_explicit(&gate->arrived, 0, memory_order_relaxed);
    atomic_store(&gate->generation, generation + 1);
    if (atomic_load(&gate->sleepers) > 0) {
      pthread_mutex_lock(&gate->lock);
      pthread_cond_broadcast(&gate->opened);
      pthread_mutex_unlock(&gate->lock);
    }
    return 0;
  }
  if (opens_soon(gate, generation)) {
    return 0;
  }
  double started = clock_seconds();
  pthread_mutex_lock(&gate->lock);
  atomic_fetch_add(&gate->sleepers, 1);
  while (atomic_load(&gate->generation) == generation) {
    pthread_cond_wait(&gate->opened, &gate->lock);
  }
  atomic_fetch_sub(&gate->sleepers, 1);
  pthread_mutex_unlock(&gate->lock);
  return clock_seconds() - started;
}

void barrier_destroy(barrier *gate) {
  pthread_cond_destroy(&gate->opened);
  pthread_mutex_destroy(&gate->lock);
}
