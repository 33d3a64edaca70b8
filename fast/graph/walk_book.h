/* Writes the shared walks of a certificate, each edge at most once. */
#ifndef PSSSP_FAST_GRAPH_WALK_BOOK_H
#define PSSSP_FAST_GRAPH_WALK_BOOK_H

#include "fast/graph/graphs.h"

/* When memory runs out, the pool is marked failed and the calls go on returning NO_WALK. */
typedef struct walk_book {
  const graph *g;
  walks *paths;
  int32_t *of_edge;
  pool *arrays;
} walk_book;

walk_book walk_book_open(const graph *g, walks *paths, pool *arrays, const context *run);

int32_t walk_of_edge(const walk_book *book, int32_t e);

/* The first walk and then the second, either of which may be NO_WALK for the empty one. */
int32_t walk_join(const walk_book *book, int32_t from, int32_t to, int32_t first, int32_t second);

/* A tree in which vertex v has the walk walk[v] to link[v], or NO_WALK for the edge between them.
 * Makes `top`, which the links from v
 * lead to, the link of v and of each vertex on the way, and returns v's walk to it.
 * stack has room for that way. */
int32_t walk_up_to(const walk_book *book, int32_t v, int32_t top, int32_t *link, int32_t *walk,
                   int32_t *stack);

#endif
