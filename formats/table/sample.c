#include "formats/table/sample.h"

#include "formats/input/foreign.h"

enum { SAMPLE_BYTES = 64 << 10, KEPT_COMMENT_BYTES = 1 << 20 };

static bool has_content(span line) { return span_trim(line).length > 0 && !is_comment(line); }

static psssp_status peek_past_comments(input *in, sample *taken) {
  for (size_t top = 0;;) {
    span lines;
    psssp_status status = input_peek(in, top + SAMPLE_BYTES, &lines);
    *taken = (sample){.body = lines, .line = in->line_number};
    for (span rest = lines; rest.length > 0 && !has_content(take_line(&rest)); taken->line++) {
      taken->body = rest;
    }
    taken->comments = span_between(lines.start, taken->body.start);
    taken->complete = input_ends_with(in, lines);
    if (status != PSSSP_OK || taken->comments.length == top) {
      return status == PSSSP_OK ? input_check_rest(in, lines, top + SAMPLE_BYTES) : status;
    }
    top = taken->comments.length;
    if (top > KEPT_COMMENT_BYTES) {
      input_skip(in, top, taken->line - in->line_number);
      top = 0;
    }
  }
}

psssp_status sample_take(input *in, sample *taken) {
  psssp_status status = peek_past_comments(in, taken);
  const char *kind =
      status == PSSSP_OK && in->options.format == NULL ? foreign_text_kind(taken->body) : NULL;
  return kind != NULL ? INPUT_FAIL_AT(in, 0, "the file is %s", kind) : status;
}

sample sample_head(sample s) {
  enum { HEAD_LINES = 12, HEAD_BYTES = 1024 };
  span rest = s.body;
  for (int lines = 0;
       rest.length > 0 && (lines < HEAD_LINES || rest.start - s.body.start < HEAD_BYTES); lines++) {
    take_line(&rest);
  }
  s.body.length -= rest.length;
  s.complete &= rest.length == 0;
  return s;
}

bool sample_line(sample *rest, span *line) {
  while (rest->body.length > 0) {
    *line = take_line(&rest->body);
    rest->line++;
    if (has_content(*line)) {
      return true;
    }
  }
  return false;
}

/* The first of these lines has an open quote. Takes lines until the quotes are paired, and returns
 * how many more that was. If they never are, it takes the first alone. */
static int64_t take_record(span *lines, span *text) {
  span rest = *lines;
  bool open = false;
  for (int64_t more = 0; rest.length > 0; more++) {
    span line = take_line(&rest);
    for (size_t i = 0; i < line.length; i++) {
      open ^= line.start[i] == '"';
    }
    if (!open) {
      *text = span_between(lines->start, span_end(line));
      *lines = rest;
      return more;
    }
  }
  *text = take_line(lines);
  return 0;
}

bool sample_record(sample *rest, char delimiter, span *text, row *fields) {
  while (sample_line(rest, text)) {
    row_split(*text, delimiter, fields);
    if (fields->open_quote) {
      rest->body = span_between(text->start, span_end(rest->body));
      rest->line += take_record(&rest->body, text);
      row_split(*text, delimiter, fields);
    }
    if (fields->count > 0 || fields->bad_quote) {
      return true;
    }
  }
  return false;
}

bool sample_row(sample *rest, char delimiter, row *fields) {
  span text;
  return sample_record(rest, delimiter, &text, fields);
}

psssp_status record_split(input *in, char delimiter, span *line, row *fields) {
  int64_t first = input_line_number(in);
  row_split(*line, delimiter, fields);
  if (fields->open_quote) {
    span lines;
    input_unread(in, *line);
    psssp_status status = input_peek(in, line->length + SAMPLE_BYTES, &lines);
    if (status != PSSSP_OK) {
      *fields = (row){0};
      return status;
    }
    int64_t more = take_record(&lines, line);
    input_skip(in, line->length + 1, more + 1);
    row_split(*line, delimiter, fields);
  }
  return fields->bad_quote
             ? INPUT_FAIL_AT(in, first, "a quote does not close at the end of its field")
             : PSSSP_OK;
}

int sample_width(sample s, char delimiter) {
  int votes[ROW_FIELDS + 1] = {0};
  int most = 0;
  int width = 0;
  for (row fields; sample_row(&s, delimiter, &fields);) {
    int count = ++votes[fields.count < ROW_FIELDS ? fields.count : ROW_FIELDS];
    width = count >= most ? fields.count : width;
    most = count >= most ? count : most;
  }
  return width;
}

/* Counts the words of an unquoted field, and the numbers that end it. */
static void count_words(field f, int *words, int *numbers) {
  *words = *numbers = 0;
  for (span word = span_word(&f.text); !f.quoted && word.length > 0; word = span_word(&f.text)) {
    ++*words;
    *numbers = looks_numeric(word) ? *numbers + 1 : 0;
  }
}

/* True if blanks separate fields that this split left together, as a comma does with "0 1 2,5". */
static bool is_undersplit(const row *fields, int keys) {
  for (int column = 0; column < fields->count && column < 2; column++) {
    int words = 0;
    int numbers = 0;
    count_words(fields->field[column], &words, &numbers);
    bool whole_edge = keys == 2 && words == 3 && numbers > 0 && fields->count == 2 && column == 0 &&
                      looks_numeric(row_text(fields, 1));
    bool dictionary = column == 0 && words >= 3 && span_has(fields->field[0].text, '{');
    if ((words >= 2 && numbers == words) || whole_edge || dictionary) {
      return true;
    }
  }
  return false;
}

bool sample_splits_at(sample s, char delimiter, int keys) {
  if (!span_has(s.body, delimiter)) {
    return false;
  }
  int rows = 0;
  int split = 0;
  for (row fields; sample_row(&s, delimiter, &fields); rows++) {
    if ((delimiter == ',' || delimiter == '\t') && is_undersplit(&fields, keys)) {
      return false;
    }
    split += fields.count >= 2;
  }
  return split > 0 && 2 * split >= rows;
}
