#include "fast/graph/walk_book.h"

walk_book walk_book_open(const graph *g, walks *paths, pool *arrays, const context *run) {
  walk_book book = {g, paths, pool_array(arrays, g->m, sizeof *book.of_edge), arrays};
  if (!arrays->failed) {
    PARALLEL_FOR(run, e, g->m) { book.of_edge[e] = NO_WALK; }
  }
  return book;
}

static int32_t append(const walk_book *book, int32_t from, int32_t to, int32_t first,
                      int32_t second) {
  int32_t walk = book->arrays->failed ? NO_WALK : walks_add(book->paths, from, to, first, second);
  book->arrays->failed = walk == NO_WALK;
  return walk;
}

int32_t walk_of_edge(const walk_book *book, int32_t e) {
  if (book->of_edge[e] == NO_WALK) {
    book->of_edge[e] = append(book, book->g->tail[e], book->g->head[e], e, NO_WALK);
  }
  return book->of_edge[e];
}

int32_t walk_join(const walk_book *book, int32_t from, int32_t to, int32_t first, int32_t second) {
  if (first == NO_WALK || second == NO_WALK) {
    return first == NO_WALK ? second : first;
  }
  return append(book, from, to, first, second);
}

int32_t walk_up_to(const walk_book *book, int32_t v, int32_t top, int32_t *link, int32_t *walk,
                   int32_t *stack) {
  int32_t height = 0;
  for (int32_t at = v; at != top; at = link[at]) {
    stack[height++] = at;
  }
  int32_t onward = NO_WALK;
  while (height > 0 && !book->arrays->failed) {
    int32_t at = stack[--height];
    int32_t step = walk[at] != NO_WALK
                       ? walk[at]
                       : walk_of_edge(book, (int32_t)graph_find_edge(book->g, at, link[at]));
    onward = walk_join(book, at, top, step, onward);
    walk[at] = onward;
    link[at] = top;
  }
  return onward;
}
