/* Counts the allocations of everything linked statically, and fails a chosen one. */
#ifndef PSSSP_TESTS_FAULTS_FAILING_ALLOCATOR_H
#define PSSSP_TESTS_FAULTS_FAILING_ALLOCATOR_H

#include <stdint.h>

typedef struct allocation_tally {
  int64_t requests;
  int64_t unfreed;
} allocation_tally;

/* Starts a new tally, in which request number `doomed` fails. They count from 1. */
void allocator_arm(int64_t doomed);
allocation_tally allocator_disarm(void);

#endif
