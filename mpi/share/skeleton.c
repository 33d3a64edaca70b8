#include "mpi/share/skeleton.h"

#include "fast/flow/ranking.h"
#include "mpi/share/grouping.h"
#include "spec/base/memory.h"

#include <string.h>

enum { NONE = -1 };

typedef struct hooks {
  grouping ends;   /* of the links */
  int64_t *by_end; /* by group: the place among those ends at which its node hooks here, or NONE */
  int64_t *parent; /* by own node, or NONE at the top of a tree */
} hooks;

skeleton skeleton_new(int32_t nodes, int64_t room) {
  skeleton k = {.need = ZEROED(int64_t, nodes),
                .name = ZEROED(int64_t, nodes),
                .end = ZEROED(PetscInt, 2 * room),
                .step = ZEROED(float, room),
                .flow = ZEROED(int64_t, room)};
  require_petsc(PetscLayoutCreateFromSizes(PETSC_COMM_WORLD, nodes, PETSC_DECIDE, 1, &k.layout));
  return k;
}

void skeleton_free(skeleton *k) {
  require_petsc(PetscLayoutDestroy(&k->layout));
  memory_free(k->need);
  memory_free(k->name);
  memory_free(k->end);
  memory_free(k->step);
  memory_free(k->flow);
}

void skeleton_link(skeleton *k, int64_t tail, int64_t head, float step) {
  if (tail != head) {
    k->end[2 * k->links] = (PetscInt)tail;
    k->end[2 * k->links + 1] = (PetscInt)head;
    k->step[k->links++] = step;
  }
}

static int64_t *nones(int64_t count) {
  int64_t *values = ZEROED(int64_t, count);
  for (int64_t i = 0; i < count; i++) {
    values[i] = NONE;
  }
  return values;
}

static int64_t *copy_of(const int64_t *values, int64_t count) {
  return memcpy(ZEROED(int64_t, count), values, (size_t)count * sizeof *values);
}

/* No two links have the same merit, so hooks make no cycle. `first` counts those of earlier ranks.
 */
static int64_t merit_of(const skeleton *k, int64_t first, int64_t link) {
  return (int64_t)(RANK_COUNT - rank_of(k->step[link])) * INT32_MAX + first + link;
}

/* Where a link is the best of both of its ends, only the tail hooks. */
static hooks choose_hooks(const skeleton *k) {
  hooks h = {.ends = grouping_find(k->layout, k->end, 2 * k->links), .parent = nones(k->layout->n)};
  const int32_t *group = h.ends.of;
  int64_t first = (int64_t)ranks_sum_before(k->links);
  int64_t *best = ZEROED(int64_t, h.ends.count);
  for (int64_t i = 0; i < 2 * k->links; i++) {
    int64_t merit = merit_of(k, first, i / 2);
    best[group[i]] = merit > best[group[i]] ? merit : best[group[i]];
  }
  grouping_join(&h.ends, best, MPI_MAX);
  h.by_end = nones(h.ends.count);
  int64_t *parent = nones(h.ends.count);
  for (int64_t link = 0; link < k->links; link++) {
    int64_t merit = merit_of(k, first, link);
    int64_t i = best[group[2 * link]] == merit ? 2 * link : 2 * link + 1;
    if (best[group[i]] == merit) {
      h.by_end[group[i]] = i;
      parent[group[i]] = k->end[i ^ 1];
    }
  }
  roots_from_leaves(h.ends.forest, MPI_INT64_T, parent, h.parent, MPI_MAX);
  memory_free(parent);
  memory_free(best);
  return h;
}

/* By group, the value that its node has by own node. The caller frees it. */
static int64_t *fetch(const grouping *named, const int64_t *by_node) {
  int64_t *by_group = ZEROED(int64_t, named->count);
  leaves_from_roots(named->forest, MPI_INT64_T, by_node, by_group);
  return by_group;
}

/* One round of `climb`, in which each node that has an ancestor `up` skips to the one as far again.
 */
static void leap(PetscLayout layout, int64_t *up, int64_t *label, int64_t *sum) {
  PetscInt *ancestor = ZEROED(PetscInt, layout->n);
  int32_t *climber = ZEROED(int32_t, layout->n);
  int32_t count = 0;
  for (int32_t v = 0; v < layout->n; v++) {
    ancestor[count] = (PetscInt)up[v];
    climber[count] = v;
    count += up[v] != NONE;
  }
  grouping above = grouping_find(layout, ancestor, count);
  int64_t *further = fetch(&above, up);
  int64_t *inherited = fetch(&above, label);
  int64_t *handed = ZEROED(int64_t, above.count);
  for (int32_t i = 0; i < count; i++) {
    up[climber[i]] = further[above.of[i]];
    label[climber[i]] = inherited[above.of[i]];
    handed[above.of[i]] += sum[climber[i]];
  }
  roots_from_leaves(above.forest, MPI_INT64_T, handed, sum, MPI_SUM);
  memory_free(handed);
  memory_free(inherited);
  memory_free(further);
  grouping_free(&above);
  memory_free(climber);
  memory_free(ancestor);
}

static bool any_climbs(PetscLayout layout, const int64_t *up) {
  bool any = false;
  for (int32_t v = 0; v < layout->n; v++) {
    any |= up[v] != NONE;
  }
  return ranks_join(any, MPI_MAX) != 0;
}

/* Gives each node the label of the top of its tree, and adds to its sum those of all below it. */
static void climb(PetscLayout layout, const int64_t *parent, int64_t *label, int64_t *sum) {
  int64_t *up = copy_of(parent, layout->n);
  while (any_climbs(layout, up)) {
    leap(layout, up, label, sum);
  }
  memory_free(up);
}

/* Its nodes are the tops, in their order. *tree is, by group of ends, its node there. */
static skeleton contract(const skeleton *k, const hooks *h, int64_t **tree) {
  int64_t *number = ZEROED(int64_t, k->layout->n);
  int64_t *need = copy_of(k->need, k->layout->n);
  int32_t tops = 0;
  for (int32_t v = 0; v < k->layout->n; v++) {
    number[v] = tops;
    tops += h->parent[v] == NONE;
  }
  skeleton coarse = skeleton_new(tops, k->links);
  for (int32_t v = 0; v < k->layout->n; v++) {
    number[v] += coarse.layout->rstart;
  }
  climb(k->layout, h->parent, number, need);
  for (int32_t v = 0, top = 0; v < k->layout->n; v++) {
    if (h->parent[v] == NONE) {
      coarse.need[top] = need[v];
      coarse.name[top++] = k->name[v];
    }
  }
  *tree = fetch(&h->ends, number);
  for (int64_t link = 0; link < k->links; link++) {
    const int32_t *group = h->ends.of + 2 * link;
    skeleton_link(&coarse, (*tree)[group[0]], (*tree)[group[1]], k->step[link]);
  }
  memory_free(need);
  memory_free(number);
  return coarse;
}

/* Takes the flows between the trees, and the names of their tops. */
static void expand(skeleton *k, const hooks *h, const int64_t *tree, const skeleton *coarse) {
  int64_t *sent = ZEROED(int64_t, h->ends.count);
  for (int64_t link = 0, kept = 0; link < k->links; link++) {
    const int32_t *group = h->ends.of + 2 * link;
    k->flow[link] = tree[group[0]] != tree[group[1]] ? coarse->flow[kept++] : 0;
    sent[group[0]] += k->flow[link];
    sent[group[1]] -= k->flow[link];
  }
  roots_from_leaves(h->ends.forest, MPI_INT64_T, sent, k->need, MPI_SUM);
  memory_free(sent);
  for (int32_t v = 0, top = 0; v < k->layout->n; v++) {
    k->name[v] = h->parent[v] == NONE ? coarse->name[top++] : NONE;
  }
}

/* Each hook brings what the nodes below it need. */
static void route_over_hooks(skeleton *k, const hooks *h) {
  climb(k->layout, h->parent, k->name, k->need);
  int64_t *below = fetch(&h->ends, k->need);
  for (int32_t group = 0; group < h->ends.count; group++) {
    int64_t i = h->by_end[group];
    if (i != NONE) {
      k->flow[i / 2] = i % 2 == 1 ? below[group] : -below[group];
    }
  }
  memory_free(below);
}

void skeleton_route(skeleton *k) {
  if (ranks_join(k->links, MPI_MAX) == 0) {
    return;
  }
  hooks h = choose_hooks(k);
  int64_t *tree = NULL;
  skeleton coarse = contract(k, &h, &tree);
  skeleton_route(&coarse);
  expand(k, &h, tree, &coarse);
  skeleton_free(&coarse);
  memory_free(tree);
  route_over_hooks(k, &h);
  grouping_free(&h.ends);
  memory_free(h.by_end);
  memory_free(h.parent);
}
