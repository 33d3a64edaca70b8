#include "reference/core/network.h"

void ref_network_link(network net) {
  /*@ loop invariant range: 0 <= v <= net.n;
      loop invariant empty: \forall integer u; 0 <= u < v ==> net.first[u] == END_OF_LIST;
      loop assigns v, net.first[0 .. net.n - 1];
      loop variant net.n - v; */
  for (int32_t v = 0; v < net.n; v++) {
    net.first[v] = END_OF_LIST;
  }
  /*@ loop invariant range: 0 <= arc <= 2 * net.m;
      loop invariant linked: Linked(net, arc);
      loop assigns arc, net.first[0 .. net.n - 1], net.next[0 .. 2 * net.m - 1];
      loop variant 2 * net.m - arc; */
  for (int32_t arc = 0; arc < 2 * net.m; arc++) {
    int32_t v = net.origin[arc];
    net.next[arc] = net.first[v];
    net.first[v] = arc;
  }
}

void ref_network_load(network net, const int32_t *tail, const int32_t *head) {
  /*@ loop invariant range: 0 <= arc <= 2 * net.m;
      loop invariant copied: HasEdges(net, tail, head, arc);
      loop assigns arc, net.origin[0 .. 2 * net.m - 1];
      loop variant 2 * net.m - arc; */
  for (int32_t arc = 0; arc < 2 * net.m; arc++) {
    net.origin[arc] = arc < net.m ? tail[arc] : head[arc - net.m];
  }
  ref_network_link(net);
}
