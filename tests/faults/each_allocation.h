/* Fails the k-th allocation of a step, for every k.
 *
 * The step must then report PSSSP_NO_MEMORY or do without, and leave no block behind. */
#ifndef PSSSP_TESTS_FAULTS_EACH_ALLOCATION_H
#define PSSSP_TESTS_FAULTS_EACH_ALLOCATION_H

#include "api/solve.h"
#include "tests/support/test.h"

/* What a step works on. It is made before any allocation is set to fail. */
typedef struct scene {
  const char *name;
  const char *path;
  graph *g;
  demands *b;
  answer *result;
  const engine *solver;
  psssp_kind kind;
  psssp_output output;
  psssp_options options;
} scene;

/* Frees whatever it made. */
typedef psssp_status (*step)(const scene *given, psssp_error *error);

void fail_each_allocation(step run, const scene *given);

/* A generated instance, for the fast engine on one thread. */
scene scene_of(const char *family, int32_t vertices, const char *demand_kind);
scene directed_scene_of(const char *family, int32_t vertices, const char *demand_kind);
void scene_free(scene *made);

#endif
