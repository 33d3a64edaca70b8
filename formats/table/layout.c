/* Finding a table in a sample: its delimiter, where its rows start, and the columns in use. */
#include "formats/table/header.h"
#include "formats/table/labels.h"
#include "spec/graph/spelling.h"

/* In a list of names a blank is part of a name, unless a header says that there are columns. */
static bool lists_names(sample s, const table_kind *kind) {
  if (kind == NULL || kind->roles > 1) {
    return false;
  }
  shape bulk = shape_of(s, ' ', kind->keys);
  row header;
  return !find_known_header(&s, &bulk, kind, &header) || header.count == 1;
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
  return (char)(first_fit == ' ' && lists_names(*s, kind) ? ',' : first_fit);
}

static void find_used_columns(table *t) {
  bool used[ROW_FIELDS] = {false};
  sample rest = t->data;
  bool any_row = false;
  for (row fields; sample_row(&rest, t->delimiter, &fields); any_row = true) {
    for (int j = 0; j < row_kept(&fields) && j < t->width; j++) {
      span text = row_text(&fields, j);
      used[j] |= text.length > 0;
      t->names.keeps_apostrophes |=
          !span_starts(text, "'") && name_is_formula(text) && !looks_numeric(text);
    }
  }
  for (int j = 0; j < t->width && j < ROW_FIELDS; j++) {
    if (used[j] || !any_row || row_text(&t->header, j).length > 0) {
      t->used[t->used_count++] = j;
    }
  }
}

psssp_status table_open(table *t, input *in, const table_kind *kind, char delimiter) {
  *t = (table){
      .in = in, .kind = kind, .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN}, .names = {.in = in}};
  psssp_status status = sample_take(in, &t->data);
  if (status != PSSSP_OK) {
    return status;
  }
  char found = table_delimiter(&t->data, kind);
  t->delimiter = (char)(delimiter == '\0' ? found : delimiter);
  in->marks.semicolons = t->delimiter == ';';
  sample top = t->data;
  shape bulk = shape_of(top, t->delimiter, kind->keys);
  if (find_header(t, &bulk)) {
    t->header_line = t->data.line;
    t->width = t->header.count;
  } else {
    t->header.count = 0;
    t->width = bulk.width;
  }
  note_titles(in, top, t->data.line + (t->header_line == 0), t->delimiter);
  find_used_columns(t);
  return PSSSP_OK;
}
