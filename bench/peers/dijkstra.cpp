// Times Boost's and igraph's Dijkstra, and compares each distance with psssp's certified one.
#include "bench/peers/peer.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <igraph.h>

#include <cmath>

namespace {

using Distances = std::vector<int64_t>;

Distances certified_distances(const graph *g, int32_t source) {
  psssp_error error;
  psssp_answer *tree = nullptr;
  Distances distance(static_cast<size_t>(g->n));
  int32_t exponent = 0;
  require(psssp_sssp(g, &source, 1, nullptr, &tree, &error), error);
  require(psssp_answer_integers(tree, PSSSP_DISTANCES, distance.data(), g->n, &exponent, &error),
          error);
  psssp_answer_free(tree);
  return distance;
}

template <typename Search> double median_seconds(int repeats, Search search) {
  std::vector<double> seconds;
  for (int i = 0; i < repeats; i++) {
    double started = clock_seconds();
    search();
    seconds.push_back(clock_seconds() - started);
  }
  std::sort(seconds.begin(), seconds.end());
  return seconds[seconds.size() / 2];
}

double time_boost(const graph *g, int32_t source, int repeats, Distances &distance) {
  using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, int64_t,
                                                 boost::no_property, uint32_t, uint32_t>;
  Arcs arcs(g);
  Csr csr(boost::edges_are_sorted, arcs.ends.begin(), arcs.ends.end(), arcs.weight.begin(),
          static_cast<uint32_t>(g->n));
  std::vector<uint32_t> parent(distance.size());
  auto index = get(boost::vertex_index, csr);
  return median_seconds(repeats, [&] {
    boost::dijkstra_shortest_paths(
        csr, static_cast<uint32_t>(source),
        boost::weight_map(get(boost::edge_bundle, csr))
            .distance_map(make_iterator_property_map(distance.begin(), index))
            .predecessor_map(make_iterator_property_map(parent.begin(), index)));
  });
}

// igraph aborts on any error, so its statuses need no test.
double time_igraph(const graph *g, int32_t source, int repeats, Distances &distance) {
  std::vector<igraph_integer_t> ends;
  std::vector<double> weight(g->low, g->low + g->m);
  for (int64_t e = 0; e < g->m; e++) {
    ends.insert(ends.end(), {g->tail[e], g->head[e]});
  }
  igraph_vector_int_t ends_view;
  igraph_vector_t weight_view;
  igraph_t network;
  igraph_matrix_t found;
  igraph_create(&network, igraph_vector_int_view(&ends_view, ends.data(), 2 * g->m), g->n,
                g->directed);
  igraph_vector_view(&weight_view, weight.data(), g->m);
  igraph_matrix_init(&found, 1, g->n);
  double seconds = median_seconds(repeats, [&] {
    igraph_distances_dijkstra(&network, &found, igraph_vss_1(source), igraph_vss_all(),
                              &weight_view, IGRAPH_OUT);
  });
  for (int32_t v = 0; v < g->n; v++) {
    double length = MATRIX(found, 0, v);
    distance[static_cast<size_t>(v)] = std::isinf(length) ? INT64_MAX : std::llround(length);
  }
  igraph_matrix_destroy(&found);
  igraph_destroy(&network);
  return seconds;
}

} // namespace

int main(int argc, char **argv) {
  psssp_read_options options = reading_options(argc, argv);
  if (argc != 4) {
    fail("usage: bench-dijkstra GRAPH SOURCE REPEATS [--directed]");
  }
  psssp_error error;
  graph *g = nullptr;
  int32_t source = 0;
  int repeats = std::max(1, std::atoi(argv[3]));
  require(psssp_graph_read(argv[1], &options, &g, &error), error);
  require(psssp_graph_find_vertex(g, argv[2], &source, &error), error);
  Distances expected = certified_distances(g, source);
  Distances by_boost(expected.size());
  Distances by_igraph(expected.size());
  double boost_seconds = time_boost(g, source, repeats, by_boost);
  double igraph_seconds = time_igraph(g, source, repeats, by_igraph);
  if (by_boost != expected || by_igraph != expected) {
    fail("a peer's distances differ from the certified ones");
  }
  std::printf("{\"Boost\": %g, \"igraph\": %g}\n", boost_seconds, igraph_seconds);
  psssp_graph_free(g);
}
