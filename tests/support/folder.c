#include "tests/support/folder.h"

#include "tests/support/test.h"

#include <dirent.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

int folder_enter(void **state) {
  const char *parent = getenv("TMPDIR");
  char path[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s/psssp-test-XXXXXX", parent != NULL ? parent : "/tmp");
  *state = mkdtemp(path) != NULL ? realpath(path, NULL) : NULL;
  return *state != NULL ? chdir(*state) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
  (void)status;
  (void)type;
  (void)place;
  return remove(path);
}

int folder_leave(void **state) {
  int failed = chdir("/") != 0 || nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS) != 0;
  free(*state);
  return failed;
}

int folder_file_count(void) {
  DIR *folder = opendir(".");
  int count = -2;
  while (folder != NULL && readdir(folder) != NULL) {
    count++;
  }
  assert_true(folder != NULL && closedir(folder) == 0);
  return count;
}

void file_put(const char *path, const char *text) {
  FILE *file = fopen(path, "w");
  assert_non_null(file);
  assert_true(fputs(text, file) >= 0);
  assert_int_equal(fclose(file), 0);
}

char *file_get(const char *path) {
  struct stat status;
  assert_int_equal(stat(path, &status), 0);
  size_t size = (size_t)status.st_size;
  char *text = calloc(size + 1, 1);
  FILE *file = fopen(path, "r");
  assert_true(text != NULL && file != NULL && fread(text, 1, size, file) == size);
  assert_int_equal(fclose(file), 0);
  return text;
}

void assert_file_holds(const char *path, const char *text) {
  char *held = file_get(path);
  assert_string_equal(held, text);
  free(held);
}

input_source source_of_text(const char *text) { return (input_source){"text", text, strlen(text)}; }
