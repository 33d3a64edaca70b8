#include "mpi/read/edges.h"

#include "formats/graph/formats.h"
#include "formats/input/bounds.h"
#include "formats/instance/graph/hub.h"
#include "mpi/read/lines.h"

#include <inttypes.h>

typedef struct edge_file {
  bool dimacs;
  int width; /* of a line with an edge */
  int64_t n; /* from the line "p", or -1 */
  int64_t m; /* from that line or SNAP's comments, or 0 */
  int64_t problem_lines;
  records edges;
  graph_origin counts;
  notices said;
} edge_file;

static psssp_status read_problem(span rest, edge_file *file, const input *in) {
  int64_t counts[2];
  if (!span_is(span_word(&rest), "sp") || line_of_counts(rest, counts, 2) != 2) {
    return INPUT_FAIL_AT(in, 0,
                         "the ranks read only \"p sp N M\"; write each arc as \"a U V "
                         "WEIGHT\", and any demands to a file of their own");
  }
  file->n = counts[0];
  file->m = counts[1];
  return PSSSP_OK;
}

static psssp_status survey_list(input *in, edge_dialect dialect, edge_file *file) {
  graph_builder start = builder_start(in);
  psssp_status status = edge_table_survey(&start, dialect);
  file->m = start.promised;
  file->counts = start.origin;
  file->said = in->said;
  builder_free(&start);
  return status;
}

/* The tests of the ordinary reader decide, so that both see the same graph. */
static psssp_status recognise(input *in, edge_file *file) {
  sample s;
  psssp_status status = sample_take(in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  const char *format = in->options.format;
  bool detect = format == NULL || span_is(span_of(format), "auto");
  file->dimacs = detect ? dimacs_recognise(s) : span_is(span_of(format), "dimacs");
  file->width = file->dimacs ? 4 : sample_width(s, ' ');
  bool other = detect ? span_has(s.comments, '%') || metis_recognise(in, s) || counted_recognise(s)
                      : !span_is_among(span_of(format), "edgelist snap");
  if (!file->dimacs && (other || file->width < 2 || file->width > 3)) {
    return INPUT_FAIL_AT(in, 0,
                         "the ranks read only DIMACS and lines of \"u v\" or \"u v weight\"; "
                         "docs/mpi.md shows how to convert any other graph");
  }
  if (!file->dimacs) {
    return survey_list(in,
                       detect                             ? DIALECT_DETECT
                       : span_is(span_of(format), "snap") ? DIALECT_SNAP
                                                          : DIALECT_PLAIN,
                       file);
  }
  file->counts.directed = true;
  for (span line; sample_line(&s, &line);) {
    if (span_is(span_word(&line), "p")) {
      return read_problem(line, file, in);
    }
  }
  return PSSSP_OK;
}

static psssp_status inspect(const char *path, const psssp_read_options *options, edge_file *file,
                            psssp_error *error) {
  FILE *plain = NULL;
  int64_t size = 0;
  input *in = NULL;
  psssp_status status = plain_open(path, &plain, &size, error);
  if (status == PSSSP_OK) {
    (void)fclose(plain);
    status = input_open((input_source){.path = path}, options, &in, error);
  }
  if (status == PSSSP_OK) {
    status = recognise(in, file);
    input_close(in);
    file->said.file = path;
  }
  return ranks_agree(status, error);
}

static psssp_status take_edge(void *state, const text_line *line, psssp_error *error) {
  edge_file *file = state;
  if (file->dimacs && (line->word[0].start[0] == 'c' || span_is(line->word[0], "p"))) {
    file->problem_lines += line->word[0].start[0] == 'p';
    return PSSSP_OK;
  }
  if (line->count != file->width || (file->dimacs && !span_is(line->word[0], "a"))) {
    return FAIL(error, PSSSP_BAD_INPUT, "expected \"%su v%s\"", file->dimacs ? "a " : "",
                file->width > 2 ? " weight" : "");
  }
  const span *word = line->word + file->dimacs;
  listed_edge *edge = records_add(&file->edges);
  *edge = (listed_edge){.value = {.digits = 1}};
  for (int i = 0; i < 2; i++) {
    if (plain_id_parse(word[i], &edge->end[i], error) != PSSSP_OK) {
      return PSSSP_BAD_INPUT;
    }
    if (file->n >= 0 && (edge->end[i] < 1 || edge->end[i] > file->n)) {
      return FAIL(error, PSSSP_BAD_INPUT, "vertex %" PRId64 " is not from 1 to %" PRId64,
                  edge->end[i], file->n);
    }
  }
  return file->width > 2 ? number_parse(word[2], false, &edge->value, error) : PSSSP_OK;
}

static psssp_status check_counts(const edge_file *file, const char *path, int64_t most_edges,
                                 psssp_error *error) {
  int64_t m = ranks_join(file->edges.count, MPI_SUM);
  if (ranks_join(file->problem_lines, MPI_SUM) != (file->n >= 0)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: a file has one problem line, before its arcs", path);
  }
  if (file->n < 0 && m < file->m) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s: the header promises %" PRId64 " edges, but the file is cut off after %" PRId64,
                path, file->m, m);
  }
  if (file->n >= 0 && m != file->m) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: it declares %" PRId64 " arcs, but has %" PRId64, path,
                file->m, m);
  }
  if (m > most_edges || (m == 0 && file->n < 1)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: %s", path,
                m == 0 ? "the graph is empty" : "more edges than --max-edges allows");
  }
  return PSSSP_OK;
}

static psssp_status build(share *s, directory *d, edge_file *file,
                          const psssp_read_options *options, psssp_error *error) {
  bool declared = file->n >= 0;
  *d = declared ? (directory){.least = 1, .most = file->n} : directory_spanning(&file->edges);
  int64_t most = limit_from(options->max_vertices,
                            declared ? 2 * file->m + DEFAULT_MAX_UNTOUCHED_VERTICES : VERTEX_LIMIT,
                            VERTEX_LIMIT);
  if (!share_divide(d, declared, most, &file->edges, &file->counts)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: over %" PRId64 " vertices; see --max-vertices",
                file->said.file, most);
  }
  share_build(s, d, hub_price(options), &file->edges, &file->counts);
  origin_note_changes(&s->whole, &file->counts, true, &file->said);
  s->whole.departures = file->said.departures;
  return notices_deliver(&file->said, options, error);
}

psssp_status share_read_graph(share *s, directory *d, const char *path,
                              const psssp_read_options *options, psssp_error *error) {
  edge_file file = {.n = -1, .edges = RECORDS(listed_edge)};
  int64_t first_line = 0;
  psssp_status status = inspect(path, options, &file, error);
  status = status == PSSSP_OK ? lines_read(path, take_edge, &file, &first_line, error) : status;
  int64_t most_edges = limit_from(options->max_edges, EDGE_LIMIT, EDGE_LIMIT);
  status = status == PSSSP_OK ? check_counts(&file, path, most_edges, error) : status;
  status = status == PSSSP_OK ? build(s, d, &file, options, error) : status;
  records_free(&file.edges);
  return status;
}
