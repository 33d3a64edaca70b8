#include "formats/input/bounds.h"
#include "formats/input/foreign.h"
#include "formats/input/state.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/base/team.h"

static void next_chunk(input *in) {
  in->raw = chunks_next(&in->chunks);
  in->last_chunk = in->raw.length < CHUNK_SIZE;
}

/* For use after the last chunk. */
static psssp_status report_stream_fault(const input *in) {
  const psssp_error *fault = stream_fault(in->source);
  if (fault->status == PSSSP_OK) {
    return PSSSP_OK;
  }
  return FAIL(in->error, fault->status, "%s: %s", in->name, fault->message);
}

static psssp_status start_reading(input *in, input_source source) {
  in->source = stream_open(source, in->options.max_inflated_bytes);
  if (in->source == NULL) {
    return FAIL_NO_MEMORY(in->error);
  }
  int threads = thread_count(in->options.threads);
  bool inflate_beside = threads > 1 && stream_suits_a_thread(in->source);
  in->parsing_threads = threads - inflate_beside;
  in->compression = stream_compression(in->source);
  if (!chunks_start(&in->chunks, in->source, inflate_beside)) {
    return FAIL_NO_MEMORY(in->error);
  }
  next_chunk(in);
  in->utf16 = encoding_detect(&in->raw);
  in->encoding = in->utf16.active ? "utf-16" : "utf-8";
  return in->last_chunk ? report_stream_fault(in) : PSSSP_OK;
}

psssp_status input_open(input_source source, const psssp_read_options *options, input **opened,
                        psssp_error *error) {
  *opened = NULL;
  if (source.path == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the path is NULL");
  }
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  input *in = memory_zeroed(1, sizeof *in);
  if (in == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  in->name = strcmp(source.path, "-") == 0 ? "standard input" : source.path;
  in->said.file = in->name;
  in->options = read_options_complete(options);
  in->error = error;
  in->max_line_bytes =
      (size_t)limit_from(in->options.max_line_bytes, DEFAULT_MAX_LINE_BYTES, INT32_MAX);
  status = start_reading(in, source);
  if (status == PSSSP_OK) {
    *opened = in;
  } else {
    input_close(in);
  }
  return status;
}

void input_close(input *in) {
  if (in != NULL) {
    chunks_stop(&in->chunks);
    stream_close(in->source);
    memory_free(in->text);
    memory_free(in);
  }
}

/* Moves the unread text to the front, and leaves room for one more chunk and a last LF. */
static bool make_room(input *in) {
  if (in->at > 0) {
    memmove(in->text, in->text + in->at, in->filled - in->at);
    in->whole -= in->at;
    in->filled -= in->at;
    in->at = 0;
  }
  size_t needed = in->filled + (size_t)UTF8_GROWTH * CHUNK_SIZE + 1;
  if (needed > in->capacity) {
    char *text = memory_resize(in->text, (int64_t)(needed + needed / 2), 1);
    if (text == NULL) {
      return false;
    }
    in->text = text;
    in->capacity = needed + needed / 2;
  }
  return true;
}

/* Turns CR and CRLF into LF in place, and returns the new length. */
static size_t unify_line_ends(input *in, char *text, size_t length) {
  bool after = in->after_carriage_return;
  if (!after && memchr(text, '\r', length) == NULL) {
    return length;
  }
  size_t kept = 0;
  for (size_t i = 0; i < length; i++) {
    char c = text[i];
    text[kept] = (char)(c == '\r' ? '\n' : c);
    kept += !(after && c == '\n');
    after = c == '\r';
  }
  in->after_carriage_return = after;
  return kept;
}

static void decode_chunk(input *in) {
  char *fresh = in->text + in->filled;
  size_t length = in->raw.length;
  if (in->utf16.active) {
    length = utf16_decode(&in->utf16, in->raw, fresh);
  } else {
    memcpy(fresh, in->raw.start, length);
  }
  in->raw.length = 0;
  length = unify_line_ends(in, fresh, length);
  const char *nul = memchr(fresh, '\0', length);
  if (nul != NULL) {
    length = (size_t)(nul - fresh);
    in->line_fault = "a NUL byte: this is not text in UTF-8, UTF-16 or Windows-1252";
  } else if (in->utf16.damaged || (in->last_chunk && in->utf16.high_surrogate != 0)) {
    in->line_fault = "the UTF-16 text is damaged or cut off";
  }
  in->filled += length;
  const char *last_end = memrchr(fresh, '\n', length);
  in->whole = last_end == NULL ? in->whole : (size_t)(last_end + 1 - in->text);
  in->ended = in->last_chunk || in->line_fault != NULL;
}

static bool line_overflows(const input *in) { return in->filled - in->whole > in->max_line_bytes; }

static bool ended_cleanly(const input *in) {
  return in->ended && in->line_fault == NULL && stream_fault(in->source)->status == PSSSP_OK;
}

static psssp_status fill(input *in, size_t size) {
  const char *kind = in->capacity == 0 && !in->utf16.active ? foreign_binary_kind(in->raw) : NULL;
  if (kind != NULL) {
    return INPUT_FAIL_AT(in, 0, "the file is %s", kind);
  }
  while (in->whole - in->at < size && !in->ended && !line_overflows(in)) {
    if (!make_room(in)) {
      return FAIL_NO_MEMORY(in->error);
    }
    if (in->raw.length == 0 && !in->last_chunk) {
      next_chunk(in);
    }
    decode_chunk(in);
    if (ended_cleanly(in) && in->filled > in->whole) {
      in->text[in->filled++] = '\n';
      in->whole = in->filled;
    }
  }
  return PSSSP_OK;
}

static psssp_status refuse_long_line(const input *in, int64_t line) {
  return INPUT_FAIL_AT(in, line, "the line is longer than the limit of %zu bytes%s",
                       in->max_line_bytes,
                       LIMIT_ADVICE("--max-line-bytes", in->max_line_bytes + 1, INT32_MAX));
}

/* Why this line, the one after the last whole one, cannot be had: PSSSP_OK at the true end. */
static psssp_status explain_end(const input *in, int64_t line) {
  if (line_overflows(in)) {
    return refuse_long_line(in, line);
  }
  if (in->line_fault != NULL) {
    return INPUT_FAIL_AT(in, line, "%s", in->line_fault);
  }
  return report_stream_fault(in);
}

psssp_status input_peek(input *in, size_t size, span *lines) {
  *lines = span_of("");
  psssp_status status = in->whole - in->at < size ? fill(in, size) : PSSSP_OK;
  if (status != PSSSP_OK) {
    return status;
  }
  size_t held = in->whole - in->at;
  if (held == 0) {
    return explain_end(in, in->line_number + 1);
  }
  const char *start = in->text + in->at;
  size_t from = (size < held ? size : held) - 1;
  *lines = span_between(start, (const char *)memchr(start + from, '\n', held - from) + 1);
  return PSSSP_OK;
}

bool input_ends_with(const input *in, span lines) {
  return ended_cleanly(in) && in->at + lines.length == in->whole;
}

psssp_status input_check_rest(const input *in, span lines, size_t size) {
  if (lines.length >= size) {
    return PSSSP_OK;
  }
  int64_t line = in->line_number + 1;
  for (; lines.length > 0; line++) {
    take_line(&lines);
  }
  return explain_end(in, line);
}

void input_skip(input *in, size_t size, int64_t count) {
  in->at += size;
  in->line_number += count;
}

void input_unread(input *in, span line) {
  in->at -= line.length + 1;
  in->line_number--;
}

psssp_status input_line(input *in, span *line) {
  *line = (span){NULL, 0};
  span next;
  psssp_status status = input_peek(in, 1, &next);
  if (status != PSSSP_OK || next.length == 0) {
    return status;
  }
  input_skip(in, next.length, 1);
  if (next.length - 1 > in->max_line_bytes) {
    return refuse_long_line(in, in->line_number);
  }
  *line = (span){next.start, next.length - 1};
  return PSSSP_OK;
}

psssp_status input_skip_to(input *in, int64_t line) {
  psssp_status status = PSSSP_OK;
  for (span text = span_of(""); text.start != NULL && in->line_number < line;) {
    status = input_line(in, &text);
  }
  return status;
}

int64_t input_line_number(const input *in) { return in->line_number; }

psssp_status input_ended(input *in, bool *ended) {
  if (in->raw.length == 0 && !in->last_chunk) {
    next_chunk(in);
  }
  *ended = in->raw.length == 0;
  return *ended ? report_stream_fault(in) : PSSSP_OK;
}

psssp_status input_bytes(input *in, void *buffer, size_t size) {
  for (char *at = buffer; size > 0;) {
    bool ended = false;
    psssp_status status = input_ended(in, &ended);
    if (ended) {
      return status != PSSSP_OK ? status : INPUT_FAIL_AT(in, 0, "the file is cut off");
    }
    size_t count = in->raw.length < size ? in->raw.length : size;
    memcpy(at, in->raw.start, count);
    in->raw = span_from(in->raw, count);
    at += count;
    size -= count;
  }
  return PSSSP_OK;
}

void input_record_error(const input *in, int64_t line, const char *format, ...) {
  char message[PSSSP_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  message_at(message, in->name, line, format, arguments);
  va_end(arguments);
  error_record(in->error, PSSSP_BAD_INPUT, "%s", message);
}

psssp_status input_finish(input *in, uint32_t *departures) {
  *departures |= in->said.departures;
  return notices_deliver(&in->said, &in->options, in->error);
}
