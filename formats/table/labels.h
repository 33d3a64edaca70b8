/* The labels that pandas, R and spreadsheets put above the columns and before the rows of a table
 * whose author gave it none. Each test is about a top row and the sample below it. */
#ifndef PSSSP_FORMATS_TABLE_LABELS_H
#define PSSSP_FORMATS_TABLE_LABELS_H

#include "formats/table/sample.h"

/* What the first fields of the first rows are like. With no rows, no flag holds.
 */
typedef struct first_column {
  int64_t rows;
  int width; /* the cells of each row, empty ones included; 0 if they differ */
  bool filled;
  bool quoted;
  bool words;
  bool integers;
  bool counts_up;      /* from 0 or from 1 */
  bool quotes_numbers; /* the row's last field is a number in quotes, which R's would not be */
} first_column;

first_column first_column_of(sample below, char delimiter);

/* R heads all columns but the first, which holds the row names, and quotes both. */
bool is_short_header(const row *top, const first_column *below);

/* Notes that the top row was read as data, if it may be the numbers that pandas gives to columns.
 * Those that small data often start with count only if the rows below are spelled differently. */
void doubt_numbered_row(input *in, sample from_top, char delimiter, bool blanks_are_usual);

/* Notes that the rows of `top` before the line `end` were skipped. */
void note_titles(input *in, sample top, int64_t end, char delimiter);

#endif
