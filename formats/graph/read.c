/* Reading a graph: choosing the format, by name or from the content. */
#include "formats/read.h"

#include "formats/graph/formats.h"
#include "spec/numbers/decimal_convert.h"

static const struct format {
  const char *names;
  psssp_status (*read)(graph_builder *b);
  edge_dialect dialect; /* where read is NULL */
} formats[] = {{"dimacs gr sp tw min", dimacs_read, DIALECT_DETECT},
               {"mtx matrix-market matrixmarket mm", matrix_market_read, DIALECT_DETECT},
               {"metis graph chaco", metis_read, DIALECT_DETECT},
               {"counted", counted_read, DIALECT_DETECT},
               {"edgelist edges edge-list el wel gap", NULL, DIALECT_PLAIN},
               {"snap", NULL, DIALECT_SNAP},
               {"konect", NULL, DIALECT_KONECT},
               {"cedge", NULL, DIALECT_CEDGE},
               {"csv", NULL, DIALECT_CSV},
               {"tsv", NULL, DIALECT_TSV}};

bool has_extension(const input *in, const char *extensions) {
  span name = span_of(in->name);
  for (int suffixes = 0; suffixes < 2; suffixes++) {
    const char *dot = memrchr(name.start, '.', name.length);
    span last = dot == NULL ? span_of("") : span_between(dot + 1, span_end(name));
    if (!span_is_among(last, "gz xz")) {
      return span_is_among(last, extensions);
    }
    name.length -= last.length + 1;
  }
  return false;
}

int line_of_counts(span line, int64_t *counts, int most) {
  int found = 0;
  for (span word = span_word(&line); word.length > 0; word = span_word(&line), found++) {
    if (found == most || !integer_parse(word, &counts[found]) || counts[found] < 0) {
      return 0;
    }
  }
  return found;
}

static psssp_status read_detected(graph_builder *b) {
  span top;
  psssp_status status = input_peek(b->in, 1, &top);
  if (status != PSSSP_OK) {
    return status;
  }
  if (top.length > 0 && matrix_market_recognise(take_line(&top))) {
    return matrix_market_read(b);
  }
  sample s;
  status = sample_take(b->in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  for (span rest = s.comments; rest.length > 0;) {
    if (matrix_market_recognise(take_line(&rest))) {
      return matrix_market_read(b);
    }
  }
  return dimacs_recognise(s)         ? dimacs_read(b)
         : metis_recognise(b->in, s) ? metis_read(b)
         : counted_recognise(s)      ? counted_read(b)
                                     : edge_table_read(b, DIALECT_DETECT);
}

static psssp_status read_any(graph_builder *b) {
  const char *name = b->in->options.format;
  if (name == NULL || span_is_among(span_of(name), "auto")) {
    return read_detected(b);
  }
  for (const struct format *f = formats; f < formats + sizeof formats / sizeof *formats; f++) {
    if (span_is_among(span_of(name), f->names)) {
      return f->read != NULL ? f->read(b) : edge_table_read(b, f->dialect);
    }
  }
  return FAIL(b->in->error, PSSSP_BAD_INPUT,
              "unknown format \"%s\"; the formats are dimacs, mtx, metis, edgelist, snap, konect, "
              "cedge, counted, csv and tsv",
              excerpt_of(span_of(name)).text);
}

psssp_status graph_read(input_source source, const psssp_read_options *options, const int32_t *unit,
                        graph **result, psssp_error *error) {
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the graph is NULL");
  }
  *result = NULL;
  input *in = NULL;
  psssp_status status = input_open(source, options, &in, error);
  if (status != PSSSP_OK) {
    return status;
  }
  graph_builder b = builder_start(in);
  status = read_any(&b);
  if (status == PSSSP_OK) {
    status = builder_finish(&b, unit, result);
  }
  builder_free(&b);
  input_close(in);
  return status;
}

psssp_status psssp_graph_read(const char *path, const psssp_read_options *options, graph **result,
                              psssp_error *error) {
  return graph_read((input_source){.path = path}, options, NULL, result, error);
}
