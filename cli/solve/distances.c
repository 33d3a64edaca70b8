/* psssp distances. */
#include "api/many/distances.h"
#include "cli/solve/describe.h"
#include "cli/solve/many.h"
#include "formats/vertex/rows.h"
#include "spec/base/grow.h"

#include <inttypes.h>

static const table_kind VERTICES = {.keys = 1,
                                    .required = 1,
                                    .roles = 1,
                                    .label = {"vertex"},
                                    .words = {VERTEX_WORDS " source target origin destination"}};

typedef struct vertex_file {
  int32_t *vertex;
  int32_t count;
  int64_t capacity;
} vertex_file;

static psssp_status take_vertex(void *user, table *t, const row *fields, const int32_t *vertex) {
  (void)fields;
  vertex_file *list = user;
  if (list->count == INT32_MAX ||
      !grow_to(&list->vertex, &list->capacity, list->count + 1, sizeof *list->vertex)) {
    return FAIL_NO_MEMORY(t->in->error);
  }
  list->vertex[list->count++] = vertex[0];
  return PSSSP_OK;
}

static psssp_status read_vertices(const request *asked, const graph *g, const char *path,
                                  vertex_file *list, psssp_error *error) {
  psssp_read_options options = side_options(asked);
  row_reader reader = {g, &VERTICES, take_vertex, .user = list};
  psssp_status status = vertex_rows_read(&reader, (input_source){.path = path}, &options, error);
  return status == PSSSP_OK && list->count == 0
             ? FAIL(error, PSSSP_BAD_INPUT, "%s: the file lists no vertex", path)
             : status;
}

static void describe_table(report *said, const distance_table *table) {
  int64_t known = 0;
  int64_t finite = 0;
  for (int64_t i = 0; i < (int64_t)table->source_count * table->target_count; i++) {
    known += table->length[i] != LENGTH_UNKNOWN;
    finite += table->length[i] != LENGTH_UNKNOWN && table->length[i] != LENGTH_INFINITE;
  }
  report_integer(said, "sources", table->source_count);
  report_integer(said, "targets", table->target_count);
  report_integer(said, "values", known);
  report_integer(said, "reached", finite);
  report_say(said, "certified: %" PRId64 " distances, of which %" PRId64 " are finite%s\n", known,
             finite, said->asked->result ? "" : "; -o FILE writes them");
}

static psssp_status tabulate(const request *asked, report *said, const graph *g,
                             distance_table *table, psssp_error *error) {
  table->length =
      memory_array((int64_t)table->source_count * table->target_count, sizeof *table->length);
  psssp_options options;
  psssp_status status = table->length ? many_begin(asked, &options, error) : FAIL_NO_MEMORY(error);
  if (status != PSSSP_OK) {
    return status;
  }
  double started = clock_seconds();
  status = distances_fill(g, table, asked->limit, (keeping){.certificates = asked->certificates},
                          &options, error);
  progress_erase(&said->progress);
  if (status != PSSSP_OK && status != PSSSP_STOPPED) {
    return status;
  }
  report_real(said, "solve_seconds", clock_seconds() - started);
  describe_table(said, table);
  bool finite_only = !table->targets && asked->limit >= 0;
  psssp_status written =
      asked->result ? distance_table_write(g, table, finite_only, asked->result, error) : PSSSP_OK;
  return written == PSSSP_OK ? status : written;
}

psssp_status command_distances(const request *asked, report *said, psssp_error *error) {
  double started = clock_seconds();
  graph *g = NULL;
  vertex_file sources = {0};
  vertex_file targets = {0};
  psssp_status status = psssp_graph_read(asked->inputs.word[0], &asked->reading, &g, error);
  if (status == PSSSP_OK) {
    status = read_vertices(asked, g, asked->source_file, &sources, error);
  }
  if (status == PSSSP_OK && asked->target_file) {
    status = read_vertices(asked, g, asked->target_file, &targets, error);
  }
  if (status == PSSSP_OK) {
    describe_instance(said, g, g->departures);
    report_real(said, "read_seconds", clock_seconds() - started);
    distance_table table = {sources.vertex, sources.count, targets.vertex,
                            asked->target_file ? targets.count : g->n, NULL};
    status = tabulate(asked, said, g, &table, error);
    memory_free(table.length);
  }
  memory_free(sources.vertex);
  memory_free(targets.vertex);
  psssp_graph_free(g);
  return status;
}
