#include "formats/table/header.h"

#include "formats/table/labels.h"

enum { TOP_ROWS = 12 };

/* A column is numeric if most rows have a number there, or the last does. Names that happen to be
 * numbers say nothing unless all names are. */
shape shape_of(sample s, char delimiter, int keys) {
  shape bulk = {delimiter, sample_width(s, delimiter), {false}};
  int lead[ROW_FIELDS] = {0}; /* of numbers over words */
  for (row fields; sample_row(&s, delimiter, &fields);) {
    for (int j = 0; fields.count == bulk.width && j < row_kept(&fields); j++) {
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
  for (int j = 0; j < row_kept(fields); j++) {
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

bool find_known_header(sample *s, const shape *bulk, const table_kind *kind, row *header) {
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

/* Where every field is a name, nothing but its words tells a header from an edge. */
static void warn_of_possible_header(const table *t, const shape *bulk) {
  sample rest = t->data;
  row first;
  if (sample_row(&rest, t->delimiter, &first) && first.count >= 2 && !is_data(bulk, &first) &&
      (is_known_header(t->kind, &first) ||
       (rest.body.length > 0 && !recurs(rest, t->delimiter, &first, t->kind->keys)))) {
    INPUT_GUESS(t->in, rest.line,
                "read \"%s\" and \"%s\" as vertices, not as a header; --header yes skips them, and "
                "--header no keeps them",
                excerpt_of(row_text(&first, 0)).text, excerpt_of(row_text(&first, 1)).text);
  }
}

static void warn_of_possible_edge(const table *t, const shape *bulk) {
  span first = row_text(&t->header, 0);
  span second = row_text(&t->header, 1);
  if (!has_numbers(bulk) && t->header.count == t->kind->keys &&
      !(span_is_among(first, "source src from") && span_is_among(second, "target dst to"))) {
    INPUT_GUESS(t->in, t->data.line,
                "read \"%s%s%s\" as a header, not as vertices; --header no keeps them, and "
                "--header yes skips them",
                excerpt_of(first).text, t->kind->keys > 1 ? "\" and \"" : "",
                excerpt_of(second).text);
  }
}

/* Moves *s past a header that stands above row labels, and gives it a blank heading for them. */
static bool find_header_above_labels(sample *s, char delimiter, const table_kind *kind,
                                     row *header) {
  sample rest = *s;
  if (!sample_row(&rest, delimiter, header) || header->bad_quote || header->count >= ROW_FIELDS) {
    return false;
  }
  first_column rows = first_column_of(rest, delimiter);
  bool numbered =
      heading_is_blank(row_text(header, 0)) && row_counts_up(header, 1, 0) && rows.filled;
  bool known = is_known_header(kind, header);
  bool quoted = is_short_header(header, &rows) && (known || !rows.quotes_numbers) &&
                (header->count < kind->required ? kind->keys == 1 : rows.integers);
  /* Between commas, a field too many is more likely a decimal comma. */
  bool bare = rows.width == header->cells + 1 && rows.counts_up && rows.rows > 1 &&
              delimiter != ',' && header->count >= kind->roles && known;
  if (!numbered && (quoted || bare)) {
    memmove(header->field + 1, header->field, (size_t)header->count++ * sizeof *header->field);
    header->field[0] = (field){span_of(""), false};
  }
  *s = numbered || quoted || bare ? rest : *s;
  return numbered || quoted || bare;
}

/* NumPy writes its header as a comment. It counts if it names every column. */
static bool find_commented_header(const table *t, const shape *bulk, row *header) {
  span last = span_of("");
  for (span rest = t->data.comments; rest.length > 0;) {
    last = span_trim(take_line(&rest));
  }
  row_split(span_from(last, last.length > 0), t->delimiter, header);
  return header->count == bulk->width && is_known_header(t->kind, header) &&
         (t->kind->flag == NULL ? header->count == t->kind->required
                                : t->in->options.weight != NULL);
}

bool find_header(table *t, const shape *bulk) {
  psssp_header told = t->in->options.header;
  if (told == PSSSP_HEADER_NO) {
    return false;
  }
  if (find_header_above_labels(&t->data, t->delimiter, t->kind, &t->header)) {
    return true;
  }
  if (find_known_header(&t->data, bulk, t->kind, &t->header) ||
      find_other_header(&t->data, bulk, t->kind->keys, &t->header)) {
    if (told == PSSSP_HEADER_DETECT) {
      warn_of_possible_edge(t, bulk);
    }
    return true;
  }
  if (told == PSSSP_HEADER_DETECT) {
    if (find_commented_header(t, bulk, &t->header)) {
      return true;
    }
    doubt_numbered_row(t->in, t->data, t->delimiter, true);
    warn_of_possible_header(t, bulk);
    return false;
  }
  bool found = sample_row(&t->data, t->delimiter, &t->header);
  /* The option is for all of a run's tables, and may have been meant for another. */
  if (found && is_data(bulk, &t->header) && !row_counts_up(&t->header, 0, 0) &&
      t->kind->flag == NULL) {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, t->data.line,
               "--header yes skipped a row that looks like data");
  }
  return found;
}
