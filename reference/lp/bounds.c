#include "reference/lp/bounds.h"

#include "oracle/kernel/wide.h"
#include "reference/core/labels.h"

/*@ terminates \true;
    assigns \nothing; */
static total add_product(total sum, int64_t mass, int64_t length) {
  if (!total_has_room(sum)) {
    return sum;
  }
  return total_add(sum, total_product(clamp(mass, -MASS_LIMIT, MASS_LIMIT),
                                      clamp(length, -LENGTH_LIMIT, LENGTH_LIMIT)));
}

total ref_flow_cost(const graph *g, const int64_t *flow) {
  total cost = total_from(0);
  /*@ loop invariant range: e >= 0;
      loop assigns e, cost;
      loop variant g->m - e; */
  for (int64_t e = 0; e < g->m; e++) {
    cost = add_product(cost, magnitude(summand(flow[e])), g->high[e]);
  }
  return cost;
}

total ref_potential_worth(int32_t n, const int64_t *demand, const int64_t *potential) {
  total worth = total_from(0);
  /*@ loop invariant range: v >= 0;
      loop assigns v, worth;
      loop variant n - v; */
  for (int32_t v = 0; v < n; v++) {
    worth = add_product(worth, demand[v], potential[v]);
  }
  return worth;
}
