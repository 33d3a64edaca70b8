/* Reading the rows of a table whose layout is known. */
#include "formats/table/table.h"

#include "spec/base/memory.h"

void table_close(table *t) { memory_free(t->names.text); }

const char *delimiter_name(char delimiter) {
  switch (delimiter) {
  case ',':
    return "commas";
  case ';':
    return "semicolons";
  case '\t':
    return "tabs";
  case '|':
    return "bars";
  default:
    return "blanks";
  }
}

/* A name may start with # or %, and its row would then vanish without a word. */
static void look_at_comment(table *t, span line) {
  line = span_trim(line);
  if (line.length < 2 || is_blank(line.start[1])) {
    return;
  }
  row fields;
  row_split(line, t->delimiter, &fields);
  int last = t->column[t->kind->roles - 1];
  if (fields.count == t->width && (last == NO_COLUMN || looks_numeric(row_text(&fields, last)))) {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, input_line_number(t->in),
               "skipped \"%s\" as a comment; a name that starts with %c needs quotes",
               excerpt_of(line).text, line.start[0]);
  }
}

psssp_status table_begin(table *t) {
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && input_line_number(t->in) < t->data.line) {
    span line;
    status = input_line(t->in, &line);
    if (status == PSSSP_OK && t->header_line == 0 && is_comment(line)) {
      look_at_comment(t, line);
    }
  }
  return status;
}

/* Without a header, a column that was empty in the sample has no meaning, and must stay empty. */
static bool fills_an_unused_column(const table *t, const row *fields) {
  for (int j = 0, next = 0; t->header_line == 0 && j < t->width && j < ROW_FIELDS; j++) {
    bool used = next < t->used_count && t->used[next] == j;
    if (!used && row_text(fields, j).length > 0) {
      return true;
    }
    next += used;
  }
  return false;
}

psssp_status table_split(table *t, span line, row *fields) {
  fields->count = 0;
  if (is_comment(line)) {
    look_at_comment(t, line);
    return PSSSP_OK;
  }
  psssp_status status = record_split(t->in, t->delimiter, &line, fields);
  if (status != PSSSP_OK) {
    return status;
  }
  bool may_be_short = fields->count == 0 || (t->header_line > 0 && t->delimiter != ' ');
  if (fields->count > t->width || (fields->count < t->width && !may_be_short)) {
    return INPUT_FAIL(t->in, "\"%s\" has %d field%s separated by %s, but %s %d",
                      excerpt_of(line).text, fields->count, fields->count == 1 ? "" : "s",
                      delimiter_name(t->delimiter),
                      t->header_line > 0 ? "the header has" : "other lines have", t->width);
  }
  if (fills_an_unused_column(t, fields)) {
    return INPUT_FAIL(t->in, "\"%s\" fills a column that other lines leave empty",
                      excerpt_of(line).text);
  }
  return PSSSP_OK;
}

psssp_status table_next(table *t, row *fields) {
  fields->count = 0;
  span line = span_of("");
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && fields->count == 0 && line.start != NULL) {
    status = input_line(t->in, &line);
    if (line.start != NULL) {
      status = table_split(t, line, fields);
    }
  }
  return status;
}

psssp_status table_name(table *t, const row *fields, int role, span *name) {
  return name_read(&t->names, row_field(fields, t->column[role]), t->kind->label[role], name);
}
