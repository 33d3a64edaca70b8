/* The booster of fast/flow, with each rank on its own share. */
#ifndef PSSSP_MPI_SOLVE_SOLVE_H
#define PSSSP_MPI_SOLVE_SOLVE_H

#include "mpi/share/share.h"

typedef struct share_task {
  psssp_options options; /* eps, the time limit and the callbacks; a stop on any rank stops all */
  bool warm;             /* the share holds a pair to start from */
  /* If it is not NULL, every epoch ends with a repair, after which this is called on every rank. */
  void (*improved)(void *user);
  void *user;
} share_task;

/* Leaves a valid pair in the share, even if it is stopped, and returns its iterations. */
int64_t share_solve(share *s, const share_task *task);

#endif
