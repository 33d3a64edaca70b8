#include "cli/generate/files.h"

#include "formats/output/writer.h"

/* A line such as "a 1 2 0.5": its opening, two integers and a decimal. */
static void write_line(writer *out, const char *opening, int64_t first, int64_t second,
                       int64_t digits, int32_t exponent) {
  writer_text(out, opening);
  writer_integer(out, first);
  writer_char(out, ' ');
  writer_integer(out, second);
  writer_char(out, ' ');
  writer_decimal(out, digits, exponent);
  writer_char(out, '\n');
}

psssp_status generate_write_graph(const graph *g, const char *comment, const char *path,
                                  psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  if (comment != NULL) {
    writer_format(out, "c %s\n", comment);
  }
  writer_format(out, "p sp %d %lld\n", g->n, (g->directed ? 1 : 2) * (long long)g->m);
  for (int64_t e = 0; e < g->m && !writer_failed(out); e++) {
    write_line(out, "a ", g->tail[e] + 1, g->head[e] + 1, g->low[e], g->exponent);
    if (!g->directed) {
      write_line(out, "a ", g->head[e] + 1, g->tail[e] + 1, g->low[e], g->exponent);
    }
  }
  return writer_commit(out, error);
}

psssp_status generate_write_demands(const demands *b, const char *path, psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  for (int32_t v = 0; v < b->n && !writer_failed(out); v++) {
    if (b->amount[v] != 0 || v == 0) {
      writer_integer(out, v + 1);
      writer_char(out, ' ');
      writer_decimal(out, b->amount[v], b->exponent);
      writer_char(out, '\n');
    }
  }
  return writer_commit(out, error);
}

psssp_status generate_write_coordinates(int32_t n, const int32_t *coordinates, const char *path,
                                        psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  writer_format(out, "p aux sp co %d\n", n);
  for (int64_t v = 0; v < n && !writer_failed(out); v++) {
    write_line(out, "v ", v + 1, coordinates[2 * v], coordinates[2 * v + 1], 0);
  }
  return writer_commit(out, error);
}
