/* Splitting a line into fields, with quotes as in CSV. The delimiter ' ' means any run of spaces
 * and tabs. Blanks around a field are not part of it. */
#ifndef PSSSP_FORMATS_TABLE_FIELDS_H
#define PSSSP_FORMATS_TABLE_FIELDS_H

#include "spec/base/span.h"

enum { ROW_FIELDS = 64 };

typedef struct field {
  span text;   /* without its quotes */
  bool quoted; /* then "" in the text stands for one quote */
} field;

typedef struct field_cursor {
  span rest;
  char delimiter;
  int taken;
  bool done;
  bool bad_quote; /* one did not close, or was followed by more text */
} field_cursor;

static inline field_cursor fields_of(span line, char delimiter) {
  return (field_cursor){.rest = line, .delimiter = delimiter};
}

/* False after the last field, and at a bad quote. */
bool field_next(field_cursor *cursor, field *next);

typedef struct row {
  int count; /* up to the last field that is not empty; only the first ROW_FIELDS are kept */
  bool bad_quote;
  field field[ROW_FIELDS];
} row;

void row_split(span line, char delimiter, row *fields);

/* Empty if the row has no such field. */
static inline span row_text(const row *fields, int column) {
  return column < fields->count && column < ROW_FIELDS ? fields->field[column].text : span_of("");
}

/* True if the line starts with # or %, after any blanks. */
bool is_comment(span line);

#endif
