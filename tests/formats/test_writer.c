/* Files appear whole or not at all, and every failed write is an error. */
#include "formats/output/writer.h"
#include "tests/support/folder.h"
#include "tests/support/test.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static psssp_error error;

static psssp_status write_text(const char *path, const char *text) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, &error);
  if (status != PSSSP_OK) {
    assert_null(out);
    return status;
  }
  writer_text(out, text);
  return writer_commit(out, &error);
}

static void assert_write_fails(const char *path, const char *cause) {
  assert_int_equal(write_text(path, "some text"), PSSSP_WRITE_FAILED);
  assert_non_null(strstr(error.message, cause));
}

static psssp_status write_to_descriptor(int descriptor, const char *text) {
  char path[32];
  (void)snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
  return write_text(path, text);
}

static void the_older_file_stays_until_the_commit(void **state) {
  (void)state;
  file_put("out", "old");
  assert_int_equal(chmod("out", 0640), 0);
  writer *out = NULL;
  assert_ok(writer_open("out", &out, &error), &error);
  writer_format(out, "%200000d", 1);
  assert_file_holds("out", "old");
  writer_discard(out);
  assert_file_holds("out", "old");
  assert_ok(write_text("out", "new"), &error);
  assert_file_holds("out", "new");
  assert_int_equal(folder_file_count(), 1);
  struct stat status;
  assert_int_equal(stat("out", &status), 0);
  assert_int_equal(status.st_mode & 0777, 0640);
}

static void an_unfinished_file_is_in_no_folder(void **state) {
  (void)state;
  int probe = open(".", O_TMPFILE | O_WRONLY, 0600);
  if (probe < 0 || close(probe) != 0) {
    skip();
  }
  writer *out = NULL;
  assert_ok(writer_open("out", &out, &error), &error);
  writer_format(out, "%200000d", 1);
  assert_int_equal(folder_file_count(), 0);
  assert_ok(writer_commit(out, &error), &error);
  assert_int_equal(folder_file_count(), 1);
}

static void pieces_of_any_size_arrive_in_order(void **state) {
  (void)state;
  char *expected = NULL;
  size_t size = 0;
  FILE *twin = open_memstream(&expected, &size);
  writer *out = NULL;
  assert_ok(writer_open("out", &out, &error), &error);
  for (int i = 0; i < 20000; i++) {
    int width = i % 5000 == 0 ? 70000 : i % 300;
    writer_integer(out, -i);
    writer_char(out, ',');
    writer_decimal(out, 10 * i + 5, -1);
    writer_format(out, " %*d\n", width, i);
    (void)fprintf(twin, "%d,%d.5 %*d\n", -i, i, width, i);
  }
  assert_ok(writer_commit(out, &error), &error);
  assert_int_equal(fclose(twin), 0);
  assert_file_holds("out", expected);
  free(expected);
}

static void links_are_followed_and_kept(void **state) {
  (void)state;
  assert_int_equal(mkdir("folder", 0700), 0);
  assert_int_equal(symlink("real", "folder/link"), 0);
  assert_int_equal(symlink("folder/link", "link"), 0);
  assert_ok(write_text("link", "made"), &error);
  assert_file_holds("folder/real", "made");
  assert_ok(write_text("link", "replaced"), &error);
  assert_file_holds("folder/real", "replaced");
  assert_int_equal(symlink("loop", "loop"), 0);
  assert_write_fails("loop", "symbolic links");
}

static void a_fifo_is_written_in_place(void **state) {
  (void)state;
  assert_int_equal(mkfifo("fifo", 0600), 0);
  int reader = open("fifo", O_RDONLY | O_NONBLOCK);
  assert_ok(write_text("fifo", "hello"), &error);
  char heard[8] = "";
  assert_int_equal(read(reader, heard, sizeof heard - 1), 5);
  assert_string_equal(heard, "hello");
  assert_int_equal(close(reader), 0);
  assert_ok(write_text("/dev/null", "hello"), &error);
}

static void a_redirected_standard_output_is_continued(void **state) {
  (void)state;
  assert_int_equal(fflush(stdout), 0);
  int saved = dup(STDOUT_FILENO);
  int log = open("log", O_WRONLY | O_CREAT, 0600);
  assert_int_equal(dup2(log, STDOUT_FILENO), STDOUT_FILENO);
  printf("a");
  psssp_status by_dash = write_text("-", "b");
  psssp_status by_name = write_text("/dev/stdout", "c");
  assert_int_equal(dup2(saved, STDOUT_FILENO), STDOUT_FILENO);
  assert_true(by_dash == PSSSP_OK && by_name == PSSSP_OK);
  assert_ok(write_to_descriptor(log, "d"), &error);
  assert_true(close(saved) == 0 && close(log) == 0);
  assert_file_holds("log", "abcd");
}

static void a_closed_pipe_is_an_error_and_no_signal(void **state) {
  (void)state;
  int ends[2];
  assert_true(pipe(ends) == 0 && close(ends[0]) == 0);
  assert_int_equal(write_to_descriptor(ends[1], "hello"), PSSSP_WRITE_FAILED);
  assert_non_null(strstr(error.message, "Broken pipe"));
  assert_int_equal(close(ends[1]), 0);
}

static void a_write_that_fails_midway_leaves_the_older_file(void **state) {
  (void)state;
  file_put("out", "old");
  struct rlimit before;
  assert_int_equal(getrlimit(RLIMIT_FSIZE, &before), 0);
  assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max}), 0);
  psssp_status status = write_text("out", "longer than four bytes");
  assert_int_equal(setrlimit(RLIMIT_FSIZE, &before), 0);
  assert_int_equal(status, PSSSP_WRITE_FAILED);
  assert_file_holds("out", "old");
  assert_int_equal(folder_file_count(), 1);
}

static void places_that_cannot_be_written_are_named(void **state) {
  (void)state;
  assert_write_fails("/dev/full", "/dev/full: No space");
  assert_write_fails("absent/out", "absent/out: No such file");
  assert_write_fails(".", "Is a directory");
  assert_write_fails("", "No such file");
  assert_int_equal(write_text(NULL, ""), PSSSP_BAD_INPUT);
  assert_int_equal(folder_file_count(), 0);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, folder_enter, folder_leave)

int main(void) {
  const struct CMUnitTest tests[] = {IN_FOLDER(the_older_file_stays_until_the_commit),
                                     IN_FOLDER(an_unfinished_file_is_in_no_folder),
                                     IN_FOLDER(pieces_of_any_size_arrive_in_order),
                                     IN_FOLDER(links_are_followed_and_kept),
                                     IN_FOLDER(a_fifo_is_written_in_place),
                                     IN_FOLDER(a_redirected_standard_output_is_continued),
                                     IN_FOLDER(a_closed_pipe_is_an_error_and_no_signal),
                                     IN_FOLDER(a_write_that_fails_midway_leaves_the_older_file),
                                     IN_FOLDER(places_that_cannot_be_written_are_named)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
