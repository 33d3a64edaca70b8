/* The command runs under /bin/sh in a process group of its own, so that a timeout ends all that
 * it started. A placeholder becomes a shell variable, so no path is ever read as shell text. */
#include "cli/diff/command.h"

#include "formats/input/input.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* The values of the placeholders, and then two files that have none. */
enum { GRAPH, DEMANDS, OUTPUT, SOURCE, EPS, PLACEHOLDERS, PRINTED = PLACEHOLDERS, COMPLAINTS };
static const char *const placeholder[] = {"{graph}", "{demands}", "{output}", "{source}", "{eps}"};

enum { FOLDER_SIZE = PATH_MAX - 32 };

typedef struct workplace {
  char value[COMPLAINTS + 1][PATH_MAX];
} workplace;

static bool mentions(const char *command, int which) {
  return strstr(command, placeholder[which]) != NULL;
}

psssp_kind command_kind(const char *command) {
  if (!mentions(command, GRAPH) || mentions(command, SOURCE) == mentions(command, DEMANDS)) {
    return PSSSP_KIND_POTENTIAL;
  }
  return mentions(command, SOURCE) ? PSSSP_KIND_TREE : PSSSP_KIND_FLOW;
}

static int placeholder_at(const char *text) {
  int which = 0;
  while (which < PLACEHOLDERS &&
         strncmp(text, placeholder[which], strlen(placeholder[which])) != 0) {
    which++;
  }
  return which;
}

/* Each variable ends up in double quotes, whatever quotes its placeholder stood in. */
static void print_script(const char *command, FILE *script) {
  for (int which = 0; which < PLACEHOLDERS; which++) {
    fprintf(script, "psssp_%d=$%d; ", which, which + 1);
  }
  char quote = '\0';
  while (*command != '\0') {
    int which = placeholder_at(command);
    if (which < PLACEHOLDERS) {
      fprintf(script, "%.1s\"$psssp_%d\"%.1s", &quote, which, &quote);
      command += strlen(placeholder[which]);
      continue;
    }
    if (*command == '\\' && quote != '\'' && command[1] != '\0') {
      fputc(*command++, script);
    } else if (*command == quote) {
      quote = '\0';
    } else if (quote == '\0' && (*command == '\'' || *command == '"')) {
      quote = *command;
    }
    fputc(*command++, script);
  }
}

/* Returns 0 or the number of an error. */
static int spawn_shell(char *script, workplace *w, pid_t *child) {
  char *words[] = {"sh",
                   "-c",
                   script,
                   "solver",
                   w->value[GRAPH],
                   w->value[DEMANDS],
                   w->value[OUTPUT],
                   w->value[SOURCE],
                   w->value[EPS],
                   NULL};
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, w->value[PRINTED], O_WRONLY | O_CREAT,
                                   0600);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, w->value[COMPLAINTS], O_WRONLY | O_CREAT,
                                   0600);
  posix_spawnattr_t own_group;
  posix_spawnattr_init(&own_group);
  posix_spawnattr_setflags(&own_group, POSIX_SPAWN_SETPGROUP);
  int problem = posix_spawn(child, "/bin/sh", &files, &own_group, words, environ);
  posix_spawnattr_destroy(&own_group);
  posix_spawn_file_actions_destroy(&files);
  return problem;
}

static psssp_status start(const exam *e, workplace *w, pid_t *child) {
  char *script = NULL;
  size_t length = 0;
  FILE *text = open_memstream(&script, &length);
  if (text == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  print_script(e->asked->command, text);
  int problem = fclose(text) == 0 ? spawn_shell(script, w, child) : ENOMEM;
  free(script);
  return problem == 0
             ? PSSSP_OK
             : FAIL(e->error, PSSSP_BAD_INPUT, "cannot start /bin/sh: %s", strerror(problem));
}

static int64_t file_size(const char *path) {
  struct stat facts;
  return stat(path, &facts) == 0 ? facts.st_size : 0;
}

/* Why the command may run no longer, or NULL. */
static const char *overrun(const exam *e, const workplace *w, double seconds) {
  int64_t allowed = (INT64_C(64) << 20) + 256 * (e->given->g->n + e->given->g->m);
  if (file_size(w->value[PRINTED]) + file_size(w->value[COMPLAINTS]) + file_size(w->value[OUTPUT]) >
      allowed) {
    return "printed far more than any answer needs";
  }
  bool interrupted = e->asked->interrupted != NULL && e->asked->interrupted(NULL);
  return interrupted || seconds > e->asked->timeout ? "did not end within --timeout" : NULL;
}

static excerpt last_complaint(const workplace *w) {
  excerpt last = {"nothing on standard error"};
  input *in = NULL;
  span line = {0};
  psssp_error unread;
  if (input_open((input_source){.path = w->value[COMPLAINTS]}, NULL, &in, &unread) == PSSSP_OK) {
    while (input_line(in, &line) == PSSSP_OK && line.start != NULL) {
      last = line.length > 0 ? excerpt_of(line) : last;
    }
    input_close(in);
  }
  return last;
}

/* The shell is reaped last, so that the number of its group cannot pass to another process. */
static psssp_status await(const exam *e, const workplace *w, pid_t child) {
  double started = clock_seconds();
  const char *excess = NULL;
  siginfo_t end = {0};
  while (waitid(P_PID, (id_t)child, &end, WEXITED | WNOHANG | WNOWAIT) == 0 && end.si_pid == 0 &&
         excess == NULL) {
    double seconds = clock_seconds() - started;
    excess = overrun(e, w, seconds);
    nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * fmin(0.0005 + seconds / 8, 0.05))}, NULL);
  }
  kill(-child, SIGKILL);
  waitpid(child, NULL, 0);
  if (excess != NULL) {
    return FAIL(e->error, PSSSP_REJECTED, "the solver %s", excess);
  }
  if (end.si_code != CLD_EXITED) {
    return FAIL(e->error, PSSSP_REJECTED, "the solver died of signal %d", end.si_status);
  }
  if (end.si_status == 126 || end.si_status == 127) {
    return FAIL(e->error, PSSSP_BAD_INPUT, "--solver cannot be run: %s", last_complaint(w).text);
  }
  return end.si_status == 0 ? PSSSP_OK
                            : FAIL(e->error, PSSSP_REJECTED, "the solver exited with code %d: %s",
                                   end.si_status, last_complaint(w).text);
}

static psssp_status workplace_open(const exam *e, char folder[FOLDER_SIZE], workplace *w) {
  static const char *const file[] = {[GRAPH] = "graph.gr",
                                     [DEMANDS] = "demands.txt",
                                     [OUTPUT] = "output",
                                     [PRINTED] = "stdout",
                                     [COMPLAINTS] = "stderr"};
  const char *parent = getenv("TMPDIR");
  parent = parent != NULL && parent[0] != '\0' ? parent : "/tmp";
  snprintf(folder, FOLDER_SIZE, "%s/psssp-diff-XXXXXX", parent);
  if (mkdtemp(folder) == NULL) {
    return FAIL(e->error, PSSSP_WRITE_FAILED, "cannot make a folder in %s: %s", parent,
                strerror(errno));
  }
  for (int which = 0; which <= COMPLAINTS; which++) {
    if (file[which] != NULL) {
      snprintf(w->value[which], PATH_MAX, "%s/%s", folder, file[which]);
    }
  }
  snprintf(w->value[SOURCE], PATH_MAX, "%s", instance_source_list(e->given).text);
  snprintf(w->value[EPS], PATH_MAX, "%.15g", e->asked->eps_fixed ? e->asked->eps : 0);
  return PSSSP_OK;
}

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *walk) {
  (void)facts;
  (void)kind;
  (void)walk;
  return remove(path);
}

psssp_status command_trial(exam *e) {
  char folder[FOLDER_SIZE];
  workplace w;
  psssp_status status = workplace_open(e, folder, &w);
  if (status != PSSSP_OK) {
    return status;
  }
  const char *command = e->asked->command;
  pid_t child = 0;
  status = instance_write(e->given, w.value[GRAPH], w.value[DEMANDS], e->error);
  if (status == PSSSP_OK) {
    status = start(e, &w, &child);
  }
  if (status == PSSSP_OK) {
    status = await(e, &w, child);
  }
  if (status == PSSSP_OK) {
    const char *path = w.value[mentions(command, OUTPUT) ? OUTPUT : PRINTED];
    status =
        mentions(command, SOURCE) ? judge_printed_distances(e, path) : judge_printed_flow(e, path);
  }
  nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
  return status;
}
