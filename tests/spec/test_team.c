/* The default number of threads, and how a team gives way. */
#include "spec/base/machine.h"
#include "spec/base/team.h"
#include "tests/support/folder.h"
#include "tests/support/test.h"

#include <ftw.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void put_deep(const char *path, const char *text) {
  for (const char *slash = strchr(path, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
    char folder[256];
    (void)snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
    (void)mkdir(folder, 0700);
  }
  file_put(path, text);
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place) {
  (void)status, (void)kind, (void)place;
  return remove(path);
}

static int remove_root_and_leave(void **state) {
  (void)nftw("root", remove_one, 8, FTW_DEPTH | FTW_PHYS);
  return folder_leave(state);
}

static void the_tightest_quota_above_us_counts(void **state) {
  (void)state;
  assert_int_equal(machine_quota("root"), 0);
  put_deep("root/proc/self/cgroup", "0::/pods/ours\n");
  put_deep("root/sys/fs/cgroup/pods/ours/cpu.max", "max 100000\n");
  assert_int_equal(machine_quota("root"), 0);
  put_deep("root/sys/fs/cgroup/cpu.max", "800000 100000\n");
  assert_int_equal(machine_quota("root"), 8);
  put_deep("root/sys/fs/cgroup/pods/cpu.max", "250000 100000\n");
  assert_int_equal(machine_quota("root"), 3);
}

static void a_quota_of_the_older_cgroups_counts(void **state) {
  (void)state;
  put_deep("root/proc/self/cgroup", "3:cpuset:/other\n2:cpuacct,cpu:/docker/unseen\n0::/\n");
  put_deep("root/sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  put_deep("root/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  assert_int_equal(machine_quota("root"), 0);
  put_deep("root/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
  assert_int_equal(machine_quota("root"), 1);
}

static void the_environment_sets_the_default_but_not_a_request(void **state) {
  (void)state;
  setenv("OMP_NUM_THREADS", "7,2", 1);
  assert_int_equal(thread_count(0), 7);
  assert_int_equal(thread_count(3), 3);
  assert_int_equal(team_size(3), 3);
  setenv("OMP_NUM_THREADS", "many", 1);
  assert_in_range(thread_count(0), 1, omp_get_num_procs());
  unsetenv("OMP_NUM_THREADS");
}

/* Programs that start with every processor each, and all look at once. */
static int settled_limit(int programs, int processors) {
  int ours = processors;
  for (int look = 0; look < 20; look++) {
    int limit = team_next_limit(ours, ours, programs * ours, processors);
    ours = limit < processors ? limit : processors;
  }
  return ours;
}

static void programs_that_share_a_machine_divide_it(void **state) {
  (void)state;
  assert_int_equal(settled_limit(1, 64), 64);
  assert_int_equal(settled_limit(2, 64), 32);
  assert_int_equal(settled_limit(64, 64), 1);
  assert_int_equal(settled_limit(2, 2), 1);
  assert_int_equal(team_next_limit(256, 1, 2, 2), 1);
  assert_int_equal(team_next_limit(256, 1, 2, 64), 63);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test_setup_teardown(the_tightest_quota_above_us_counts, folder_enter,
                                      remove_root_and_leave),
      cmocka_unit_test_setup_teardown(a_quota_of_the_older_cgroups_counts, folder_enter,
                                      remove_root_and_leave),
      cmocka_unit_test(the_environment_sets_the_default_but_not_a_request),
      cmocka_unit_test(programs_that_share_a_machine_divide_it)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
