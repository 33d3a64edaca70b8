/* Reading points: a row for each, in a table or a NumPy array. */
#include "formats/read.h"

#include "formats/image/array.h"
#include "formats/image/point_columns.h"
#include "formats/input/bounds.h"
#include "formats/instance/points.h"
#include "formats/table/labels.h"
#include "formats/table/table.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"

#include <inttypes.h>

typedef struct point_reader {
  input *in;
  int64_t limit; /* on the coordinates */
  point_columns columns;
  psssp_points *points;
  int64_t capacity; /* in points */
} point_reader;

/* Adds a point, whose numbers are to follow. */
static psssp_status add_point(point_reader *r) {
  cloud *at = &r->points->at;
  at->dimensions = r->columns.dimensions;
  int64_t needed = ((int64_t)at->count + 1) * at->dimensions;
  if (needed > r->limit) {
    return INPUT_FAIL(r->in, "the coordinates are past the limit of %" PRId64 "%s", r->limit,
                      LIMIT_ADVICE("--max-vertices", needed, VERTEX_LIMIT));
  }
  if (at->count == r->capacity) {
    r->capacity = 2 * r->capacity + 1;
    decimal *grown = memory_resize(at->coordinate, r->capacity * at->dimensions, sizeof *grown);
    if (grown == NULL) {
      return FAIL_NO_MEMORY(r->in->error);
    }
    at->coordinate = grown;
  }
  at->count++;
  return PSSSP_OK;
}

static psssp_status put(const point_reader *r, int32_t role, decimal value) {
  psssp_points *p = r->points;
  if (role != ROLE_MASS) {
    p->at.coordinate[(int64_t)(p->at.count - 1) * p->at.dimensions + role] = value;
    return PSSSP_OK;
  }
  p->mass = p->mass != NULL ? p->mass : amounts_new();
  return p->mass != NULL && amounts_add(p->mass, p->at.count - 1, value)
             ? PSSSP_OK
             : FAIL_NO_MEMORY(r->in->error);
}

static psssp_status read_row(point_reader *r, const grid *g, const grid_row *next) {
  if (next->width + g->row_labels > r->columns.width) {
    return INPUT_FAIL(r->in, "the row has %d fields separated by %s, but the table has %d columns",
                      next->width + g->row_labels, delimiter_name(g->delimiter), r->columns.width);
  }
  psssp_status status = add_point(r);
  field_cursor cells = fields_of(next->line, g->delimiter);
  for (int32_t j = 0; j < r->columns.width && status == PSSSP_OK; j++) {
    int32_t role = r->columns.role[j];
    field cell;
    span text = field_next(&cells, &cell) ? span_trim(cell.text) : span_of("");
    decimal value = {0};
    if (role != ROLE_SKIPPED) {
      status = role == ROLE_MASS ? input_quantity(r->in, text, "mass", &value)
                                 : input_number(r->in, text, "coordinate", &value);
      status = status == PSSSP_OK ? put(r, role, value) : status;
    }
  }
  return status;
}

static psssp_status read_table(point_reader *r) {
  sample s;
  psssp_status status = sample_take(r->in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  grid g = grid_find(r->in, s);
  if (g.headings.start == NULL) {
    doubt_numbered_row(r->in, g.data, g.delimiter, true);
  }
  status = point_columns_of_grid(&g, &r->columns);
  r->points->axes = r->columns.axes;
  grid_begin(&g);
  grid_row next = {0};
  status = status == PSSSP_OK ? grid_next(&g, &next) : status;
  while (status == PSSSP_OK && next.line.start != NULL) {
    status = next.width > 0 || next.label.text.length > 0 ? read_row(r, &g, &next) : PSSSP_OK;
    status = status == PSSSP_OK ? grid_next(&g, &next) : status;
  }
  return status == PSSSP_OK ? input_confirm_numbers(r->in) : status;
}

static psssp_status read_array(point_reader *r) {
  npy_array array;
  psssp_status status = array_open(r->in, r->limit, &array);
  if (status == PSSSP_OK && array.header.axes > 2) {
    return INPUT_FAIL_AT(r->in, 0, "an array of points has a row for each, but this has 3 axes");
  }
  int32_t width = array.header.axes == 2 ? (int32_t)array.header.shape[1] : 1;
  status = status == PSSSP_OK ? array_load(r->in, &array) : status;
  status = status == PSSSP_OK ? point_columns_of_array(r->in, width, &r->columns) : status;
  for (int64_t i = 0; status == PSSSP_OK && i < array.count; i++) {
    int32_t role = r->columns.role[i % width];
    decimal value = {0};
    status = i % width == 0 ? add_point(r) : PSSSP_OK;
    status = status == PSSSP_OK ? array_item(r->in, &array, i, role == ROLE_MASS, &value) : status;
    status = status == PSSSP_OK ? put(r, role, value) : status;
  }
  memory_free(array.bytes);
  return status;
}

psssp_status points_read(input_source source, const psssp_read_options *options,
                         psssp_points **result, psssp_error *error) {
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the points is NULL");
  }
  *result = NULL;
  point_reader r = {.points = memory_zeroed(1, sizeof *r.points)};
  psssp_status status =
      r.points == NULL ? FAIL_NO_MEMORY(error) : input_open(source, options, &r.in, error);
  if (status == PSSSP_OK) {
    r.limit = limit_from(r.in->options.max_vertices, DEFAULT_MAX_VERTICES, VERTEX_LIMIT);
    status = npy_recognise(r.in->raw) ? read_array(&r) : read_table(&r);
  }
  if (status == PSSSP_OK && r.points->at.count == 0) {
    status = INPUT_FAIL_AT(r.in, 0, "the file lists no point");
  }
  status = status == PSSSP_OK ? input_finish(r.in, &r.points->departures) : status;
  input_close(r.in);
  memory_free(r.columns.role);
  if (status == PSSSP_OK) {
    *result = r.points;
  } else {
    psssp_points_free(r.points);
  }
  return status;
}

psssp_status psssp_points_read(const char *path, const psssp_read_options *options,
                               psssp_points **result, psssp_error *error) {
  HOST_GUARD;
  return points_read((input_source){.path = path}, options, result, error);
}
