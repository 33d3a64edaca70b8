/* The proved road, on a graph, a certificate, demands, sources and eps between form feeds.
 * The proofs take the grammar as given, so here the ordinary reader must see the same arcs. */
#include "oracle/proved/proved.h"
#include "spec/base/memory.h"
#include "tests/fuzz/fuzz.h"

static document next_part(input_source *rest, char line_end) {
  input_source part;
  fuzz_split(rest->data, rest->size, &part, rest);
  return (document){part.size > 0 ? part.data : NULL, (int64_t)part.size, line_end};
}

static proved_room room_for(listing x, pool *arrays) {
  x.tail = pool_array(arrays, x.m, sizeof *x.tail);
  x.head = pool_array(arrays, x.m, sizeof *x.head);
  x.weight = pool_array(arrays, x.m, sizeof *x.weight);
  x.capacity = pool_array(arrays, x.m, sizeof *x.capacity);
  x.demand = pool_array(arrays, x.n, sizeof *x.demand);
  witness w = {.distance = pool_zeroed(arrays, x.n, sizeof(int64_t)),
               .potential = pool_zeroed(arrays, x.n, sizeof(int64_t)),
               .flow = pool_zeroed(arrays, x.m, sizeof(int64_t)),
               .parent = pool_zeroed(arrays, x.n, sizeof(int32_t)),
               .depth = pool_zeroed(arrays, x.n, sizeof(int32_t)),
               .sources = pool_zeroed(arrays, x.n, sizeof(int32_t)),
               .slots = pool_zeroed(arrays, SLOT_COUNT(x.m), sizeof(int32_t)),
               .mark = pool_zeroed(arrays, x.n, 1)};
  return (proved_room){x,
                       w,
                       pool_array(arrays, x.n, 1),
                       pool_array(arrays, x.n, sizeof(uint64_t)),
                       pool_zeroed(arrays, 1, sizeof(graph)),
                       pool_zeroed(arrays, 1, sizeof(tree_answer))};
}

static void require_same_arcs(document network, listing x) {
  psssp_read_options options = fuzz_read_options();
  options.format = "dimacs";
  options.directed = options.ignore_capacities = 1;
  int32_t unit = -x.length_places;
  psssp_error error;
  graph *g = NULL;
  if (graph_read(fuzz_source(network.bytes, (size_t)network.size), &options, &unit, &g, &error) !=
      PSSSP_OK) {
    return;
  }
  fuzz_require(g->n == x.n, "both roads see the same vertices");
  for (int64_t e = 0; e < g->m; e++) {
    int64_t lightest = LENGTH_INFINITE;
    for (int64_t arc = 0; arc < x.m; arc++) {
      if (x.tail[arc] == g->tail[e] && x.head[arc] == g->head[e] && x.weight[arc] < lightest) {
        lightest = x.weight[arc];
      }
    }
    fuzz_require(g->low[e] == lightest, "a merged arc is the lightest of those written");
  }
  for (int64_t arc = 0; arc < x.m; arc++) {
    fuzz_require(x.tail[arc] == x.head[arc] || graph_find_edge(g, x.tail[arc], x.head[arc]) >= 0,
                 "the ordinary reader sees each arc");
  }
  psssp_graph_free(g);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input_source rest = fuzz_source(data, size);
  proved_input in = {.network = next_part(&rest, '\n')};
  in.certificate = next_part(&rest, '\n');
  in.demands = next_part(&rest, '\n');
  in.sources = next_part(&rest, ',');
  in.eps = next_part(&rest, ',');
  dimacs_sizes sizes = dimacs_read_heading(in.network);
  if (sizes.found.cause != NO_FAULT || sizes.x.n > fuzz_read_options().max_vertices) {
    return 0;
  }
  pool arrays = {0};
  proved_room room = room_for(sizes.x, &arrays);
  fuzz_require(!arrays.failed, "a small input needs little memory");
  proved_claim claim = proved_check(in, room);
  if (claim.found.cause == NO_FAULT || claim.found.cause >= FAULT_VERSION) {
    require_same_arcs(in.network, claim.x);
  }
  pool_release(&arrays);
  return 0;
}
