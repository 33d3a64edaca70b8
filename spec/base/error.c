#include "spec/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* GNU's strerror_r returns the text, and POSIX's a status. */
const char *error_text(int number, char *buffer, size_t size) {
#if defined(__GLIBC__) && defined(_GNU_SOURCE)
  return strerror_r(number, buffer, size);
#else
  return strerror_r(number, buffer, size) == 0 ? buffer : "unknown error";
#endif
}

void error_record(psssp_error *error, psssp_status status, const char *format, ...) {
  if (error == NULL) {
    return;
  }
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
  error->status = status;
}

const char *psssp_status_name(psssp_status status) {
  switch (status) {
  case PSSSP_OK:
    return "ok";
  case PSSSP_REJECTED:
    return "rejected";
  case PSSSP_BAD_INPUT:
    return "bad_input";
  case PSSSP_INFEASIBLE:
    return "infeasible";
  case PSSSP_STOPPED:
    return "stopped";
  case PSSSP_NO_MEMORY:
    return "no_memory";
  case PSSSP_WRITE_FAILED:
    return "write_failed";
  case PSSSP_OUT_OF_RANGE:
    return "out_of_range";
  }
  return "unknown";
}

const char *psssp_version(void) { return PSSSP_VERSION; }
