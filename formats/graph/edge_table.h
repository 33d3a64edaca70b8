/* An edge list while it is read, as the files that work out its layout share it. */
#ifndef PSSSP_FORMATS_GRAPH_EDGE_TABLE_H
#define PSSSP_FORMATS_GRAPH_EDGE_TABLE_H

#include "formats/graph/attributes.h"
#include "formats/graph/formats.h"
#include "formats/table/table.h"

enum { SOURCE, TARGET, WEIGHT };

/* How a column says which ways a row may be taken. */
typedef struct way_words {
  const char *headings;
  const char *both;
  const char *forward;
  const char *backward;
  bool blank_is_both;
} way_words;

typedef struct edge_table {
  graph_builder *b;
  table t;
  edge_dialect dialect;
  attributes dictionaries;
  bool whole_ids;        /* each id of the sample is a whole number */
  bool float_ids;        /* and some have a point, as in "1.000e+00" */
  const way_words *ways; /* NULL unless a column gives directions */
  int way_column;
} edge_table;

/* Takes in what the opening comments of SNAP and KONECT declare. Comes before the table is open. */
psssp_status edge_table_read_comments(edge_table *e);

/* Gives the roles their columns, by the dialect or the header. */
psssp_status edge_table_assign_columns(edge_table *e);

/* Other kinds of file pass for edge lists. These two refuse them, or note the doubt. The second
 * needs the columns. */
psssp_status doubt_kind_of_table(const table *t);
psssp_status doubt_columns(const table *t);

/* Finds the columns that say that rows are arcs. Comes before the roles are assigned. */
void edge_table_find_direction(edge_table *e);

/* Adds the row as the column of directions says, if there is one. */
psssp_status edge_table_add(edge_table *e, const row *fields, const uint32_t *end, decimal weight);

#endif
