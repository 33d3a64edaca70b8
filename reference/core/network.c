#include "reference/core/network.h"

void ref_network_link(network net) {
  for (int32_t v = 0; v < net.n; v++) {
    net.first[v] = END_OF_LIST;
  }
  for (int32_t arc = 0; arc < 2 * net.m; arc++) {
    int32_t v = net.origin[arc];
    net.next[arc] = net.first[v];
    net.first[v] = arc;
  }
}

void ref_network_load(network net, const int32_t *tail, const int32_t *head) {
  for (int32_t arc = 0; arc < 2 * net.m; arc++) {
    net.origin[arc] = arc < net.m ? tail[arc] : head[arc - net.m];
  }
  ref_network_link(net);
}
