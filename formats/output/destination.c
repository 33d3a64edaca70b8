#include "formats/output/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LINK_LIMIT = 40, COPY_BYTES = 1 << 15 };

static int folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash == NULL ? 0 : (int)(slash - path) + 1;
}

/* The descriptor of ours that the path stands for, or -1. A file that the shell has opened for
 * us must be continued, not replaced. /dev/stdout and /dev/stderr are links to such paths. */
static int named_descriptor(const char *path) {
  static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
  for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
    size_t length = strlen(folders[i]);
    if (strncmp(path, folders[i], length) == 0) {
      char *end = NULL;
      long number = strtol(path + length, &end, 10);
      return end > path + length && *end == '\0' && number <= INT_MAX ? (int)number : -1;
    }
  }
  return -1;
}

/* Unlike realpath, this also serves a link to a file that does not exist yet. */
static int follow_links(char target[PATH_MAX], const char *path) {
  if (snprintf(target, PATH_MAX, "%s", path) >= PATH_MAX) {
    return ENAMETOOLONG;
  }
  for (int links = 0; links < LINK_LIMIT; links++) {
    char next[PATH_MAX];
    ssize_t length = named_descriptor(target) < 0 ? readlink(target, next, sizeof next) : -1;
    if (length <= 0) {
      return 0;
    }
    int kept = next[0] == '/' ? 0 : folder_length(target);
    if (kept + length >= PATH_MAX) {
      return ENAMETOOLONG;
    }
    memcpy(target + kept, next, (size_t)length);
    target[kept + length] = '\0';
  }
  return ELOOP;
}

typedef struct descriptor_path {
  char text[32];
} descriptor_path;

static descriptor_path path_of(int descriptor) {
  descriptor_path path;
  (void)snprintf(path.text, sizeof path.text, "/proc/self/fd/%d", descriptor);
  return path;
}

/* Gives the nameless file, or else a new one, a name in its folder. The address of place keeps
 * the writers of one process apart. */
static int name_temporary(destination *place) {
  int failure = EEXIST;
  for (int attempt = 0; failure == EEXIST; attempt++) {
    int length = snprintf(place->temporary, PATH_MAX, "%s.psssp-%ld-%x-%d.tmp", place->folder,
                          (long)getpid(), (unsigned)(uintptr_t)place, attempt);
    if (length >= PATH_MAX) {
      failure = ENAMETOOLONG;
    } else if (place->nameless) {
      int linked = linkat(AT_FDCWD, path_of(place->descriptor).text, AT_FDCWD, place->temporary,
                          AT_SYMLINK_FOLLOW);
      failure = linked == 0 ? 0 : errno;
    } else {
      place->descriptor = open(place->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      failure = place->descriptor >= 0 ? 0 : errno;
    }
  }
  if (failure != 0) {
    place->temporary[0] = '\0';
  }
  return failure;
}

/* Where the system allows, the file has no name until it is whole, so that even a process that is
 * killed leaves nothing behind. */
static int open_temporary(destination *place) {
  place->descriptor =
      open(place->folder[0] == '\0' ? "." : place->folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  place->nameless = place->descriptor >= 0 && access(path_of(place->descriptor).text, F_OK) == 0;
  if (place->nameless) {
    return 0;
  }
  destination_close(place);
  return name_temporary(place);
}

static int replace_file(destination *place, const struct stat *older) {
  if (faccessat(AT_FDCWD, place->target, W_OK, AT_EACCESS) != 0) {
    return errno;
  }
  mode_t mode = older->st_mode & 0777;
  int failure = open_temporary(place);
  if (failure == EACCES || failure == EROFS) {
    const char *elsewhere = getenv("TMPDIR");
    (void)snprintf(place->folder, PATH_MAX, "%s/", elsewhere && *elsewhere ? elsewhere : P_tmpdir);
    mode = S_IRUSR | S_IWUSR;
    failure = open_temporary(place) == 0 ? 0 : failure;
  }
  if (failure == 0) {
    (void)fchmod(place->descriptor, mode);
  }
  return failure;
}

int destination_open(destination *place, const char *path) {
  place->descriptor = -1;
  place->nameless = false;
  place->temporary[0] = '\0';
  int failure = path[0] == '\0' ? ENOENT : follow_links(place->target, path);
  if (failure != 0) {
    return failure;
  }
  (void)snprintf(place->folder, PATH_MAX, "%.*s", folder_length(place->target), place->target);
  int inherited = strcmp(path, "-") == 0 ? STDOUT_FILENO : named_descriptor(place->target);
  struct stat older;
  if (inherited >= 0) {
    if (inherited == STDOUT_FILENO) {
      (void)fflush(stdout);
    }
    place->descriptor = fcntl(inherited, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  } else if (stat(path, &older) != 0) {
    return errno == ENOENT ? open_temporary(place) : errno;
  } else if (S_ISREG(older.st_mode)) {
    return replace_file(place, &older);
  } else {
    place->descriptor = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
  }
  return place->descriptor < 0 ? errno : 0;
}

static int write_all(int descriptor, const char *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    ssize_t written = write(descriptor, bytes + done, length - done);
    if (written >= 0) {
      done += (size_t)written;
    } else if (errno == EAGAIN) {
      (void)poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

/* A closed pipe and a limit on file size raise signals that would end the caller's process.
 * They go to the writing thread, so it holds them off and takes back any that it caused. */
int destination_write(const destination *place, const char *bytes, size_t length) {
  sigset_t fatal;
  sigset_t before;
  sigemptyset(&fatal);
  sigaddset(&fatal, SIGPIPE);
  sigaddset(&fatal, SIGXFSZ);
  pthread_sigmask(SIG_BLOCK, &fatal, &before);
  int failure = write_all(place->descriptor, bytes, length);
  if (failure == EPIPE || failure == EFBIG) {
    while (sigtimedwait(&fatal, NULL, &(struct timespec){0}) > 0) {
    }
  }
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return failure;
}

/* Room is set aside first, so that a full disk leaves the older file as it was. */
static int copy_over(int source, int target) {
  struct stat whole;
  if (fstat(source, &whole) != 0 ||
      (whole.st_size > 0 && fallocate(target, FALLOC_FL_KEEP_SIZE, 0, whole.st_size) != 0 &&
       (errno == ENOSPC || errno == EDQUOT))) {
    return errno;
  }
  char bytes[COPY_BYTES];
  int failure = 0;
  for (ssize_t got = 1; got != 0 && failure == 0;) {
    got = read(source, bytes, sizeof bytes);
    failure = got >= 0 ? write_all(target, bytes, (size_t)got) : errno == EINTR ? 0 : errno;
  }
  return failure == 0 && ftruncate(target, whole.st_size) != 0 ? errno : failure;
}

/* For a file that we may write but not replace: one that is mounted by itself, as a container's
 * often is, or one in a folder that is not ours. */
static int overwrite(const destination *place) {
  int source = open(place->temporary, O_RDONLY | O_CLOEXEC);
  int target = source < 0 ? -1 : open(place->target, O_WRONLY | O_CLOEXEC);
  int failure = target < 0 ? errno : copy_over(source, target);
  if (target >= 0 && close(target) != 0 && failure == 0) {
    failure = errno;
  }
  if (source >= 0) {
    (void)close(source);
  }
  return failure;
}

int destination_commit(destination *place) {
  int failure = place->nameless ? name_temporary(place) : 0;
  if (failure != 0) {
    return failure;
  }
  bool closed = close(place->descriptor) == 0;
  place->descriptor = -1;
  if (!closed) {
    return errno;
  }
  if (place->temporary[0] != '\0' && rename(place->temporary, place->target) != 0) {
    bool stays =
        errno == EBUSY || errno == EXDEV || errno == EPERM || errno == EACCES || errno == EROFS;
    return stays ? overwrite(place) : errno;
  }
  place->temporary[0] = '\0';
  return 0;
}

void destination_close(destination *place) {
  if (place->descriptor >= 0) {
    (void)close(place->descriptor);
    place->descriptor = -1;
  }
  if (place->temporary[0] != '\0') {
    (void)unlink(place->temporary);
  }
}
