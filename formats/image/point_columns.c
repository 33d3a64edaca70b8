#include "formats/image/point_columns.h"

#include "formats/table/headings.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#define MASS_WORDS                                                                                 \
  "mass weight value amount count population density intensity probability quantity demand supply"

enum { NAMED_AXES = 3, ROLE_OPEN = -3 };

static const char *const AXIS_WORDS[NAMED_AXES] = {X_WORDS, Y_WORDS, "z zcoord*"};

/* Columns are counted as in the file, with any labels of the rows. */
typedef struct chooser {
  input *in;
  point_columns *columns;
  row header; /* its count is 0 if there is none */
  int64_t line;
} chooser;

static void take(const chooser *c, int column, int32_t role) {
  c->columns->role[column] = role;
  c->columns->dimensions += role >= 0;
  c->columns->has_mass |= role == ROLE_MASS;
}

static bool is_open(const chooser *c, int column) {
  return column != NO_COLUMN && column < c->columns->width && c->columns->role[column] == ROLE_OPEN;
}

/* Opens every column, but for the one that the user chose for the mass. */
static psssp_status begin(const chooser *c, int32_t width) {
  *c->columns = (point_columns){.width = width, .role = memory_array(width, sizeof(int32_t))};
  if (c->columns->role == NULL) {
    return FAIL_NO_MEMORY(c->in->error);
  }
  for (int32_t j = 0; j < width; j++) {
    c->columns->role[j] = ROLE_OPEN;
  }
  const char *name = c->in->options.weight;
  if (name == NULL || span_is_among(span_of(name), "none")) {
    return PSSSP_OK;
  }
  int column = column_called(&c->header, width, name);
  int64_t number = 0;
  if (integer_parse(span_of(name), &number) && number > ROW_FIELDS && number <= width) {
    column = (int)number - 1;
  }
  if (!is_open(c, column)) {
    return INPUT_FAIL_AT(c->in, c->line, "--weight names \"%s\", but there is no such column",
                         excerpt_of(span_of(name)).text);
  }
  take(c, column, ROLE_MASS);
  return PSSSP_OK;
}

/* The columns still open become further coordinates, or are skipped. */
static psssp_status finish(const chooser *c, bool as_coordinates) {
  for (int32_t j = 0; j < c->columns->width; j++) {
    if (is_open(c, j)) {
      take(c, j, as_coordinates ? c->columns->dimensions : ROLE_SKIPPED);
    }
  }
  return c->columns->dimensions > 0 ? PSSSP_OK
                                    : INPUT_FAIL_AT(c->in, c->line, "no column holds a coordinate");
}

psssp_status point_columns_of_array(input *in, int32_t width, point_columns *columns) {
  chooser c = {.in = in, .columns = columns};
  psssp_status status = begin(&c, width);
  return status == PSSSP_OK ? finish(&c, true) : status;
}

/* NumPy's savetxt writes the headings as the last comment. */
static void header_in_comment(const grid *g, int width, row *header) {
  span last = span_of("");
  for (span rest = g->top.comments; rest.length > 0;) {
    last = span_trim(take_line(&rest));
  }
  row_split(span_from(last, last.length > 0), g->delimiter, header);
  if (header->count != width || column_headed(header, X_WORDS) == NO_COLUMN) {
    header->count = 0;
  }
}

/* A grid takes headings for a title if a row of units follows, or if their last column is empty. */
static bool header_in_titles(grid *g, int width, row *header) {
  for (sample rest = g->top;
       sample_row(&rest, g->delimiter, header) && rest.line < g->titles_end;) {
    if (header->count >= width && column_headed(header, X_WORDS) != NO_COLUMN) {
      g->titles_end = rest.line;
      if (sample_row(&rest, g->delimiter, &(row){0}) && rest.line <= g->data.line) {
        INPUT_NOTE(g->in, DEPARTURE_SKIPPED, rest.line, "skipped the words below the headings");
      }
      return true;
    }
  }
  return false;
}

static void read_header(grid *g, int width, row *header) {
  if (header_in_titles(g, width, header)) {
    return;
  }
  if (g->headings.start == NULL) {
    header_in_comment(g, width, header);
    return;
  }
  row_split(g->headings, g->delimiter, header);
  if (g->row_labels && !g->corner) {
    memmove(header->field + 1, header->field, (ROW_FIELDS - 1) * sizeof *header->field);
    header->field[0] = (field){span_of(""), false};
    header->count++;
  }
}

static void take_headed(const chooser *c) {
  int mass = column_headed(&c->header, MASS_WORDS);
  if (is_open(c, mass) && !c->columns->has_mass) {
    take(c, mass, c->in->options.weight == NULL ? ROLE_MASS : ROLE_SKIPPED);
  }
  for (int axis = 0; axis < NAMED_AXES && c->columns->dimensions == axis; axis++) {
    int column = column_headed(&c->header, AXIS_WORDS[axis]);
    if (is_open(c, column)) {
      take(c, column, axis);
    }
  }
  if (column_headed(&c->header, "lat latitude") != NO_COLUMN) {
    INPUT_GUESS(c->in, c->line, "took degrees for lengths in a plane; project them for distances");
  }
}

static void skip_labels(const chooser *c, const row *first, bool row_labels) {
  for (int j = 0; j < row_kept(first); j++) {
    span heading = row_text(&c->header, j);
    bool unused = heading.length == 0 && row_text(first, j).length == 0;
    if (is_open(c, j) &&
        ((j == 0 && row_labels) || unused || (heading.length > 0 && is_word(row_text(first, j))) ||
         heading_is_among(heading, BOOKKEEPING_WORDS " name"))) {
      take(c, j, ROLE_SKIPPED);
    }
  }
}

/* Lists the columns with this role, and returns their count and the last of them. */
static int list_role(const chooser *c, int32_t role, heading_list *list, int *last) {
  int count = 0;
  for (int j = 0; j < c->columns->width; j++) {
    if (c->columns->role[j] == role) {
      heading_list_add(list, &c->header, j);
      *last = j;
      count++;
    }
  }
  return count;
}

/* Beside x and y one unknown column is the mass. Elsewhere unknown columns are coordinates. */
static psssp_status settle_unknown(const chooser *c) {
  heading_list list = {""};
  int last = NO_COLUMN;
  int open = list_role(c, ROLE_OPEN, &list, &last);
  bool undecided = !c->columns->has_mass && c->in->options.weight == NULL;
  bool placed = c->columns->dimensions > 0;
  if (undecided && placed && open > 1) {
    return INPUT_FAIL_AT(c->in, c->line,
                         "any of %s could be the mass; choose with --weight, or --weight none",
                         list.text);
  }
  if (undecided && placed && open == 1) {
    INPUT_GUESS(c->in, c->line, "read %s as the mass; --weight none ignores it", list.text);
    take(c, last, ROLE_MASS);
  } else if (undecided && open > 2) {
    INPUT_GUESS(c->in, c->line,
                "read %d columns as coordinates, with equal masses; --weight %d takes the last "
                "for the mass, and --weight none confirms that there is none",
                open, last + 1);
  }
  return finish(c, !placed);
}

/* Stops at a heading that is blank or repeated. */
static psssp_status name_axes(const chooser *c) {
  vertex_names *axes = c->columns->axes = memory_zeroed(1, sizeof *axes);
  bool enough = axes != NULL;
  for (int32_t axis = 0; enough && axis == axes->count; axis++) {
    for (int j = 0; j < row_kept(&c->header); j++) {
      if (c->columns->role[j] == axis && row_text(&c->header, j).length > 0) {
        enough = names_intern(axes, row_text(&c->header, j)) >= 0;
      }
    }
  }
  return enough ? PSSSP_OK : FAIL_NO_MEMORY(c->in->error);
}

psssp_status point_columns_of_grid(grid *g, point_columns *columns) {
  chooser c = {.in = g->in, .columns = columns, .line = g->data.line};
  sample rest = g->data;
  row first;
  if (!sample_row(&rest, g->delimiter, &first)) {
    return INPUT_FAIL_AT(g->in, 0, "the file lists no point");
  }
  read_header(g, first.count, &c.header);
  psssp_status status = begin(&c, c.header.count > 0 ? c.header.count : first.count);
  if (status != PSSSP_OK) {
    return status;
  }
  take_headed(&c);
  skip_labels(&c, &first, g->row_labels);
  status = settle_unknown(&c);
  heading_list list = {""};
  int last = NO_COLUMN;
  if (status == PSSSP_OK && list_role(&c, ROLE_SKIPPED, &list, &last) > 0) {
    INPUT_NOTE(g->in, DEPARTURE_SKIPPED, c.line, "skipped the columns %s", list.text);
  }
  return status == PSSSP_OK ? name_axes(&c) : status;
}
