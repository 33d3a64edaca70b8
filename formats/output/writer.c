#include "formats/output/writer.h"

#include "formats/output/destination.h"
#include "spec/base/memory.h"
#include "spec/graph/spelling.h"
#include "spec/numbers/decimal_convert.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

enum { BUFFER_SIZE = 1 << 16 };

struct writer {
  destination place;
  int failure; /* the errno of the first one */
  size_t used;
  char shown_path[PSSSP_MESSAGE_SIZE / 2];
  char buffer[BUFFER_SIZE];
};

/* Ends the writer, and explains its failure if it had one. */
static psssp_status conclude(writer *out, psssp_error *error) {
  psssp_status status = PSSSP_OK;
  if (out->failure == ENOMEM) {
    status = FAIL_NO_MEMORY(error);
  } else if (out->failure != 0) {
    char cause[128];
    status = FAIL(error, PSSSP_WRITE_FAILED, "cannot write %s: %s", out->shown_path,
                  error_text(out->failure, cause, sizeof cause));
  }
  writer_discard(out);
  return status;
}

psssp_status writer_open(const char *path, writer **out, psssp_error *error) {
  *out = NULL;
  if (path == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "an output needs a path");
  }
  writer *opened = memory_array(1, sizeof *opened);
  if (opened == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  opened->used = 0;
  (void)snprintf(opened->shown_path, sizeof opened->shown_path, "%s",
                 strcmp(path, "-") == 0 ? "to standard output" : path);
  opened->failure = destination_open(&opened->place, path);
  if (opened->failure != 0) {
    return conclude(opened, error);
  }
  *out = opened;
  return PSSSP_OK;
}

static void flush(writer *out) {
  if (out->failure == 0) {
    out->failure = destination_write(&out->place, out->buffer, out->used);
  }
  out->used = 0;
}

psssp_status writer_commit(writer *out, psssp_error *error) {
  flush(out);
  if (out->failure == 0) {
    out->failure = destination_commit(&out->place);
  }
  return conclude(out, error);
}

void writer_discard(writer *out) {
  if (out != NULL) {
    destination_close(&out->place);
    memory_free(out);
  }
}

bool writer_failed(const writer *out) { return out->failure != 0; }

/* Where the next bytes go, of which there are at most BUFFER_SIZE. */
static char *room_for(writer *out, size_t length) {
  if (length > BUFFER_SIZE - out->used) {
    flush(out);
  }
  return out->buffer + out->used;
}

void writer_bytes(writer *out, const void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    size_t piece = length - done < BUFFER_SIZE ? length - done : BUFFER_SIZE;
    memcpy(room_for(out, piece), (const char *)bytes + done, piece);
    out->used += piece;
    done += piece;
  }
}

void writer_text(writer *out, const char *text) { writer_bytes(out, text, strlen(text)); }

void writer_char(writer *out, char c) {
  *room_for(out, 1) = c;
  out->used++;
}

void writer_integer(writer *out, int64_t value) { writer_decimal(out, value, 0); }

void writer_decimal(writer *out, int64_t digits, int32_t exponent) {
  size_t length = decimal_print(room_for(out, DECIMAL_TEXT_SIZE), digits, exponent);
  out->used += length;
}

void writer_format(writer *out, const char *format, ...) {
  char brief[256];
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(brief, sizeof brief, format, arguments);
  va_end(arguments);
  if (length >= 0 && (size_t)length < sizeof brief) {
    writer_bytes(out, brief, (size_t)length);
    return;
  }
  char *text = length < 0 ? NULL : memory_array((int64_t)length + 1, 1);
  if (text == NULL) {
    out->failure = out->failure != 0 ? out->failure : ENOMEM;
    return;
  }
  va_start(arguments, format);
  (void)vsnprintf(text, (size_t)length + 1, format, arguments);
  va_end(arguments);
  writer_bytes(out, text, (size_t)length);
  memory_free(text);
}

/* Beyond what CSV demands, quotes keep a name from being read back as a comment, as the start of a
 * tuple or a dictionary, or trimmed. */
static bool needs_quotes(span name) {
  return name.length == 0 || strpbrk(name.start, ",;\"\t") != NULL ||
         strchr("#%({", name.start[0]) != NULL || span_trim(name).length != name.length;
}

void writer_csv_vertex(writer *out, const psssp_graph *g, int32_t v) {
  char id[VERTEX_ID_SIZE];
  span name = vertex_name(g, v, id);
  bool formula = name.start != id && name_is_formula(name);
  if (name.start == id || !(formula || needs_quotes(name))) {
    writer_bytes(out, name.start, name.length);
    return;
  }
  writer_text(out, formula ? "\"'" : "\"");
  for (size_t i = 0; i < name.length; i++) {
    if (name.start[i] == '"') {
      writer_char(out, '"');
    }
    writer_char(out, name.start[i]);
  }
  writer_char(out, '"');
}
