/* A table of shortest distances from many sources to many targets. */
#ifndef PSSSP_API_MANY_DISTANCES_H
#define PSSSP_API_MANY_DISTANCES_H

#include "api/many/batch.h"
#include "formats/results/distance_table.h"

/* A distance past the limit is infinite, and a negative limit is none. */
psssp_status distances_fill(const graph *g, const distance_table *table, double limit, keeping keep,
                            const psssp_options *options, psssp_error *error);

#endif
