#include "fast/transport/line.h"

#include "spec/base/memory.h"

/* The axis that has all the cells, or AXES. */
static int long_axis(const space *places) {
  int axis = 0;
  while (axis < AXES && places->cells.size[axis] != places->places) {
    axis++;
  }
  return axis;
}

bool line_suits(const transport *t) {
  return on_lattice(t->places) && outside_of(t) == NO_VERTEX && long_axis(t->places) < AXES;
}

/* Each parcel finishes a sender or a receiver, so there are fewer than cells. */
static int64_t match_in_order(const demands *b, parcel *parcels) {
  int64_t count = 0;
  int32_t sender = -1;
  int64_t stock = 0;
  for (int32_t receiver = 0; receiver < b->n; receiver++) {
    for (int64_t need = b->amount[receiver]; need > 0;) {
      while (stock <= 0) {
        stock = -b->amount[++sender];
      }
      int64_t amount = stock < need ? stock : need;
      parcels[count++] = (parcel){sender, receiver, amount};
      stock -= amount;
      need -= amount;
    }
  }
  return count;
}

psssp_status line_solve(transport *t) {
  const demands *b = t->b;
  parcel *parcels = memory_array(b->n, sizeof *parcels);
  int64_t *potential = memory_array(b->n, sizeof *potential);
  if (parcels == NULL || potential == NULL) {
    memory_free(parcels);
    memory_free(potential);
    return FAIL_NO_MEMORY(t->run->error);
  }
  int64_t step = t->best->plan.directions.steps[long_axis(t->places)].weight;
  for (int64_t v = 0, carried = 0, height = 0; v < b->n; v++) {
    potential[v] = height;
    carried -= b->amount[v];
    height += carried > 0 ? step : -step;
  }
  keep_best_plan(t, parcels, match_in_order(b, parcels), b->exponent);
  keep_best_potential(t, potential);
  return transport_reached(t, "matching") ? PSSSP_OK : PSSSP_STOPPED;
}
