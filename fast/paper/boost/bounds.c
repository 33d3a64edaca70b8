#include "fast/paper/boost/bounds.h"

#include <math.h>

double cost_of_flow(const graph *g, const int64_t *flow) {
  double cost = 0;
  for (int64_t e = 0; e < g->m; e++) {
    cost += fabs((double)flow[e]) * (double)g->high[e];
  }
  return cost;
}
