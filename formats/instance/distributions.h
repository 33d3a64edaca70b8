/* Many distributions of mass on one graph, kept as written so that any two make demands. */
#ifndef PSSSP_FORMATS_INSTANCE_DISTRIBUTIONS_H
#define PSSSP_FORMATS_INSTANCE_DISTRIBUTIONS_H

#include "spec/demands/rules.h"
#include "spec/graph/names.h"

struct psssp_distributions {
  int32_t n;     /* the vertices of that graph */
  graph *roster; /* a vertex for each distribution, which carries its name, and no edges */
  amounts **mass;
  int64_t capacity;
  uint32_t departures;      /* of the table that they were read from */
  psssp_read_options rules; /* with no pointer in them */
};
typedef struct psssp_distributions distributions;

/* With none yet. The caller frees *result whatever happens. */
psssp_status distributions_new(const graph *g, const psssp_read_options *options,
                               distributions **result, psssp_error *error);

/* Adds one that has no mass yet, or returns NULL if memory ran out. */
amounts **distributions_add(distributions *set);

/* Names the next that has no name. Until one has, they go by their numbers from 0. */
psssp_status distributions_name(distributions *set, span name, psssp_error *error);

static inline int32_t distributions_count(const distributions *set) { return set->roster->n; }

#endif
