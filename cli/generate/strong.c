/* Tarjan's search, with a stack of its own in place of recursion. */
#include "cli/generate/strong.h"

#include "spec/base/memory.h"

enum { OPEN = -1 };

void arcs_by_tail(const graph *g, int32_t *first) {
  for (int32_t v = 0, e = 0; v <= g->n; v++) {
    while (e < g->m && g->tail[e] < v) {
      e++;
    }
    first[v] = e;
  }
}

typedef struct visit {
  int32_t place; /* in the list of open vertices, from 1; 0 before the search comes */
  int32_t low;   /* the least place that it is known to reach */
  int32_t next;  /* arc */
  int32_t caller;
} visit;

static int32_t search_from(const graph *g, const int32_t *first, int32_t v, visit *at,
                           int32_t *open, int32_t *component, int32_t count) {
  int32_t opened = 0;
  for (int32_t caller = -1; v >= 0;) {
    if (at[v].place == 0) {
      open[opened++] = v;
      at[v] = (visit){opened, opened, first[v], caller};
      component[v] = OPEN;
    }
    if (at[v].next == first[v + 1]) {
      if (at[v].low == at[v].place) {
        while (opened >= at[v].place) {
          component[open[--opened]] = count;
        }
        count++;
      }
      v = at[v].caller;
      continue;
    }
    int32_t to = g->high[at[v].next] == LENGTH_INFINITE ? v : g->head[at[v].next];
    if (at[to].place == 0) {
      caller = v;
      v = to;
    } else {
      at[v].low = component[to] == OPEN && at[to].low < at[v].low ? at[to].low : at[v].low;
      at[v].next++;
    }
  }
  return count;
}

int32_t strong_components(const graph *g, const int32_t *first, int32_t *component) {
  pool scratch = {0};
  visit *at = pool_zeroed(&scratch, g->n, sizeof *at);
  int32_t *open = pool_array(&scratch, g->n, sizeof *open);
  int32_t count = scratch.failed ? -1 : 0;
  for (int32_t v = 0; v < g->n && count >= 0; v++) {
    count = at[v].place == 0 ? search_from(g, first, v, at, open, component, count) : count;
  }
  pool_release(&scratch);
  return count;
}
