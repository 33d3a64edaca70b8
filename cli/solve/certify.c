#include "cli/solve/certify.h"

#include "formats/vertex/solutions.h"
#include "spec/base/memory.h"

psssp_status certify_files(const request *asked, const problem *given, const psssp_options *options,
                           psssp_answer **found, psssp_error *error) {
  const graph *g = given->graph;
  psssp_read_options reading = side_options(asked);
  const char *by_vertex = asked->distances ? asked->distances : asked->potentials;
  double *length = NULL;
  flow_list flows = {0};
  psssp_status status = PSSSP_OK;
  if (by_vertex) {
    length = memory_array(g->n, sizeof *length);
    status = length ? lengths_read(g, asked->distances ? PSSSP_DISTANCES : PSSSP_POTENTIALS,
                                   (input_source){.path = by_vertex}, &reading, length, error)
                    : FAIL_NO_MEMORY(error);
  }
  if (status == PSSSP_OK && asked->flows) {
    status = flows_read(g, (input_source){.path = asked->flows}, &reading, &flows, error);
  }
  if (status == PSSSP_OK) {
    status = asked->flows ? psssp_certify_flow(g, given->demands, flows.count, flows.from, flows.to,
                                               flows.amount, length, options, found, error)
                          : psssp_certify_distances(g, given->sources, given->source_count, length,
                                                    options, found, error);
  }
  flow_list_free(&flows);
  memory_free(length);
  return status;
}
