/* What an implementation provides. fast/ and reference/ each fill in one of these.
 *
 * A solver receives a new answer of its kind and valid arguments, with run->options.eps not
 * negative. It fills in the arrays and leaves the claims alone; it may change the answer's
 * units. The caller frees the answer whatever happens. With PSSSP_STOPPED the arrays are either
 * all NULL or a valid certificate of looser bounds. A flow solver that finds the demands of a
 * directed graph infeasible fills in `cut`, and returns PSSSP_INFEASIBLE. */
#ifndef PSSSP_SPEC_ANSWER_ENGINE_H
#define PSSSP_SPEC_ANSWER_ENGINE_H

#include "spec/answer/answer.h"
#include "spec/base/context.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

typedef struct engine {
  const char *name;
  psssp_status (*prepare)(graph *g, bool many_searches, context *run); /* may be NULL */
  psssp_status (*sssp)(const graph *g, answer *result, context *run);  /* sources are filled in */
  psssp_status (*flow)(const graph *g, const demands *b, answer *result, context *run);
  psssp_status (*spanner)(const graph *g, int32_t k, answer *result, context *run);
  psssp_status (*embed)(const graph *g, answer *result, context *run);
  psssp_status (*routing)(const graph *g, answer *result, context *run);
} engine;

extern const engine fast_engine;
extern const engine reference_engine;

/* The engine behind the public API. Each implementation defines it in a file of its own,
 * so a program that links both can still name either one. */
extern const engine *const linked_engine;

#endif
