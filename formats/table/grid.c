#include "formats/table/grid.h"

#include "formats/table/labels.h"
#include "formats/table/table.h"

static bool all_words(const row *fields, int from) {
  bool any = false;
  for (int j = from; j < row_kept(fields); j++) {
    if (looks_numeric(row_text(fields, j))) {
      return false;
    }
    any |= is_word(row_text(fields, j));
  }
  return any;
}

field_cursor grid_headings(const grid *g) {
  field_cursor cursor = fields_of(g->headings, g->delimiter);
  field corner;
  if (g->corner) {
    field_next(&cursor, &corner);
  }
  return cursor;
}

/* The place of the label among those of the columns, or NO_COLUMN. */
static int place_of_label(const grid *g, span label) {
  field_cursor cursor = grid_headings(g);
  for (field heading; label.length > 0 && field_next(&cursor, &heading);) {
    if (span_equal(heading.text, label)) {
      return cursor.taken;
    }
  }
  return NO_COLUMN;
}

/* Numbers can agree by chance, so all must. Of words most will do, and a slip is refused later. */
static bool is_mirrored(const grid *g, sample below) {
  enum { COMPARED_ROWS = 8 };
  int place[COMPARED_ROWS];
  int rows = 0;
  int agreeing = 0;
  bool words = true;
  for (row fields; rows < COMPARED_ROWS && sample_row(&below, g->delimiter, &fields); rows++) {
    span cell = row_text(&fields, 1);
    place[rows] = place_of_label(g, row_text(&fields, 0));
    bool agrees = place[rows] != NO_COLUMN && (looks_numeric(cell) || cell_is_nothing(cell));
    for (int i = 0; i < rows; i++) {
      agrees &= place[i] != place[rows];
    }
    agreeing += agrees;
    words &= !agrees || is_word(row_text(&fields, 0));
  }
  return agreeing > 1 && (agreeing == rows || (words && 2 * agreeing > rows));
}

/* True if the top row labels the columns. It then says too whether the rows have labels. */
static bool take_headings(grid *g, span text, const row *top, sample below) {
  bool told = g->in->options.header == PSSSP_HEADER_YES;
  first_column rows = first_column_of(below, g->delimiter);
  span corner = row_text(top, 0);
  bool one_short = rows.width == top->cells + 1;
  g->headings = text;
  g->corner = !one_short;
  bool words = all_words(top, g->corner);
  bool numbers = row_counts_up(top, 1, 0) || row_counts_up(top, 1, 1);
  g->mirrored = (!looks_numeric(corner) || is_short_header(top, &rows)) && is_mirrored(g, below);
  g->row_labels = g->mirrored || is_short_header(top, &rows) || (rows.words && (words || told));
  if (!one_short && !looks_numeric(corner) && rows.filled) {
    bool blank = heading_is_blank(corner) || heading_is_among(corner, "index row");
    g->row_labels |= (blank && (words || told)) || (numbers && (rows.counts_up || rows.words));
  }
  g->corner &= g->row_labels;
  bool fits = top->count == sample_width(sample_head(below), g->delimiter);
  if (g->row_labels || (fits && is_word(corner) && all_words(top, 0)) ||
      (told && (fits || !is_word(corner)))) {
    return true;
  }
  g->headings = (span){0};
  return false;
}

static bool is_title(const row *fields, int width) {
  return is_word(row_text(fields, 0)) && (all_words(fields, 0) || fields->count != width);
}

grid grid_find(input *in, sample s) {
  enum { MOST_TITLES = 32 };
  char delimiter = table_delimiter(&s, NULL);
  grid g = {.in = in, .delimiter = delimiter, .top = s, .data = s};
  int width = sample_width(sample_head(s), g.delimiter);
  span text;
  row top;
  for (int i = 0; i < MOST_TITLES && in->options.header != PSSSP_HEADER_NO &&
                  sample_record(&s, g.delimiter, &text, &top) && !top.bad_quote;
       i++) {
    sample below = s;
    row next;
    bool words_follow = sample_row(&below, g.delimiter, &next) && all_words(&next, 0);
    if (!words_follow && take_headings(&g, text, &top, s)) {
      g.data = s;
      return g;
    }
    if (!is_title(&top, width)) {
      break;
    }
    g.data = s;
    g.titles_end = s.line + 1;
  }
  g.row_labels = width > 1 && first_column_of(g.data, g.delimiter).words;
  return g;
}

void grid_begin(const grid *g) {
  g->in->marks.semicolons = g->delimiter == ';';
  note_titles(g->in, g->top, g->titles_end, g->delimiter);
}

/* "#1,0" may be a row that was not meant to go. */
static void look_at_comment(const grid *g, span line) {
  row fields;
  line = span_trim(line);
  row_split(span_from(line, 1), g->delimiter, &fields);
  if (fields.count > 0 && !is_blank(line.start[1]) &&
      looks_numeric(row_text(&fields, row_kept(&fields) - 1))) {
    INPUT_NOTE(g->in, DEPARTURE_SKIPPED, input_line_number(g->in), "skipped \"%s\" as a comment",
               excerpt_of(line).text);
  }
}

psssp_status grid_next(const grid *g, grid_row *next) {
  *next = (grid_row){.label = {.text = span_of("")}};
  psssp_status status = input_line(g->in, &next->line);
  while (next->line.start != NULL &&
         (is_comment(next->line) || input_line_number(g->in) <= g->data.line)) {
    if (is_comment(next->line)) {
      look_at_comment(g, next->line);
    }
    status = input_line(g->in, &next->line);
  }
  if (next->line.start == NULL) {
    return status;
  }
  row fields;
  status = record_split(g->in, g->delimiter, &next->line, &fields);
  next->cells = fields_of(next->line, g->delimiter);
  bool labelled = g->row_labels && fields.count > 0 && field_next(&next->cells, &next->label);
  next->width = fields.count - labelled;
  next->all_cells = fields.cells - labelled;
  return status;
}

bool cell_is_nothing(span cell) {
  decimal value;
  return decimal_parse(cell.start, cell.length, &value)
             ? value.digits == 0
             : cell.length == 0 ||
                   span_is_among(cell, "inf infinity - \xe2\x88\x9e " MISSING_WORDS);
}
