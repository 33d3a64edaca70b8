#include "spec/base/machine.h"

#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LINE_SIZE = 128, LIST_SIZE = 8192 };

/* The text is empty if there is no such file. */
static char *read_start(const char *path, char *text, size_t size) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  ssize_t length = file < 0 ? 0 : read(file, text, size - 1);
  if (file >= 0) {
    (void)close(file);
  }
  text[length > 0 ? length : 0] = '\0';
  return text;
}

/* The whole number that a field of a short file starts with, or 0. */
static int64_t read_field(const char *path, int field) {
  char line[LINE_SIZE];
  const char *at = read_start(path, line, sizeof line);
  for (int skipped = 0; skipped < field && at != NULL; skipped++) {
    at = strchr(at + 1, ' ');
  }
  return at == NULL ? 0 : strtoll(at, NULL, 10);
}

int machine_running(void) { return (int)read_field("/proc/loadavg", 3); }

double machine_waited_seconds(void) {
  return 1e-9 * (double)read_field("/proc/thread-self/schedstat", 1);
}

typedef struct hierarchy {
  const char *mount;
  const char *quota;
  const char *period;
  int period_field;
} hierarchy;

static const hierarchy version_1 = {"/sys/fs/cgroup/cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us",
                                    0};
static const hierarchy version_2 = {"/sys/fs/cgroup", "cpu.max", "cpu.max", 1};

static int64_t read_setting(const char *root, const hierarchy *kind, const char *group,
                            const char *name, int field) {
  char path[PATH_MAX];
  int length = snprintf(path, sizeof path, "%s%s%s/%s", root, kind->mount, group, name);
  return length < PATH_MAX ? read_field(path, field) : 0;
}

/* A quota binds the groups below it too, and in a container only the mount's own may be seen. */
static int64_t least_quota(const char *root, const hierarchy *kind, char *group, int64_t least) {
  for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
    *end = '\0';
    int64_t quota = read_setting(root, kind, group, kind->quota, 0);
    int64_t period =
        quota > 0 ? read_setting(root, kind, group, kind->period, kind->period_field) : 0;
    if (period > 0 && (quota - 1) / period + 1 < least) {
      least = (quota - 1) / period + 1;
    }
  }
  return least;
}

static const hierarchy *hierarchy_of(char *controllers) {
  if (*controllers == '\0') {
    return &version_2;
  }
  while (controllers != NULL) {
    if (strcmp(strsep(&controllers, ","), "cpu") == 0) {
      return &version_1;
    }
  }
  return NULL;
}

/* Each line of the list is "number:controllers:group". */
int machine_quota(const char *root) {
  char path[PATH_MAX];
  char list[LIST_SIZE];
  (void)snprintf(path, sizeof path, "%s/proc/self/cgroup", root);
  int64_t least = INT_MAX;
  for (char *rest = read_start(path, list, sizeof list); rest != NULL;) {
    char *group = strsep(&rest, "\n");
    (void)strsep(&group, ":");
    char *controllers = strsep(&group, ":");
    const hierarchy *kind = group == NULL ? NULL : hierarchy_of(controllers);
    least = kind == NULL ? least : least_quota(root, kind, group, least);
  }
  return least == INT_MAX ? 0 : (int)least;
}
