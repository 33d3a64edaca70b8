/* Matrix Market files, and the edge lists that also start with a line of counts. */
#include "formats/graph/formats.h"
#include "formats/graph/plain.h"

#include <inttypes.h>
#include <stdio.h>

/* The next line that is neither blank nor a comment. layout may be NULL. */
static psssp_status next_content(graph_builder *b, const plain_layout *layout, span *line) {
  psssp_status status = PSSSP_OK;
  do {
    status = layout == NULL ? input_line(b->in, line) : plain_lines_then(b, layout, line);
  } while (line->start != NULL && (span_trim(*line).length == 0 || is_comment(*line)));
  return status;
}

static psssp_status read_entries(graph_builder *b) {
  plain_layout layout = plain_words(b, '\0');
  span line = span_of("");
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && line.start != NULL) {
    status = next_content(b, &layout, &line);
    if (line.start != NULL) {
      status = builder_add_words(b, line);
    }
  }
  return status;
}

/* A dense matrix lists its columns in turn, from the diagonal down if it is symmetric. */
static psssp_status read_array(graph_builder *b, uint32_t n) {
  uint32_t row_index = 1;
  uint32_t column = 1;
  span line;
  psssp_status status = next_content(b, NULL, &line);
  for (; line.start != NULL; status = next_content(b, NULL, &line)) {
    if (column > n) {
      return INPUT_FAIL(b->in, "more entries than line %" PRId64 " promises", b->header_line);
    }
    decimal weight = {0};
    status = input_quantity(b->in, span_trim(line), "weight", &weight);
    if (status == PSSSP_OK && weight.digits != 0) {
      status = builder_add(b, row_index, column, weight);
    }
    if (status != PSSSP_OK) {
      return status;
    }
    if (row_index++ == n) {
      column++;
      row_index = b->origin.directed ? 1 : column;
    }
  }
  if (status == PSSSP_OK && column <= n) {
    return INPUT_FAIL(b->in, "the file is cut off in column %u of %u", column, n);
  }
  INPUT_GUESS(b->in, 0, "the zeros of a dense matrix were read as absent edges");
  return status;
}

bool matrix_market_recognise(span first_line) {
  return span_is_among(span_word(&first_line), "%%matrixmarket %matrixmarket");
}

static psssp_status read_banner(graph_builder *b, bool *dense) {
  span line;
  psssp_status status = PSSSP_OK;
  do {
    status = input_line(b->in, &line);
  } while (line.start != NULL && !matrix_market_recognise(line) &&
           (span_trim(line).length == 0 || is_comment(line)));
  if (status != PSSSP_OK) {
    return status;
  }
  if (line.start == NULL || !matrix_market_recognise(line)) {
    return INPUT_FAIL(b->in, "a Matrix Market file starts with %%%%MatrixMarket");
  }
  span_word(&line);
  (void)snprintf(b->origin.dialect, sizeof b->origin.dialect, "%s",
                 excerpt_of(span_trim(line)).text);
  span object = span_word(&line);
  span storage = span_word(&line);
  span values = span_word(&line);
  span symmetry = span_word(&line);
  if (span_is_among(values, "complex") || span_is_among(symmetry, "skew-symmetric")) {
    return INPUT_FAIL(b->in, "a %s matrix is not a graph with weights of 0 or more",
                      span_is_among(values, "complex") ? "complex" : "skew-symmetric");
  }
  *dense = span_is_among(storage, "array");
  b->origin.weighted = span_is_among(values, "real integer double unsigned-integer");
  b->origin.directed = span_is_among(symmetry, "general");
  b->origin.two_way = !b->origin.directed;
  if (!span_is_among(object, "matrix") || !(*dense || span_is_among(storage, "coordinate")) ||
      !(b->origin.weighted || (!*dense && span_is_among(values, "pattern"))) ||
      !(b->origin.directed || span_is_among(symmetry, "symmetric hermitian"))) {
    return INPUT_FAIL(b->in,
                      "\"%s\" is not \"matrix coordinate|array real|integer|pattern "
                      "general|symmetric\"",
                      b->origin.dialect);
  }
  return PSSSP_OK;
}

psssp_status matrix_market_read(graph_builder *b) {
  b->origin.format = "mtx";
  bool dense = false;
  span line = {0};
  psssp_status status = read_banner(b, &dense);
  status = status == PSSSP_OK ? next_content(b, NULL, &line) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  int64_t size[3] = {0};
  if (line.start == NULL || line_of_counts(line, size, 3) != (dense ? 2 : 3)) {
    return INPUT_FAIL(b->in, "expected the line \"rows columns%s\"", dense ? "" : " entries");
  }
  if (size[0] != size[1]) {
    return INPUT_FAIL(b->in, "the matrix is %" PRId64 " x %" PRId64 ", but a graph's is square",
                      size[0], size[1]);
  }
  status = builder_declare(b, input_line_number(b->in), size[0], size[2], !dense);
  if (status != PSSSP_OK) {
    return status;
  }
  return dense ? read_array(b, (uint32_t)size[0]) : read_entries(b);
}

static int word_count(span line) {
  int count = 0;
  while (span_word(&line).length > 0) {
    count++;
  }
  return count;
}

/* "n m", or "n n m" as in a matrix without its banner. Returns the number of words, or 0. */
static int parse_counts(span line, int64_t *n, int64_t *m) {
  int64_t size[3] = {0};
  int found = line_of_counts(line, size, 3);
  *n = size[0];
  *m = size[found == 3 ? 2 : 1];
  return found == 2 || (found == 3 && size[0] == size[1]) ? found : 0;
}

/* Only counts that differ in width from the edges can be told from an edge. */
bool counted_recognise(sample s) {
  span line;
  int64_t n = 0;
  int64_t m = 0;
  int width = sample_line(&s, &line) ? parse_counts(line, &n, &m) : 0;
  int64_t rows = 0;
  for (; width > 0 && sample_line(&s, &line); rows++) {
    if (word_count(line) != 5 - width) {
      return false;
    }
  }
  return rows > 0 && n > 1 && rows <= m;
}

/* The ids are 1 to n, unless 0 is among them. */
static psssp_status settle_first_id(graph_builder *b) {
  const edge_list *list = &b->edges;
  bool zero = false;
  for (int64_t i = 0; i < list->count; i++) {
    zero |= list->tail[i] == 0 || (list->head[i] & EDGE_VERTEX_MASK) == 0;
  }
  if (zero && list->greatest_vertex == b->declared) {
    return INPUT_FAIL_AT(b->in, b->header_line,
                         "the header declares %" PRId64 " vertices, but the ids run from 0 to "
                         "%" PRId64,
                         b->declared, b->declared);
  }
  b->least_id = !zero;
  return PSSSP_OK;
}

psssp_status counted_read(graph_builder *b) {
  b->origin = (graph_origin){.format = "counted", .dialect = "edges under a line of counts"};
  span line;
  psssp_status status = next_content(b, NULL, &line);
  int64_t n = 0;
  int64_t m = 0;
  if (status == PSSSP_OK && (line.start == NULL || parse_counts(line, &n, &m) == 0)) {
    return INPUT_FAIL(b->in, "expected the line \"vertices edges\"");
  }
  status = status == PSSSP_OK ? builder_declare(b, input_line_number(b->in), n, m, true) : status;
  if (status == PSSSP_OK && b->in->options.format == NULL) {
    INPUT_GUESS(b->in, b->header_line, "read as the counts of vertices and edges");
  }
  b->least_id = 0;
  status = status == PSSSP_OK ? next_content(b, NULL, &line) : status;
  if (status == PSSSP_OK && line.start != NULL) {
    b->origin.weighted = word_count(line) > 2;
    status = builder_add_words(b, line);
  }
  status = status == PSSSP_OK ? read_entries(b) : status;
  return status == PSSSP_OK ? settle_first_id(b) : status;
}
