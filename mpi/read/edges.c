#include "mpi/read/edges.h"

#include "formats/graph/formats.h"
#include "formats/input/bounds.h"
#include "formats/instance/graph/hub.h"
#include "mpi/read/lines.h"

#include <inttypes.h>

enum { SOURCE, TARGET, WEIGHT };

typedef struct edge_file {
  bool dimacs;
  word_layout layout; /* of a line with an edge */
  int64_t n;          /* from the line "p", or -1 */
  int64_t m;          /* from that line or SNAP's comments, or 0 */
  int64_t problem_lines;
  counts suspected; /* the first edge, if it could be counts */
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

static psssp_status survey_dimacs(input *in, edge_file *file) {
  if (in->options.weight != NULL) {
    return INPUT_FAIL_AT(in, 0, "--weight chooses a column of a table, but this is read as dimacs");
  }
  file->dimacs = file->counts.directed = true;
  file->layout = (word_layout){.plain = true, .width = 4, .word = {1, 2, 3}};
  sample s;
  psssp_status status = sample_take(in, &s);
  for (span line; status == PSSSP_OK && sample_line(&s, &line);) {
    if (span_is(span_word(&line), "p")) {
      return read_problem(line, file, in);
    }
  }
  return status;
}

/* A list whose banner declares its vertices, as KONECT's may, is not plain. */
static psssp_status survey_list(input *in, edge_dialect dialect, edge_file *file) {
  graph_builder start = builder_start(in);
  psssp_status status = edge_table_survey(&start, dialect, &file->layout);
  file->layout.plain &= start.declared < 0;
  file->m = start.promised;
  file->counts = start.origin;
  file->suspected = start.suspected;
  builder_free(&start);
  return status;
}

static psssp_status survey(void *state, input *in) {
  edge_file *file = state;
  const char *format = in->options.format != NULL ? in->options.format : "auto";
  psssp_status status =
      span_is(span_of(format), "auto") ? graph_detect_format(in, &format) : PSSSP_OK;
  span name = span_of(format);
  if (status == PSSSP_OK && span_is(name, "dimacs")) {
    status = survey_dimacs(in, file);
  } else if (status == PSSSP_OK && span_is_among(name, "auto snap edgelist")) {
    edge_dialect named = span_is(name, "snap") ? DIALECT_SNAP : DIALECT_PLAIN;
    status = survey_list(in, span_is(name, "auto") ? DIALECT_DETECT : named, file);
  }
  if (status == PSSSP_OK && (!file->layout.plain || file->layout.width >= MOST_WORDS)) {
    return INPUT_FAIL_AT(in, 0,
                         "the ranks read only DIMACS and lines of \"u v\" or \"u v weight\"; "
                         "docs/mpi.md shows how to convert any other graph");
  }
  return status;
}

static psssp_status take_edge(void *state, const text_line *line, psssp_error *error) {
  edge_file *file = state;
  if (file->dimacs && (line->word[0].start[0] == 'c' || span_is(line->word[0], "p"))) {
    file->problem_lines += line->word[0].start[0] == 'p';
    return PSSSP_OK;
  }
  const int *at = file->layout.word;
  if (file->dimacs && (line->count != file->layout.width || !span_is(line->word[0], "a"))) {
    return FAIL(error, PSSSP_BAD_INPUT, "expected \"a u v weight\"");
  }
  if (line->count != file->layout.width) {
    return FAIL(error, PSSSP_BAD_INPUT, "expected %d fields, with blanks between",
                file->layout.width);
  }
  listed_edge *edge = records_add(&file->edges);
  *edge = (listed_edge){.value = {.digits = 1}};
  for (int i = SOURCE; i <= TARGET; i++) {
    if (plain_id_parse(line->word[at[i]], &edge->end[i], error) != PSSSP_OK) {
      return PSSSP_BAD_INPUT;
    }
    if (file->n >= 0 && (edge->end[i] < 1 || edge->end[i] > file->n)) {
      return FAIL(error, PSSSP_BAD_INPUT, "vertex %" PRId64 " is not from 1 to %" PRId64,
                  edge->end[i], file->n);
    }
  }
  return at[WEIGHT] != NO_COLUMN ? number_parse(line->word[at[WEIGHT]], false, &edge->value, error)
                                 : PSSSP_OK;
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

/* The edges with an id above the first line's first number, or -1 unless that line's last number
 * counts the others. */
static int64_t edges_beyond_counts(const edge_file *file) {
  counts top = file->suspected;
  if (top.line == 0 || top.m <= 2 || ranks_join(file->edges.count, MPI_SUM) != top.m + 1) {
    return -1;
  }
  int64_t beyond = 0;
  const listed_edge *edge = file->edges.item;
  for (int64_t e = 0; e < file->edges.count; e++) {
    beyond += edge[e].end[SOURCE] > top.n || edge[e].end[TARGET] > top.n;
  }
  return ranks_join(beyond, MPI_SUM);
}

/* Read as an edge, a line of counts may have one id beyond them, and add two vertices. */
static void doubt_first_line(edge_file *file, int64_t beyond, int64_t vertices) {
  int64_t added = vertices - file->suspected.n;
  if (beyond >= 0 && (beyond <= 1 || (added >= 0 && added <= 2))) {
    counted_note(&file->said, file->suspected);
  }
}

static psssp_status build(share *s, directory *d, edge_file *file,
                          const psssp_read_options *options, psssp_error *error) {
  bool declared = file->n >= 0;
  int64_t beyond = edges_beyond_counts(file);
  *d = declared ? (directory){.least = 1, .most = file->n} : directory_spanning(&file->edges);
  int64_t most = limit_from(options->max_vertices,
                            declared ? 2 * file->m + DEFAULT_MAX_UNTOUCHED_VERTICES : VERTEX_LIMIT,
                            VERTEX_LIMIT);
  if (!share_divide(d, declared, most, &file->edges, &file->counts)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: over %" PRId64 " vertices; see --max-vertices",
                file->said.file, most);
  }
  share_build(s, d, hub_price(options), &file->edges, &file->counts);
  doubt_first_line(file, beyond, s->whole.n - s->whole.unbalanced);
  origin_note_changes(&s->whole, &file->counts, true, &file->said);
  s->whole.departures = file->said.departures;
  return notices_deliver(&file->said, options, error);
}

psssp_status share_read_graph(share *s, directory *d, const char *path,
                              const psssp_read_options *options, psssp_error *error) {
  edge_file file = {.n = -1, .edges = RECORDS(listed_edge)};
  int64_t first_line = 0;
  psssp_status status = lines_survey(path, options, survey, &file, &file.said, error);
  status = status == PSSSP_OK
               ? lines_read(path, file.layout.top, take_edge, &file, &first_line, error)
               : status;
  int64_t most_edges = limit_from(options->max_edges, EDGE_LIMIT, EDGE_LIMIT);
  status = status == PSSSP_OK ? check_counts(&file, path, most_edges, error) : status;
  status = status == PSSSP_OK ? build(s, d, &file, options, error) : status;
  records_free(&file.edges);
  return status;
}
