/* An image as text: a row of masses on each line, separated as in any table. */
#include "formats/image/formats.h"
#include "formats/table/table.h"

typedef struct grid_reader {
  input *in;
  psssp_image *picture;
  char delimiter;
  int width; /* of most rows */
} grid_reader;

/* Words above the numbers: a title, or headings for the columns. */
static bool is_heading(const grid_reader *r, const row *fields) {
  int numbers = 0;
  for (int j = 0; j < fields->count && j < ROW_FIELDS; j++) {
    numbers += looks_numeric(row_text(fields, j));
  }
  span first = row_text(fields, 0);
  return r->picture->rows == 0 && first.length > 0 && !is_digit(first.start[0]) &&
         !looks_numeric(first) && (numbers == 0 || fields->count != r->width);
}

static psssp_status read_pixels(grid_reader *r, span line, int columns) {
  psssp_image *picture = r->picture;
  int32_t first = picture->rows * columns;
  bool counts_up = picture->rows == 0 && columns > 3;
  psssp_status status = image_set_size(r->in, picture->rows + 1, columns, picture);
  field_cursor cursor = fields_of(line, r->delimiter);
  field cell;
  for (int j = 0; j < columns && status == PSSSP_OK && field_next(&cursor, &cell); j++) {
    decimal mass = {0};
    status = input_quantity(r->in, span_trim(cell.text), "pixel", &mass);
    counts_up = counts_up && mass.digits == (uint64_t)j && mass.exponent == 0;
    if (status == PSSSP_OK && !amounts_add(picture->mass, first + j, mass)) {
      return FAIL_NO_MEMORY(r->in->error);
    }
  }
  if (status == PSSSP_OK && counts_up) {
    INPUT_GUESS(r->in, input_line_number(r->in),
                "0, 1, 2, ... was read as pixels, not as a header");
  }
  return status;
}

static psssp_status read_row(grid_reader *r, span line) {
  row fields;
  row_split(line, r->delimiter, &fields);
  if (fields.bad_quote) {
    return INPUT_FAIL(r->in, "a quote does not close at the end of its field");
  }
  if (fields.count == 0) {
    return PSSSP_OK;
  }
  if (is_heading(r, &fields)) {
    INPUT_NOTE(r->in, DEPARTURE_SKIPPED, input_line_number(r->in), "skipped \"%s\" as a title",
               excerpt_of(line).text);
    return PSSSP_OK;
  }
  if (r->picture->rows > 0 && fields.count != r->picture->columns) {
    return INPUT_FAIL(r->in, "the row has %d pixels separated by %s, but the first has %d",
                      fields.count, delimiter_name(r->delimiter), r->picture->columns);
  }
  return read_pixels(r, line, fields.count);
}

psssp_status image_csv_read(input *in, psssp_image *picture) {
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  grid_reader r = {in, picture, table_delimiter(&s, NULL), 0};
  r.width = sample_width(s, r.delimiter);
  in->marks.semicolons = r.delimiter == ';';
  span line = span_of("");
  while (status == PSSSP_OK && line.start != NULL) {
    status = input_line(in, &line);
    if (line.start != NULL && input_line_number(in) > s.line && !is_comment(line)) {
      status = read_row(&r, line);
    }
  }
  status =
      status == PSSSP_OK ? image_set_size(in, picture->rows, picture->columns, picture) : status;
  return status == PSSSP_OK ? input_confirm_numbers(in) : status;
}
