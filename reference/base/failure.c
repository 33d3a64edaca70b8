#include "reference/base/failure.h"

psssp_status ref_fail(const context *run, psssp_status status, const char *message) {
  return FAIL(run->error, status, "%s", message);
}

psssp_status ref_out_of_memory(const context *run) { return FAIL_NO_MEMORY(run->error); }

psssp_status ref_unless_failed(const pool *scratch, const context *run, psssp_status status) {
  return scratch->failed ? ref_out_of_memory(run) : status;
}
