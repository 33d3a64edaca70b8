#include "formats/table/labels.h"

#include "formats/table/headings.h"
#include "spec/numbers/decimal_convert.h"

first_column first_column_of(sample below, char delimiter) {
  first_column seen = {0, 0, true, true, true, true, true, true};
  int64_t start = 0;
  below = sample_head(below);
  for (row fields; sample_row(&below, delimiter, &fields) && !fields.bad_quote; seen.rows++) {
    field first = fields.field[0];
    int64_t number = 0;
    seen.width = seen.rows == 0 || seen.width == fields.cells ? fields.cells : 0;
    seen.filled &= first.text.length > 0;
    seen.quoted &= first.quoted;
    field last = row_field(&fields, fields.count - 1);
    seen.quotes_numbers &= last.quoted && looks_numeric(last.text);
    seen.words &= is_word(first.text);
    seen.integers &= integer_parse(first.text, &number);
    start = seen.rows == 0 ? number : start;
    seen.counts_up &= seen.integers && (start == 0 || start == 1) && number == start + seen.rows;
  }
  return seen.rows > 0 ? seen : (first_column){0};
}

bool is_short_header(const row *top, const first_column *below) {
  return below->width == top->cells + 1 && below->quoted && top->field[0].quoted;
}

/* A column of floats has a point in every row, as in "2.0", which its number has not. */
static bool last_column_is_floats(sample below, char delimiter) {
  enum { CONVINCING_ROWS = 4 };
  int64_t rows = 0;
  bool needless = false;
  for (row fields; sample_row(&below, delimiter, &fields); rows++) {
    span last = row_text(&fields, fields.count > 0 ? fields.count - 1 : 0);
    if (!span_has(last, '.')) {
      return false;
    }
    needless |= span_end(last)[-1] == '0';
  }
  return needless || rows >= CONVINCING_ROWS;
}

void doubt_numbered_row(input *in, sample from_top, char delimiter, bool blanks_are_usual) {
  row top;
  if (in->options.header != PSSSP_HEADER_DETECT || !sample_row(&from_top, delimiter, &top) ||
      top.count < 2 || !row_counts_up(&top, 0, 0) || from_top.body.length == 0) {
    return;
  }
  bool usual = top.count == 2 || (blanks_are_usual && delimiter == ' ');
  if (!usual || last_column_is_floats(from_top, delimiter)) {
    INPUT_GUESS(in, from_top.line,
                "the row 0, 1%s was read as data, not as a header; --header yes skips it, and "
                "--header no keeps it",
                top.count > 2 ? ", 2, ..." : "");
  }
}

void note_titles(input *in, sample top, int64_t end, char delimiter) {
  span title = {0};
  int64_t line = 0;
  int more = 0;
  span text;
  for (row fields; sample_record(&top, delimiter, &text, &fields) && top.line < end;) {
    more += line > 0;
    title = line > 0 ? title : text;
    line = line > 0 ? line : top.line;
  }
  if (line > 0) {
    INPUT_NOTE(in, DEPARTURE_SKIPPED, line, "skipped \"%s\"%s as a title", excerpt_of(title).text,
               more > 0 ? ", and the words below it," : "");
  }
}
