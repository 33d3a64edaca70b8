/* The start of a text, left unread, from which its format and layout are worked out. */
#ifndef PSSSP_FORMATS_TABLE_SAMPLE_H
#define PSSSP_FORMATS_TABLE_SAMPLE_H

#include "formats/input/state.h"
#include "formats/table/fields.h"

/* Valid until the input is next read. */
typedef struct sample {
  span comments; /* the comments and blank lines at the top */
  span body;     /* about 64 KiB of whole lines after them */
  int64_t line;  /* the number of the line before the body */
  bool complete; /* the body reaches the end of the text */
} sample;

/* Unless a format is named, this refuses text of a kind that psssp does not read. */
psssp_status sample_take(input *in, sample *taken);

/* The first few rows, which are enough to rule a kind of file out, and quick to look through. */
sample sample_head(sample s);

/* Takes the next line off the body that is neither blank nor a comment, and numbers it in
 * rest->line. False if there is none. */
bool sample_line(sample *rest, span *line);

/* The same for the next row that has a field, split. It runs on while a quote is open. */
bool sample_record(sample *rest, char delimiter, span *text, row *fields);
bool sample_row(sample *rest, char delimiter, row *fields);

/* Splits the line just read, likewise: *line grows by the lines that an open quote takes in. */
psssp_status record_split(input *in, char delimiter, span *line, row *fields);

/* The most common count of fields in a row; on a tie, the one that got there last. */
int sample_width(sample s, char delimiter);

/* True if this can be what separates the fields. keys is the number of columns of names. */
bool sample_splits_at(sample s, char delimiter, int keys);

#endif
