/* The arcs of a graph as packed records, grouped by vertex and ascending by neighbour.
 *
 * A record is a neighbour and then a weight, little-endian, each in as few bits as the graph needs:
 * 4 or 5 bytes in all for most graphs. Two unaligned loads read any of them, so one search routine
 * serves every range of weights. */
#ifndef PSSSP_FAST_PATHS_LAYOUT_H
#define PSSSP_FAST_PATHS_LAYOUT_H

#include "fast/paths/paths.h"

#include <endian.h>
#include <string.h>

/* Searches read arcs in groups of this many, whatever the degree, and ignore the surplus. The
 * loop's length is then predictable. The records end with enough padding for that. */
enum { ARC_GROUP = 4 };

struct path_layout {
  int32_t n;
  uint32_t *offset; /* the arcs of v are offset[v] to offset[v + 1] - 1 */
  unsigned char *records;
  size_t stride;
  size_t weight_byte;  /* where the weight starts ... */
  unsigned weight_bit; /* ... and where in that byte */
  uint32_t head_mask;
  uint64_t weight_mask;
  int64_t lightest;
  int64_t heaviest;
  bool scattered; /* the ends of most edges are far apart in number */
  /* A vertex with no more arcs than this has nobody to pass a label on to: 1 if each arc has its
   * equal the other way, or else 0. */
  uint32_t leaf_arcs;
  path_layout *reversed; /* of a directed graph, for finding parents; otherwise NULL */
};

static inline edge_weights weights_of(const graph *g, const int64_t *weight) {
  return (edge_weights){weight, g->directed ? NULL : weight};
}

/* A layout with no reversed one: it serves to find labels, but not parents. */
psssp_status path_layout_of(const graph *g, edge_weights weights, path_layout **layout,
                            context *run);

/* The arcs into each vertex, with their tails for neighbours. */
static inline const path_layout *incoming(const path_layout *arcs) {
  return arcs->reversed == NULL ? arcs : arcs->reversed;
}

static inline const unsigned char *arc_record(const path_layout *arcs, uint32_t arc) {
  return arcs->records + arc * arcs->stride;
}

static inline int32_t record_head(const path_layout *arcs, const unsigned char *record) {
  uint32_t word = 0;
  memcpy(&word, record, sizeof word);
  return (int32_t)(le32toh(word) & arcs->head_mask);
}

static inline int64_t record_weight(const path_layout *arcs, const unsigned char *record) {
  uint64_t word = 0;
  memcpy(&word, record + arcs->weight_byte, sizeof word);
  return (int64_t)(le64toh(word) >> arcs->weight_bit & arcs->weight_mask);
}

/* A bit for each arc of a group, when so many arcs are left. */
static inline uint32_t first_arcs(int64_t left) {
  return (UINT32_C(1) << (left < ARC_GROUP ? left : ARC_GROUP)) - 1;
}

/* A label plus a weight, held to the limit. */
static inline int64_t capped_label(int64_t sum) { return sum < LENGTH_LIMIT ? sum : LENGTH_LIMIT; }

/* Given the distances to and from any one vertex, drops each arc that is longer than the way round
 * through that vertex. No shortest path uses such an arc. */
void path_layout_drop_detoured(path_layout *arcs, const int64_t *to_hub, const int64_t *from_hub);

#endif
