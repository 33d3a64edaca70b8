#include "formats/table/headings.h"

#include "formats/input/input.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

enum { HEADING_SIZE = 48, NO_MATCH = 1000 };

/* A heading in lower case, without punctuation and without a unit in brackets. */
typedef struct plain_heading {
  char text[HEADING_SIZE];
} plain_heading;

static plain_heading plain_of(span text) {
  plain_heading plain = {{0}};
  size_t length = 0;
  for (size_t i = 0; i < text.length && length + 1 < HEADING_SIZE; i++) {
    char c = lower_case(text.start[i]);
    if (c == '(' || c == '[') {
      break;
    }
    if (is_digit(c) || (c >= 'a' && c <= 'z') || (c & 0x80)) {
      plain.text[length++] = c;
    }
  }
  return plain;
}

static plain_heading without_fillers(plain_heading h) {
  static const char *const fillers[] = {"node", "vertex", "name", "city", "station", "stop", "id"};
  for (size_t i = 0; i < sizeof fillers / sizeof *fillers; i++) {
    char *at = strstr(h.text, fillers[i]);
    if (at != NULL) {
      const char *after = at + strlen(fillers[i]);
      memmove(at, after, strlen(after) + 1);
    }
  }
  return h;
}

static int place_among(const char *words, plain_heading h) {
  span rest = span_of(words);
  span text = span_of(h.text);
  int place = 0;
  for (span word = span_word(&rest); word.length > 0; word = span_word(&rest), place++) {
    bool prefix = span_end(word)[-1] == '*';
    word.length -= prefix;
    if (span_equal(word, (span){text.start,
                                prefix && text.length > word.length ? word.length : text.length})) {
      return place;
    }
  }
  return NO_MATCH;
}

bool heading_is_among(span heading, const char *words) {
  return place_among(words, plain_of(heading)) != NO_MATCH;
}

static int best_column(const row *header, const char *words, bool of_vertices) {
  int best = NO_COLUMN;
  int best_place = NO_MATCH;
  for (int j = 0; j < row_kept(header); j++) {
    plain_heading h = plain_of(row_text(header, j));
    int place = place_among(words, h);
    if (place == NO_MATCH && of_vertices) {
      place = place_among(words, without_fillers(h));
    }
    if (place < best_place) {
      best = j;
      best_place = place;
    }
  }
  return best;
}

int column_headed(const row *header, const char *words) {
  return best_column(header, words, false);
}

int vertex_column_headed(const row *header, const char *words) {
  return best_column(header, words, true);
}

int column_called(const row *header, int width, const char *name) {
  plain_heading wanted = plain_of(span_of(name));
  int alike = NO_COLUMN;
  int alikes = 0;
  for (int j = 0; j < row_kept(header); j++) {
    if (span_is(row_text(header, j), name)) {
      return j;
    }
    if (wanted.text[0] != '\0' && strcmp(wanted.text, plain_of(row_text(header, j)).text) == 0) {
      alike = j;
      alikes++;
    }
  }
  int64_t number = 0;
  if (integer_parse(span_of(name), &number)) {
    return number >= 1 && number <= width && number <= ROW_FIELDS ? (int)number - 1 : NO_COLUMN;
  }
  /* "time (h)" does not mean "time (s)". */
  return alikes == 1 && strpbrk(name, "([") == NULL ? alike : NO_COLUMN;
}

bool heading_is_blank(span heading) {
  return plain_of(heading).text[0] == '\0' || heading_is_among(heading, "unnamed0");
}

bool row_counts_up(const row *fields, int from, int first) {
  for (int j = from; j < row_kept(fields); j++) {
    int64_t number = 0;
    if (!integer_parse(row_text(fields, j), &number) || number != first + j - from) {
      return false;
    }
  }
  return fields->count > from;
}

void heading_list_add(heading_list *list, const row *header, int column) {
  size_t length = strlen(list->text);
  const char *comma = length > 0 ? ", " : "";
  span heading = row_text(header, column);
  if (heading.length > 0) {
    (void)snprintf(list->text + length, sizeof list->text - length, "%s\"%s\"", comma,
                   excerpt_of(heading).text);
  } else {
    (void)snprintf(list->text + length, sizeof list->text - length, "%s%d", comma, column + 1);
  }
}
