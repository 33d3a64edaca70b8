/* Each vertex gets the length of the shortest residual path that ends at it, which no simple path
 * takes out of range. Those lengths can be negative, so the search goes in order of their distance
 * from `wide`, as Johnson's does. The heap sees only the leading bits of that, so a vertex may be
 * scanned again. */
#include "fast/flow/exact/narrow.h"

#include "fast/paths/heap.h"

static void lower_residually(const flow_instance *instance, const adjacency *arcs,
                             const int64_t *flow, const int128 *wide, int shift, heap *queue,
                             int64_t *label) {
  for (int32_t v = 0; v < instance->g->n; v++) {
    label[v] = 0;
    heap_lower(queue, v, (int64_t)(-wide[v] >> shift));
  }
  while (queue->size > 0) {
    int32_t u = heap_pop(queue);
    for (int64_t a = arcs->offset[u]; a < arcs->offset[u + 1]; a++) {
      int32_t v = arcs->neighbour[a];
      int32_t e = arcs->edge[a];
      bool undoes = u < v ? flow[e] < 0 : flow[e] > 0;
      int64_t offered = label[u] + (undoes ? -weight_along(instance, e, u > v)
                                           : weight_along(instance, e, u < v));
      if (offered < label[v]) {
        label[v] = offered;
        heap_lower(queue, v, (int64_t)((offered - wide[v]) >> shift));
      }
    }
  }
}

bool narrow_potential(const flow_instance *instance, const int64_t *flow, const int128 *wide,
                      int64_t *potential) {
  int32_t n = instance->g->n;
  int128 reach = 0;
  for (int32_t v = 0; v < n; v++) {
    reach |= wide[v] < 0 ? -wide[v] : wide[v];
    potential[v] = (int64_t)wide[v];
  }
  if (reach < LENGTH_LIMIT / 4) {
    return true;
  }
  int shift = 0;
  while (reach >> shift > BARRED) {
    shift++;
  }
  pool scratch = {0};
  heap queue = heap_new(&scratch, n);
  adjacency arcs = {0};
  bool enough = !scratch.failed && adjacency_build(instance->g, &arcs);
  if (enough) {
    lower_residually(instance, &arcs, flow, wide, shift, &queue, potential);
  }
  adjacency_free(&arcs);
  pool_release(&scratch);
  return enough;
}
