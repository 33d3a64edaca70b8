/* The examination of one instance: how solvers are run on it, and the truth they are held to.
 *
 * A status of PSSSP_REJECTED is a failure of the solver at hand. Any other but PSSSP_OK means
 * that no verdict was reached. */
#ifndef PSSSP_CLI_DIFF_EXAM_H
#define PSSSP_CLI_DIFF_EXAM_H

#include "api/solve.h"
#include "cli/diff/instance.h"
#include "cli/diff/quantity.h"
#include "spec/graph/names.h"

typedef struct case_settings {
  uint64_t seed;
  double eps;
  bool eps_fixed; /* the user's own; without one, a command must be exact */
  int32_t k;
  int32_t threads;
  int32_t base_case_edges;
  int32_t polls_before_stop;
  int64_t lp_edges; /* the largest graph for the reference's linear program */
  double timeout;
  int (*interrupted)(void *unused); /* may be NULL */
  const char *command;              /* someone else's solver, or NULL */
  double tolerance;                 /* relative, for the numbers it prints */
} case_settings;

typedef struct bounds {
  quantity lower;
  quantity upper;
} bounds;

/* Start from the first three fields, and end with exam_finish. */
typedef struct exam {
  const instance *given;
  const case_settings *asked;
  psssp_error *error;
  double strain;     /* the largest share of an allowance that an answer has used */
  answer *distances; /* these two are computed when first needed */
  bool optimum_known;
  bool infeasible; /* there is no optimum, since no flow meets the demands */
  bounds optimum;
} exam;

void exam_finish(exam *e);

/* For an exact run of the default method, within the timeout. */
psssp_options exam_options(const exam *e);

/* A solver's status as a verdict: on a valid instance, all but success is its failure. */
psssp_status exam_solver_status(const exam *e, const char *solver, psssp_status status);

/* Dijkstra's answer for one source, on the instance's graph or a part of it. */
psssp_status exam_dijkstra(const exam *e, const graph *g, int32_t source, answer **tree);

/* These two fill in e->distances, from the instance's sources, and e->optimum. */
psssp_status exam_find_distances(exam *e);
psssp_status exam_find_optimum(exam *e);

bounds flow_bounds(const answer *result);

/* For a message: printf("%s", named(g, v).text). */
typedef struct naming {
  char text[64];
} naming;
naming named(const graph *g, int32_t v);

#endif
