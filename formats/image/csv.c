/* An image as text: a row of masses on each line, separated as in any table. */
#include "formats/image/formats.h"
#include "formats/table/grid.h"
#include "formats/table/labels.h"
#include "formats/table/table.h"

static bool heads_points(const grid *g) {
  static const char *const axes[][2] = {{X_WORDS, Y_WORDS}, {"row", "col column"}, {"i", "j"}};
  enum { MOST_COLUMNS = 6 };
  row header;
  row_split(g->headings, g->delimiter, &header);
  for (size_t i = 0; i < sizeof axes / sizeof *axes && header.count <= MOST_COLUMNS; i++) {
    int x = column_headed(&header, axes[i][0]);
    if (x != NO_COLUMN && column_headed(&header, axes[i][1]) != NO_COLUMN) {
      return true;
    }
  }
  return false;
}

static psssp_status look_at_labels(const grid *g) {
  bool told = g->in->options.header == PSSSP_HEADER_YES;
  if (g->headings.start != NULL && !told && heads_points(g)) {
    return INPUT_FAIL_AT(g->in, g->data.line,
                         "\"%s\" heads a list of points, but an image is a grid with a mass in "
                         "each cell; pass --points, or --header yes if it is one",
                         excerpt_of(g->headings).text);
  }
  if (g->headings.start != NULL && !told) {
    INPUT_NOTE(g->in, DEPARTURE_SKIPPED, g->data.line, "skipped \"%s\"%s as labels",
               excerpt_of(g->headings).text, g->row_labels ? " and the first column" : "");
  } else if (g->row_labels && !told) {
    INPUT_NOTE(g->in, DEPARTURE_SKIPPED, 0, "skipped the first column as labels");
  } else {
    doubt_numbered_row(g->in, g->data, g->delimiter, false);
  }
  return PSSSP_OK;
}

static psssp_status read_pixels(const grid *g, grid_row *next, psssp_image *picture) {
  if (picture->rows > 0 && next->width != picture->columns) {
    return INPUT_FAIL(g->in, "the row has %d pixels separated by %s, but the first has %d",
                      next->width, delimiter_name(g->delimiter), picture->columns);
  }
  if (next->all_cells > next->width) {
    INPUT_NOTE(g->in, DEPARTURE_SKIPPED, input_line_number(g->in),
               "skipped the empty cells at the end of a row");
  }
  int32_t first = picture->rows * next->width;
  psssp_status status = image_set_size(g->in, picture->rows + 1, next->width, picture);
  field cell;
  for (int j = 0; j < next->width && status == PSSSP_OK && field_next(&next->cells, &cell); j++) {
    decimal mass = {0};
    status = input_quantity(g->in, span_trim(cell.text), "pixel", &mass);
    if (status == PSSSP_OK && !amounts_add(picture->mass, first + j, mass)) {
      return FAIL_NO_MEMORY(g->in->error);
    }
  }
  return status;
}

/* A row of missing values is written as bare separators or, in one column, as a blank line. To drop
 * it from between two rows would bring them closer. */
static psssp_status read_rows(const grid *g, psssp_image *picture) {
  int64_t empty_row = 0; /* the last of each kind below a row of pixels */
  int64_t blank_line = 0;
  for (;;) {
    grid_row next;
    psssp_status status = grid_next(g, &next);
    if (status != PSSSP_OK || next.line.start == NULL) {
      return status;
    }
    int64_t line = input_line_number(g->in);
    if (next.width == 0 && (next.all_cells > 1 || span_trim(next.line).length > 0)) {
      INPUT_NOTE(g->in, DEPARTURE_SKIPPED, line, "skipped a row whose cells are all empty");
      empty_row = picture->rows > 0 ? line : 0;
    } else if (next.width == 0) {
      blank_line = picture->columns == 1 ? line : 0;
    } else if (empty_row > 0) {
      status =
          INPUT_FAIL_AT(g->in, empty_row, "every pixel of the row is missing; write 0 for no mass");
    } else {
      status = read_pixels(g, &next, picture);
    }
    if (next.width > 0 && blank_line > 0) {
      INPUT_NOTE(g->in, DEPARTURE_SKIPPED, blank_line,
                 "skipped a blank line, which may be a missing pixel");
    }
    if (status != PSSSP_OK) {
      return status;
    }
  }
}

psssp_status image_csv_read(input *in, psssp_image *picture) {
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  grid g = grid_find(in, s);
  grid_begin(&g);
  status = look_at_labels(&g);
  status = status == PSSSP_OK ? read_rows(&g, picture) : status;
  status =
      status == PSSSP_OK ? image_set_size(in, picture->rows, picture->columns, picture) : status;
  return status == PSSSP_OK ? input_confirm_numbers(in) : status;
}
