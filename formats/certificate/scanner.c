#include "formats/certificate/scanner.h"

#include "spec/base/memory.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum { FIRST_ROOM = 64, EXPONENT_LIMIT = 4000 };

psssp_status reject_as_explained(psssp_error *error) {
  if (error != NULL) {
    error->status = PSSSP_REJECTED;
  }
  return PSSSP_REJECTED;
}

void scan_fail(scanner *s, const char *format, ...) {
  if (!scan_ok(s)) {
    return;
  }
  char cause[PSSSP_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  input_record_error(s->in, input_line_number(s->in), "%s", cause);
  s->status = reject_as_explained(s->error);
}

void *scan_allocated(scanner *s, void *block) {
  if (block == NULL && scan_ok(s)) {
    s->status = FAIL_NO_MEMORY(s->error);
  }
  return block;
}

void *scan_room(scanner *s, void *array, int64_t index, size_t size) {
  bool full = index == 0 || (index >= FIRST_ROOM && (index & (index - 1)) == 0);
  void *grown =
      full ? scan_allocated(s, memory_resize(array, index == 0 ? FIRST_ROOM : 2 * index, size))
           : NULL;
  return grown != NULL ? grown : array;
}

bool scan_has_word(const scanner *s) { return scan_ok(s) && span_trim(s->rest).length > 0; }

void scan_line_end(scanner *s) {
  if (scan_has_word(s)) {
    scan_fail(s, "unexpected \"%s\" at the end of the line", excerpt_of(span_trim(s->rest)).text);
  }
}

/* False at the end of the text, and after a failure. */
static bool advance(scanner *s) {
  scan_line_end(s);
  span line = {0};
  if (scan_ok(s)) {
    s->status = input_line(s->in, &line);
  }
  if (s->status == PSSSP_BAD_INPUT) {
    s->status = reject_as_explained(s->error);
  }
  bool found = scan_ok(s) && line.start != NULL;
  s->rest = found ? line : span_of("");
  return found;
}

bool scan_line(scanner *s) {
  if (!advance(s)) {
    scan_fail(s, "the certificate is cut off: it ends before the line \"end\"");
  }
  return scan_ok(s);
}

static void refuse(scanner *s, const char *what, const char *form, span word) {
  if (word.length == 0) {
    scan_fail(s, "expected %s%s, but the line ends", what, form);
  } else {
    scan_fail(s, "expected %s%s, not \"%s\"", what, form, excerpt_of(word).text);
  }
}

static void take_key(scanner *s, const char *key) {
  if (scan_line(s)) {
    span word = span_word(&s->rest);
    if (!span_is(word, key)) {
      refuse(s, "a line that starts with ", key, word);
    }
  }
}

void scan_end(scanner *s) {
  take_key(s, "end");
  while (advance(s)) {
    /* Blank lines may follow; advance refuses any other. */
  }
}

int64_t scan_integer(scanner *s, const char *what, int64_t least, int64_t most) {
  span word = span_word(&s->rest);
  int64_t value = 0;
  if (!integer_parse(word, &value) || value < least || value > most) {
    char form[96];
    (void)snprintf(form, sizeof form,
                   least == most ? " to be %" PRId64
                                 : " as a whole number from %" PRId64 " to %" PRId64,
                   least, most);
    refuse(s, what, form, word);
  }
  return scan_ok(s) ? value : 0;
}

int64_t scan_length(scanner *s, const char *what) {
  span after = s->rest;
  if (span_is(span_word(&after), "inf")) {
    s->rest = after;
    return LENGTH_INFINITE;
  }
  return scan_integer(s, what, -LENGTH_LIMIT, LENGTH_LIMIT);
}

static int hex_digit(char c) {
  return is_digit(c)            ? c - '0'
         : c >= 'A' && c <= 'F' ? c - 'A' + 10
         : c >= 'a' && c <= 'f' ? c - 'a' + 10
                                : -1;
}

static int32_t find_escaped(scanner *s, span word) {
  char *name = scan_allocated(s, memory_array((int64_t)word.length, 1));
  size_t length = 0;
  for (size_t i = 0; name != NULL && i < word.length && word.length > 1; i++) {
    if (word.start[i] != '%') {
      name[length++] = word.start[i];
    } else if (i + 2 < word.length && hex_digit(word.start[i + 1]) >= 0 &&
               hex_digit(word.start[i + 2]) >= 0) {
      name[length++] = (char)(16 * hex_digit(word.start[i + 1]) + hex_digit(word.start[i + 2]));
      i += 2;
    } else {
      refuse(s, "two hexadecimal digits after each %", "", word);
    }
  }
  int32_t v = name != NULL ? vertex_find(s->g, (span){name, length}) : -1;
  memory_free(name);
  return v;
}

int32_t scan_vertex(scanner *s) {
  span word = span_word(&s->rest);
  int32_t v = word.length == 0 || !scan_ok(s) ? -1
              : span_has(word, '%')           ? find_escaped(s, word)
                                              : vertex_find(s->g, word);
  if (v < 0) {
    refuse(s, "a vertex of the graph", "", word);
  }
  return scan_ok(s) ? v : 0;
}

int64_t scan_edge(scanner *s, int32_t u, int32_t v) {
  int64_t e = scan_ok(s) ? graph_find_edge(s->g, u, v) : 0;
  if (e < 0) {
    char ids[2][VERTEX_ID_SIZE];
    scan_fail(s, s->g->directed ? "the graph has no arc %s -> %s" : "the graph has no edge %s - %s",
              excerpt_of(vertex_name(s->g, u, ids[0])).text,
              excerpt_of(vertex_name(s->g, v, ids[1])).text);
  }
  return scan_ok(s) ? e : 0;
}

span scan_word_field(scanner *s, const char *key) {
  take_key(s, key);
  return span_word(&s->rest);
}

int64_t scan_integer_field(scanner *s, const char *key, int64_t least, int64_t most) {
  take_key(s, key);
  return scan_integer(s, key, least, most);
}

int32_t scan_exponent_field(scanner *s, const char *key) {
  return (int32_t)scan_integer_field(s, key, -EXPONENT_LIMIT, EXPONENT_LIMIT);
}

total scan_total_field(scanner *s, const char *key) {
  span word = scan_word_field(s, key);
  bool negative = word.length > 1 && word.start[0] == '-';
  bool sound = word.length > 0;
  int128 value = 0;
  for (size_t i = negative; i < word.length && sound; i++) {
    sound = is_digit(word.start[i]) && !__builtin_mul_overflow(value, 10, &value) &&
            !__builtin_add_overflow(value, word.start[i] - '0', &value);
  }
  if (!sound) {
    refuse(s, key, " as a whole number below 2^127", word);
  }
  return total_of(!scan_ok(s) ? 0 : negative ? -value : value);
}

factor scan_factor_field(scanner *s, const char *key) {
  span word = scan_word_field(s, key);
  if (span_is(word, "inf")) {
    return (factor){-1, 0};
  }
  decimal value = {0};
  bool sound = decimal_parse(word.start, word.length, &value);
  value = decimal_reduced(value);
  if (!sound || value.negative || value.truncated || value.digits > INT64_MAX) {
    refuse(s, key, " as inf or a decimal of 0 or more, of up to 18 digits", word);
  }
  return scan_ok(s) ? (factor){(int64_t)value.digits, value.exponent} : (factor){0, 0};
}
