/* Files that pass for edge lists and are something else: meshes, positions, values, matrices. */
#include "formats/graph/edge_table.h"
#include "formats/table/grid.h"
#include "spec/numbers/decimal_convert.h"

/* Both Wavefront OBJ and DIMACS coordinates have lines of "v" and three numbers. */
static psssp_status doubt_lettered_lines(const table *t) {
  int64_t points = 0;
  int64_t others = 0;
  sample rest = t->data;
  for (row fields; others == 0 && sample_row(&rest, ' ', &fields);) {
    span first = row_text(&fields, 0);
    bool point = span_is(first, "v") && looks_numeric(row_text(&fields, 1)) &&
                 looks_numeric(row_text(&fields, 3));
    points += point;
    others += !point && !span_is_among(first, "vn vt vp f l o g s usemtl mtllib c p");
  }
  if (points < 2 || others > 0) {
    return PSSSP_OK;
  }
  return INPUT_FAIL_AT(
      t->in, 0, "%s",
      has_extension(t->in, "co")
          ? POSITIONS_ADVICE
          : "the file is a Wavefront OBJ mesh; save its edges as \"source,target,weight\"");
}

/* The side of the square of numbers that the sample is or starts, or 0. Up to four columns could be
 * edges, so there the diagonal must be empty too. */
static int side_of_square(sample rest, char delimiter) {
  enum { WIDEST_EDGE = 4 };
  int side = 0;
  int rows = 0;
  bool hollow = true;
  for (row fields; sample_row(&rest, delimiter, &fields); rows++) {
    side = rows == 0 ? fields.cells : side;
    if (fields.cells != side || rows == side || is_word(row_text(&fields, 0))) {
      return 0;
    }
    hollow &= cell_is_nothing(row_text(&fields, rows));
  }
  bool square =
      rest.complete ? rows == side && (hollow || side > WIDEST_EDGE) : hollow && side > WIDEST_EDGE;
  return square ? side : 0;
}

static psssp_status doubt_matrix(const table *t) {
  sample below = t->data;
  row top;
  int side = side_of_square(t->data, t->delimiter);
  if (side == 0 && sample_row(&below, t->delimiter, &top) && top.count > 3 &&
      row_counts_up(&top, 0, 0)) {
    side = side_of_square(below, t->delimiter);
  }
  if (side > 3) {
    return INPUT_FAIL_AT(t->in, t->data.line + 1,
                         "the rows make a square of side %d, not a list of edges; --format matrix "
                         "reads it as an adjacency matrix",
                         side);
  }
  if (side == 3) {
    INPUT_GUESS(t->in, t->data.line + 1,
                "read as three edges (--format edgelist), but it could be an adjacency matrix "
                "(--format matrix)");
  }
  return PSSSP_OK;
}

static bool heads_positions(const table *t) {
  const row *header = &t->header;
  return column_headed(header, X_WORDS) != NO_COLUMN &&
         column_headed(header, Y_WORDS) != NO_COLUMN &&
         vertex_column_headed(header, VERTEX_WORDS " osmid") == 0;
}

psssp_status doubt_kind_of_table(const table *t) {
  if (is_known_header(t->kind, &t->header) || t->in->options.weight != NULL) {
    return PSSSP_OK;
  }
  if (heads_positions(t) || has_extension(t->in, "cnode")) {
    return INPUT_FAIL_AT(t->in, t->header_line,
                         POSITIONS_ADVICE "; --format edgelist reads it as edges all the same");
  }
  psssp_status status = doubt_lettered_lines(t);
  return status == PSSSP_OK ? doubt_matrix(t) : status;
}

psssp_status doubt_columns(const table *t) {
  enum { CONVINCING_ROWS = 8, YEAR_1990 = 631152000 };
  bool weighted = t->column[WEIGHT] != NO_COLUMN;
  bool times = weighted && !t->chosen;
  bool values = true;
  bool fraction = false;
  sample rest = t->data;
  int64_t rows = 0;
  for (row fields; sample_row(&rest, t->delimiter, &fields); rows++) {
    int64_t number = 0;
    times &= integer_parse(table_text(t, &fields, WEIGHT), &number) && number >= YEAR_1990 &&
             number <= INT32_MAX;
    span second = table_text(t, &fields, TARGET);
    values &= integer_parse(table_text(t, &fields, SOURCE), &number) && looks_numeric(second);
    fraction |= !id_parse(second, &number) && !means_missing(second);
  }
  if (times && rows >= CONVINCING_ROWS) {
    INPUT_GUESS(
        t->in, t->data.line + 1,
        "the third column was read as weights (--weight 3), but may be times (--weight none)");
  }
  if (values && fraction) {
    return INPUT_FAIL_AT(t->in, t->data.line + 1,
                         "%s; --format edgelist reads the first two columns as vertices",
                         weighted ? POSITIONS_ADVICE ", as a .cnode file does"
                                  : "the file seems to give a value for each vertex, not edges");
  }
  return PSSSP_OK;
}
