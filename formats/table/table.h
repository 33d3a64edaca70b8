/* Rows of names and numbers, as edge lists, demands and coordinates are: typed by hand, written by
 * a program, or saved from a spreadsheet. Whatever is skipped or guessed draws a warning. */
#ifndef PSSSP_FORMATS_TABLE_TABLE_H
#define PSSSP_FORMATS_TABLE_TABLE_H

#include "formats/table/headings.h"
#include "formats/table/name.h"
#include "formats/table/sample.h"

enum { TABLE_ROLES = 3 };

/* What the columns mean. The roles that hold vertex names come first. */
typedef struct table_kind {
  int keys;
  int required;
  int roles;
  const char *label[TABLE_ROLES]; /* for messages; each is also the first of the role's words */
  const char *words[TABLE_ROLES]; /* the headings that announce it, best first, between spaces */
  const char *caution; /* added to a guess about the first column of numbers, unless NULL */
  const char *flag;    /* by which the user may choose the last role's column, or NULL */
} table_kind;

typedef struct table {
  input *in;
  const table_kind *kind;
  sample data; /* the rows after the header; valid until table_begin */
  row header;  /* likewise; its count is 0 if there is none */
  int64_t header_line;
  char delimiter;
  int width;            /* the fields of a row; under a header, the most */
  int used[ROW_FIELDS]; /* the columns that are not empty throughout the sample */
  int used_count;
  int column[TABLE_ROLES];
  bool claimed[ROW_FIELDS];
  bool chosen; /* the user chose the column of the last role */
  name_reader names;
} table;

/* Works out the delimiter, unless it is given, and the header. Close the table either way. */
psssp_status table_open(table *t, input *in, const table_kind *kind, char delimiter);
void table_close(table *t);

/* The next two come before the roles are assigned. The first gives the last role the column that
 * the user named, or with "none" no column. */
psssp_status table_choose(table *t, const char *name);

/* Sets a column with one of these headings aside for the caller, or returns NO_COLUMN. */
int table_claim(table *t, const char *words);

/* Gives each role its column: by the header if there is one, else in order. */
psssp_status table_assign_columns(table *t);

/* Reads past the title and the header. */
psssp_status table_begin(table *t);

/* Splits the line just read. *fields has a count of 0 if it is blank or a comment. */
psssp_status table_split(table *t, span line, row *fields);

/* The next row, which has a count of 0 at the end. */
psssp_status table_next(table *t, row *fields);

/* The name in a role's column as UTF-8 without quotes, valid until the next call. */
psssp_status table_name(table *t, const row *fields, int role, span *name);

static inline span table_text(const table *t, const row *fields, int role) {
  return span_trim(row_text(fields, t->column[role]));
}

/* The delimiter that a line "sep=;" announces, which is taken off the sample, or else the first
 * that fits. kind is NULL for a table of numbers alone. */
char table_delimiter(sample *s, const table_kind *kind);

/* "commas", and so on. */
const char *delimiter_name(char delimiter);

/* True if the row's headings announce every required role. */
bool is_known_header(const table_kind *kind, const row *fields);

#endif
