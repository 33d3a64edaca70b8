#include "formats/table/fields.h"

static const char NO_BREAK_SPACE[] = "\xc2\xa0";

static span trim_padding(span text) {
  for (text = span_trim(text); span_starts(text, NO_BREAK_SPACE);) {
    text = span_trim(span_from(text, 2));
  }
  while (text.length >= 2 && span_is(span_from(text, text.length - 2), NO_BREAK_SPACE)) {
    text = span_trim((span){text.start, text.length - 2});
  }
  return text;
}

static bool separates(const field_cursor *cursor, char c) {
  return cursor->delimiter == ' ' ? is_blank(c) : c == cursor->delimiter;
}

static const char *skip_padding(const field_cursor *cursor, const char *at, const char *end) {
  while (at < end && is_blank(*at) && !(*at == '\t' && cursor->delimiter == '\t')) {
    at++;
  }
  return at;
}

/* The quote that closes a field whose text starts at `at`, or end. */
static const char *closing_quote(const char *at, const char *end) {
  while (at < end && (*at != '"' || (at + 1 < end && at[1] == '"'))) {
    at += *at == '"' ? 2 : 1;
  }
  return at;
}

/* The end of a field that starts with a tuple, as "(0, 1)" does; `at` if its brackets stay open. */
static const char *tuple_end(const field_cursor *cursor, const char *at, const char *end) {
  enum { LONGEST_TUPLE = 256 };
  const char *stop = at;
  int depth = 0;
  for (; stop < end && stop - at < LONGEST_TUPLE && (depth > 0 || !separates(cursor, *stop));
       stop++) {
    depth += (*stop == '(') - (*stop == ')');
  }
  return depth == 0 ? stop : at;
}

static const char *unquoted_end(const field_cursor *cursor, const char *at, const char *end) {
  if (at < end && *at == '{' && cursor->taken == 2 &&
      (cursor->delimiter == ' ' || end[-1] == '}')) {
    return end;
  }
  at = at < end && *at == '(' ? tuple_end(cursor, at, end) : at;
  while (at < end && !separates(cursor, *at)) {
    at++;
  }
  return at;
}

bool field_next(field_cursor *cursor, field *next) {
  const char *end = span_end(cursor->rest);
  const char *start = skip_padding(cursor, cursor->rest.start, end);
  bool by_blanks = cursor->delimiter == ' ';
  /* Between blanks and after two fields, # starts a comment. */
  if (cursor->done ||
      (by_blanks && (start == end || (*start == '#' && cursor->taken >= 2 &&
                                      !starts_with_error_value(span_between(start, end)))))) {
    return false;
  }
  const char *stop = NULL;
  if (start < end && *start == '"') {
    const char *quote = closing_quote(start + 1, end);
    *next = (field){span_between(start + 1, quote), true};
    stop = quote == end ? end : by_blanks ? quote + 1 : skip_padding(cursor, quote + 1, end);
    cursor->open_quote = quote == end;
    cursor->bad_quote = quote == end || (stop < end && !separates(cursor, *stop));
  } else {
    stop = unquoted_end(cursor, start, end);
    *next = (field){trim_padding(span_between(start, stop)), false};
  }
  cursor->done = stop == end || cursor->bad_quote;
  cursor->rest = span_between(stop + (stop < end), end);
  cursor->taken++;
  return !cursor->bad_quote;
}

void row_split(span line, char delimiter, row *fields) {
  field_cursor cursor = fields_of(line, delimiter);
  fields->count = 0;
  for (field next; field_next(&cursor, &next);) {
    if (cursor.taken <= ROW_FIELDS) {
      fields->field[cursor.taken - 1] = next;
    }
    fields->count = next.text.length > 0 ? cursor.taken : fields->count;
  }
  fields->cells = cursor.taken;
  fields->bad_quote = cursor.bad_quote;
  fields->open_quote = cursor.open_quote;
}

bool starts_with_error_value(span text) {
  if (!span_starts(text, "#")) {
    return false;
  }
  size_t length = 1;
  while (length < text.length && strchr(" \t,;|", text.start[length]) == NULL) {
    length++;
  }
  return span_is_among(
      (span){text.start, length},
      "#n/a #div/0! #value! #ref! #name? #num! #null! #spill! #calc! #error! "
      "#nv #wert! #bezug! #zahl! #valeur! #nom? #nombre! #n/d #valore! #valor! #n/b");
}

bool is_comment(span line) {
  line = span_trim(line);
  return (span_starts(line, "#") && !starts_with_error_value(line)) || span_starts(line, "%");
}
