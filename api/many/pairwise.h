/* The distances between chosen pairs of distributions. */
#ifndef PSSSP_API_MANY_PAIRWISE_H
#define PSSSP_API_MANY_PAIRWISE_H

#include "api/many/batch.h"
#include "formats/instance/distributions.h"

typedef struct pair_table {
  int64_t count;
  const int32_t *from;
  const int32_t *to;
  estimate *cost; /* those that are known already are kept */
} pair_table;

psssp_status pairwise_fill(const graph *g, const distributions *set, const pair_table *pairs,
                           keeping keep, const psssp_options *options, psssp_error *error);

#endif
