#include "formats/vertex/distributions.h"

#include "formats/instance/graph/hub.h"
#include "formats/table/grid.h"
#include "formats/table/name.h"
#include "formats/table/table.h"
#include "spec/base/grow.h"
#include "spec/graph/spelling.h"

typedef struct mass_table {
  const graph *g;
  distributions *set;
  grid cells;
  name_reader names;
  bool by_row;   /* each row is a distribution */
  int32_t *head; /* by column: its vertex if by_row, and else its distribution */
  int64_t capacity;
  int32_t columns;
  uint8_t *seen; /* by vertex */
} mass_table;

static bool names_a_vertex(const mass_table *t, span text) { return vertex_find(t->g, text) >= 0; }

/* A label is a vertex, or starts a new distribution. */
static psssp_status take_label(mass_table *t, const field *label, bool is_vertex, int32_t *number) {
  input *in = t->cells.in;
  span name = {0};
  psssp_status status =
      label == NULL
          ? PSSSP_OK
          : name_read(&t->names, *label, is_vertex ? "vertex" : "distribution's name", &name);
  if (status != PSSSP_OK) {
    return status;
  }
  if (!is_vertex) {
    *number = distributions_count(t->set);
    amounts **added = distributions_add(t->set);
    if (added == NULL || (*added = amounts_new()) == NULL) {
      return FAIL_NO_MEMORY(in->error);
    }
    return label == NULL ? PSSSP_OK : distributions_name(t->set, name, in->error);
  }
  *number = vertex_find(t->g, name);
  if (*number < 0) {
    return INPUT_FAIL(in, "the graph has no vertex \"%s\"%s", excerpt_of(name).text,
                      hint_for_missing_vertex(t->g, name).text);
  }
  if (*number >= listed_vertices(t->g)) {
    return INPUT_FAIL(in, "\"" HUB_NAME "\" takes whatever balances the rest; leave it out");
  }
  return t->seen[*number]++ == 0
             ? PSSSP_OK
             : INPUT_FAIL(in,
                          "vertex \"%s\" is listed again; the table has a row for each vertex, "
                          "and a column for each distribution",
                          excerpt_of(name).text);
}

static psssp_status take_columns(mass_table *t, grid_row *top, bool are_labels) {
  psssp_status status = PSSSP_OK;
  field_cursor cells = top->cells;
  for (field cell; status == PSSSP_OK && t->columns < top->width && field_next(&cells, &cell);) {
    if (!grow_to(&t->head, &t->capacity, t->columns + 1, sizeof *t->head)) {
      return FAIL_NO_MEMORY(t->cells.in->error);
    }
    status = take_label(t, are_labels ? &cell : NULL, t->by_row, &t->head[t->columns++]);
  }
  return status;
}

/* An empty cell has no mass. */
static psssp_status take_masses(mass_table *t, grid_row *next) {
  input *in = t->cells.in;
  if (next->width > t->columns || (next->all_cells < t->columns)) {
    return INPUT_FAIL(in, "the row has %d masses separated by %s, but the first has %d",
                      next->width, delimiter_name(t->cells.delimiter), t->columns);
  }
  int32_t own = 0;
  psssp_status status = take_label(t, &next->label, !t->by_row, &own);
  field cell;
  for (int j = 0; j < next->width && status == PSSSP_OK && field_next(&next->cells, &cell); j++) {
    decimal mass = {0};
    span text = span_trim(cell.text);
    status = text.length == 0 ? PSSSP_OK : input_quantity(in, text, "mass", &mass);
    if (status == PSSSP_OK && !amounts_add(t->set->mass[t->by_row ? own : t->head[j]],
                                           t->by_row ? t->head[j] : own, mass)) {
      return FAIL_NO_MEMORY(in->error);
    }
  }
  return status;
}

/* The first row is a header unless it starts with a vertex. The rows are distributions if the
 * header lists vertices, and the second row starts with none. */
static bool find_layout(mass_table *t, sample s) {
  input *in = t->cells.in;
  row top = {0};
  row second = {0};
  if (sample_row(&s, t->cells.delimiter, &top)) {
    (void)sample_row(&s, t->cells.delimiter, &second);
  }
  bool headed = in->options.header == PSSSP_HEADER_DETECT
                    ? !names_a_vertex(t, row_text(&top, 0)) && !looks_numeric(row_text(&top, 0))
                    : in->options.header == PSSSP_HEADER_YES;
  t->by_row = headed && second.count > 0 && !names_a_vertex(t, row_text(&second, 0));
  bool lists_vertices = headed && top.count > 1;
  for (int j = 1; j < row_kept(&top); j++) {
    lists_vertices &= names_a_vertex(t, row_text(&top, j));
  }
  t->by_row &= lists_vertices;
  if (lists_vertices && !t->by_row && !heading_is_among(row_text(&top, 0), VERTEX_WORDS)) {
    INPUT_GUESS(in, 0, "the rows and the columns could both be the vertices; read the rows so");
  }
  return headed;
}

static psssp_status read_table(mass_table *t, input *in) {
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  char delimiter = table_delimiter(&s, NULL);
  t->cells = (grid){.in = in, .delimiter = delimiter, .top = s, .data = s, .row_labels = true};
  t->names.in = in;
  grid_begin(&t->cells);
  bool headed = find_layout(t, s);
  grid_row next;
  while (status == PSSSP_OK && (status = grid_next(&t->cells, &next)) == PSSSP_OK &&
         next.line.start != NULL) {
    bool first = t->columns == 0;
    if (next.width > 0 || next.label.text.length > 0) {
      status = first ? take_columns(t, &next, headed) : status;
      status = status == PSSSP_OK && !(first && headed) ? take_masses(t, &next) : status;
    }
  }
  if (status == PSSSP_OK && distributions_count(t->set) == 0) {
    return INPUT_FAIL_AT(in, 0, "the table has no column of masses beside its vertices");
  }
  return status == PSSSP_OK ? input_confirm_numbers(in) : status;
}

psssp_status distributions_read(const graph *g, input_source source,
                                const psssp_read_options *options, distributions **result,
                                psssp_error *error) {
  input *in = NULL;
  psssp_status status = distributions_new(g, options, result, error);
  mass_table t = {.g = g, .set = *result, .seen = memory_zeroed(g->n, sizeof *t.seen)};
  status = status == PSSSP_OK && t.seen == NULL ? FAIL_NO_MEMORY(error) : status;
  status = status == PSSSP_OK ? input_open(source, options, &in, error) : status;
  status = status == PSSSP_OK ? read_table(&t, in) : status;
  status = status == PSSSP_OK ? input_finish(in, &t.set->departures) : status;
  memory_free(t.names.text);
  memory_free(t.head);
  memory_free(t.seen);
  input_close(in);
  return status;
}
