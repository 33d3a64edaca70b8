/* An exact search as a parameter. Code that must do without one includes no search, and can run
 * only the one that it is handed. */
#ifndef PSSSP_FAST_GRAPH_SEARCH_H
#define PSSSP_FAST_GRAPH_SEARCH_H

#include "spec/base/context.h"
#include "spec/graph/graph.h"

struct path_layout;

/* Lays out a graph under some weights, lowers labels on that layout, and frees it.
 * fast/paths/paths.h has the contracts. */
typedef struct exact_search {
  psssp_status (*lay_out)(const graph *g, const int64_t *weight, struct path_layout **layout,
                          context *run);
  psssp_status (*lower)(const struct path_layout *layout, int64_t *label, int32_t *parent,
                        context *run);
  void (*release)(struct path_layout *layout);
} exact_search;

/* All three in turn. */
static inline psssp_status search_once(const exact_search *search, const graph *g,
                                       const int64_t *weight, int64_t *label, int32_t *parent,
                                       context *run) {
  struct path_layout *layout = NULL;
  psssp_status status = search->lay_out(g, weight, &layout, run);
  if (status == PSSSP_OK) {
    status = search->lower(layout, label, parent, run);
  }
  search->release(layout);
  return status;
}

#endif
