#include "reference/routing/levels.h"

#include "reference/base/workspace.h"
#include "spec/numbers/random.h"

/*@ requires search: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    requires sites: \valid(vertices + (0 .. s.net.n - 1));
    assigns ALL_OF(s), vertices[0 .. s.net.n - 1]; */
static void mark_components(search s, const int64_t *weight, site *vertices) {
  ref_label_components(s, weight, LENGTH_LIMIT);
  /*@ loop invariant range: v >= 0;
      loop assigns v, vertices[0 .. s.net.n - 1]; */
  for (int32_t v = 0; v < s.net.n; v++) {
    vertices[v].component = (int64_t)s.queue.distance[v];
    vertices[v].representative = v;
  }
}

/* Leaves one site for each class at distance 0, and returns their count. */
/*@ requires search: Search(s) && \valid_read(weight + (0 .. s.net.m - 1));
    requires arrays: \valid(vertices + (0 .. s.net.n - 1)) && \valid(class_of + (0 .. s.net.n - 1));
    assigns ALL_OF(s), vertices[0 .. s.net.n - 1], class_of[0 .. s.net.n - 1];
    ensures classes: 0 <= \result <= s.net.n && Below(class_of, s.net.n, \result); */
static int32_t merge_zero_classes(search s, const int64_t *weight, site *vertices,
                                  int32_t *class_of) {
  ref_label_components(s, weight, 0);
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= v <= s.net.n;
      loop invariant classes: Below(class_of, v, count);
      loop assigns v, count, vertices[0 .. s.net.n - 1], class_of[0 .. s.net.n - 1]; */
  for (int32_t v = 0; v < s.net.n; v++) {
    int32_t least = (int32_t)s.queue.distance[v];
    if (least < v) {
      class_of[v] = class_of[least];
    } else {
      vertices[count] = vertices[v];
      class_of[v] = count++;
    }
  }
  return count;
}

/* The ends of a zero-weight edge must have equal columns, so their own rows must weigh nothing. */
/*@ requires instance: Instance(g, scratch) && \valid(vertices + (0 .. g->n - 1)) &&
                       GraphUpTo(g, SERIAL(vertices) - 1) && SERIAL(vertices) <= ref_newest;
    ensures kept: Kept{Pre, Post}(SERIAL(vertices) - 1);
    ensures rows: !scratch->failed ==>
      NewRows(\result, \old(ref_newest)) && \result.count >= \old(g->n); */
static rows first_rows(const graph *g, site *vertices, pool *scratch) {
  const int64_t *weight = g->high;
  level step = {.fanout = 1, .links = g->n, .cells = vertices};
  search s = ref_search_new(scratch, g);
  step.successor = ref_int32s(scratch, step.links);
  if (scratch->failed) {
    return (rows){0};
  }
  mark_components(s, weight, vertices);
  int32_t classes = merge_zero_classes(s, weight, vertices, step.successor);
  rows r = ref_rows_of_vertices(vertices, step.links, scratch);
  return scratch->failed ? r : ref_rows_append(r, step, classes, scratch);
}

/*@ requires grids: Plan(p) && \valid(grids + (0 .. p.fanout - 1));
    assigns grids[0 .. p.fanout - 1];
    ensures grids: \forall integer j; 0 <= j < p.fanout ==> Grid(grids + j); */
static void draw_grids(plan p, uint64_t seed, grid *grids) {
  /*@ loop invariant range: 0 <= j <= p.fanout;
      loop invariant grids: \forall integer i; 0 <= i < j ==>
        grids[i].base >= 1 && grids[i].width >= 1;
      loop assigns j, grids[0 .. p.fanout - 1]; */
  for (int32_t j = 0; j < p.fanout; j++) {
    ref_grid_draw(grids + j, (uint32_t)j, (uint32_t)p.fanout, (uint32_t)p.base, p.axes, seed);
  }
}

/* The links of this many sites, or -1 if they are more than a graph may have edges. */
/*@ requires sizes: sites >= 0 && 1 <= fanout <= GRID_LIMIT;
    assigns \nothing;
    ensures range: -1 <= \result <= EDGE_LIMIT;
    ensures sites: \forall integer i; 0 <= i < \result ==> 0 <= i / fanout < sites; */
static int32_t count_links(int32_t sites, int32_t fanout) {
  int64_t links = (int64_t)sites * fanout;
  return links > EDGE_LIMIT ? -1 : (int32_t)links;
}

/*@ requires rows: Rows(r) && RowsUpTo(r, ref_newest) && Plan(p) && \valid(scratch);
    ensures kept: Kept{Pre, Post}(SERIAL(r.representative) - 1);
    ensures rows: !scratch->failed ==>
      NewRows(\result, SERIAL(r.representative) - 1) && \result.count >= r.count; */
static rows advance(rows r, plan p, uint64_t seed, pool *scratch) {
  level step = {.sites = r.sites, .fanout = p.fanout, .links = count_links(r.newest, p.fanout)};
  if (step.links < 0) {
    scratch->failed = true;
    return r;
  }
  grid *grids = ref_grids(scratch, p.fanout);
  step.grids = grids;
  step.cells = ref_sites(scratch, step.links);
  step.successor = ref_int32s(scratch, step.links);
  step.bucket = ref_int32s(scratch, step.links);
  step.chain = ref_int32s(scratch, step.links);
  if (scratch->failed) {
    return r;
  }
  draw_grids(p, seed, grids);
  return ref_rows_append(r, step, ref_level_advance(step), scratch);
}

rows ref_climb_levels(const graph *g, site *vertices, plan p, uint64_t seed, pool *scratch,
                      context *run) {
  const plan one_cell = {.fanout = 1, .base = BASE_LIMIT};
  rows r = first_rows(g, vertices, scratch);
  /*@ loop invariant kept: Kept{Pre, Here}(SERIAL(vertices) - 1);
      loop invariant same: vertices == \at(vertices, Pre) && p == \at(p, Pre) &&
        scratch == \at(scratch, Pre) && run == \at(run, Pre) && Plan(one_cell);
      loop invariant rows: !scratch->failed ==>
        NewRows(r, \at(ref_newest, Pre)) && r.count >= \at(g->n, Pre); */
  for (int32_t t = 0; t <= p.levels && !scratch->failed && !context_should_stop(run); t++) {
    r = advance(r, t < p.levels ? p : one_cell, random_bits(seed, GRID_STREAM, (uint64_t)t),
                scratch);
  }
  return r;
}
