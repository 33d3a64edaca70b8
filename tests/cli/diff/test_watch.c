/* A crash or a hang still tells which case it was. Each happens in a child process. */
#include "cli/diff/watch.h"
#include "tests/support/test.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void crash(void) {
  signal(SIGABRT, SIG_DFL);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  watch_begin();
  watch_post(0, "another worker's case\n", 600);
  watch_post(1, "case 7\n", 600);
  abort();
}

static void hang(void) {
  watch_post(0, "a finished case\n", -1);
  watch_clear(0);
  watch_post(1, "a case with time left\n", 600);
  watch_patrol();
  watch_post(2, "case 8\n", -1e-6);
  watch_patrol();
}

/* Returns how the child ended. */
static int assert_says(void (*mishap)(void), const char *expected) {
  int ends[2];
  assert_int_equal(pipe(ends), 0);
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDERR_FILENO);
    mishap();
    _exit(0);
  }
  close(ends[1]);
  int how = 0;
  assert_int_equal(waitpid(child, &how, 0), child);
  char said[200] = "";
  assert_true(read(ends[0], said, sizeof said - 1) > 0);
  close(ends[0]);
  assert_string_equal(said, expected);
  return how;
}

static void a_crash_names_its_case(void **state) {
  (void)state;
  int how = assert_says(crash, "CRASHED during case 7\n");
  assert_true(WIFSIGNALED(how) && WTERMSIG(how) == SIGABRT);
}

static void a_hang_names_its_case(void **state) {
  (void)state;
  int how = assert_says(hang, "HUNG during case 8\n");
  assert_true(WIFEXITED(how) && WEXITSTATUS(how) == 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_crash_names_its_case),
                                     cmocka_unit_test(a_hang_names_its_case)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
