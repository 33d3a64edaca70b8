/* Finding a table in a sample: its delimiter, its header, and any title above that. */
#include "formats/table/table.h"

enum { TOP_ROWS = 12 };

/* What the bulk of the rows look like. */
typedef struct shape {
  char delimiter;
  int width;
  bool numeric[ROW_FIELDS];
} shape;

static int kept_fields(const row *fields) {
  return fields->count < ROW_FIELDS ? fields->count : ROW_FIELDS;
}

/* A column is numeric if most rows have a number there, or the last does. Names that happen to be
 * numbers say nothing unless all names are. */
static shape shape_of(sample s, char delimiter, int keys) {
  shape bulk = {delimiter, sample_width(s, delimiter), {false}};
  int lead[ROW_FIELDS] = {0}; /* of numbers over words */
  for (row fields; sample_row(&s, delimiter, &fields);) {
    for (int j = 0; fields.count == bulk.width && j < kept_fields(&fields); j++) {
      bool number = looks_numeric(row_text(&fields, j));
      lead[j] += number ? 1 : -1;
      bulk.numeric[j] = number || lead[j] > 0;
    }
  }
  if (keys == 2 && bulk.numeric[0] != bulk.numeric[1]) {
    bulk.numeric[0] = bulk.numeric[1] = false;
  }
  return bulk;
}

static bool is_data(const shape *bulk, const row *fields) {
  bool all_numbers = true;
  bool fits = false;
  for (int j = 0; j < kept_fields(fields); j++) {
    bool number = looks_numeric(row_text(fields, j));
    all_numbers &= number;
    fits |= number && bulk->numeric[j];
  }
  return all_numbers || (fits && fields->count == bulk->width);
}

static bool has_numbers(const shape *bulk) {
  return memchr(bulk->numeric, true, sizeof bulk->numeric) != NULL;
}

/* True if a later row names one of this row's vertices, which a heading would hardly be. */
static bool recurs(sample rest, char delimiter, const row *fields, int keys) {
  for (row later; sample_row(&rest, delimiter, &later);) {
    for (int i = 0; i < keys * keys; i++) {
      span name = row_text(fields, i / keys);
      if (name.length > 0 && span_equal(name, row_text(&later, i % keys))) {
        return true;
      }
    }
  }
  return false;
}

/* Moves *s past a header whose words are known, if one comes before the data. */
static bool find_known_header(sample *s, const shape *bulk, const table_kind *kind, row *header) {
  sample rest = *s;
  for (int i = 0; i < TOP_ROWS && sample_row(&rest, bulk->delimiter, header); i++) {
    bool titled_like_data = i == 0 && bulk->delimiter == ' ' && !looks_numeric(row_text(header, 0));
    if (is_data(bulk, header) && !(titled_like_data && bulk->numeric[0])) {
      return false;
    }
    bool may_be_edge = header->count == kind->keys;
    if (may_be_edge && recurs(rest, bulk->delimiter, header, kind->keys)) {
      return false;
    }
    if (!is_data(bulk, header) && is_known_header(kind, header)) {
      *s = rest;
      return true;
    }
  }
  return false;
}

/* Moves *s past titles, which are rows of another width, and then past one row of words that stands
 * above numbers. A row that may be damaged data stays, to be refused with its line. */
static bool find_other_header(sample *s, const shape *bulk, int keys, row *header) {
  sample rest = *s;
  for (int i = 0; i < TOP_ROWS && sample_row(&rest, bulk->delimiter, header); i++) {
    span first = row_text(header, 0);
    if (is_data(bulk, header) || (first.length > 0 && is_digit(first.start[0])) ||
        header->bad_quote || recurs(rest, bulk->delimiter, header, keys)) {
      return false;
    }
    if (header->count == bulk->width) {
      *s = has_numbers(bulk) ? rest : *s;
      return has_numbers(bulk);
    }
    *s = rest;
  }
  return false;
}

char table_delimiter(sample *s, const table_kind *kind) {
  static const char candidates[] = ";\t|,";
  sample rest = *s;
  span line;
  if (sample_line(&rest, &line) && line.length == 5 && span_starts(line, "sep=") &&
      strchr(candidates, line.start[4]) != NULL) {
    *s = rest;
    return line.start[4];
  }
  int keys = kind == NULL ? 0 : kind->keys;
  char first_fit = ' ';
  for (const char *c = candidates; *c != '\0'; c++) {
    if (!sample_splits_at(*s, *c, keys)) {
      continue;
    }
    shape bulk = shape_of(*s, *c, keys);
    row header;
    rest = *s;
    if (kind == NULL || find_known_header(&rest, &bulk, kind, &header)) {
      return *c;
    }
    first_fit = (char)(first_fit == ' ' ? *c : first_fit);
  }
  return first_fit;
}

static void find_used_columns(table *t) {
  bool used[ROW_FIELDS] = {false};
  sample rest = t->data;
  bool any_row = false;
  for (row fields; sample_row(&rest, t->delimiter, &fields); any_row = true) {
    for (int j = 0; j < kept_fields(&fields) && j < t->width; j++) {
      used[j] |= row_text(&fields, j).length > 0;
    }
  }
  for (int j = 0; j < t->width && j < ROW_FIELDS; j++) {
    if (used[j] || !any_row || row_text(&t->header, j).length > 0) {
      t->used[t->used_count++] = j;
    }
  }
}

static void warn_of_titles(const table *t, sample top) {
  int64_t last = t->header_line > 0 ? t->header_line - 1 : t->data.line;
  for (span line; sample_line(&top, &line) && top.line <= last;) {
    row fields;
    row_split(line, t->delimiter, &fields);
    if (fields.count > 0) {
      INPUT_NOTE(t->in, DEPARTURE_SKIPPED, top.line, "skipped \"%s\" as a title",
                 excerpt_of(line).text);
    }
  }
}

/* Where every field is a name, nothing but its words tells a header from an edge. */
static void warn_of_possible_header(const table *t, const shape *bulk) {
  sample rest = t->data;
  row first;
  if (sample_row(&rest, t->delimiter, &first) && first.count >= 2 && !is_data(bulk, &first) &&
      (is_known_header(t->kind, &first) ||
       (rest.body.length > 0 && !recurs(rest, t->delimiter, &first, t->kind->keys)))) {
    INPUT_GUESS(t->in, rest.line, "read \"%s\" and \"%s\" as vertices, not as a header",
                excerpt_of(row_text(&first, 0)).text, excerpt_of(row_text(&first, 1)).text);
  }
}

static void warn_of_possible_edge(const table *t, const shape *bulk) {
  span first = row_text(&t->header, 0);
  span second = row_text(&t->header, 1);
  if (!has_numbers(bulk) && t->width == t->kind->keys &&
      !(span_is_among(first, "source src from") && span_is_among(second, "target dst to"))) {
    INPUT_GUESS(t->in, t->header_line, "read \"%s\" and \"%s\" as a header, not as vertices",
                excerpt_of(first).text, excerpt_of(second).text);
  }
}

psssp_status table_open(table *t, input *in, const table_kind *kind, char delimiter) {
  *t = (table){.in = in, .kind = kind, .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN}};
  psssp_status status = sample_take(in, &t->data);
  if (status != PSSSP_OK) {
    return status;
  }
  char found = table_delimiter(&t->data, kind);
  t->delimiter = (char)(delimiter == '\0' ? found : delimiter);
  in->marks.semicolons = t->delimiter == ';';
  sample top = t->data;
  shape bulk = shape_of(top, t->delimiter, kind->keys);
  if (find_known_header(&t->data, &bulk, kind, &t->header) ||
      find_other_header(&t->data, &bulk, kind->keys, &t->header)) {
    t->header_line = t->data.line;
    t->width = t->header.count;
    warn_of_possible_edge(t, &bulk);
  } else {
    t->header.count = 0;
    t->width = bulk.width;
    warn_of_possible_header(t, &bulk);
  }
  warn_of_titles(t, top);
  find_used_columns(t);
  return PSSSP_OK;
}
