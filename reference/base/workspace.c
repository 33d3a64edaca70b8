#include "reference/base/workspace.h"

#include "reference/core/labels.h"

network ref_network_new(pool *scratch, int32_t n, int32_t m) {
  network net = {.n = n, .m = m};
  net.origin = ref_int32s(scratch, 2 * (int64_t)m);
  net.first = ref_int32s(scratch, n);
  net.next = ref_int32s(scratch, 2 * (int64_t)m);
  return net;
}

search ref_search_new(pool *scratch, const graph *g) {
  search s = {.net = ref_network_new(scratch, g->n, (int32_t)g->m)};
  s.length = ref_int64s(scratch, s.net.m);
  s.start = ref_int64s(scratch, s.net.n);
  s.queue.n = (uint32_t)s.net.n;
  s.queue.vertex = ref_uint32s(scratch, s.net.n);
  s.queue.slot = ref_uint32s(scratch, s.net.n);
  s.queue.distance = ref_uint64s(scratch, s.net.n);
  s.via = ref_uint32s(scratch, s.net.n);
  if (!scratch->failed) {
    ref_network_load(s.net, g->tail, g->head);
  }
  return s;
}

graph *ref_graph_copy(pool *scratch, const graph *g) {
  int32_t m = (int32_t)g->m;
  graph *copy = ref_blank_graph(scratch);
  int64_t *low = ref_int64s(scratch, m);
  int64_t *high = ref_int64s(scratch, m);
  if (!scratch->failed) {
    ref_copy(low, g->low, m);
    ref_copy(high, g->high, m);
    copy->n = g->n;
    copy->m = m;
    copy->tail = g->tail;
    copy->head = g->head;
    copy->low = low;
    copy->high = high;
    copy->exponent = g->exponent;
    copy->directed = g->directed;
  }
  return copy;
}
