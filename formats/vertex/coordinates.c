/* Positions of vertices, for pictures: DIMACS .co files, and tables of "vertex x y". */
#include "formats/read.h"
#include "formats/table/table.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

enum { VERTEX, X, Y };

static const table_kind POSITIONS = {.keys = 1,
                                     .required = 3,
                                     .roles = 3,
                                     .label = {"vertex", "x", "y"},
                                     .words = {VERTEX_WORDS, X_WORDS, Y_WORDS}};

typedef struct positions {
  const graph *g;
  double *axis[2];
  int64_t placed;
  int64_t unknown;
} positions;

static psssp_status place(positions *p, table *t, const row *fields) {
  span name;
  psssp_status status = table_name(t, fields, VERTEX, &name);
  int32_t v = status == PSSSP_OK ? vertex_find(p->g, name) : -1;
  for (int role = X; role <= Y && status == PSSSP_OK; role++) {
    decimal value = {0};
    status = input_number(t->in, table_text(t, fields, role), POSITIONS.label[role], &value);
    double size = decimal_to_double(value.digits, value.exponent);
    if (status == PSSSP_OK && isinf(size)) {
      return INPUT_FAIL(t->in, "%s is too large to draw", POSITIONS.label[role]);
    }
    if (v >= 0) {
      p->axis[role - X][v] = value.negative ? -size : size;
    }
  }
  p->placed += v >= 0;
  p->unknown += v < 0;
  return status;
}

static bool is_dimacs(sample s) {
  for (row fields; sample_row(&s, ' ', &fields);) {
    if (!span_is(row_text(&fields, 0), "c")) {
      return (span_is(row_text(&fields, 0), "p") && span_is(row_text(&fields, 1), "aux")) ||
             (span_is(row_text(&fields, 0), "v") && fields.count == 4);
    }
  }
  return false;
}

/* "v id x y", among comments and a problem line. */
static psssp_status read_dimacs(positions *p, table *t) {
  span line;
  psssp_status status = input_line(t->in, &line);
  while (status == PSSSP_OK && line.start != NULL) {
    row fields;
    row_split(line, ' ', &fields);
    span first = row_text(&fields, 0);
    if (span_is(first, "v") && fields.count == 4) {
      status = place(p, t, &fields);
    } else if (fields.count > 0 && !span_is_among(first, "c p") && !is_comment(line)) {
      status = INPUT_FAIL(t->in, "\"%s\" is not a line \"v id x y\"", excerpt_of(line).text);
    }
    status = status == PSSSP_OK ? input_line(t->in, &line) : status;
  }
  return status;
}

static psssp_status read_table(positions *p, table *t) {
  psssp_status status = table_open(t, t->in, &POSITIONS, '\0');
  status = status == PSSSP_OK ? table_assign_columns(t) : status;
  status = status == PSSSP_OK ? table_begin(t) : status;
  row fields;
  status = status == PSSSP_OK ? table_next(t, &fields) : status;
  while (status == PSSSP_OK && fields.count > 0) {
    status = place(p, t, &fields);
    status = status == PSSSP_OK ? table_next(t, &fields) : status;
  }
  return status;
}

static psssp_status read_positions(positions *p, input *in) {
  table t = {.in = in, .kind = &POSITIONS, .column = {1, 2, 3}, .names = {.in = in}};
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status == PSSSP_OK) {
    status = is_dimacs(s) ? read_dimacs(p, &t) : read_table(p, &t);
  }
  table_close(&t);
  if (status == PSSSP_OK && p->placed == 0) {
    return INPUT_FAIL_AT(in, 0, "the file places no vertex of the graph");
  }
  if (status == PSSSP_OK && p->unknown > 0) {
    INPUT_NOTE(in, DEPARTURE_SKIPPED, 0,
               "%" PRId64 " lines place vertices that the graph does not have", p->unknown);
  }
  return status == PSSSP_OK ? input_confirm_numbers(in) : status;
}

psssp_status coordinates_read(const graph *g, input_source source,
                              const psssp_read_options *options, double *x, double *y,
                              psssp_error *error) {
  for (int32_t v = 0; v < g->n; v++) {
    x[v] = y[v] = NAN;
  }
  positions p = {.g = g, .axis = {x, y}};
  input *in = NULL;
  psssp_status status = input_open(source, options, &in, error);
  status = status == PSSSP_OK ? read_positions(&p, in) : status;
  uint32_t departures = 0;
  status = status == PSSSP_OK ? input_finish(in, &departures) : status;
  input_close(in);
  return status;
}
