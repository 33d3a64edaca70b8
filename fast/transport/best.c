#include "fast/transport/best.h"

#include "fast/flow/instance.h"
#include "oracle/check/parcels.h"
#include "spec/base/memory.h"

#include <math.h>

void keep_best_plan(transport *t, parcel *parcels, int64_t count, int32_t mass_exponent) {
  int128 cost = 0;
  for (int64_t i = 0; i < count; i++) {
    cost += (int128)parcels[i].amount * parcel_length(t->places, parcels[i].from, parcels[i].to);
  }
  double upper = (double)cost / pow(10, t->b->exponent - mass_exponent);
  bool better = upper < t->upper;
  memory_free(better ? t->best->plan.parcels : parcels);
  if (better) {
    t->upper = upper;
    t->best->plan.parcels = parcels;
    t->best->plan.count = count;
    t->best->flow.mass_exponent = mass_exponent;
  }
}

void keep_best_potential(transport *t, int64_t *potential) {
  int128 value = 0;
  for (int32_t v = 0; v < t->b->n; v++) {
    value += (int128)t->b->amount[v] * potential[v];
  }
  bool better = (double)value > t->lower;
  memory_free(better ? t->best->flow.potential : potential);
  if (better) {
    t->lower = (double)value;
    t->best->flow.potential = potential;
  }
}

int32_t terminal_count(const transport *t) {
  int32_t count = 0;
  for (int32_t v = 0; v < t->places->places; v++) {
    count += t->b->amount[v] != 0;
  }
  return count;
}

double transport_goal(const transport *t) { return EPS_MARGIN * t->run->options.eps; }

double transport_gap(const transport *t) {
  return t->upper == 0 ? 0 : t->lower > 0 ? t->upper / t->lower - 1 : INFINITY;
}

bool transport_reached(const transport *t, const char *stage) {
  double unit = pow(10, t->best->length_exponent + t->b->exponent);
  context_progress(t->run, stage, t->best->iterations, t->lower * unit, t->upper * unit);
  return transport_gap(t) <= transport_goal(t);
}
