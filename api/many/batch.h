/* Runs many independent problems, each whole on one thread unless they are few or huge.
 *
 * Which thread takes a problem changes nothing: not its result, nor which failure or warning is
 * reported, which is always that of the first problem to have one. */
#ifndef PSSSP_API_MANY_BATCH_H
#define PSSSP_API_MANY_BATCH_H

#include "spec/answer/estimate.h"
#include "spec/base/context.h"

/* What a thread hands to each problem that it takes. */
typedef struct worker {
  int number;            /* below the run's threads */
  psssp_options options; /* to solve with */
  psssp_error error;
  struct batch *whole;
  int64_t index;
  bool interrupted; /* a solve was told to stop, so its bounds are not to be kept */
} worker;

/* What the caller of a whole table may ask for beside its values. */
typedef struct keeping {
  const char *certificates;                                   /* a folder, or NULL */
  psssp_status (*checkpoint)(void *user, psssp_error *error); /* NULL, or called now and then,
                                                                 while no problem is running */
  void *user;
} keeping;

typedef struct batch {
  const char *stage; /* for progress, as in "pairs" */
  int64_t count;
  int64_t size; /* the vertices and edges of one problem */
  /* PSSSP_STOPPED, for bounds that miss eps, does not end the run. */
  psssp_status (*solve)(void *user, worker *self);
  void *user;
  keeping keep;

  context *run; /* the rest belongs to batch_run */
  int64_t next;
  bool stopping;
  struct first_word {
    int64_t index;
    psssp_error said;
  } failure, shortfall, warning;
} batch;

psssp_status batch_run(batch *work, context *run);

/* Puts the name of the problem before the worker's error, and returns the status. */
psssp_status worker_blame(worker *self, psssp_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The path of a file in the folder of certificates. */
typedef struct kept_path {
  char text[4200];
} kept_path;
kept_path kept_path_of(const keeping *keep, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
