/* The booster's iteration on a web, for what the pyramid leaves short of eps: noise, and flows that
 * are far stronger in some places than in others. Steps follow the flow, and M is multilevel. */
#ifndef PSSSP_FAST_FLOW_GRID_POLISH_POLISH_H
#define PSSSP_FAST_FLOW_GRID_POLISH_POLISH_H

#include "fast/flow/grid/polish/web.h"

typedef struct polisher {
  void *state;
  /* Makes the web's pair feasible and sets its gap. The web stays as it is. */
  psssp_status (*certify)(void *state, const web *w, double *gap);
  double gap; /* of the pair that the web starts from */
  double eps;
  int64_t *iterations;
} polisher;

/* PSSSP_STOPPED as soon as eps looks out of reach. */
psssp_status polish(const web *w, polisher goal, context *run);

#endif
