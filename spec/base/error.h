/* Filling in a psssp_error. */
#ifndef PSSSP_SPEC_BASE_ERROR_H
#define PSSSP_SPEC_BASE_ERROR_H

#include "psssp.h"

#ifdef __FRAMAC__
#define PRINTF_LIKE(format_index, first_index)
#else
#define PRINTF_LIKE(format_index, first_index)                                                     \
  __attribute__((format(printf, format_index, first_index)))
#endif

/* The words for an errno, in the buffer or in a constant, with any C library. */
const char *error_text(int number, char *buffer, size_t size);

/* Records the status and message, unless error is NULL. */
void error_record(psssp_error *error, psssp_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The same as an expression worth `status`, which static analysis can then follow. */
#define FAIL(error, status, ...)                                                                   \
  (error_record((error), (status), __VA_ARGS__), (psssp_status)(status))
#define FAIL_NO_MEMORY(error) FAIL((error), PSSSP_NO_MEMORY, "out of memory")

#endif
