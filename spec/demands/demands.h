/* The demands of a transshipment instance, exact and balanced. */
#ifndef PSSSP_SPEC_DEMANDS_DEMANDS_H
#define PSSSP_SPEC_DEMANDS_DEMANDS_H

#include "spec/graph/graph.h"

/* Vertex v receives amount[v] * 10^exponent. The absolute amounts sum to at most MASS_LIMIT.
 * The amounts sum to zero in each component of the graph, unless `lacking` is set: that happens
 * only on a directed graph, where such a component is a cut, and no engine sees those demands. */
struct psssp_demands {
  int32_t n;
  int64_t *amount;
  int32_t exponent;
  struct drift *drift; /* NULL if the amounts are the demands as written */
  bool normalized;
  uint32_t departures; /* from the input: see notices.h */
  uint8_t *lacking;    /* NULL, or by vertex: 1 in a component that receives more than it sends */
};
typedef struct psssp_demands demands;

/* The departures of the whole instance from its input. b may be NULL. */
uint32_t instance_departures(const graph *g, const demands *b);

#endif
