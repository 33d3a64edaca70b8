/* Reading the rows of a table whose layout is known. */
#include "formats/table/table.h"

#include "spec/base/memory.h"

void table_close(table *t) { memory_free(t->name); }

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
  if (t->warned_of_comment || line.length < 2 || is_blank(line.start[1])) {
    return;
  }
  row fields;
  row_split(line, t->delimiter, &fields);
  int last = t->column[t->kind->roles - 1];
  if (fields.count == t->width && (last == NO_COLUMN || looks_numeric(row_text(&fields, last)))) {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, input_line_number(t->in),
               "skipped \"%s\" as a comment; a name that starts with %c needs quotes",
               excerpt_of(line).text, line.start[0]);
    t->warned_of_comment = true;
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
  row_split(line, t->delimiter, fields);
  if (fields->bad_quote) {
    return INPUT_FAIL(t->in, "a quote does not close at the end of its field");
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

static size_t undouble_quotes(char *text, size_t length) {
  size_t kept = 0;
  for (size_t i = 0; i < length; i += text[i] == '"' ? 2 : 1) {
    text[kept++] = text[i];
  }
  return kept;
}

psssp_status table_name(table *t, const row *fields, int role, span *name) {
  *name = row_text(fields, t->column[role]);
  if (name->length == 0) {
    return INPUT_FAIL(t->in, "the %s is missing", t->kind->label[role]);
  }
  for (size_t i = 0; i < name->length; i++) {
    if ((unsigned char)name->start[i] < ' ' && name->start[i] != '\t') {
      return INPUT_FAIL(t->in, "the name \"%s\" has a control character", excerpt_of(*name).text);
    }
  }
  bool quoted = fields->field[t->column[role]].quoted;
  bool valid = utf8_is_valid(*name);
  if (valid && !(quoted && span_has(*name, '"'))) {
    return PSSSP_OK;
  }
  if (t->name_capacity < UTF8_GROWTH * name->length) {
    memory_free(t->name);
    t->name = memory_array((int64_t)name->length, UTF8_GROWTH);
    t->name_capacity = t->name == NULL ? 0 : UTF8_GROWTH * name->length;
  }
  if (t->name == NULL) {
    return FAIL_NO_MEMORY(t->in->error);
  }
  size_t length = name->length;
  if (valid) {
    memcpy(t->name, name->start, length);
  } else {
    length = windows_1252_decode(*name, t->name);
  }
  *name = (span){t->name, quoted ? undouble_quotes(t->name, length) : length};
  if (!valid && strcmp(t->in->encoding, "windows-1252") != 0) {
    t->in->encoding = "windows-1252";
    INPUT_GUESS(t->in, input_line_number(t->in), "not UTF-8; read \"%s\" as Windows-1252",
                excerpt_of(*name).text);
  }
  return PSSSP_OK;
}
