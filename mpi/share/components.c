#include "mpi/share/components.h"

#include "mpi/share/skeleton.h"
#include "spec/base/memory.h"

/* Here the nodes are the components of each share, whose first vertices are its own. A link joins
 * each copy's to that of the vertex itself. */
static void find_roots(share *s) {
  int32_t n = s->g->n;
  int32_t *local = ZEROED(int32_t, n);
  skeleton k = skeleton_new(graph_components(s->g, false, local), n - s->owned);
  s->root = ZEROED(PetscInt, n);
  for (int32_t v = s->owned - 1; v >= 0; v--) {
    k.name[local[v]] = s->number[v];
    s->root[v] = k.layout->rstart + local[v];
  }
  share_spread(s, MPIU_INT, s->root);
  for (int32_t v = s->owned; v < n; v++) {
    skeleton_link(&k, k.layout->rstart + local[v], s->root[v], 1);
  }
  skeleton_route(&k);
  for (int32_t v = 0; v < n; v++) {
    s->root[v] = (PetscInt)k.name[local[v]];
  }
  skeleton_free(&k);
  memory_free(local);
}

void share_find_components(share *s, const directory *d) {
  find_roots(s);
  PetscInt *root = ZEROED(PetscInt, d->count);
  leaves_from_roots(s->entries, MPIU_INT, s->root, root);
  s->components = grouping_find(s->layout, root, d->count);
  memory_free(root);
}
