#include "mpi/share/pieces.h"

#include "spec/base/memory.h"

typedef struct link_ends {
  int64_t from;
  int64_t to;
} link_ends;

/* The distinct links of all ranks, in order. Pieces are named in the order of their ranks. */
static records pool_links(const link_ends *of_copy, int32_t copies) {
  records links = RECORDS(link_ends);
  for (int32_t i = 0; i < copies; i++) {
    *(link_ends *)records_add(&links) = of_copy[i];
  }
  records_sort(&links, order_by_two);
  link_ends *ends = links.item;
  links.count = 0;
  for (int32_t i = 0; i < copies; i++) {
    if (i == 0 || order_by_two(&ends[i], &ends[links.count - 1]) != 0) {
      ends[links.count++] = ends[i];
    }
  }
  ranks_pool(&links);
  return links;
}

/* name is by local vertex: that of its piece. */
static void build_links(pieces *p, const share *s, const int64_t *name) {
  int32_t copies = s->g->n - s->owned;
  int64_t *owners = ZEROED(int64_t, copies);
  leaves_from_roots(s->copies, MPI_INT64_T, name, owners);
  link_ends *of_copy = ZEROED(link_ends, copies);
  for (int32_t i = 0; i < copies; i++) {
    of_copy[i] = (link_ends){name[s->owned + i], owners[i]};
  }
  records links = pool_links(of_copy, copies);
  const link_ends *ends = links.item;
  records linked = RECORDS(int64_t);
  for (int64_t e = 0; e < links.count; e++) {
    *(int64_t *)records_add(&linked) = ends[e].from;
    *(int64_t *)records_add(&linked) = ends[e].to;
  }
  keys_sort(&linked);
  p->links = graph_new((int32_t)linked.count, links.count);
  require_memory(p->links != NULL);
  for (int64_t e = 0; e < links.count; e++) {
    p->links->tail[e] = keys_find(linked.item, linked.count, ends[e].from);
    p->links->head[e] = keys_find(linked.item, linked.count, ends[e].to);
    p->links->low[e] = 0;
  }
  for (int32_t v = 0; v < s->g->n; v++) {
    p->place[v] = keys_find(linked.item, linked.count, name[v]);
  }
  for (int32_t i = 0; i < copies; i++) {
    int32_t copy = s->owned + i;
    p->link[i] = (int32_t)graph_find_edge(p->links, p->place[copy],
                                          keys_find(linked.item, linked.count, owners[i]));
  }
  records_free(&linked);
  records_free(&links);
  memory_free(of_copy);
  memory_free(owners);
}

static void find_roots(pieces *p, const share *s, const int32_t *piece, int32_t count) {
  int32_t *component = ZEROED(int32_t, p->links->n);
  int32_t linked = graph_components(p->links, false, component);
  int64_t *least = ZEROED(int64_t, linked + count);
  for (int32_t c = 0; c < linked + count; c++) {
    least[c] = INT64_MAX;
  }
  for (int32_t v = s->g->n - 1; v >= 0; v--) {
    least[p->place[v] < 0 ? linked + piece[v] : component[p->place[v]]] = s->number[v];
  }
  ranks_join_each(least, linked, MPI_MIN);
  for (int32_t v = 0; v < s->g->n; v++) {
    p->root[v] = (PetscInt)least[p->place[v] < 0 ? linked + piece[v] : component[p->place[v]]];
  }
  memory_free(least);
  memory_free(component);
}

pieces pieces_find(const share *s) {
  int32_t n = s->g->n;
  pieces p = {.place = ZEROED(int32_t, n),
              .link = ZEROED(int32_t, n - s->owned),
              .root = ZEROED(PetscInt, n)};
  int32_t *piece = ZEROED(int32_t, n);
  int32_t count = graph_components(s->g, false, piece);
  int64_t first = ranks_before(count);
  int64_t *name = ZEROED(int64_t, n);
  for (int32_t v = 0; v < n; v++) {
    name[v] = first + piece[v];
  }
  build_links(&p, s, name);
  find_roots(&p, s, piece, count);
  memory_free(name);
  memory_free(piece);
  return p;
}

void pieces_free(pieces *p) {
  psssp_graph_free(p->links);
  memory_free(p->place);
  memory_free(p->link);
  memory_free(p->root);
}
