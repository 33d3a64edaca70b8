// Times one of LEMON's minimum-cost flow solvers, in 64-bit integers with its default settings.
// If the solver needs more than CAP seconds, SIGALRM ends the program.
#include "bench/peers/peer.hpp"

#include <lemon/capacity_scaling.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <cinttypes>
#include <string>
#include <sys/time.h>

namespace {

using Digraph = lemon::StaticDigraph;

void read_instance(const std::string &command, const char *first, const char *second,
                   const psssp_read_options &options, graph **g, demands **b) {
  psssp_error error;
  if (command == "emd") {
    psssp_image *from = nullptr;
    psssp_image *to = nullptr;
    require(psssp_image_read(first, nullptr, &from, &error), error);
    require(psssp_image_read(second, nullptr, &to, &error), error);
    require(psssp_image_instance(from, to, nullptr, g, b, &error), error);
    psssp_image_free(from);
    psssp_image_free(to);
  } else {
    require(psssp_graph_read(first, &options, g, &error), error);
    require(psssp_demands_read(*g, second, nullptr, b, &error), error);
  }
}

void end_after(double seconds) {
  auto microseconds = static_cast<long>(seconds * 1e6) + 1;
  itimerval timer{{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

template <typename Solver> void solve(const graph *g, const demands *b, double cap) {
  Arcs arcs(g);
  Digraph network;
  network.build(g->n, arcs.ends.begin(), arcs.ends.end());
  Digraph::ArcMap<int64_t> cost(network);
  Digraph::NodeMap<int64_t> supply(network);
  for (size_t a = 0; a < arcs.weight.size(); a++) {
    cost[Digraph::arc(static_cast<int>(a))] = arcs.weight[a];
  }
  for (int32_t v = 0; v < g->n; v++) {
    supply[Digraph::node(v)] = -b->amount[v];
  }
  end_after(cap);
  double started = clock_seconds();
  Solver solver(network);
  if (solver.costMap(cost).supplyMap(supply).run() != Solver::OPTIMAL) {
    fail("LEMON found no optimum");
  }
  double seconds = clock_seconds() - started;
  std::printf("{\"solve_seconds\": %g, \"cost\": %" PRId64 "e%d}\n", seconds, solver.totalCost(),
              g->exponent + b->exponent);
}

} // namespace

int main(int argc, char **argv) {
  psssp_read_options options = reading_options(argc, argv);
  if (argc != 6) {
    fail("usage: bench-lemon network-simplex|cost-scaling|capacity-scaling CAP flow|emd FILE FILE "
         "[--directed]");
  }
  std::string solver = argv[1];
  double cap = std::atof(argv[2]);
  graph *g = nullptr;
  demands *b = nullptr;
  read_instance(argv[3], argv[4], argv[5], options, &g, &b);
  if (solver == "network-simplex") {
    solve<lemon::NetworkSimplex<Digraph, int64_t>>(g, b, cap);
  } else if (solver == "cost-scaling") {
    solve<lemon::CostScaling<Digraph, int64_t>>(g, b, cap);
  } else if (solver == "capacity-scaling") {
    solve<lemon::CapacityScaling<Digraph, int64_t>>(g, b, cap);
  } else {
    fail("LEMON has no such solver");
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
}
