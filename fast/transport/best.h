/* A Euclidean instance, and the best plan and potential that have been found for it. */
#ifndef PSSSP_FAST_TRANSPORT_BEST_H
#define PSSSP_FAST_TRANSPORT_BEST_H

#include "spec/answer/engine.h"

typedef struct transport {
  const space *places;
  const demands *b;
  answer *best; /* its plan and its potential are valid once `upper` is finite */
  double loss;  /* of the fan, on a lattice */
  double lower; /* both in the unit of length times that of b */
  double upper;
  context *run;
} transport;

static inline bool on_lattice(const space *places) { return places->coordinate == NULL; }

/* The last vertex of an unbalanced instance, or NO_VERTEX. */
static inline int32_t outside_of(const transport *t) {
  return t->b->n > t->places->places ? t->places->places : NO_VERTEX;
}

/* Each keeps the better of the offer and what it has, and frees the other. A potential must be
 * feasible. */
void keep_best_plan(transport *t, parcel *parcels, int64_t count, int32_t mass_exponent);
void keep_best_potential(transport *t, int64_t *potential);

/* The places that send or receive. */
int32_t terminal_count(const transport *t);

double transport_gap(const transport *t);

/* The gap at which a solver may stop. */
double transport_goal(const transport *t);

/* Reports the bounds. True if they are within eps. */
bool transport_reached(const transport *t, const char *stage);

#endif
