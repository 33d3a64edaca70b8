/* Reading a table whose rows are about the vertices of a graph that is already known. */
#ifndef PSSSP_FORMATS_VERTEX_ROWS_H
#define PSSSP_FORMATS_VERTEX_ROWS_H

#include "formats/table/table.h"
#include "spec/graph/graph.h"

typedef struct row_reader {
  const graph *g;
  const table_kind *kind;
  /* vertex[role] is the vertex that the row names, for each of the kind's keys. */
  psssp_status (*take)(void *user, table *t, const row *fields, const int32_t *vertex);
  void *user;
  void (*opened)(void *user, table *t); /* NULL, or may claim columns before the roles do */
  uint32_t *departures;                 /* NULL, or gains those of the file */
} row_reader;

/* Hands each row to `take`, and then delivers the file's notices. */
psssp_status vertex_rows_read(const row_reader *reader, input_source source,
                              const psssp_read_options *options, psssp_error *error);

#endif
