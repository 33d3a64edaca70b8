/* How many threads run a parallel region.
 *
 * libgomp's threads spin while they wait, so a team with more threads than free processors can be
 * a hundred times slower than one thread. Unless the caller names a number, a team therefore takes
 * only the processors that nobody else is using. No result depends on its size. */
#ifndef PSSSP_SPEC_BASE_TEAM_H
#define PSSSP_SPEC_BASE_TEAM_H

#include <stdint.h>

/* The most threads for a `threads` option: at least 1. For 0 that is OMP_NUM_THREADS, or else the
 * processors and the quota that we have, and the calling thread's teams then give way to others. */
int thread_count(int32_t requested);

/* The threads to start now, from 1 to wanted. Every region says num_threads(team_size(...)). */
int team_size(int wanted);

/* The next limit on a team, when `ours` of the tasks that are running are its threads. It moves
 * half of the way, so that programs which all do so settle down. */
int team_next_limit(int limit, int ours, int running, int processors);

#endif
