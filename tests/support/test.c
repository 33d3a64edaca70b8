#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>

void assert_ok(psssp_status status, const psssp_error *error) {
  if (status != PSSSP_OK) {
    fail_msg("%s: %s", psssp_status_name(status), error->message);
  }
}

const char *data_path(const char *relative, char *buffer, size_t size) {
  const char *folder = getenv("PSSSP_DATA");
  if (folder == NULL || folder[0] == '\0') {
    print_message("PSSSP_DATA is not set\n");
    skip();
  }
  assert_in_range(snprintf(buffer, size, "%s/%s", folder, relative), 1, size - 1);
  return buffer;
}
