/* Matrix Market files, sparse and dense. */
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
