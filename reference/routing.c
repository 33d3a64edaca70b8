/* The rows of the routing, in order: the vertices; the classes of vertices at distance 0; the
 * cells of each level of grids, from the finest up; and a sink for each component. */
#include "reference/routing.h"

#include "reference/core/grids.h"
#include "reference/embed.h"
#include "reference/shortest_walks.h"
#include "reference/solvers.h"
#include "reference/units.h"
#include "reference/workspace.h"
#include "spec/model/names.h"
#include "spec/model/random.h"

#include <math.h>

enum { DEFAULT_GRIDS = 4, DEFAULT_BASE = 4, BASE_LIMIT = 1 << 30, MASS_BITS = 60 };

/* The decimal places that keep the rounding of row weights out of kappa. */
enum { WEIGHT_DIGITS = 3 };

enum { EMBEDDING_STREAM, PROJECTION_STREAM, GRID_STREAM };

/* The newest rows, which have no successors yet. */
typedef struct frontier {
  site *sites;
  int32_t count;
} frontier;

/*@ predicate Sites(frontier f) = f.count >= 0 && \valid(f.sites + (0 .. f.count - 1)); */

typedef struct plan {
  int32_t axes;
  int32_t fan_bits;
  uint32_t base;
  int32_t levels;
} plan;

/*@ requires array: \valid(array) && count >= 0;
    ensures resized: \result ? \valid(*array + (0 .. count - 1)) : *array == \old(*array); */
static bool resize(int32_t **array, int64_t count) {
  int32_t *resized = memory_resize(*array, count, sizeof *resized);
  *array = resized == NULL ? *array : resized;
  return resized != NULL;
}

/* Gives each of the last `count` rows its `fan` successors, which become the last rows.
 * False if memory ran out, or the links outnumber the edges that a graph may have. */
/*@ requires rows: Rows(routing) && 0 <= count <= routing->rows && fan >= 0 && Sites(next);
    requires links: \forall integer i; 0 <= i < count * fan ==> 0 <= successor[i] < next.count;
    ensures rows: \result ==> Rows(routing) && routing->rows == \old(routing->rows) + next.count; */
static bool append_rows(routing_answer *routing, int32_t count, int32_t fan,
                        const int32_t *successor, frontier next) {
  int32_t rows = routing->rows;
  int64_t before = rows == 0 ? 0 : routing->successor_offset[rows];
  int64_t links = (int64_t)count * fan;
  int64_t *offset =
      memory_resize(routing->successor_offset, (int64_t)rows + next.count + 1, sizeof *offset);
  routing->successor_offset = offset == NULL ? routing->successor_offset : offset;
  if (offset == NULL || before + links > EDGE_LIMIT ||
      !resize(&routing->successor, before + links) ||
      !resize(&routing->representative, (int64_t)rows + next.count)) {
    return false;
  }
  for (int64_t i = 0; i < links; i++) {
    routing->successor[before + i] = rows + successor[i];
  }
  for (int32_t i = 0; i < next.count; i++) {
    routing->representative[rows + i] = (int32_t)next.sites[i].representative;
  }
  for (int64_t i = 0; i <= count + next.count; i++) {
    offset[rows - count + i] = before + (i < count ? i : count) * fan;
  }
  routing->rows += next.count;
  return true;
}

/* Starts the rows, and leaves one site for each class. The ends of a zero-weight edge must have
 * equal columns, so their own rows must weigh nothing. */
/*@ requires start: Graph(g) && Sites(*top) && top->count == g->n && routing->rows == 0;
    ensures rows: \result ==> Rows(routing) && routing->rows == g->n + top->count; */
static bool merge_zero_classes(const graph *g, frontier *top, routing_answer *routing) {
  pool scratch = {0};
  search s = ref_search_new(&scratch, g);
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  int32_t *successor = pool_array(&scratch, g->n, sizeof *successor);
  bool done = !scratch.failed;
  if (done) {
    graph_components(g, true, component);
    for (int32_t v = 0; v < g->n; v++) {
      top->sites[v].component = component[v];
      top->sites[v].representative = v;
    }
    done = append_rows(routing, 0, 0, successor, *top);
    ref_label_components(s, g->high, 0);
    top->count = 0;
    for (int32_t v = 0; v < g->n; v++) {
      bool least = s.via[v] == NO_ARC;
      successor[v] = least ? top->count++ : successor[s.queue.distance[v]];
      if (least) {
        top->sites[successor[v]] = top->sites[v];
      }
    }
    done = done && append_rows(routing, g->n, 1, successor, *top);
  }
  pool_release(&scratch);
  return done;
}

/*@ requires rows: Rows(routing) && Sites(*top);
    requires grids: fan >= 1 && \forall integer j; 0 <= j < fan ==> Grid(grids + j);
    ensures rows: \result ==>
      Rows(routing) && Sites(*top) && routing->rows == \old(routing->rows) + top->count; */
static bool advance(frontier *top, const grid *grids, int32_t fan, routing_answer *routing) {
  int64_t links = (int64_t)top->count * fan;
  if (links > EDGE_LIMIT) {
    return false;
  }
  pool scratch = {0};
  level step = {.sites = top->sites, .grids = grids, .fan = fan, .links = (int32_t)links};
  step.successor = pool_array(&scratch, links, sizeof *step.successor);
  step.bucket = pool_array(&scratch, links, sizeof *step.bucket);
  step.chain = pool_array(&scratch, links, sizeof *step.chain);
  step.cells = memory_array(links, sizeof *step.cells);
  frontier next = {step.cells, 0};
  bool done = !scratch.failed && step.cells != NULL;
  if (done) {
    next.count = ref_level_advance(step);
    done = append_rows(routing, top->count, fan, step.successor, next);
  }
  memory_free(top->sites);
  *top = next;
  pool_release(&scratch);
  return done;
}

/*@ requires range: least <= most;
    assigns \nothing;
    ensures range: least <= \result <= most; */
static int64_t chosen(int32_t constant, int64_t fallback, int64_t least, int64_t most) {
  return clamp(constant > 0 ? constant : fallback, least, most);
}

/* Enough levels to shrink a lattice of this span to a cell. Each one spends fan_bits of the
 * mass's bits, so the base grows until they suffice. */
/*@ requires span: \valid_read(paper) && 0 <= span <= 0x1p57;
    assigns \nothing;
    ensures fits: \result.levels * \result.fan_bits <= MASS_BITS && \result.base >= 2; */
static plan plan_levels(const psssp_paper_constants *paper, int32_t axes, double span) {
  plan p = {.axes = axes};
  p.fan_bits = ilogb((double)chosen(paper->grids, DEFAULT_GRIDS, 1, GRID_LIMIT));
  p.base = (uint32_t)chosen(paper->grid_base, DEFAULT_BASE, 2, BASE_LIMIT);
  for (;; p.base *= 2) {
    p.levels = 0;
    for (int64_t left = llrint(span); left > 1 << p.fan_bits; left /= p.base) {
      p.levels++;
    }
    if (p.levels * p.fan_bits <= MASS_BITS) {
      return p;
    }
  }
}

/* The lattice step: fine enough for the lightest edge, unless that takes more than 56 bits. */
/*@ requires graph: Graph(g);
    assigns \nothing;
    ensures positive: \result > 0; */
static double lattice_unit(const graph *g, double reach) {
  int64_t lightest = LENGTH_LIMIT;
  for (int64_t e = 0; e < g->m; e++) {
    lightest = g->low[e] > 0 && g->low[e] < lightest ? g->low[e] : lightest;
  }
  return fmax((double)lightest / 4, reach * 0x1p-55);
}

/*@ requires arrays: Graph(g) && \valid(vertices + (0 .. g->n - 1)) && \valid_read(paper) &&
                     \valid_read(embedding->coordinate + (0 .. g->n * embedding->dimensions - 1));
    assigns vertices[0 .. g->n - 1];
    ensures fits: \result.levels * \result.fan_bits <= MASS_BITS; */
static plan place_vertices(const graph *g, const embedding_answer *embedding, uint64_t seed,
                           site *vertices, const psssp_paper_constants *paper) {
  int32_t axes = (int32_t)chosen(paper->dimensions, AXES, 1, AXES);
  uint64_t projection = random_bits(seed, PROJECTION_STREAM, 0);
  double reach = 0;
  for (int64_t v = 0; v < g->n; v++) {
    const int64_t *x = embedding->coordinate + v * embedding->dimensions;
    reach = fmax(reach, ref_site_project(vertices + v, x, embedding->dimensions, axes, projection));
  }
  double unit = lattice_unit(g, reach);
  for (int32_t v = 0; v < g->n; v++) {
    ref_site_start(vertices + v, reach, unit);
  }
  return plan_levels(paper, axes, 2 * reach / unit);
}

/*@ requires start: Instance(g, run) && Sites(*top) && top->count == g->n && routing->rows == 0;
    ensures rows: \result == PSSSP_OK ==> Rows(routing) && routing->mass_bits == p.levels *
   p.fan_bits; */
static psssp_status climb(const graph *g, plan p, uint64_t seed, frontier *top,
                          routing_answer *routing, context *run) {
  grid grids[GRID_LIMIT];
  bool done = merge_zero_classes(g, top, routing);
  for (int32_t t = 0; done && t < p.levels; t++) {
    if (context_should_stop(run)) {
      return FAIL(run->error, PSSSP_STOPPED, "stopped before the routing was complete");
    }
    int32_t fan = 1 << p.fan_bits;
    uint64_t level_seed = random_bits(seed, GRID_STREAM, (uint64_t)t);
    for (uint32_t j = 0; j < (uint32_t)fan; j++) {
      ref_grid_draw(grids + j, j, (uint32_t)fan, p.base, p.axes, level_seed);
    }
    done = advance(top, grids, fan, routing);
  }
  routing->mass_bits = p.levels * p.fan_bits;
  const grid one_cell = {.base = BASE_LIMIT, .width = 1};
  return done && advance(top, &one_cell, 1, routing) ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}

/* Finds the walks between representatives, and weighs each row by the mean of its own. */
/*@ requires rows: Instance(g, run) && Rows(routing);
    ensures weights: \result == PSSSP_OK ==> \forall integer x; 0 <= x < routing->rows ==>
      0 <= routing->weight[x] <= LENGTH_LIMIT; */
static psssp_status weigh_rows(const graph *g, routing_answer *routing, context *run) {
  const int64_t *offset = routing->successor_offset;
  int32_t links = (int32_t)offset[routing->rows];
  routing->weight = memory_array(routing->rows, sizeof *routing->weight);
  routing->successor_walk = memory_array(links, sizeof *routing->successor_walk);
  pool scratch = {0};
  int32_t *from = pool_array(&scratch, links, sizeof *from);
  int32_t *to = pool_array(&scratch, links, sizeof *to);
  int64_t *length = pool_array(&scratch, links, sizeof *length);
  if (scratch.failed || routing->weight == NULL || routing->successor_walk == NULL) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(run->error);
  }
  for (int32_t x = 0; x < routing->rows; x++) {
    for (int64_t i = offset[x]; i < offset[x + 1]; i++) {
      from[i] = routing->representative[x];
      to[i] = routing->representative[routing->successor[i]];
    }
  }
  pairs moves = {links, from, to, routing->successor_walk, length};
  psssp_status status = ref_shortest_walks(g, g->high, moves, &routing->paths, run);
  for (int32_t x = 0; status == PSSSP_OK && x < routing->rows; x++) {
    routing->weight[x] = ref_mean_length(length + offset[x], (int32_t)(offset[x + 1] - offset[x]));
  }
  pool_release(&scratch);
  return status;
}

psssp_status ref_routing_draw(const graph *g, uint64_t seed, routing_answer *routing,
                              context *run) {
  embedding_answer embedding = {0};
  frontier top = {memory_zeroed(g->n, sizeof *top.sites), g->n};
  psssp_status status =
      top.sites == NULL
          ? FAIL_NO_MEMORY(run->error)
          : ref_embedding_draw(g, random_bits(seed, EMBEDDING_STREAM, 0), &embedding, run);
  if (status == PSSSP_OK) {
    plan p = place_vertices(g, &embedding, seed, top.sites, &run->paper);
    status = climb(g, p, seed, &top, routing, run);
  }
  memory_free(embedding.coordinate);
  memory_free(top.sites);
  return status == PSSSP_OK ? weigh_rows(g, routing, run) : status;
}

/* Demands on the two ends of an edge must have a route of finite cost. */
/*@ requires instance: Instance(g, run) && \valid(component + (0 .. g->n - 1));
    ensures connected: \result == PSSSP_OK <==> \forall integer e; 0 <= e < g->m ==>
      component[g->tail[e]] == component[g->head[e]]; */
static psssp_status check_connections(const graph *g, int32_t *component, context *run) {
  graph_components(g, true, component);
  for (int64_t e = 0; e < g->m; e++) {
    if (component[g->tail[e]] != component[g->head[e]]) {
      char tail[VERTEX_ID_SIZE];
      char head[VERTEX_ID_SIZE];
      return FAIL(run->error, PSSSP_OUT_OF_RANGE,
                  "vertices %s and %s are connected only by edges too heavy for the unit of the "
                  "other weights",
                  vertex_name(g, g->tail[e], tail).start, vertex_name(g, g->head[e], head).start);
    }
  }
  return PSSSP_OK;
}

psssp_status reference_routing(const graph *g, answer *result, context *run) {
  pool scratch = {0};
  graph fine = ref_refine_graph(g, WEIGHT_DIGITS, &scratch);
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  answer *draft = answer_new(PSSSP_KIND_ROUTING, &fine);
  psssp_status status = scratch.failed || draft == NULL ? FAIL_NO_MEMORY(run->error)
                                                        : check_connections(g, component, run);
  if (status == PSSSP_OK) {
    status = ref_routing_draw(&fine, run->options.seed, &draft->routing, run);
  }
  if (status == PSSSP_OK) {
    result->length_exponent = fine.exponent;
    result->routing = draft->routing;
    draft->routing = (routing_answer){0};
  }
  psssp_answer_free(draft);
  pool_release(&scratch);
  return status;
}
