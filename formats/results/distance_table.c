#include "formats/results/distance_table.h"

#include "formats/results/results.h"

static void write_row(writer *out, const graph *g, int32_t source, int32_t target, int64_t length) {
  if (length != LENGTH_INFINITE) {
    write_pair_row(out, g, source, target, length, g->exponent);
    return;
  }
  writer_csv_vertex(out, g, source);
  writer_char(out, ',');
  writer_csv_vertex(out, g, target);
  writer_text(out, ",inf\n");
}

psssp_status distance_table_write(const graph *g, const distance_table *table, bool finite_only,
                                  const char *path, psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  writer_text(out, "source,target,distance\n");
  const int64_t *length = table->length;
  for (int32_t i = 0; i < table->source_count && !writer_failed(out); i++) {
    for (int32_t j = 0; j < table->target_count; j++, length++) {
      if (*length != LENGTH_UNKNOWN && !(finite_only && *length == LENGTH_INFINITE)) {
        write_row(out, g, table->sources[i], table_target(table, j), *length);
      }
    }
  }
  return writer_commit(out, error);
}
