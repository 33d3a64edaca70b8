/* How the rows of a table can be read as plain words, by a reader that sees only some of them. */
#ifndef PSSSP_FORMATS_TABLE_WORDS_H
#define PSSSP_FORMATS_TABLE_WORDS_H

#include "formats/table/table.h"

typedef struct word_layout {
  bool plain; /* blanks or tabs separate the fields, and each role that has a column has a word */
  int width;  /* the words of a row */
  int word[TABLE_ROLES]; /* by role, or NO_COLUMN */
  int64_t top;           /* the lines above the rows */
} word_layout;

/* Comes after the roles are assigned, and before table_begin. */
word_layout table_word_layout(const table *t);

#endif
