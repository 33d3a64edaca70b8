#include "formats/input/numbers.h"

#include "formats/input/state.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

static const char UNICODE_MINUS[] = "\xe2\x88\x92";

static span without_sign(span text) {
  if (span_starts(text, UNICODE_MINUS)) {
    return span_from(text, strlen(UNICODE_MINUS));
  }
  return span_from(text, span_starts(text, "-") || span_starts(text, "+"));
}

static bool is_infinity(span text) { return span_is_among(without_sign(text), "inf infinity"); }

/* Digits with any marks among them, and perhaps an exponent. */
static bool has_numeric_shape(span text) {
  text = without_sign(text);
  size_t i = 0;
  bool digits = false;
  for (; i < text.length && (is_digit(text.start[i]) || strchr(".,", text.start[i])); i++) {
    digits |= is_digit(text.start[i]);
  }
  if (digits && i + 1 < text.length && lower_case(text.start[i]) == 'e') {
    i += strchr("+-", text.start[i + 1]) != NULL ? 2 : 1;
    while (i < text.length && is_digit(text.start[i])) {
      i++;
    }
  }
  return digits && i == text.length;
}

bool looks_numeric(span text) {
  if (text.length == 0 || is_digit(span_end(text)[-1])) {
    return has_numeric_shape(text);
  }
  return has_numeric_shape(text) || is_infinity(text) || means_missing(without_sign(text));
}

bool means_missing(span text) {
  return text.length <= strlen("null") && span_is_among(text, MISSING_WORDS);
}

bool is_word(span text) {
  return text.length > 0 && !is_digit(text.start[0]) && !looks_numeric(text);
}

/* As in "12,345": one to three digits that do not start with 0, the mark, and three more. */
static bool could_group_thousands(span text, char mark) {
  text = without_sign(text);
  size_t length = text.length;
  return length >= 5 && length <= 7 && text.start[0] != '0' && text.start[length - 4] == mark &&
         !span_has(text, 'e') && !span_has(text, 'E');
}

static bool parse_respelled(span text, decimal *value) {
  char plain[DECIMAL_LENGTH_LIMIT];
  size_t length = 0;
  if (span_starts(text, UNICODE_MINUS)) {
    plain[length++] = '-';
    text = without_sign(text);
  }
  if (text.length >= sizeof plain) {
    return false;
  }
  for (size_t i = 0; i < text.length; i++) {
    plain[length++] = (char)(text.start[i] == ',' ? '.' : text.start[i]);
  }
  return decimal_parse(plain, length, value);
}

static psssp_status refuse_number(const input *in, span text, const char *what) {
  size_t separators = 0;
  bool grouped = text.length > 0 && is_digit(span_end(text)[-1]);
  for (size_t i = 0; i < text.length; i++) {
    char c = text.start[i];
    separators += c == '.' || c == ',' ? 1 : c == ' ' || c == '\'' || (c & 0x80) ? 2 : 0;
    grouped = grouped && (is_digit(c) || strchr("+-., '", c) || (c & 0x80));
  }
  if (text.length == 0) {
    return INPUT_FAIL(in, "the %s is missing", what);
  }
  const char *cause = is_infinity(text) ? "is not finite"
                      : grouped && separators > 1
                          ? "is not a plain number; write it without thousands separators"
                      : has_numeric_shape(text) && is_digit(span_end(text)[-1])
                          ? "is past the limits of 2000 characters and exponents of 1000"
                          : "is not a number";
  return INPUT_FAIL(in, "%s \"%s\" %s", what, excerpt_of(text).text, cause);
}

static psssp_status note_mark(input *in, span text, const char *what, char mark) {
  decimal_marks *marks = &in->marks;
  if (marks->mark == '\0') {
    marks->mark = mark;
    marks->line = in->line_number;
    marks->first = excerpt_of(text);
  }
  if (marks->mark != mark) {
    return INPUT_FAIL(in,
                      "%s \"%s\" is ambiguous: line %" PRId64 " has \"%s\", so commas or points "
                      "may group thousands; use one decimal mark and no thousands separators",
                      what, excerpt_of(text).text, marks->line, marks->first.text);
  }
  marks->certain = marks->certain || !could_group_thousands(text, mark);
  return PSSSP_OK;
}

psssp_status input_number(input *in, span text, const char *what, decimal *value) {
  if (!decimal_parse(text.start, text.length, value) && !parse_respelled(text, value)) {
    return refuse_number(in, text, what);
  }
  for (size_t i = 0; i < text.length; i++) {
    if (text.start[i] == '.' || text.start[i] == ',') {
      return note_mark(in, text, what, text.start[i]);
    }
  }
  return PSSSP_OK;
}

psssp_status input_quantity(input *in, span text, const char *what, decimal *value) {
  psssp_status status = input_number(in, text, what, value);
  if (status == PSSSP_OK && value->negative) {
    return INPUT_FAIL(in, "%s \"%s\" is negative; it must be 0 or more", what,
                      excerpt_of(text).text);
  }
  return status;
}

psssp_status input_count(input *in, span text, const char *what, int64_t *value) {
  if (text.length == 0) {
    return INPUT_FAIL(in, "the %s is missing", what);
  }
  if (!integer_parse(text, value) || *value < 0) {
    return INPUT_FAIL(in, "%s \"%s\" is not a whole number from 0 to 2^63 - 1", what,
                      excerpt_of(text).text);
  }
  return PSSSP_OK;
}

bool input_points_are_settled(const input *in) {
  return in->marks.mark == '.' && (in->marks.certain || !in->marks.semicolons);
}

psssp_status input_confirm_numbers(input *in) {
  const decimal_marks *marks = &in->marks;
  if (marks->mark == '\0' || marks->certain || input_points_are_settled(in)) {
    return PSSSP_OK;
  }
  if (!marks->semicolons) {
    return INPUT_FAIL_AT(in, marks->line,
                         "\"%s\" is ambiguous: the comma may mark decimals or group thousands; "
                         "write a decimal point, or no separator",
                         marks->first.text);
  }
  INPUT_GUESS(in, marks->line,
              "\"%s\" is ambiguous; its '%c' was read as a decimal mark, not as grouping thousands",
              marks->first.text, marks->mark);
  return PSSSP_OK;
}
