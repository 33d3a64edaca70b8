/* Another solver's answer: files of distances, potentials or flows, read as doubles. */
#ifndef PSSSP_FORMATS_VERTEX_SOLUTIONS_H
#define PSSSP_FORMATS_VERTEX_SOLUTIONS_H

#include "formats/input/input.h"
#include "spec/graph/graph.h"

/* "vertex value" on each line, where `which` is PSSSP_DISTANCES or PSSSP_POTENTIALS.
 * value has an entry for each vertex, and gets infinity where the file gives none. */
psssp_status lengths_read(const graph *g, psssp_array which, input_source source,
                          const psssp_read_options *options, double *value, psssp_error *error);

typedef struct flow_list {
  int64_t count;
  int64_t capacity;
  int32_t *from;
  int32_t *to;
  double *amount;
} flow_list;

/* "u v flow" on each line. Start from {0}, and free the list whatever happens. */
psssp_status flows_read(const graph *g, input_source source, const psssp_read_options *options,
                        flow_list *list, psssp_error *error);
void flow_list_free(flow_list *list);

#endif
