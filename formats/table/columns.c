/* Which column plays which role, from the words of the header or else from their order. */
#include "formats/table/table.h"

#include <stdio.h>

enum { HEADING_SIZE = 48, NO_MATCH = 1000 };

/* Headings of columns that are never a role by default, however numeric they are. */
static const char BOOKKEEPING[] = "id index idx no nr row edge edgeid key osmid fid timestamp date "
                                  "year type label class capacity lanes unnamed0";

/* A heading in lower case, without punctuation and without a unit in brackets. */
typedef struct heading {
  char text[HEADING_SIZE];
} heading;

static heading heading_of(span text) {
  heading plain = {{0}};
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

/* "FromNodeId" says "from". */
static heading without_fillers(heading h) {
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

/* The place of the heading among the words, or NO_MATCH. A word that ends in * is a prefix. */
static int place_among(const char *words, heading h) {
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

static int column_announcing(const table_kind *kind, int role, const row *header) {
  int best = NO_COLUMN;
  int best_place = NO_MATCH;
  for (int j = 0; j < header->count && j < ROW_FIELDS; j++) {
    heading h = heading_of(row_text(header, j));
    int place = place_among(kind->words[role], h);
    if (place == NO_MATCH && role < kind->keys) {
      place = place_among(kind->words[role], without_fillers(h));
    }
    if (place < best_place) {
      best = j;
      best_place = place;
    }
  }
  return best;
}

bool is_known_header(const table_kind *kind, const row *fields) {
  for (int role = 0; role < kind->required; role++) {
    if (column_announcing(kind, role, fields) == NO_COLUMN) {
      return false;
    }
  }
  return true;
}

static bool has_role(const table *t, int column) {
  return t->column[0] == column || t->column[1] == column || t->column[2] == column;
}

static bool holds_a_number(const table *t, int column) {
  sample rest = t->data;
  for (row fields; sample_row(&rest, t->delimiter, &fields);) {
    if (looks_numeric(row_text(&fields, column))) {
      return true;
    }
  }
  return false;
}

/* Lists the columns that could still take a role. Once the names are placed, only numbers can. */
static int free_columns(const table *t, int *columns) {
  bool keys_placed = t->column[0] != NO_COLUMN && t->column[t->kind->keys - 1] != NO_COLUMN;
  int count = 0;
  for (int i = 0; i < t->used_count; i++) {
    int j = t->used[i];
    heading h = heading_of(row_text(&t->header, j));
    bool spare = (keys_placed || t->used_count > t->kind->roles || h.text[0] == '\0') &&
                 t->used_count > t->kind->required &&
                 (h.text[0] == '\0' || place_among(BOOKKEEPING, h) != NO_MATCH);
    if (!has_role(t, j) && !spare && (!keys_placed || holds_a_number(t, j))) {
      columns[count++] = j;
    }
  }
  return count;
}

static psssp_status refuse_columns(const table *t, int64_t line, const char *cause) {
  const table_kind *kind = t->kind;
  return INPUT_FAIL_AT(t->in, line, "%s; a header \"%s,%s%s%s\" names the columns to read", cause,
                       kind->label[0], kind->label[1], kind->roles > 2 ? "," : "",
                       kind->roles > 2 ? kind->label[2] : "");
}

static void warn_of_ignored_columns(const table *t) {
  char list[PSSSP_MESSAGE_SIZE / 2] = "";
  size_t length = 0;
  for (int i = 0; i < t->used_count && length < sizeof list; i++) {
    if (!has_role(t, t->used[i])) {
      length +=
          (size_t)snprintf(list + length, sizeof list - length, "%s\"%s\"", length > 0 ? ", " : "",
                           excerpt_of(row_text(&t->header, t->used[i])).text);
    }
  }
  if (length > 0) {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, t->header_line, "ignored the columns headed %s", list);
  }
}

static psssp_status assign_by_header(table *t) {
  const table_kind *kind = t->kind;
  int open_roles = 0;
  /* One word is weak evidence for a pair of names: "v" is the first in "v,w". */
  bool trust_keys = kind->keys == 1 || is_known_header(kind, &t->header);
  for (int role = 0; role < kind->roles; role++) {
    bool trust = trust_keys || role >= kind->keys;
    int column = trust ? column_announcing(kind, role, &t->header) : NO_COLUMN;
    t->column[role] = column != NO_COLUMN && has_role(t, column) ? NO_COLUMN : column;
    open_roles += t->column[role] == NO_COLUMN;
  }
  int columns[ROW_FIELDS];
  int count = open_roles > 0 ? free_columns(t, columns) : 0;
  if (count > open_roles) {
    return refuse_columns(t, t->header_line, "the header is ambiguous");
  }
  for (int role = 0, taken = 0; role < kind->roles; role++) {
    if (t->column[role] == NO_COLUMN && taken < count) {
      t->column[role] = columns[taken++];
      INPUT_GUESS(t->in, t->header_line, "read the column headed \"%s\" as the %s%s",
                  excerpt_of(row_text(&t->header, t->column[role])).text, kind->label[role],
                  role == kind->keys && kind->caution != NULL ? kind->caution : "");
    }
    if (t->column[role] == NO_COLUMN && role < kind->required) {
      return refuse_columns(t, t->header_line, "the header has too few columns");
    }
  }
  warn_of_ignored_columns(t);
  return PSSSP_OK;
}

psssp_status table_assign_columns(table *t) {
  if (t->header_line > 0) {
    return assign_by_header(t);
  }
  sample rest = t->data;
  row fields;
  bool found = false;
  while (!found && sample_row(&rest, t->delimiter, &fields)) {
    found = fields.count == t->width;
  }
  if (found && (t->used_count < t->kind->required || t->used_count > t->kind->roles)) {
    char cause[PSSSP_MESSAGE_SIZE / 4];
    (void)snprintf(cause, sizeof cause, "%s fields: %d, separated by %s%s",
                   t->used_count < t->kind->required ? "too few" : "too many",
                   t->width > ROW_FIELDS ? t->width : t->used_count, delimiter_name(t->delimiter),
                   t->delimiter == ',' && t->used_count > 1 ? " (a decimal comma needs quotes)"
                                                            : "");
    return refuse_columns(t, rest.line, fields.bad_quote ? "a quote does not close" : cause);
  }
  for (int role = 0; role < t->kind->roles; role++) {
    t->column[role] = !found ? role : role < t->used_count ? t->used[role] : NO_COLUMN;
  }
  return PSSSP_OK;
}
