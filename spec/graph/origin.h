/* How a graph's file was understood. */
#ifndef PSSSP_SPEC_GRAPH_ORIGIN_H
#define PSSSP_SPEC_GRAPH_ORIGIN_H

#include "spec/base/notices.h"
#include "spec/graph/graph.h"
#include "spec/numbers/decimal.h"

/* The counts add up: records = pairs joined + self_loops + reverse_arcs + parallel_edges. */
typedef struct graph_origin {
  const char *format;      /* a name that the format option takes, such as "dimacs" */
  const char *compression; /* "none", "gzip" or "xz" */
  const char *encoding;    /* "utf-8", "utf-16" or "windows-1252" */
  char dialect[256]; /* for a person, as in "p sp" or "separated by commas, header on line 1" */
  bool weighted;     /* false: the file has no weights, and each is 1 */
  bool directed;     /* the file lists arcs: it says so, or lists most pairs both ways */
  bool two_way;      /* the file says that it lists undirected edges */

  int64_t records;        /* the edges or arcs that the file lists */
  int64_t self_loops;     /* dropped */
  int64_t reverse_arcs;   /* one for each pair of vertices listed in both directions */
  int64_t parallel_edges; /* merged: every further record of a pair */
  int64_t one_way_pairs;  /* pairs joined in one direction only */
  int64_t unequal_pairs;  /* pairs whose two directions differ in their least weight */

  int64_t rounded_weights;  /* edges whose weight became an interval of one unit */
  int64_t infinite_weights; /* edges too heavy for the unit */
  decimal least_weight;     /* over the edges kept, as written; 0 if there is none */
  decimal greatest_weight;

  int64_t negative_costs; /* held as 0, in a graph that is only to be described */
  bool has_capacities;
  decimal least_capacity;
  struct amounts *demand; /* NULL unless the file lists demands (DIMACS min) */
} graph_origin;

/* Once the pairs are counted, takes a file that lists most of them both ways for one of arcs. */
void origin_infer_direction(graph_origin *origin);

/* Notes what was dropped, merged or rounded on the way to g. */
void origin_note_changes(const graph *g, const graph_origin *origin, bool unit_was_chosen,
                         notices *said);

#endif
