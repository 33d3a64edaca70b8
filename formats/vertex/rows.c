#include "formats/vertex/rows.h"

#include "spec/graph/spelling.h"

static psssp_status take_row(const row_reader *reader, table *t, const row *fields) {
  int32_t vertex[TABLE_ROLES];
  for (int role = 0; role < reader->kind->keys; role++) {
    span name;
    psssp_status status = table_name(t, fields, role, &name);
    if (status != PSSSP_OK) {
      return status;
    }
    vertex[role] = vertex_find(reader->g, name);
    if (vertex[role] < 0) {
      return INPUT_FAIL(t->in, "the graph has no vertex \"%s\"%s", excerpt_of(name).text,
                        hint_for_missing_vertex(reader->g, name).text);
    }
  }
  return reader->take(reader->user, t, fields, vertex);
}

psssp_status vertex_rows_read(const row_reader *reader, input_source source,
                              const psssp_read_options *options, psssp_error *error) {
  table t = {0};
  input *in = NULL;
  row fields = {0};
  uint32_t unheeded = 0;
  uint32_t *departures = reader->departures != NULL ? reader->departures : &unheeded;
  psssp_status status = input_open(source, options, &in, error);
  status = status == PSSSP_OK ? table_open(&t, in, reader->kind, '\0') : status;
  if (status == PSSSP_OK && reader->opened != NULL) {
    reader->opened(reader->user, &t);
  }
  status = status == PSSSP_OK ? table_assign_columns(&t) : status;
  status = status == PSSSP_OK ? table_begin(&t) : status;
  status = status == PSSSP_OK ? table_next(&t, &fields) : status;
  while (status == PSSSP_OK && fields.count > 0) {
    status = take_row(reader, &t, &fields);
    status = status == PSSSP_OK ? table_next(&t, &fields) : status;
  }
  status = status == PSSSP_OK ? input_confirm_numbers(in) : status;
  status = status == PSSSP_OK ? input_finish(in, departures) : status;
  table_close(&t);
  input_close(in);
  return status;
}
