#include "reference/workspace.h"

network ref_network_new(pool *scratch, int32_t n, int32_t m, const int32_t *tail,
                        const int32_t *head) {
  network net = {.n = n, .m = m};
  net.origin = pool_array(scratch, 2 * (int64_t)m, sizeof *net.origin);
  net.first = pool_array(scratch, n, sizeof *net.first);
  net.next = pool_array(scratch, 2 * (int64_t)m, sizeof *net.next);
  if (!scratch->failed) {
    ref_network_load(net, tail, head);
  }
  return net;
}

search ref_search_new(pool *scratch, const graph *g) {
  search s = {.net = ref_network_new(scratch, g->n, (int32_t)g->m, g->tail, g->head)};
  s.length = pool_array(scratch, g->m, sizeof *s.length);
  s.start = pool_array(scratch, g->n, sizeof *s.start);
  s.queue.n = (uint32_t)g->n;
  s.queue.vertex = pool_array(scratch, g->n, sizeof *s.queue.vertex);
  s.queue.slot = pool_array(scratch, g->n, sizeof *s.queue.slot);
  s.queue.distance = pool_array(scratch, g->n, sizeof *s.queue.distance);
  s.via = pool_array(scratch, g->n, sizeof *s.via);
  return s;
}
