/* Reading a graph: choosing the format, by name or from the content. */
#include "formats/read.h"

#include "formats/graph/formats.h"
#include "spec/base/host.h"
#include "spec/numbers/decimal_convert.h"

typedef struct format {
  const char *names;
  psssp_status (*read)(graph_builder *b);
  edge_dialect dialect; /* where read is NULL */
  bool has_columns;     /* from which the weight option can choose */
} format;

static const format formats[] = {
    {"dimacs gr sp tw min", dimacs_read, DIALECT_DETECT, false},
    {"mtx matrix-market matrixmarket mm", matrix_market_read, DIALECT_DETECT, false},
    {"metis graph chaco", metis_read, DIALECT_DETECT, false},
    {"matrix adjacency adjacency-matrix dense", adjacency_matrix_read, DIALECT_DETECT, false},
    {"tntp", tntp_read, DIALECT_DETECT, true},
    {"counted", counted_read, DIALECT_DETECT, true},
    {"edgelist edges edge-list el wel gap", NULL, DIALECT_PLAIN, true},
    {"snap", NULL, DIALECT_SNAP, true},
    {"konect", NULL, DIALECT_KONECT, true},
    {"cedge", NULL, DIALECT_CEDGE, true},
    {"csv", NULL, DIALECT_CSV, true},
    {"tsv", NULL, DIALECT_TSV, true},
    {"auto", NULL, DIALECT_DETECT, true}};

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

psssp_status graph_detect_format(input *in, const char **name) {
  span top;
  psssp_status status = input_peek(in, 1, &top);
  bool banner = status == PSSSP_OK && top.length > 0 && matrix_market_recognise(take_line(&top));
  sample s = {0};
  status = status == PSSSP_OK && !banner ? sample_take(in, &s) : status;
  for (span rest = s.comments; status == PSSSP_OK && rest.length > 0;) {
    banner |= matrix_market_recognise(take_line(&rest));
  }
  if (status == PSSSP_OK) {
    *name = banner                              ? "mtx"
            : tntp_recognise(s)                 ? "tntp"
            : dimacs_recognise(s)               ? "dimacs"
            : metis_recognise(in, s)            ? "metis"
            : counted_recognise(s)              ? "counted"
            : adjacency_matrix_recognise(in, s) ? "matrix"
                                                : "auto";
  }
  return status;
}

static psssp_status read_as(graph_builder *b, const format *f, const char *name) {
  if (b->in->options.weight != NULL && !f->has_columns) {
    return INPUT_FAIL_AT(b->in, 0, "--weight chooses a column of a table, but this is read as %s",
                         name);
  }
  return f->read != NULL ? f->read(b) : edge_table_read(b, f->dialect);
}

static psssp_status read_any(graph_builder *b) {
  const char *name = b->in->options.format;
  if (name == NULL || span_is_among(span_of(name), "auto")) {
    b->in->options.format = NULL;
    psssp_status status = graph_detect_format(b->in, &name);
    if (status != PSSSP_OK) {
      return status;
    }
  }
  for (const format *f = formats; f < formats + sizeof formats / sizeof *formats; f++) {
    if (span_is_among(span_of(name), f->names)) {
      return read_as(b, f, name);
    }
  }
  return FAIL(b->in->error, PSSSP_BAD_INPUT,
              "unknown format \"%s\"; the formats are dimacs, mtx, metis, edgelist, snap, konect, "
              "cedge, counted, csv, tsv, matrix and tntp",
              excerpt_of(span_of(name)).text);
}

static psssp_status read_graph(input_source source, const psssp_read_options *options,
                               const int32_t *unit, bool only_describing, graph **result,
                               psssp_error *error) {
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
  b.bounds.only_describing = only_describing;
  status = read_any(&b);
  if (status == PSSSP_OK) {
    status = builder_finish(&b, unit, result);
  }
  builder_free(&b);
  input_close(in);
  return status;
}

psssp_status graph_read(input_source source, const psssp_read_options *options, const int32_t *unit,
                        graph **result, psssp_error *error) {
  return read_graph(source, options, unit, false, result, error);
}

psssp_status graph_read_to_describe(input_source source, const psssp_read_options *options,
                                    graph **result, psssp_error *error) {
  return read_graph(source, options, NULL, true, result, error);
}

psssp_status psssp_graph_read(const char *path, const psssp_read_options *options, graph **result,
                              psssp_error *error) {
  HOST_GUARD;
  return graph_read((input_source){.path = path}, options, NULL, result, error);
}
