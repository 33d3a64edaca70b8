#include "reference/routing/routing.h"

#include "reference/base/failure.h"
#include "reference/base/solvers.h"
#include "reference/base/units.h"
#include "reference/base/workspace.h"
#include "reference/routing/levels.h"
#include "spec/graph/names.h"
#include "spec/numbers/random.h"

/* The decimal places that keep the rounding of row weights out of kappa. */
enum { WEIGHT_DIGITS = 3 };

/* A routing with its rows alone. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures rows: \result.status == PSSSP_OK ==>
      NewRows(\result.r, \old(ref_newest)) && \result.r.count >= \old(g->n); */
static routing draw_rows(const graph *g, uint64_t seed, pool *scratch, context *run) {
  points x = ref_embedding_draw(g, random_bits(seed, EMBEDDING_STREAM, 0), scratch, run);
  routing drawn = {.status = x.status};
  if (x.status != PSSSP_OK) {
    return drawn;
  }
  site *vertices = ref_sites(scratch, g->n);
  if (scratch->failed) {
    drawn.status = ref_out_of_memory(run);
    return drawn;
  }
  plan p = ref_place_vertices(g, x, seed, vertices, &run->paper);
  drawn.r = ref_climb_levels(g, vertices, p, seed, scratch, run);
  drawn.mass_bits = p.levels * p.fan_bits;
  psssp_status status =
      run->stopping ? ref_fail(run, PSSSP_STOPPED, "stopped before the routing was complete")
                    : PSSSP_OK;
  drawn.status = ref_unless_failed(scratch, run, status);
  return drawn;
}

/* Asks for a path along each link, between the representatives of its two rows. */
/*@ requires rows: Rows(r) && NetworkArrays(pairs) && pairs.m == r.links;
    requires apart: SERIAL(r.successor) != SERIAL(pairs.origin);
    assigns pairs.origin[0 .. 2 * pairs.m - 1]; */
static void request_walks(rows r, network pairs) {
  /*@ loop invariant range: x >= 0;
      loop assigns x, pairs.origin[0 .. 2 * pairs.m - 1]; */
  for (int32_t x = 0; x < r.count; x++) {
    /*@ loop invariant range: i >= 0;
        loop assigns i, pairs.origin[0 .. 2 * pairs.m - 1]; */
    for (int64_t i = r.offset[x]; i < r.offset[x + 1]; i++) {
      pairs.origin[i] = r.representative[x];
      pairs.origin[r.links + i] = r.representative[r.successor[i]];
    }
  }
}

/* Weighs each row by the mean length of its walks. */
/*@ requires rows: Rows(r) && \valid_read(length + (0 .. r.links - 1));
    requires output: \valid(weight + (0 .. r.count - 1)) && SERIAL(weight) != SERIAL(r.offset);
    assigns weight[0 .. r.count - 1];
    check ensures stated: \forall integer x; 0 <= x < r.count ==> 0 <= weight[x] <= LENGTH_LIMIT; */
static void weigh_rows(rows r, const int64_t *length, int64_t *weight) {
  /*@ loop invariant range: x >= 0;
      loop assigns x, weight[0 .. r.count - 1]; */
  for (int32_t x = 0; x < r.count; x++) {
    int64_t fanout = r.offset[x + 1] - r.offset[x];
    weight[x] = 0 < fanout && fanout <= GRID_LIMIT
                    ? ref_mean_length(length + r.offset[x], (int32_t)fanout)
                    : 0;
  }
}

/*@ requires rows: Rows(r) && Walker(w) && w.pairs.m == r.links && ListOrNone(list) && \valid(run);
    requires arrays: \valid_read(high + (0 .. w.s.net.m - 1)) &&
                     \valid(weight + (0 .. r.count - 1));
    requires ages: RowsUpTo(r, SERIAL(weight) - 1) && WalkerAfter(w, SERIAL(weight));
    assigns ARCS_OF(w.pairs), WALKS_OF(w), w.s.length[0 .. w.s.net.m - 1],
            weight[0 .. r.count - 1], run->stopping;
    ensures rows: Rows(r); */
static psssp_status find_walks(rows r, walker w, const int64_t *high, int64_t *weight, walks *list,
                               context *run) {
  request_walks(r, w.pairs);
  ref_load_lengths(w.s, high);
  psssp_status status = ref_shortest_walks(w, list, run);
  weigh_rows(r, w.length, weight);
  return status;
}

routing ref_routing_draw(const graph *g, uint64_t seed, walks *list, pool *scratch, context *run) {
  const int64_t *high = g->high;
  routing drawn = draw_rows(g, seed, scratch, run);
  if (drawn.status != PSSSP_OK) {
    return drawn;
  }
  drawn.weight = ref_int64s(scratch, drawn.r.count);
  walker w = ref_walker_new(g, drawn.r.links, scratch);
  drawn.walk = w.walk;
  drawn.status = scratch->failed ? ref_out_of_memory(run)
                                 : find_walks(drawn.r, w, high, drawn.weight, list, run);
  return drawn;
}

/*@ requires edge: \valid_read(g) && 0 <= u < g->n && 0 <= v < g->n && \valid_read(run);
    assigns \nothing; */
static void report_apart(const graph *g, int32_t u, int32_t v, const context *run) {
  char tail[VERTEX_ID_SIZE];
  char head[VERTEX_ID_SIZE];
  error_record(run->error, PSSSP_OUT_OF_RANGE,
               "vertices %s and %s are connected only by edges too heavy for the unit of the "
               "other weights",
               vertex_name(g, u, tail).start, vertex_name(g, v, head).start);
}

/* Demands on the two ends of an edge must have a route of finite cost. */
/*@ requires instance: Instance(g, scratch) && \valid(run);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures status: \result == PSSSP_OK || \result == PSSSP_OUT_OF_RANGE || scratch->failed;
    check ensures stated: \result == PSSSP_OK ==> \forall integer e; 0 <= e < g->m ==>
      Near(g, \null, g->tail[e], g->head[e], LENGTH_LIMIT); */
static psssp_status check_connections(const graph *g, pool *scratch, context *run) {
  search s = ref_search_new(scratch, g);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  ref_label_components(s, g->high, LENGTH_LIMIT);
  /*@ loop invariant range: e >= 0;
      loop assigns e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    int32_t tail = s.net.origin[e];
    int32_t head = arc_target(s.net, e);
    if (s.queue.distance[tail] != s.queue.distance[head]) {
      report_apart(g, tail, head, run);
      return PSSSP_OUT_OF_RANGE;
    }
  }
  return PSSSP_OK;
}

/*@ requires routing: Routing(drawn) && \valid(kept) && \valid(scratch);
    assigns *kept, scratch->failed;
    ensures rows: kept->rows == drawn.r.count; */
static void keep_routing(routing drawn, routing_answer *kept, pool *scratch) {
  rows r = drawn.r;
  kept->mass_bits = drawn.mass_bits;
  kept->rows = r.count;
  kept->representative = ref_keep_int32s(scratch, r.representative, r.count);
  kept->weight = ref_keep_int64s(scratch, drawn.weight, r.count);
  kept->successor_offset = ref_keep_int64s(scratch, r.offset, r.count + 1);
  kept->successor = ref_keep_int32s(scratch, r.successor, r.links);
  kept->successor_walk = ref_keep_int32s(scratch, drawn.walk, r.links);
}

psssp_status ref_routing(const graph *g, answer *result, pool *scratch, context *run) {
  psssp_status status = check_connections(g, scratch, run);
  if (status != PSSSP_OK) {
    return status;
  }
  const graph *fine = ref_refine_graph(g, WEIGHT_DIGITS, scratch);
  if (scratch->failed) {
    return ref_out_of_memory(run);
  }
  int32_t exponent = fine->exponent;
  routing drawn = ref_routing_draw(fine, run->options.seed, &result->routing.paths, scratch, run);
  if (drawn.status != PSSSP_OK) {
    return drawn.status;
  }
  keep_routing(drawn, &result->routing, scratch);
  result->length_exponent = exponent;
  return ref_unless_failed(scratch, run, PSSSP_OK);
}
