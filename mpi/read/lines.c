#include "mpi/read/lines.h"

#include "formats/input/state.h"
#include "mpi/share/directory.h"
#include "spec/numbers/decimal_convert.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>

static const char *encoding_fault(FILE *file) {
  unsigned char start[2] = {' ', ' '};
  (void)!fread(start, 1, sizeof start, file);
  if ((start[0] == 0x1f && start[1] == 0x8b) || (start[0] == 0xfd && start[1] == '7')) {
    return "the ranks cannot divide a compressed file; inflate it with gzip -d or xz -d";
  }
  return start[0] >= 0xef || start[0] == 0 || start[1] == 0
             ? "the ranks read only ASCII text; convert it with iconv -c -t ascii"
             : NULL;
}

psssp_status plain_open(const char *path, FILE **file, int64_t *size, psssp_error *error) {
  struct stat facts;
  *file = NULL;
  bool is_standard = strcmp(path, "-") == 0;
  if (is_standard || (stat(path, &facts) == 0 && !S_ISREG(facts.st_mode))) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: the ranks can divide only a regular file", path);
  }
  *file = fopen(path, "rb");
  if (*file == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: %s", path, strerror(errno));
  }
  *size = facts.st_size;
  const char *fault = encoding_fault(*file);
  if (fault != NULL) {
    (void)fclose(*file);
    *file = NULL;
    return FAIL(error, PSSSP_BAD_INPUT, "%s: %s", path, fault);
  }
  return PSSSP_OK;
}

psssp_status lines_survey(const char *path, const psssp_read_options *options, start_reader *look,
                          void *state, notices *said, psssp_error *error) {
  FILE *plain = NULL;
  int64_t size = 0;
  input *in = NULL;
  psssp_status status = plain_open(path, &plain, &size, error);
  if (status == PSSSP_OK) {
    (void)fclose(plain);
    status = input_open((input_source){.path = path}, options, &in, error);
  }
  if (status == PSSSP_OK) {
    status = look(state, in);
    *said = in->said;
    said->file = path;
    input_close(in);
  }
  return ranks_agree(status, error);
}

static psssp_status take_text(span text, int64_t index, line_taker *take, void *state,
                              psssp_error *error) {
  while (text.length > 0 && strchr("\r\n", text.start[text.length - 1]) != NULL) {
    text.length--;
  }
  if (memchr(text.start, '\r', text.length) != NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "lines must end in LF; convert with tr '\\r' '\\n'");
  }
  text_line line = {.index = index};
  while (line.count < MOST_WORDS && (line.word[line.count] = span_word(&text)).length > 0) {
    line.count++;
  }
  bool skipped = line.count == 0 || line.word[0].start[0] == '#' || line.word[0].start[0] == '%';
  return skipped ? PSSSP_OK : take(state, &line, error);
}

/* The place after so many lines. A line end that is not LF is left for take_text to refuse. */
static int64_t start_of_rows(FILE *file, int64_t top) {
  rewind(file);
  int64_t at = 0;
  for (int before = 0, byte = 0; top > 0; before = byte, at++) {
    byte = getc(file);
    if (before == '\r' && byte != '\n') {
      return 0;
    }
    if (byte == EOF) {
      break;
    }
    top -= byte == '\n';
  }
  return at;
}

/* Counts the lines in *index, and stops at one that fails. */
static psssp_status read_range(FILE *file, int64_t start, int64_t size, line_taker *take,
                               void *state, int64_t *index, psssp_error *error) {
  int64_t at = start + (int64_t)((int128)(size - start) * rank_number() / rank_count());
  int64_t end = start + (int64_t)((int128)(size - start) * (rank_number() + 1) / rank_count());
  char *text = NULL;
  size_t room = 0;
  bool readable = fseeko(file, at - (at > 0), SEEK_SET) == 0;
  if (readable && at > 0) {
    at += getline(&text, &room, file) - 1;
  }
  psssp_status status = PSSSP_OK;
  while (readable && at < end && status == PSSSP_OK) {
    ssize_t length = getline(&text, &room, file);
    readable = length > 0;
    status =
        readable ? take_text((span){text, (size_t)length}, *index, take, state, error) : status;
    *index += status == PSSSP_OK;
    at += length;
  }
  free(text);
  return readable ? status : FAIL(error, PSSSP_BAD_INPUT, "the file cannot be read to its end");
}

psssp_status lines_read(const char *path, int64_t top, line_taker *take, void *state,
                        int64_t *first, psssp_error *error) {
  FILE *file = NULL;
  int64_t size = 0;
  psssp_status status = ranks_agree(plain_open(path, &file, &size, error), error);
  if (status == PSSSP_OK) {
    int64_t index = 0;
    psssp_error cause = {0};
    status = read_range(file, start_of_rows(file, top), size, take, state, &index, &cause);
    *first = top + 1 + (int64_t)ranks_sum_before(index);
    error_record(error, status, "%s:%" PRId64 ": %s", path, *first + index, cause.message);
    status = ranks_agree(status, error);
  }
  if (file != NULL) {
    (void)fclose(file);
  }
  return status;
}

psssp_status plain_id_parse(span word, int64_t *id, psssp_error *error) {
  if (!integer_parse(word, id) || (word.length > 1 && word.start[*id < 0] == '0') ||
      (*id == 0 && word.length > 1)) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "\"%s\" is not a plain integer; number the vertices, and put blanks between fields",
                excerpt_of(word).text);
  }
  return *id == HUB_ID ? FAIL(error, PSSSP_BAD_INPUT, "the ranks take only ids below 2^63 - 1")
                       : PSSSP_OK;
}

psssp_status number_parse(span word, bool may_be_negative, decimal *value, psssp_error *error) {
  if (!decimal_parse(word.start, word.length, value)) {
    return FAIL(error, PSSSP_BAD_INPUT, "\"%s\" is not a number", excerpt_of(word).text);
  }
  return value->negative && !may_be_negative
             ? FAIL(error, PSSSP_BAD_INPUT, "\"%s\" is negative; it must be 0 or more",
                    excerpt_of(word).text)
             : PSSSP_OK;
}
