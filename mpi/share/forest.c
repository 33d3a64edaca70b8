#include "mpi/share/forest.h"

#include "fast/flow/heaviest.h"
#include "mpi/share/skeleton.h"
#include "spec/base/memory.h"

#include <stdlib.h>

/* A shared vertex counts this many more edges, so that it is never a leaf. */
enum { PINS = 2 };

typedef struct local_forest {
  leaf_state *vertex; /* its degree is 0 unless it is a node of the skeleton */
  int32_t *order;     /* of the peeled vertices */
  int32_t peeled;
  int32_t *edge; /* by link of the skeleton */
  skeleton rest;
} local_forest;

static void pin_shared(const share *s, leaf_state *vertex) {
  int32_t *pins = ZEROED(int32_t, s->g->n);
  for (int32_t v = s->owned; v < s->g->n; v++) {
    pins[v] = PINS;
  }
  share_collect(s, MPI_INT32_T, pins, MPI_MAX);
  for (int32_t v = 0; v < s->g->n; v++) {
    vertex[v].degree += pins[v];
  }
  memory_free(pins);
}

/* edge lists the local forest, and keeps what is not peeled. */
static skeleton skeleton_of(const share *s, const leaf_state *vertex, const float *step,
                            int32_t *edge, int32_t edges) {
  const graph *g = s->g;
  int32_t nodes = 0;
  int64_t *need = ZEROED(int64_t, g->n);
  for (int32_t v = 0; v < g->n; v++) {
    need[v] = vertex[v].need;
    nodes += v < s->owned && vertex[v].degree > 0;
  }
  share_collect(s, MPI_INT64_T, need, MPI_SUM);
  skeleton k = skeleton_new(nodes, edges);
  PetscInt *number = ZEROED(PetscInt, g->n);
  for (int32_t v = 0, node = 0; v < s->owned; v++) {
    if (vertex[v].degree > 0) {
      number[v] = k.layout->rstart + node;
      k.need[node] = need[v];
      k.name[node++] = s->number[v];
    }
  }
  share_spread(s, MPIU_INT, number);
  for (int32_t i = 0; i < edges; i++) {
    skeleton_link(&k, number[g->tail[edge[i]]], number[g->head[edge[i]]], step[edge[i]]);
  }
  memory_free(number);
  memory_free(need);
  return k;
}

static local_forest peel_forest(const share *s, const float *step, const int64_t *need) {
  const graph *g = s->g;
  local_forest f = {.vertex = ZEROED(leaf_state, g->n),
                    .order = ZEROED(int32_t, g->n + 1),
                    .edge = ZEROED(int32_t, g->n + g->m)};
  for (int32_t v = 0; v < g->n; v++) {
    f.vertex[v].need = need[v];
  }
  int32_t edges = heaviest_forest(g, step, f.vertex, f.edge);
  pin_shared(s, f.vertex);
  f.peeled = leaves_peel(g, f.vertex, NULL, f.order);
  int32_t left = 0;
  for (int32_t i = 0; i < edges; i++) {
    int32_t e = f.edge[left] = f.edge[g->n + i];
    left += f.vertex[g->tail[e]].degree > 0 && f.vertex[g->head[e]].degree > 0;
  }
  f.rest = skeleton_of(s, f.vertex, step, f.edge, left);
  return f;
}

static bool add_within_limit(int64_t *flow, int64_t more) {
  *flow += more;
  return llabs(*flow) <= MASS_LIMIT;
}

bool share_route(const share *s, const float *step, const int64_t *need, int64_t *flow) {
  local_forest f = peel_forest(s, step, need);
  skeleton_route(&f.rest);
  bool fits = true;
  for (int32_t i = 0; i < f.peeled; i++) {
    leaf_state leaf = f.vertex[f.order[i]];
    fits &= add_within_limit(&flow[leaf.edges],
                             f.order[i] == s->g->head[leaf.edges] ? leaf.need : -leaf.need);
  }
  for (int64_t link = 0; link < f.rest.links; link++) {
    fits &= add_within_limit(&flow[f.edge[link]], f.rest.flow[link]);
  }
  memory_free(f.vertex);
  memory_free(f.order);
  memory_free(f.edge);
  skeleton_free(&f.rest);
  return fits;
}
