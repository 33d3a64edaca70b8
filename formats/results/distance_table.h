/* Distances between sources and targets, and their CSV: "source,target,distance". */
#ifndef PSSSP_FORMATS_RESULTS_DISTANCE_TABLE_H
#define PSSSP_FORMATS_RESULTS_DISTANCE_TABLE_H

#include "spec/graph/graph.h"

#define LENGTH_UNKNOWN (-1)

typedef struct distance_table {
  const int32_t *sources;
  int32_t source_count;
  const int32_t *targets; /* NULL: every vertex */
  int32_t target_count;
  int64_t *length; /* by source, then target, in the graph's unit */
} distance_table;

static inline int32_t table_target(const distance_table *table, int32_t j) {
  return table->targets == NULL ? j : table->targets[j];
}

/* The rows that are known, and with finite_only those that are finite. */
psssp_status distance_table_write(const graph *g, const distance_table *table, bool finite_only,
                                  const char *path, psssp_error *error);

#endif
