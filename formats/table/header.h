/* Telling the header of a table from its titles and its data. */
#ifndef PSSSP_FORMATS_TABLE_HEADER_H
#define PSSSP_FORMATS_TABLE_HEADER_H

#include "formats/table/table.h"

/* What the bulk of the rows look like. */
typedef struct shape {
  char delimiter;
  int width;
  bool numeric[ROW_FIELDS];
} shape;

shape shape_of(sample s, char delimiter, int keys);

/* Moves *s past a header whose words are known, if one comes before the data. */
bool find_known_header(sample *s, const shape *bulk, const table_kind *kind, row *header);

/* Moves t->data past any titles and the header, and returns whether there is one. Obeys the header
 * option, and without it notes where it had to guess. */
bool find_header(table *t, const shape *bulk);

#endif
