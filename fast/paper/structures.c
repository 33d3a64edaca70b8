/* The spanner, the embedding and the routing as answers of their own. */
#include "fast/paper/entry.h"
#include "fast/paper/paper.h"
#include "fast/paper/recursion.h"
#include "fast/paper/routing/witness.h"
#include "fast/paper/spanner/detours.h"
#include "fast/paper/trace/trace.h"

#include <string.h>

static psssp_status build_spanner(const graph *g, int32_t k, answer *result, context *run) {
  pool arrays = {0};
  spanner sparse = ultraspanner(g, k, run->options.seed, &arrays, run);
  psssp_status status = pool_status(&arrays, run);
  if (status == PSSSP_OK) {
    status = spanner_certify(g, &sparse, &result->spanner, run);
  }
  pool_release(&arrays);
  return status;
}

psssp_status paper_spanner(const graph *g, int32_t k, answer *result, context *run) {
  trace counts;
  psssp_status status = entry_begin(g, &counts, run);
  return entry_end(status == PSSSP_OK ? build_spanner(g, k, result, run) : status, run);
}

/* Embeds the graph's metric, and gives each vertex the point of its image there. The caller frees
 * the coordinates. */
static psssp_status embed_vertices(const exact_search *search, const graph *g, purpose use,
                                   embedding *x, context *run) {
  pool scratch = {0};
  metric merged = metric_of(g, 1, NULL, 0, &scratch, run);
  embedding points = {0};
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK) {
    status = embed_graph(search, &merged.merged.g, use, run->options.seed, &points, &scratch, run);
  }
  if (status == PSSSP_OK) {
    *x = (embedding){g->n, points.dimensions,
                     memory_array((int64_t)g->n * points.dimensions, sizeof *x->coordinate),
                     points.gain};
    status = x->coordinate == NULL ? FAIL_NO_MEMORY(run->error) : PSSSP_OK;
  }
  PARALLEL_FOR(run, v, status == PSSSP_OK ? g->n : 0) {
    memcpy(embedding_point(x, v), embedding_point(&points, merged.image[v]),
           (size_t)x->dimensions * sizeof *x->coordinate);
  }
  pool_release(&scratch);
  return status;
}

psssp_status paper_embed(const exact_search *search, const graph *g, answer *result, context *run) {
  trace counts;
  embedding x = {0};
  psssp_status status = entry_begin(g, &counts, run);
  if (status == PSSSP_OK) {
    status = embed_vertices(search, g, FOR_EMBEDDING, &x, run);
  }
  result->embedding.dimensions = x.dimensions;
  result->embedding.coordinate = x.coordinate;
  return entry_end(status, run);
}

/* Mass cannot cross an edge of infinite weight, yet a demand may ask it to. */
static psssp_status require_finite_connections(const graph *g, context *run) {
  if (g->high == g->low) {
    return PSSSP_OK;
  }
  int32_t *component = memory_array(g->n, sizeof *component);
  if (component == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  bool connected = graph_components(g, true, component) == graph_components(g, false, component);
  memory_free(component);
  return connected ? PSSSP_OK
                   : FAIL(run->error, PSSSP_OUT_OF_RANGE,
                          "two parts of the graph are joined only by edges too heavy for any "
                          "64-bit unit that also serves the lightest edges");
}

/* A routing that was stopped is no certificate, so the answer gets only a whole one. */
static psssp_status build_routing(const exact_search *search, const graph *g, const embedding *x,
                                  answer *result, context *run) {
  stage outer = trace_enter(run, STAGE_ROUTING, g->m);
  psssp_paper_constants constants = constants_for(FOR_ROUTING, g->n, run);
  ladder widths = ladder_of(g, x, constants.grids, constants.grid_base, run->options.seed + 1, run);
  answer *draft = answer_new(PSSSP_KIND_ROUTING, g);
  pool arrays = {.failed = draft == NULL};
  routing r;
  psssp_status status = routing_build(&widths, &r, &arrays, run);
  if (status == PSSSP_OK && draft != NULL) {
    status = routing_certify(search, &r, &draft->routing, run);
    if (status == PSSSP_OK) {
      result->routing = draft->routing;
      draft->routing = (routing_answer){0};
    }
  }
  psssp_answer_free(draft);
  pool_release(&arrays);
  trace_leave(run, outer);
  return status;
}

psssp_status paper_routing(const exact_search *search, const graph *g, answer *result,
                           context *run) {
  trace counts;
  embedding x = {0};
  psssp_status status = entry_begin(g, &counts, run);
  if (status == PSSSP_OK) {
    status = require_finite_connections(g, run);
  }
  if (status == PSSSP_OK) {
    status = embed_vertices(search, g, FOR_ROUTING, &x, run);
  }
  if (status == PSSSP_OK) {
    status = build_routing(search, g, &x, result, run);
  }
  memory_free(x.coordinate);
  return entry_end(status, run);
}
