#include "formats/graph/builder.h"

#include "formats/graph/formats.h"
#include "formats/input/bounds.h"
#include "formats/instance/graph/hub.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

graph_builder builder_start(input *in) {
  int64_t max_edges = limit_from(in->options.max_edges, DEFAULT_MAX_EDGES, EDGE_LIMIT);
  return (graph_builder){
      .in = in,
      .edges = {.directed = in->options.directed != 0},
      .max_vertices = limit_from(in->options.max_vertices, DEFAULT_MAX_VERTICES, VERTEX_LIMIT),
      .max_edges = max_edges,
      .max_records = max_edges,
      .declared = -1,
      .greatest_id = EDGE_VERTEX_MASK};
}

void builder_free(graph_builder *b) {
  edge_list_free(&b->edges);
  names_free(b->names);
  memory_free(b->bounds.tight);
  amounts_free(b->origin.demand);
}

psssp_status builder_declare(graph_builder *b, int64_t line, int64_t n, int64_t records,
                             bool exact) {
  if (n > b->max_vertices) {
    return INPUT_FAIL_AT(b->in, line, "%" PRId64 " vertices are past the limit of %" PRId64 "%s", n,
                         b->max_vertices, LIMIT_ADVICE("--max-vertices", n, VERTEX_LIMIT));
  }
  if (records > b->max_edges) {
    return INPUT_FAIL_AT(b->in, line, "%" PRId64 " edges are past the limit of %" PRId64 "%s",
                         records, b->max_edges, LIMIT_ADVICE("--max-edges", records, EDGE_LIMIT));
  }
  if (b->in->options.max_vertices <= 0 && n - 2 * records > DEFAULT_MAX_UNTOUCHED_VERTICES) {
    return INPUT_FAIL_AT(b->in, line,
                         "the header declares %" PRId64 " vertices for only %" PRId64
                         " edges, past the limit of %" PRId64
                         " isolated ones; if that is meant, pass --max-vertices %" PRId64,
                         n, records, DEFAULT_MAX_UNTOUCHED_VERTICES, n);
  }
  b->header_line = line;
  b->promised = records;
  b->edges.expected = records;
  b->max_records = exact ? records : b->max_edges;
  b->declared = n;
  b->least_id = 1;
  b->greatest_id = n;
  return PSSSP_OK;
}

psssp_status builder_promise(graph_builder *b, counts header) {
  psssp_status status = builder_declare(b, header.line, header.n, header.m, true);
  b->counted = header;
  b->declared = -1;
  b->least_id = 0;
  b->greatest_id = EDGE_VERTEX_MASK;
  return status;
}

psssp_status builder_declared_vertex(graph_builder *b, span id, uint32_t *v) {
  int64_t number = 0;
  if (id.length == 0) {
    return INPUT_FAIL(b->in, "a vertex is missing");
  }
  if (!id_parse(id, &number) || number < b->least_id || number > b->greatest_id) {
    return INPUT_FAIL(b->in,
                      "vertex \"%s\" is not one of the ids %" PRId64 " to %" PRId64
                      " that line %" PRId64 " declares",
                      excerpt_of(id).text, b->least_id, b->greatest_id, b->header_line);
  }
  *v = (uint32_t)number;
  return PSSSP_OK;
}

psssp_status builder_add(graph_builder *b, uint32_t u, uint32_t v, decimal weight) {
  if (b->edges.records < b->max_records) {
    return edge_list_add(&b->edges, u, v, weight) ? PSSSP_OK : FAIL_NO_MEMORY(b->in->error);
  }
  if (b->max_records < b->max_edges) {
    return INPUT_FAIL(b->in, "more edges than the %" PRId64 " that line %" PRId64 " promises",
                      b->promised, b->header_line);
  }
  return INPUT_FAIL(b->in, "more edges than the limit of %" PRId64 "%s", b->max_edges,
                    LIMIT_ADVICE("--max-edges", b->max_edges + 1, EDGE_LIMIT));
}

psssp_status builder_add_by_ids(graph_builder *b, span tail, span head, decimal weight) {
  uint32_t end[2] = {0};
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < 2 && status == PSSSP_OK; i++) {
    int64_t id = 0;
    char plain[VERTEX_ID_SIZE];
    status = input_count(b->in, i == 0 ? tail : head, "vertex", &id);
    if (status == PSSSP_OK) {
      span name = {plain, decimal_print(plain, id, 0)};
      status = builder_named_vertex(b, name, &end[i], i == 1 ? &end[0] : NULL);
    }
  }
  return status == PSSSP_OK ? builder_add(b, end[0], end[1], weight) : status;
}

psssp_status builder_end_of_line(const graph_builder *b, span rest) {
  rest = span_trim(rest);
  if (rest.length > 0) {
    return INPUT_FAIL(b->in, "\"%s\" is more than this %s line should hold", excerpt_of(rest).text,
                      b->origin.format);
  }
  return PSSSP_OK;
}

psssp_status builder_add_words(graph_builder *b, span words) {
  uint32_t u = 0;
  uint32_t v = 0;
  decimal weight = UNIT_WEIGHT;
  psssp_status status = builder_declared_vertex(b, span_word(&words), &u);
  if (status == PSSSP_OK) {
    status = builder_declared_vertex(b, span_word(&words), &v);
  }
  if (status == PSSSP_OK && b->origin.weighted) {
    status = input_quantity(b->in, span_word(&words), "weight", &weight);
  }
  status = status == PSSSP_OK ? builder_end_of_line(b, words) : status;
  return status == PSSSP_OK ? builder_add(b, u, v, weight) : status;
}

psssp_status builder_finish(graph_builder *b, const int32_t *unit, graph **result) {
  if (b->edges.records < b->promised) {
    return INPUT_FAIL_AT(b->in, b->header_line,
                         "the header promises %" PRId64 " edges, but the file is cut off after "
                         "%" PRId64,
                         b->promised, b->edges.records);
  }
  if (b->edges.records == 0 && b->counted.line == 0 && b->names == NULL && b->declared < 0) {
    return INPUT_FAIL_AT(b->in, 0, "the file lists no edges");
  }
  int32_t n = 0;
  int64_t first_id = 0;
  psssp_status status = input_confirm_numbers(b->in);
  status = status == PSSSP_OK ? builder_number_vertices(b, &n, &first_id) : status;
  status = status == PSSSP_OK ? builder_warn_of_lookalikes(b) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  counted_doubt(b, n);
  b->origin.compression = b->in->compression;
  b->origin.encoding = b->in->encoding;
  int threads = thread_count(b->in->options.threads);
  graph *g = edge_list_to_graph(&b->edges, n, unit, threads, &b->origin);
  graph_origin *origin = g == NULL ? NULL : memory_copy(&b->origin, 1, sizeof *origin);
  if (origin == NULL) {
    psssp_graph_free(g);
    return FAIL_NO_MEMORY(b->in->error);
  }
  g->origin = origin;
  g->first_id = first_id;
  g->names = b->names;
  b->origin.demand = NULL;
  b->names = NULL;
  origin_note_changes(g, origin, unit == NULL, &b->in->said);
  status = arc_bounds_judge(&b->bounds, b->in, g);
  if (status == PSSSP_OK) {
    status = hub_attach(g, hub_price(&b->in->options), unit != NULL, b->in->error);
  }
  status = status == PSSSP_OK ? input_finish(b->in, &g->departures) : status;
  if (status == PSSSP_OK) {
    *result = g;
  } else {
    psssp_graph_free(g);
  }
  return status;
}
