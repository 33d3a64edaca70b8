/* What every reader of graphs fills in: the header's promises, the vertices and the edges. */
#ifndef PSSSP_FORMATS_GRAPH_BUILDER_H
#define PSSSP_FORMATS_GRAPH_BUILDER_H

#include "formats/graph/arc_bounds.h"
#include "formats/instance/graph/edge_list.h"
#include "spec/graph/names.h"

/* A line that counts the vertices and the edges. */
typedef struct counts {
  int64_t line; /* 0 if there is none */
  int64_t n;
  int64_t m;
} counts;

/* The list holds the file's own ids while they are small numbers. From the first id that is not,
 * it holds numbers from `names` instead. */
typedef struct graph_builder {
  input *in;
  edge_list edges;
  graph_origin origin;
  vertex_names *names;
  int64_t max_vertices;
  int64_t max_edges;
  int64_t max_records; /* max_edges, or less if a header says so */

  int64_t header_line; /* of the counts below; 0 if the file has none */
  int64_t promised;    /* records */
  int64_t declared;    /* vertices; -1 if they are the ids that appear */
  int64_t least_id;    /* the range of ids, where vertices are declared */
  int64_t greatest_id;
  counts counted;   /* from builder_promise */
  counts suspected; /* the first edge, if it could be counts */

  arc_bounds bounds;
} graph_builder;

graph_builder builder_start(input *in);
void builder_free(graph_builder *b);

/* The header on this line declares vertices 1 to n, and promises at least `records` records, or
 * exactly so many. Allocates nothing, and refuses counts past the limits. */
psssp_status builder_declare(graph_builder *b, int64_t line, int64_t n, int64_t records,
                             bool exact);

/* The same for a header that leaves the ids open. They are 1 to n, or from 0, if they fit that, and
 * otherwise there must be n of them. */
psssp_status builder_promise(graph_builder *b, counts header);

/* A declared vertex by its id. */
psssp_status builder_declared_vertex(graph_builder *b, span id, uint32_t *v);

/* An undeclared vertex by its id or name. This may renumber all before it, *other included. */
psssp_status builder_named_vertex(graph_builder *b, span name, uint32_t *v, uint32_t *other);

psssp_status builder_add(graph_builder *b, uint32_t u, uint32_t v, decimal weight);

/* Adds a record on undeclared vertices, whose ids are whole numbers of 0 or more. */
psssp_status builder_add_by_ids(graph_builder *b, span tail, span head, decimal weight);

/* Adds the record "u v", or "u v weight" if the origin says weighted, on declared vertices. */
psssp_status builder_add_words(graph_builder *b, span words);

/* Fails if anything but blanks is left of the current line. */
psssp_status builder_end_of_line(const graph_builder *b, span rest);

/* Numbers the vertices from 0, in the list too, and sets b->names unless the ids are consecutive
 * from *first_id. */
psssp_status builder_number_vertices(graph_builder *b, int32_t *n, int64_t *first_id);

psssp_status builder_warn_of_lookalikes(const graph_builder *b);

psssp_status builder_finish(graph_builder *b, const int32_t *unit, graph **result);

static const decimal UNIT_WEIGHT = {1, 0, false, false};

#endif
