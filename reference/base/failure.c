#include "reference/base/failure.h"

#include "spec/graph/names.h"

psssp_status ref_fail(const context *run, psssp_status status, const char *message) {
  return FAIL(run->error, status, "%s", message);
}

psssp_status ref_too_heavy(const graph *g, const char *before, int32_t v, const char *after,
                           const context *run) {
  char id[VERTEX_ID_SIZE];
  return FAIL(run->error, PSSSP_OUT_OF_RANGE,
              "%s %s %s only through an edge too heavy for the unit of the other weights", before,
              vertex_name(g, v, id).start, after);
}

psssp_status ref_out_of_memory(const context *run) { return FAIL_NO_MEMORY(run->error); }

psssp_status ref_unless_failed(const pool *scratch, const context *run, psssp_status status) {
  return scratch->failed ? ref_out_of_memory(run) : status;
}
