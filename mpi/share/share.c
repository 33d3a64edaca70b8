#include "mpi/share/share.h"

#include "fast/paths/paths.h"
#include "mpi/share/partition.h"
#include "mpi/share/weights.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <string.h>

/* Keeps the lightest of the records from edge[0] on that join one pair. Returns how many do. */
static int64_t merge_pair(const listed_edge *edge, int64_t count, listed_edge *kept,
                          graph_origin *counts) {
  const listed_edge *lightest[2] = {NULL, NULL};
  int64_t length = 0;
  for (; length < count && order_by_two(edge, edge + length) == 0; length++) {
    const listed_edge **best = &lightest[edge[length].reversed];
    counts->parallel_edges += *best != NULL;
    *best = *best == NULL || decimal_compare(edge[length].value, (*best)->value) < 0 ? edge + length
                                                                                     : *best;
  }
  bool both = lightest[0] != NULL && lightest[1] != NULL;
  int order = both ? decimal_compare(lightest[1]->value, lightest[0]->value) : 0;
  counts->reverse_arcs += both;
  counts->one_way_pairs += !both;
  counts->unequal_pairs += order != 0;
  *kept = *lightest[both ? order < 0 : edge->reversed];
  return length;
}

static void merge(records *edges, graph_origin *counts) {
  listed_edge *edge = edges->item;
  int64_t kept = 0;
  counts->records = edges->count;
  for (int64_t e = 0; e < edges->count;) {
    if (edge[e].end[0] == edge[e].end[1]) {
      counts->self_loops++;
      e++;
    } else {
      e += merge_pair(edge + e, edges->count - e, &edge[kept++], counts);
    }
  }
  edges->count = kept;
  int64_t *sums[] = {&counts->records,        &counts->self_loops,    &counts->reverse_arcs,
                     &counts->parallel_edges, &counts->one_way_pairs, &counts->unequal_pairs};
  for (size_t i = 0; i < sizeof sums / sizeof *sums; i++) {
    *sums[i] = ranks_join(*sums[i], MPI_SUM);
  }
  origin_infer_direction(counts);
}

/* The edges are at the owners of their lesser ends, so only a greater end can be a copy. */
static void take_ends(share *s, const records *edges) {
  const listed_edge *edge = edges->item;
  PetscInt first = s->layout->rstart;
  records others = RECORDS(int64_t);
  for (int64_t e = 0; e < edges->count; e++) {
    if (edge[e].end[1] >= s->layout->rend) {
      *(int64_t *)records_add(&others) = edge[e].end[1];
    }
  }
  keys_sort(&others);
  const int64_t *other = others.item;
  graph *g = s->g = graph_new(s->owned + (int32_t)others.count, edges->count);
  require_memory(g != NULL);
  for (int64_t e = 0; e < g->m; e++) {
    int64_t head = edge[e].end[1];
    g->tail[e] = (int32_t)(edge[e].end[0] - first);
    g->head[e] = head < s->layout->rend ? (int32_t)(head - first)
                                        : s->owned + keys_find(other, others.count, head);
  }
  s->number = ZEROED(PetscInt, g->n);
  for (int32_t v = 0; v < g->n; v++) {
    s->number[v] = v < s->owned ? first + v : (PetscInt)other[v - s->owned];
  }
  records_free(&others);
}

bool share_divide(directory *d, bool declared, int64_t limit, records *edges,
                  graph_origin *counts) {
  edges_to_keepers(d, edges);
  if (!directory_fill(d, declared ? NULL : edges, limit)) {
    return false;
  }
  merge(edges, counts);
  directory_partition(d, edges);
  edges_number(d, edges);
  edges_to_owners(d, edges);
  return true;
}

/* Puts each vertex's edge to the hub after its others. */
static void join_to_hub(directory *d, decimal price, records *edges) {
  int64_t first = d->layout->rstart;
  int64_t end = d->layout->rend;
  int64_t hub = d->layout->N;
  int64_t unmoved = edges->count;
  for (int64_t v = first; v < end; v++) {
    records_add(edges);
  }
  listed_edge *edge = edges->item;
  listed_edge *filled = edge + edges->count;
  for (int64_t v = end - 1; v >= first; v--) {
    *--filled = (listed_edge){{v, hub}, price, false};
    while (unmoved > 0 && edge[unmoved - 1].end[0] == v) {
      *--filled = edge[--unmoved];
    }
  }
  directory_add_hub(d);
}

void share_build(share *s, directory *d, decimal price, records *edges, graph_origin *counts) {
  bool unbalanced = price.digits != 0;
  if (unbalanced) {
    join_to_hub(d, price, edges);
  }
  *s = (share){.owned = d->layout->n,
               .whole = {.n = d->layout->N,
                         .m = ranks_join(edges->count, MPI_SUM),
                         .unbalanced = unbalanced},
               .layout = d->layout};
  take_ends(s, edges);
  s->zero_scale = weights_take(s->g, &s->whole, edges->item, counts);
  records_free(edges);

  s->copies = ranks_point_at(s->layout, s->number + s->owned, s->g->n - s->owned);
  s->entries = ranks_point_at(s->layout, d->number, d->count);
  s->id = ZEROED(int64_t, s->g->n);
  s->demand = ZEROED(int64_t, s->g->n);
  s->potential = ZEROED(int64_t, s->g->n);
  s->flow = ZEROED(int64_t, s->g->m);
  roots_from_leaves(s->entries, MPI_INT64_T, d->id, s->id, MPI_REPLACE);
  share_spread(s, MPI_INT64_T, s->id);
}

void share_free(share *s) {
  psssp_graph_free(s->g);
  require_petsc(PetscSFDestroy(&s->copies));
  require_petsc(PetscSFDestroy(&s->entries));
  grouping_free(&s->components);
  memory_free(s->root);
  memory_free(s->number);
  memory_free(s->id);
  memory_free(s->demand);
  memory_free(s->potential);
  memory_free(s->flow);
}

static void *copies_in(const share *s, MPI_Datatype type, void *values) {
  int size = 0;
  MPI_Type_size(type, &size);
  return (char *)values + (size_t)s->owned * (size_t)size;
}

void share_spread(const share *s, MPI_Datatype type, void *values) {
  leaves_from_roots(s->copies, type, values, copies_in(s, type, values));
}

void share_collect(const share *s, MPI_Datatype type, void *values, MPI_Op op) {
  roots_from_leaves(s->copies, type, copies_in(s, type, values), values, op);
}

/* Each round searches every share that has heard of a lower label. */
void share_lower_labels(const share *s, const int64_t *weight, int64_t *label) {
  context alone = {.threads = 1};
  path_layout *layout = NULL;
  require_memory(path_layout_build(s->g, weight, &layout, &alone) == PSSSP_OK);
  size_t bytes = (size_t)s->g->n * sizeof *label;
  int64_t *searched = ZEROED(int64_t, s->g->n);
  for (bool news = true; ranks_join(news, MPI_MAX) != 0;) {
    require_memory(!news || paths_lower_labels(layout, label, NULL, &alone) == PSSSP_OK);
    memcpy(searched, label, bytes);
    share_collect(s, MPI_INT64_T, label, MPI_MIN);
    share_spread(s, MPI_INT64_T, label);
    news = memcmp(searched, label, bytes) != 0;
  }
  memory_free(searched);
  path_layout_free(layout);
}
