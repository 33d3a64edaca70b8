/* The file behind a writer. Each call that can fail returns 0 or an errno. */
#ifndef PSSSP_FORMATS_OUTPUT_DESTINATION_H
#define PSSSP_FORMATS_OUTPUT_DESTINATION_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct destination {
  int descriptor;        /* ours to close, or -1 */
  bool nameless;         /* it is a file that is in no folder yet */
  char target[PATH_MAX]; /* the path with its last symbolic links followed */
  char folder[PATH_MAX]; /* of the temporary file, with its slash; beside the target if possible */
  char temporary[PATH_MAX]; /* empty if there is no such file */
} destination;

/* place must be closed whatever happens. */
int destination_open(destination *place, const char *path);
int destination_write(const destination *place, const char *bytes, size_t length);
int destination_commit(destination *place);

/* Removes whatever has not been committed. */
void destination_close(destination *place);

#endif
