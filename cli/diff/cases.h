/* A case follows from the plan and its number, so any one can be run again by itself. */
#ifndef PSSSP_CLI_DIFF_CASES_H
#define PSSSP_CLI_DIFF_CASES_H

#include "cli/diff/plan.h"
#include "cli/generate/generate.h"

typedef struct test_case {
  int64_t number;
  case_settings asked; /* depends on no graph, so that a saved instance is solved the same way */
  graph_request request;
  const char *demand_kind;
  int32_t source_count;
  bool real_weights; /* 17-digit doubles, which become intervals */
  bool real_demands; /* likewise, which fill the range of masses */
  bool heedless;     /* the demands ignore direction, so that no flow may meet them */
  char title[160];
} test_case;

/* The generator's families, and then pairs of images. */
const generate_choice *case_family(int index);

test_case case_draw(const plan *p, int64_t number);

/* The instance may share parts with the plan's own. Release it even after a failure. */
psssp_status case_build(const plan *p, const test_case *c, instance *result, psssp_error *error);
void case_release(const plan *p, instance *built);

/* Whether the graph is within the trial's limit, and whether it is a slow trial's turn. */
bool case_fits(const plan *p, const trial *t, const graph *g);
bool case_has_turn(const plan *p, const test_case *c, const trial *t);

#endif
