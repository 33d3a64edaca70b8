/* Tables of bounds on pairs of things, as CSV: "a,b,lower,upper". */
#ifndef PSSSP_FORMATS_RESULTS_ESTIMATES_H
#define PSSSP_FORMATS_RESULTS_ESTIMATES_H

#include "formats/input/input.h"
#include "spec/answer/estimate.h"
#include "spec/graph/graph.h"

/* Row i is about the vertices first[i] and second[i] of `names`. The pairs ascend. */
typedef struct estimate_table {
  const graph *names;
  const char *headings; /* of the first two columns */
  int64_t count;
  const int32_t *first;
  const int32_t *second;
  estimate *value;
} estimate_table;

/* The rows whose values are known. */
psssp_status estimates_write(const estimate_table *values, const char *path, psssp_error *error);

/* Takes the values that such a file has. Rows about other pairs are refused. */
psssp_status estimates_read(const estimate_table *values, input_source source, psssp_error *error);

#endif
