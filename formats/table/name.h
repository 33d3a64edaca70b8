/* From a field of a table to the name of a vertex. */
#ifndef PSSSP_FORMATS_TABLE_NAME_H
#define PSSSP_FORMATS_TABLE_NAME_H

#include "formats/input/state.h"
#include "formats/table/fields.h"

/* Start from {.in = in}, and free `text` at the end. */
typedef struct name_reader {
  input *in;
  bool keeps_apostrophes; /* the file has bare formulas, so its apostrophes guard none */
  char *text;             /* room to respell one name */
  int64_t capacity;
} name_reader;

/* The name as UTF-8 on one line, without quotes, valid until the next call. `what` is for
 * messages. */
psssp_status name_read(name_reader *r, field cell, const char *what, span *name);

#endif
