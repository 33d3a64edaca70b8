/* The entries of paths.h: labels by stepping, then parents from the labels. */
#include "fast/paths/paths.h"

#include "fast/parallel/barrier.h"
#include "fast/parallel/blocks.h"
#include "fast/paths/breadth.h"
#include "fast/paths/parents.h"
#include "fast/paths/stepping.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <inttypes.h>
#include <stdio.h>

/* Graphs with fewer arcs a vertex have too few edges to spare to repay the search for them. */
enum { DENSE_DEGREE = 8 };

/* The way round is short only by a vertex with so many arcs, or so many times the mean. */
enum { HUB_DEGREE = 128, HUB_RATIO = 8 };

/* A search of fewer takes a millisecond or two, which waking a team would only lengthen. */
#define LEAST_SHARED_ARCS (24 * ITEMS_PER_THREAD)

/* Meshes of equal weights are left to stepping, whose threads share a thin frontier. */
static bool suits_breadth(const path_layout *arcs) {
  return arcs->lightest == arcs->heaviest && arcs->lightest > 0 &&
         (arcs->scattered || arcs->offset[arcs->n] > (int64_t)DENSE_DEGREE * arcs->n);
}

static int searchers(const path_layout *arcs, const context *run) {
  int wanted = threads_for(run, arcs->offset[arcs->n] / 8);
  return barrier_team((int)lesser(wanted, STEPPING_MOST_THREADS));
}

psssp_status paths_lower_labels(const path_layout *layout, int64_t *label, int32_t *parent,
                                context *run) {
  int threads = searchers(layout, run);
  if (parent == NULL) {
    return stepping_lower(layout, label, NULL, NULL, 0, threads) ? PSSSP_OK
                                                                 : FAIL_NO_MEMORY(run->error);
  }
  int64_t *start = memory_copy(label, layout->n, sizeof *start);
  bool enough = start != NULL && stepping_lower(layout, label, parent, NULL, 0, threads);
  for (int32_t v = 0; enough && v < layout->n; v++) {
    parent[v] = label[v] == start[v] ? NO_VERTEX : parent[v];
  }
  enough = enough && parents_level(layout, label, parent);
  memory_free(start);
  return enough ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}

psssp_status paths_lower_by(const graph *g, edge_weights weights, int64_t *label, context *run) {
  path_layout *layout = NULL;
  psssp_status status = path_layout_of(g, weights, &layout, run);
  if (status == PSSSP_OK) {
    status = paths_lower_labels(layout, label, NULL, run);
  }
  path_layout_free(layout);
  return status;
}

psssp_status paths_lower_once(const graph *g, int64_t *label, context *run) {
  return paths_lower_by(g, weights_of(g, g->low), label, run);
}

/* Returns the rounds taken, or 0 if memory ran out. parent may be NULL. */
static int64_t search_from(const path_layout *arcs, const int32_t *sources, int32_t count,
                           int64_t *label, int32_t *parent, int threads) {
#pragma omp parallel for num_threads(team_size(threads))
  for (int32_t v = 0; v < arcs->n; v++) {
    label[v] = LENGTH_INFINITE;
  }
  for (int32_t i = 0; i < count; i++) {
    label[sources[i]] = 0;
  }
  if (parent != NULL && suits_breadth(arcs)) {
    return breadth_search(arcs, sources, count, label, parent, threads);
  }
  int64_t rounds = stepping_lower(arcs, label, parent, sources, count, threads);
  if (rounds == 0 || parent == NULL) {
    return rounds;
  }
  for (int32_t i = 0; i < count; i++) {
    parent[sources[i]] = NO_VERTEX;
  }
  bool all_decided = arcs->lightest > 0 && arcs->heaviest <= LENGTH_LIMIT / arcs->n;
  return all_decided || parents_level(arcs, label, parent) ? rounds : 0;
}

/* In a small world with varied weights, most edges are longer than the way round by a hub. */
static bool drop_detoured(path_layout *arcs, const context *run) {
  const uint32_t *offset = arcs->offset;
  if (offset[arcs->n] <= (int64_t)DENSE_DEGREE * arcs->n || arcs->heaviest <= 2 * arcs->lightest) {
    return true;
  }
  int32_t hub = 0;
  for (int32_t v = 1; v < arcs->n; v++) {
    hub = offset[v + 1] - offset[v] > offset[hub + 1] - offset[hub] ? v : hub;
  }
  int64_t degree = offset[hub + 1] - offset[hub];
  if (degree < HUB_DEGREE && degree * arcs->n < (int64_t)HUB_RATIO * offset[arcs->n]) {
    return true;
  }
  path_layout *reversed = arcs->reversed;
  pool scratch = {0};
  int64_t *from_hub = pool_array(&scratch, arcs->n, sizeof *from_hub);
  int64_t *to_hub = reversed == NULL ? from_hub : pool_array(&scratch, arcs->n, sizeof *to_hub);
  int threads = searchers(arcs, run);
  bool enough = !scratch.failed && search_from(arcs, &hub, 1, from_hub, NULL, threads) &&
                (reversed == NULL || search_from(reversed, &hub, 1, to_hub, NULL, threads));
  if (enough) {
    path_layout_drop_detoured(arcs, to_hub, from_hub);
  }
  if (enough && reversed != NULL) {
    path_layout_drop_detoured(reversed, from_hub,
                              to_hub); // NOLINT(readability-suspicious-call-argument)
  }
  pool_release(&scratch);
  return enough;
}

static void free_prepared(void *prepared) { path_layout_free(prepared); }

psssp_status paths_prepare(graph *g, bool many_searches, context *run) {
  if (g->prepared != NULL) {
    return PSSSP_OK;
  }
  path_layout *arcs = NULL;
  psssp_status status = path_layout_build(g, g->high, &arcs, run);
  if (status != PSSSP_OK) {
    return status;
  }
  if (many_searches && !drop_detoured(arcs, run)) {
    path_layout_free(arcs);
    return FAIL_NO_MEMORY(run->error);
  }
  g->prepared = arcs;
  g->free_prepared = free_prepared;
  return PSSSP_OK;
}

static void trace_rounds(const context *run, int64_t rounds) {
  if (run->options.trace != NULL) {
    char line[64];
    (void)snprintf(line, sizeof line, "stepping rounds %" PRId64, rounds);
    run->options.trace(run->options.user, line);
  }
}

static psssp_status search_by(const graph *g, const int64_t *weight, const tree_answer *tree,
                              int64_t *label, int32_t *parent, context *run) {
  path_layout *built = NULL;
  bool prepared = g->prepared != NULL && weight == g->high;
  psssp_status status = prepared ? PSSSP_OK : path_layout_build(g, weight, &built, run);
  const path_layout *arcs = prepared ? g->prepared : built;
  if (status == PSSSP_OK) {
    int threads = arcs->offset[arcs->n] < LEAST_SHARED_ARCS ? 1 : searchers(arcs, run);
    int64_t rounds = search_from(arcs, tree->sources, tree->source_count, label, parent, threads);
    if (rounds == 0) {
      status = FAIL_NO_MEMORY(run->error);
    } else if (parent != NULL) {
      trace_rounds(run, rounds);
    }
  }
  path_layout_free(built);
  return status;
}

psssp_status paths_sssp(const graph *g, answer *result, context *run) {
  tree_answer *tree = &result->tree;
  tree->distance = memory_array(g->n, sizeof *tree->distance);
  tree->parent = memory_array(g->n, sizeof *tree->parent);
  tree->potential = g->low == g->high ? tree->distance : memory_array(g->n, sizeof(int64_t));
  if (tree->distance == NULL || tree->parent == NULL || tree->potential == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  psssp_status status = search_by(g, g->high, tree, tree->distance, tree->parent, run);
  if (status != PSSSP_OK || g->low == g->high) {
    return status;
  }
  status = search_by(g, g->low, tree, tree->potential, NULL, run);
  for (int32_t v = 0; status == PSSSP_OK && v < g->n; v++) {
    if (tree->distance[v] == LENGTH_INFINITE && tree->potential[v] != LENGTH_INFINITE) {
      return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                  "a vertex can be reached only through an edge too heavy for any 64-bit unit "
                  "that also serves the lightest edges");
    }
  }
  return status;
}
