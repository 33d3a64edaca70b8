/* Edges as they arrive, in any order and with weights as written, on their way to a graph.
 *
 * The arrays are sorted and merged in place and then become the graph's own, so the peak is 16
 * bytes for each record held: 8 while every weight is 1, and 18 once one has an exponent. */
#ifndef PSSSP_FORMATS_INSTANCE_GRAPH_EDGE_LIST_H
#define PSSSP_FORMATS_INSTANCE_GRAPH_EDGE_LIST_H

#include "spec/graph/graph.h"
#include "spec/graph/origin.h"

/* A head keeps two flags above its vertex: was the pair listed tail first, head first, or both?
 * An entry with neither is no record. It says that the record before it may be taken both ways. */
#define EDGE_VERTEX_MASK UINT32_C(0x3FFFFFFF)
#define EDGE_FORWARD UINT32_C(0x40000000)
#define EDGE_BACKWARD UINT32_C(0x80000000)

/* Start from {0}. */
typedef struct edge_list {
  bool directed; /* the graph is to keep the direction of each record */
  int64_t count;
  int64_t capacity;
  int64_t expected; /* the count that a header promises, or 0 */
  uint32_t *tail;
  uint32_t *head;
  uint64_t *digits; /* NULL while all are 1 */
  int16_t *scale;   /* twice the exponent, plus 1 if truncated; NULL while all are 0 */
  int64_t records;  /* edges added, counting those merged on arrival */
  int64_t self_loops;
  uint32_t greatest_vertex;
} edge_list;

/* One entry of the arrays. */
typedef struct edge_entry {
  uint32_t tail;
  uint32_t head;
  uint64_t digits;
  int16_t scale;
} edge_entry;

static inline edge_entry edge_list_get(const edge_list *list, int64_t i) {
  return (edge_entry){list->tail[i], list->head[i], list->digits == NULL ? 1 : list->digits[i],
                      (int16_t)(list->scale == NULL ? 0 : list->scale[i])};
}

static inline void edge_list_put(const edge_list *list, int64_t i, edge_entry entry) {
  list->tail[i] = entry.tail;
  list->head[i] = entry.head;
  if (list->digits != NULL) {
    list->digits[i] = entry.digits;
  }
  if (list->scale != NULL) {
    list->scale[i] = entry.scale;
  }
}

static inline decimal edge_list_weight(const edge_list *list, int64_t i) {
  edge_entry entry = edge_list_get(list, i);
  bool truncated = entry.scale % 2 != 0;
  return (decimal){entry.digits, (entry.scale - truncated) / 2, false, truncated};
}

/* u and v are at most EDGE_VERTEX_MASK. A record that repeats the one before, in either
 * direction, takes no room. These three return false if memory ran out. */
bool edge_list_add(edge_list *list, uint32_t u, uint32_t v, decimal weight);

/* Lets the record just added be taken both ways. */
bool edge_list_open_both_ways(edge_list *list);

/* Moves the edges of `more` to the end of list. `more` keeps its arrays for further use. */
bool edge_list_take(edge_list *list, edge_list *more);

void edge_list_free(edge_list *list);

/* Orders the entries by (tail, head), whose vertices are below n. */
void edge_list_sort(const edge_list *list, int32_t n, int threads);

/* Makes the graph on vertices 0 to n - 1, in the unit 10^*unit or, if that is NULL, in the best
 * one. Fills in the counts and weights of origin. The list must be freed afterwards.
 * NULL if memory ran out. */
graph *edge_list_to_graph(edge_list *list, int32_t n, const int32_t *unit, int threads,
                          graph_origin *origin);

#endif
