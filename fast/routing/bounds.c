#include "fast/routing/bounds.h"

#include "spec/model/int128.h"

#include <math.h>

double cost_of_flow(const graph *g, const int64_t *flow) {
  double cost = 0;
  for (int64_t e = 0; e < g->m; e++) {
    cost += fabs((double)flow[e]) * (double)g->high[e];
  }
  return cost;
}

double value_of_potential(const flow_instance *instance, const int64_t *potential) {
  int128 value = 0;
  for (int32_t v = 0; v < instance->g->n; v++) {
    value += (int128)instance->demand[v] * potential[v];
  }
  return (double)value;
}
