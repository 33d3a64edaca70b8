/* The input of a solving command, read from the user's files. */
#ifndef PSSSP_CLI_COMMON_PROBLEM_H
#define PSSSP_CLI_COMMON_PROBLEM_H

#include "cli/common/request.h"

/* A part that the request does not call for is NULL. */
typedef struct problem {
  psssp_graph *graph;
  psssp_demands *demands;
  psssp_answer *warm_start;
  double *x; /* the coordinates, by vertex; NaN where the file gives none */
  double *y;
  int32_t *sources;
  int32_t source_count;
  int32_t target;      /* NO_VERTEX if there is none */
  double read_seconds; /* includes prepare_seconds */
  double prepare_seconds;
} problem;

/* The problem can be freed whether or not this succeeds. */
psssp_status problem_read(const request *asked, problem *given, psssp_error *error);
void problem_free(problem *given);

/* --format and --weight are about the graph, and not the files beside it. */
psssp_read_options side_options(const request *asked);

#endif
