/* Adjacency matrices as tables: the cell in row u and column v is the weight of the arc from u to
 * v. Without labels the vertices are 0 to n - 1. */
#include "formats/graph/formats.h"
#include "formats/table/grid.h"
#include "formats/table/labels.h"
#include "formats/table/table.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

typedef struct matrix_reader {
  graph_builder *b;
  grid g;
  name_reader names;
  bool by_label; /* a row's label names its vertex; otherwise its place does */
  int32_t n;
  uint8_t *seen; /* by vertex: its row has been read */
} matrix_reader;

static bool is_hollow_square(const grid *g, int side) {
  sample rest = g->data;
  int rows = 0;
  bool hollow = true;
  for (row fields; sample_row(&rest, g->delimiter, &fields); rows++) {
    hollow &= cell_is_nothing(row_text(&fields, rows + 1));
  }
  return hollow && (rest.complete ? rows == side : rows > 1 && rows <= side);
}

/* pandas and R number the rows of an edge list too, so there three columns are in doubt. */
bool adjacency_matrix_recognise(input *in, sample s) {
  grid g = grid_find(in, sample_head(s));
  if (g.headings.start == NULL || !g.row_labels || in->options.weight != NULL) {
    return false;
  }
  row top;
  row_split(g.headings, g.delimiter, &top);
  int side = top.count - g.corner;
  bool could_be_edges = side <= 3 && first_column_of(g.data, g.delimiter).integers;
  if (g.mirrored) {
    return !could_be_edges || is_hollow_square(&g, side);
  }
  return side >= 3 && !could_be_edges && is_hollow_square(&g, side);
}

static psssp_status read_headings(matrix_reader *r) {
  graph_builder *b = r->b;
  b->names = memory_zeroed(1, sizeof *b->names);
  psssp_status status = b->names == NULL ? FAIL_NO_MEMORY(b->in->error) : PSSSP_OK;
  row top;
  row_split(r->g.headings, r->g.delimiter, &top);
  field_cursor cursor = grid_headings(&r->g);
  for (field heading;
       status == PSSSP_OK && cursor.taken < top.count && field_next(&cursor, &heading); r->n++) {
    span name;
    uint32_t v = 0;
    status = name_read(&r->names, heading, "label of a column", &name);
    status = status == PSSSP_OK ? builder_named_vertex(b, name, &v, NULL) : status;
    if (status == PSSSP_OK && v != (uint32_t)r->n) {
      return INPUT_FAIL_AT(b->in, r->g.data.line, "two columns have the label \"%s\"",
                           excerpt_of(name).text);
    }
  }
  return status;
}

static psssp_status find_vertices(matrix_reader *r) {
  const grid *g = &r->g;
  r->by_label = g->mirrored || (g->headings.start != NULL && g->row_labels &&
                                !first_column_of(g->data, g->delimiter).counts_up);
  if (g->row_labels && !r->by_label) {
    INPUT_GUESS(g->in, g->data.line + 1,
                "ignored the labels of the rows, and took them in the order of the columns");
  }
  if (g->headings.start != NULL) {
    return read_headings(r);
  }
  sample rest = g->data;
  row first;
  if (!sample_row(&rest, g->delimiter, &first)) {
    return INPUT_FAIL_AT(g->in, 0, "the file has no row of numbers");
  }
  r->n = first.cells - g->row_labels;
  psssp_status status = builder_declare(r->b, rest.line, r->n, 0, false);
  r->b->least_id = 0;
  return status;
}

static psssp_status find_row(matrix_reader *r, field label, int32_t *u) {
  input *in = r->b->in;
  if (*u == r->n) {
    return INPUT_FAIL(
        in, "more rows than the %d columns; an adjacency matrix is square%s", r->n,
        r->g.headings.start == NULL ? ", and --header yes skips a first row of numbers" : "");
  }
  if (!r->by_label) {
    return PSSSP_OK;
  }
  span name;
  psssp_status status = name_read(&r->names, label, "label of the row", &name);
  *u = status == PSSSP_OK ? names_find(r->b->names, name) : 0;
  if (status == PSSSP_OK && (*u < 0 || r->seen[*u]++ > 0)) {
    return INPUT_FAIL(in, "\"%s\" labels %s", excerpt_of(name).text,
                      *u < 0 ? "a row but no column" : "two rows");
  }
  return status;
}

static psssp_status read_row(matrix_reader *r, grid_row *next, int32_t u) {
  input *in = r->b->in;
  psssp_status status = find_row(r, next->label, &u);
  if (status == PSSSP_OK && (next->width > r->n || next->all_cells < r->n)) {
    return INPUT_FAIL(in, "the row has %d cells separated by %s, but the matrix has %d columns",
                      next->all_cells, delimiter_name(r->g.delimiter), r->n);
  }
  field cell;
  for (int32_t v = 0; status == PSSSP_OK && v < next->width && field_next(&next->cells, &cell);
       v++) {
    span text = span_trim(cell.text);
    decimal weight = {0};
    bool absent = cell_is_nothing(text) && !decimal_parse(text.start, text.length, &weight);
    status = absent ? PSSSP_OK : input_quantity(in, text, "weight", &weight);
    if (status == PSSSP_OK && weight.digits != 0) {
      status = builder_add(r->b, (uint32_t)u, (uint32_t)v, weight);
    } else if (!absent && u != v) {
      INPUT_GUESS(in, 0, "the zeros of a dense matrix were read as absent edges");
    }
  }
  return status;
}

static psssp_status read_rows(matrix_reader *r) {
  int32_t rows = 0;
  grid_row next;
  psssp_status status = grid_next(&r->g, &next);
  while (status == PSSSP_OK && next.line.start != NULL) {
    /* Without labels, a vertex with no arcs may have a row of bare separators. */
    bool bare = !r->g.row_labels && next.all_cells > 1 && rows < r->n;
    if (next.width > 0 || next.label.text.length > 0 || bare) {
      status = read_row(r, &next, rows++);
    }
    status = status == PSSSP_OK ? grid_next(&r->g, &next) : status;
  }
  if (status == PSSSP_OK && rows < r->n) {
    return INPUT_FAIL_AT(r->b->in, 0,
                         "the matrix has %d columns but %d rows; it is cut off, or not square",
                         r->n, rows);
  }
  return status;
}

psssp_status adjacency_matrix_read(graph_builder *b) {
  sample s;
  psssp_status status = sample_take(b->in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  b->origin = (graph_origin){
      .format = "matrix", .dialect = "an adjacency matrix", .weighted = true, .directed = true};
  matrix_reader r = {.b = b, .g = grid_find(b->in, s), .names = {.in = b->in}};
  grid_begin(&r.g);
  status = find_vertices(&r);
  r.seen = memory_zeroed(r.n, sizeof *r.seen);
  if (status == PSSSP_OK) {
    status = r.seen == NULL ? FAIL_NO_MEMORY(b->in->error) : read_rows(&r);
  }
  memory_free(r.seen);
  memory_free(r.names.text);
  return status;
}
