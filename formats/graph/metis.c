/* METIS files: line v lists the neighbours of vertex v, so a blank line is an isolated vertex. */
#include "formats/graph/metis.h"

#include "formats/graph/formats.h"

#include <inttypes.h>
#include <stdio.h>

/* GAP writes fmt 100 with no vertex sizes. A blank line among the vertices gives that away. */
static bool has_blank_vertex(sample s, int64_t n) {
  for (int64_t v = 1; v <= n && s.body.length > 0;) {
    span line = take_line(&s.body);
    if (span_trim(line).length == 0) {
      return true;
    }
    v += !is_comment(line);
  }
  return false;
}

bool metis_header_take(sample *s, metis_header *header) {
  int64_t number[4] = {0, 0, 0, 1};
  span line;
  int words = sample_line(s, &line) ? line_of_counts(line, number, 4) : 0;
  int64_t format = number[2];
  int64_t sizes = format / 100;
  int64_t vertex_weights = format / 10 % 10;
  if (words < 2 || sizes > 1 || vertex_weights > 1 || format % 10 > 1 || number[3] > INT32_MAX) {
    return false;
  }
  sizes = format == 100 && has_blank_vertex(*s, number[0]) ? 0 : sizes;
  int64_t leading = sizes + vertex_weights * (number[3] > 0 ? number[3] : 1);
  *header = (metis_header){words, number[0], number[1], leading, format % 10 == 1};
  return true;
}

static psssp_status read_neighbours(graph_builder *b, const metis_header *header, uint32_t u,
                                    span line) {
  psssp_status status = PSSSP_OK;
  for (int64_t i = 0; i < header->leading && status == PSSSP_OK; i++) {
    int64_t ignored = 0;
    status = input_count(b->in, span_word(&line), "vertex size or weight", &ignored);
  }
  for (span id = span_word(&line); id.length > 0 && status == PSSSP_OK; id = span_word(&line)) {
    uint32_t v = 0;
    decimal weight = UNIT_WEIGHT;
    status = builder_declared_vertex(b, id, &v);
    if (status == PSSSP_OK && header->weighted) {
      status = input_quantity(b->in, span_word(&line), "weight", &weight);
    }
    if (status == PSSSP_OK && b->edges.records == 2 * header->m) {
      return INPUT_FAIL(b->in, "more edges than the %" PRId64 " that line %" PRId64 " promises",
                        header->m, b->header_line);
    }
    status = status == PSSSP_OK ? builder_add(b, u, v, weight) : status;
  }
  return status;
}

/* Each edge is listed from both ends, though a self-loop may be listed once; GAP lists m arcs.
 * Editors drop blank lines from the end, which is harmless once every edge has been seen. */
static psssp_status check_counts(const graph_builder *b, const metis_header *header,
                                 int64_t lines) {
  int64_t listed = b->edges.records;
  bool both_ends = listed == 2 * header->m || listed + b->edges.self_loops == 2 * header->m;
  if (lines + 1 < header->n && !(both_ends && b->edges.greatest_vertex <= lines)) {
    return INPUT_FAIL_AT(b->in, b->header_line,
                         "the METIS header promises %" PRId64 " vertices, but the file is cut off "
                         "after %" PRId64 "; if it is an edge list, pass --format edgelist",
                         header->n, lines);
  }
  if (!both_ends && !(listed == header->m && lines >= header->n)) {
    return INPUT_FAIL_AT(b->in, b->header_line,
                         "the METIS header promises %" PRId64 " edges, each listed twice, but the "
                         "file lists %" PRId64 " neighbours; it may be cut off, or an edge list",
                         header->m, listed);
  }
  return PSSSP_OK;
}

static psssp_status read_header(graph_builder *b, metis_header *header) {
  sample s;
  psssp_status status = sample_take(b->in, &s);
  if (status != PSSSP_OK) {
    return status;
  }
  if (!metis_header_take(&s, header)) {
    return INPUT_FAIL_AT(b->in, s.line,
                         "expected the METIS header \"vertices edges [fmt [ncon]]\"");
  }
  status = input_skip_to(b->in, s.line);
  b->origin = (graph_origin){.format = "metis", .weighted = header->weighted, .directed = true};
  (void)snprintf(b->origin.dialect, sizeof b->origin.dialect, "lists of neighbours%s",
                 header->leading > 0 ? ", whose vertex sizes and weights are ignored" : "");
  if (header->leading > 0) {
    INPUT_NOTE(b->in, DEPARTURE_SKIPPED, s.line, "ignored the sizes or weights of the vertices");
  }
  return status == PSSSP_OK ? builder_declare(b, s.line, header->n, header->m, false) : status;
}

psssp_status metis_read(graph_builder *b) {
  metis_header header = {0};
  psssp_status status = read_header(b, &header);
  int64_t lines = 0;
  while (status == PSSSP_OK) {
    span line;
    status = input_line(b->in, &line);
    if (line.start == NULL) {
      return status == PSSSP_OK ? check_counts(b, &header, lines) : status;
    }
    if (is_comment(line)) {
      continue;
    }
    if (lines < header.n) {
      status = read_neighbours(b, &header, (uint32_t)++lines, line);
    } else if (span_trim(line).length > 0) {
      return INPUT_FAIL(b->in, "more lines than the %" PRId64 " vertices of the METIS header",
                        header.n);
    }
  }
  return status;
}
