/* Files are compared by device and inode, so that links and different spellings do not hide a
 * clash. One that does not exist yet is its directory and its name in there. */
#include "cli/common/files.h"

#include "formats/output/writer.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_LIMIT = 20, OPERANDS_AT_ONCE = 4, LINK_LIMIT = 40 };

typedef struct place {
  const char *role; /* the flag that names it */
  const char *path;
  bool found; /* status describes the file, or its directory if new_name is not empty */
  struct stat status;
  char new_name[PATH_MAX];
} place;

typedef struct places {
  int count;
  int standard; /* the descriptor that "-" stands for */
  place at[FILE_LIMIT];
} places;

static bool is_standard(const char *path) { return strcmp(path, "-") == 0; }

static char *last_name(char *path) {
  char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

/* A link to a file that is not there yet stands for that file. */
static void locate_new_file(place *file) {
  char path[2 * PATH_MAX];
  char target[PATH_MAX];
  snprintf(path, PATH_MAX, "%s", file->path);
  for (int hops = 0; hops < LINK_LIMIT && strlen(path) < PATH_MAX; hops++) {
    ssize_t length = readlink(path, target, sizeof target - 1);
    if (length <= 0) {
      break;
    }
    target[length] = '\0';
    memcpy(target[0] == '/' ? path : last_name(path), target, (size_t)length + 1);
  }
  char *name = last_name(path);
  snprintf(file->new_name, sizeof file->new_name, "%.*s", NAME_MAX, name);
  *name = '\0';
  file->found = stat(path[0] ? path : ".", &file->status) == 0;
}

static void add(places *list, const char *role, const char *path) {
  if (!path) {
    return;
  }
  place *file = &list->at[list->count++];
  *file = (place){.role = role, .path = path};
  if (is_standard(path)) {
    file->found = fstat(list->standard, &file->status) == 0;
  } else if (stat(path, &file->status) == 0) {
    file->found = true;
  } else {
    locate_new_file(file);
  }
}

/* Of a long list of operands, only a few from `first` on. */
static void list_inputs(const request *asked, int first, places *inputs) {
  *inputs = (places){.standard = STDIN_FILENO};
  for (int i = first;
       i < asked->inputs.count && i < first + OPERANDS_AT_ONCE && asked->command->id != COMMAND_GEN;
       i++) {
    add(inputs, "an input", asked->inputs.word[i]);
  }
  add(inputs, "--demands", asked->demands);
  add(inputs, "--from", asked->from);
  add(inputs, "--to", asked->to);
  add(inputs, "--warm-start", asked->warm_start);
  add(inputs, "--coordinates", asked->coordinates);
  add(inputs, "--masses", asked->masses);
  add(inputs, "--sources", asked->source_file);
  add(inputs, "--targets", asked->target_file);
  add(inputs, "--mask", asked->mask);
  add(inputs, "--distances", asked->distances);
  add(inputs, "--flows", asked->flows);
  add(inputs, "--potentials", asked->potentials);
}

static void list_outputs(const request *asked, places *outputs) {
  *outputs = (places){.standard = STDOUT_FILENO};
  add(outputs, "-o", asked->result);
  add(outputs, "--cert", asked->certificate);
  add(outputs, "--potential", asked->potential);
  add(outputs, "--plan", asked->plan);
  add(outputs, "--picture", asked->picture);
  add(outputs, "--checkpoint", asked->checkpoint);
  add(outputs, "--demands", asked->generated_demands);
  add(outputs, "--coordinates", asked->generated_coordinates);
}

/* Terminals and devices such as /dev/null can serve any number of times. */
static bool same_file(const place *a, const place *b) {
  return a->found && b->found && a->status.st_dev == b->status.st_dev &&
         a->status.st_ino == b->status.st_ino && !S_ISCHR(a->status.st_mode) &&
         strcmp(a->new_name, b->new_name) == 0;
}

static psssp_status refuse_sharing(const places *list, psssp_error *error) {
  bool writing = list->standard == STDOUT_FILENO;
  for (const place *a = list->at; a < list->at + list->count; a++) {
    for (const place *b = list->at; b < a; b++) {
      if (is_standard(a->path) && is_standard(b->path)) {
        return FAIL(error, PSSSP_BAD_INPUT, "%s and %s cannot both use standard %s", b->role,
                    a->role, writing ? "output" : "input");
      }
      if (writing && same_file(a, b)) {
        return FAIL(error, PSSSP_BAD_INPUT, "%s: %s and %s would both write this file", b->path,
                    b->role, a->role);
      }
    }
  }
  return PSSSP_OK;
}

static psssp_status refuse_overwriting(const place *output, const places *inputs,
                                       psssp_error *error) {
  for (const place *input = inputs->at; input < inputs->at + inputs->count; input++) {
    if (same_file(output, input) && S_ISREG(output->status.st_mode)) {
      return FAIL(error, PSSSP_BAD_INPUT, "%s: %s would overwrite a file that is read as %s",
                  output->path, output->role, input->role);
    }
  }
  return PSSSP_OK;
}

/* A FIFO is not opened: its reader would take the trial for the whole output. */
static psssp_status try_writing(const place *output, psssp_error *error) {
  if (is_standard(output->path)) {
    return PSSSP_OK;
  }
  if (output->found && S_ISFIFO(output->status.st_mode)) {
    return access(output->path, W_OK) == 0
               ? PSSSP_OK
               : FAIL(error, PSSSP_WRITE_FAILED, "%s: %s", output->path, strerror(errno));
  }
  writer *trial = NULL;
  psssp_status status = writer_open(output->path, &trial, error);
  writer_discard(trial);
  return status;
}

psssp_status files_vet(const request *asked, psssp_error *error) {
  places inputs;
  places outputs;
  list_inputs(asked, 0, &inputs);
  list_outputs(asked, &outputs);
  add(&outputs, "--json", asked->json ? "-" : NULL);
  psssp_status status = refuse_sharing(&inputs, error);
  if (status == PSSSP_OK) {
    status = refuse_sharing(&outputs, error);
  }
  for (int i = 0; i < outputs.count && status == PSSSP_OK; i++) {
    for (int first = 0; first < asked->inputs.count && status == PSSSP_OK;
         first += OPERANDS_AT_ONCE) {
      list_inputs(asked, first, &inputs);
      status = refuse_overwriting(&outputs.at[i], &inputs, error);
    }
    if (status == PSSSP_OK) {
      status = try_writing(&outputs.at[i], error);
    }
  }
  return status;
}

bool files_use_standard_output(const request *asked) {
  places outputs;
  list_outputs(asked, &outputs);
  int count = outputs.count;
  add(&outputs, "the summary", "-");
  for (int i = 0; i < count; i++) {
    if (is_standard(outputs.at[i].path) || same_file(&outputs.at[i], &outputs.at[count])) {
      return true;
    }
  }
  return false;
}

bool files_may_block(const request *asked) {
  places inputs;
  list_inputs(asked, 0, &inputs);
  for (int i = 0; i < inputs.count; i++) {
    if (!S_ISREG(inputs.at[i].status.st_mode)) {
      return true;
    }
  }
  return false;
}
