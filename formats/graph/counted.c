/* Edge lists under a line of counts: "n m", or "n n m" as in a matrix without its banner. */
#include "formats/graph/formats.h"
#include "formats/table/table.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

/* Takes the first row off the sample, and returns its fields, or 0 if it is not counts. */
static int take_counts(sample *s, char delimiter, counts *found) {
  row fields;
  int64_t number[3] = {0};
  if (!sample_row(s, delimiter, &fields) || fields.count < 2 || fields.count > 3) {
    return 0;
  }
  for (int j = 0; j < fields.count; j++) {
    if (!integer_parse(row_text(&fields, j), &number[j]) || number[j] < 0) {
      return 0;
    }
  }
  *found = (counts){s->line, number[0], number[fields.count - 1]};
  return fields.count == 2 || number[0] == number[1] ? fields.count : 0;
}

/* Only counts that differ in width from the edges can be told from an edge. */
bool counted_recognise(sample s) {
  counts top = {0};
  sample head = sample_head(s);
  char delimiter = table_delimiter(&head, NULL);
  int width = take_counts(&s, delimiter, &top);
  int64_t rows = 0;
  for (row fields; width > 0 && sample_row(&s, delimiter, &fields); rows++) {
    if (fields.cells != 5 - width) {
      return false;
    }
  }
  return rows > 0 && top.n > 1 && rows <= top.m;
}

psssp_status counted_read(graph_builder *b) {
  input *in = b->in;
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  counts top;
  char delimiter = table_delimiter(&s, NULL);
  sample by_blanks = s;
  if (take_counts(&by_blanks, ' ', &top) == 0 && take_counts(&s, delimiter, &top) == 0) {
    return INPUT_FAIL_AT(in, s.line, "expected the line \"vertices edges\"");
  }
  if (in->options.format == NULL) {
    INPUT_GUESS(in, top.line, "read as the counts of vertices and edges (--format counted)");
  }
  in->options.header = PSSSP_HEADER_NO;
  status = builder_promise(b, top);
  status = status == PSSSP_OK ? input_skip_to(in, top.line) : status;
  return status == PSSSP_OK ? edge_table_read(b, DIALECT_COUNTED) : status;
}

void counted_suspect(graph_builder *b, sample rows, char delimiter) {
  if (take_counts(&rows, delimiter, &b->suspected) == 0) {
    b->suspected = (counts){0};
  }
}

void counted_note(notices *said, counts top) {
  notices_add(said, DEPARTURE_GUESS, top.line,
              "the line was read as an edge, but could count %" PRId64 " vertices and %" PRId64
              " edges (--format counted)",
              top.n, top.m);
}

void counted_doubt(const graph_builder *b, int32_t n) {
  const edge_list *list = &b->edges;
  counts top = b->suspected;
  if (top.line == 0 || top.m != list->records - 1 || top.m < 2) {
    return;
  }
  uint32_t first[2] = {list->tail[0], list->head[0] & EDGE_VERTEX_MASK};
  bool alone[2] = {true, first[1] != first[0]};
  uint32_t greatest = 0;
  for (int64_t i = 1; i < list->count; i++) {
    uint32_t head = list->head[i] & EDGE_VERTEX_MASK;
    for (int end = 0; end < 2; end++) {
      alone[end] &= list->tail[i] != first[end] && head != first[end];
    }
    greatest = list->tail[i] > greatest ? list->tail[i] : greatest;
    greatest = head > greatest ? head : greatest;
  }
  /* Among ids that fit, two edges are too few to tell. */
  bool ids_fit = (b->names == NULL || b->names->id != NULL) && greatest <= first[0];
  if (ids_fit ? top.m > 2 || first[0] == first[1] : n - alone[0] - alone[1] == top.n) {
    counted_note(&b->in->said, top);
  }
}
