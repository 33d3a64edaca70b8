// What the peers' drivers share. They read through libpsssp, so every solver gets the same graph,
// and they time only the solver: building its own graph structure counts as reading.
#pragma once

#include "psssp.h"

extern "C" {
#include "spec/base/context.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"
}

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

[[noreturn]] inline void fail(const char *message) {
  std::fprintf(stderr, "%s\n", message);
  std::exit(2);
}

inline void require(psssp_status status, const psssp_error &error) {
  if (status != PSSSP_OK) {
    fail(error.message);
  }
}

// Takes a last argument "--directed" off the command line.
inline psssp_read_options reading_options(int &argc, char **argv) {
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.directed = std::string(argv[argc - 1]) == "--directed";
  argc -= options.directed;
  return options;
}

// The arcs, or each edge in both directions, ascending by tail.
struct Arcs {
  std::vector<std::pair<int, int>> ends;
  std::vector<int64_t> weight;

  explicit Arcs(const graph *g) {
    adjacency lists;
    if (g->low != g->high || !adjacency_build(g, &lists)) {
      fail("the peers need exact weights, and memory for their arcs");
    }
    for (int32_t u = 0; u < g->n; u++) {
      for (int64_t a = lists.offset[u]; a < lists.offset[u + 1]; a++) {
        if (!g->directed || g->tail[lists.edge[a]] == u) {
          ends.emplace_back(u, lists.neighbour[a]);
          weight.push_back(g->low[lists.edge[a]]);
        }
      }
    }
    adjacency_free(&lists);
  }
};
