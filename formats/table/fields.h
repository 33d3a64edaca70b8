/* Splitting a line into fields, with quotes as in CSV. The delimiter ' ' means any run of spaces
 * and tabs. Blanks around a field are not part of it. Python's tuples and dictionaries are
 * single fields, whatever they hold. */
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
  bool bad_quote;  /* one did not close, or was followed by more text */
  bool open_quote; /* the first of those */
} field_cursor;

static inline field_cursor fields_of(span line, char delimiter) {
  return (field_cursor){.rest = line, .delimiter = delimiter};
}

/* False after the last field, and at a bad quote. */
bool field_next(field_cursor *cursor, field *next);

typedef struct row {
  int count; /* up to the last field that is not empty; only the first ROW_FIELDS are kept */
  int cells; /* empty ones included */
  bool bad_quote;
  bool open_quote;
  field field[ROW_FIELDS];
} row;

void row_split(span line, char delimiter, row *fields);

static inline int row_kept(const row *fields) {
  return fields->count < ROW_FIELDS ? fields->count : ROW_FIELDS;
}

/* Empty if the row has no such field. */
static inline field row_field(const row *fields, int column) {
  return column >= 0 && column < row_kept(fields) ? fields->field[column]
                                                  : (field){span_of(""), false};
}

static inline span row_text(const row *fields, int column) {
  return row_field(fields, column).text;
}

/* True for what a spreadsheet writes where a formula failed, as "#N/A" and "#DIV/0!". */
bool starts_with_error_value(span text);

/* True if the line starts with # or %, after any blanks, and not with an error value. */
bool is_comment(span line);

#endif
