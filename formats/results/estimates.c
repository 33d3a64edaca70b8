#include "formats/results/estimates.h"

#include "formats/output/writer.h"
#include "formats/vertex/rows.h"
#include "spec/numbers/decimal_convert.h"

enum { LOWER = 2, UPPER = 3 };

static const table_kind PAIRS = {.keys = 2,
                                 .required = 3,
                                 .roles = 3,
                                 .label = {"a", "b", "lower"},
                                 .words = {"a", "b", "lower"}};

static void write_end(writer *out, estimate_end end) {
  writer_char(out, ',');
  if (end.digits == END_INFINITE.digits) {
    writer_text(out, "inf");
  } else {
    writer_decimal(out, end.digits, end.exponent);
  }
}

psssp_status estimates_write(const estimate_table *values, const char *path, psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  writer_format(out, "%s,lower,upper\n", values->headings);
  for (int64_t i = 0; i < values->count && !writer_failed(out); i++) {
    if (values->value[i].known) {
      writer_csv_vertex(out, values->names, values->first[i]);
      writer_char(out, ',');
      writer_csv_vertex(out, values->names, values->second[i]);
      write_end(out, values->value[i].lower);
      write_end(out, values->value[i].upper);
      writer_char(out, '\n');
    }
  }
  return writer_commit(out, error);
}

static psssp_status read_end(input *in, span text, estimate_end *end) {
  decimal value = {0};
  bool infinite = span_is(text, "inf");
  psssp_status status = infinite ? PSSSP_OK : input_quantity(in, text, "bound", &value);
  if (status == PSSSP_OK && (value.truncated || decimal_reduced(value).digits >= INT64_MAX)) {
    return INPUT_FAIL(in, "bound \"%s\" has more digits than psssp writes", excerpt_of(text).text);
  }
  value = decimal_reduced(value);
  *end = infinite ? END_INFINITE : (estimate_end){(int64_t)value.digits, value.exponent};
  return status;
}

static int64_t find_pair(const estimate_table *values, int32_t a, int32_t b) {
  graph pairs = {.m = values->count,
                 .tail = (int32_t *)values->first,
                 .head = (int32_t *)values->second,
                 .directed = true};
  return graph_find_edge(&pairs, a, b);
}

static psssp_status take_row(void *user, table *t, const row *fields, const int32_t *vertex) {
  const estimate_table *values = user;
  int64_t i = find_pair(values, vertex[0], vertex[1]);
  if (i < 0) {
    return INPUT_FAIL(t->in, "this run has no such pair");
  }
  estimate *value = &values->value[i];
  value->known = true;
  psssp_status status = read_end(t->in, row_text(fields, LOWER), &value->lower);
  return status == PSSSP_OK ? read_end(t->in, row_text(fields, UPPER), &value->upper) : status;
}

psssp_status estimates_read(const estimate_table *values, input_source source, psssp_error *error) {
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.header = PSSSP_HEADER_YES;
  estimate_table same = *values;
  row_reader reader = {values->names, &PAIRS, take_row, .user = &same};
  return vertex_rows_read(&reader, source, &options, error);
}
