#include "cli/solve/resume.h"

#include "spec/base/memory.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

bool resume_can_save(const char *path) {
  struct stat file;
  return path && strcmp(path, "-") != 0 && strncmp(path, "/dev/", strlen("/dev/")) != 0 &&
         (stat(path, &file) != 0 || S_ISREG(file.st_mode));
}

psssp_status resume_read(const estimate_table *values, const char *path, psssp_error *error) {
  struct stat file;
  if (!resume_can_save(path)) {
    return FAIL(error, PSSSP_BAD_INPUT, "--resume needs -o to name a regular file");
  }
  if (stat(path, &file) != 0) {
    return PSSSP_OK;
  }
  char *text = memory_array(file.st_size, 1);
  if (!text) {
    return FAIL_NO_MEMORY(error);
  }
  FILE *in = fopen(path, "rb");
  size_t size = in ? fread(text, 1, (size_t)file.st_size, in) : 0;
  psssp_status status =
      in && !ferror(in) ? PSSSP_OK : FAIL(error, PSSSP_BAD_INPUT, "%s: %s", path, strerror(errno));
  while (size > 0 && text[size - 1] != '\n') {
    size--;
  }
  if (status == PSSSP_OK && size > 0) {
    status = estimates_read(values, (input_source){path, text, size}, error);
  }
  if (in) {
    (void)fclose(in);
  }
  memory_free(text);
  return status;
}
