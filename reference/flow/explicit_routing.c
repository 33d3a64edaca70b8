#include "reference/flow/explicit_routing.h"

#include "reference/base/failure.h"
#include "reference/routing/routing.h"
#include "reference/trusted/arrays.h"
#include "spec/numbers/random.h"

enum { ROUTING_DRAWS = 8 };

/* The share of vertex v's mass that passes through each row. columns_expand finds the same, but it
 * has no proof, and calling it would put the matrix's indices on trust. */
/*@ requires rows: Rows(r) && 0 <= v < r.count && \valid(mass + (0 .. r.count - 1));
    assigns mass[0 .. r.count - 1]; */
static void follow_mass(rows r, int32_t v, double *mass) {
  ref_clear(mass, r.count);
  mass[v] = 1;
  /*@ loop invariant range: x >= 0;
      loop assigns x, mass[0 .. r.count - 1]; */
  for (int32_t x = v; x < r.count; x++) {
    int64_t begin = r.offset[x];
    int64_t end = r.offset[x + 1];
    /*@ loop invariant range: i >= 0;
        loop assigns i, mass[0 .. r.count - 1]; */
    for (int64_t i = begin; i < end; i++) {
      mass[r.successor[i]] += mass[x] / (double)(end - begin);
    }
  }
}

/*@ predicate Room(matrix into, routing drawn) =
      into.count >= 0 && into.rows == drawn.r.count && \valid(into.row + (0 .. into.count - 1)) &&
      \valid(into.column + (0 .. into.count - 1)) && \valid(into.entry + (0 .. into.count - 1)) &&
      (into.count > 0 ==> SERIAL(drawn.r.successor) < SERIAL(into.row) < SERIAL(into.column));

    predicate Filled(matrix into, integer count, integer n) =
      Below(into.row, \min(count, into.count), into.rows) &&
      Below(into.column, \min(count, into.count), n); */

/* Counts the nonzeros, and lists as many as there is room for. mass is scratch, by row. */
/*@ requires routing: Routing(drawn) && 0 <= n <= drawn.r.count && Room(into, drawn);
    requires scratch: \valid(mass + (0 .. drawn.r.count - 1));
    assigns mass[0 .. drawn.r.count - 1], into.row[0 .. into.count - 1],
            into.column[0 .. into.count - 1], into.entry[0 .. into.count - 1];
    ensures filled: \result >= 0 && Filled(into, \result, n); */
static int64_t list_entries(routing drawn, int32_t n, double *mass, matrix into) {
  int64_t count = 0;
  /*@ loop invariant range: 0 <= v <= n && 0 <= count <= v * ROW_LIMIT;
      loop invariant filled: Filled(into, count, n);
      loop assigns v, count, mass[0 .. drawn.r.count - 1], into.row[0 .. into.count - 1],
        into.column[0 .. into.count - 1], into.entry[0 .. into.count - 1]; */
  for (int32_t v = 0; v < n; v++) {
    follow_mass(drawn.r, v, mass);
    /*@ loop invariant range: 0 <= x <= drawn.r.count && 0 <= count <= v * ROW_LIMIT + x;
        loop invariant filled: Filled(into, count, n);
        loop assigns x, count, into.row[0 .. into.count - 1], into.column[0 .. into.count - 1],
          into.entry[0 .. into.count - 1]; */
    for (int32_t x = 0; x < drawn.r.count; x++) {
      double entry = (double)drawn.weight[x] * mass[x];
      if (entry > 0) {
        if (count < into.count) {
          into.row[count] = x;
          into.column[count] = v;
          into.entry[count] = entry;
        }
        count++;
      }
    }
  }
  return count;
}

/*@ predicate MatrixOf(matrix r, integer n) =
      Matrix(r, n) && SERIAL(r.row) <= ref_newest && SERIAL(r.column) <= ref_newest; */

/*@ requires routing: Routing(drawn) && RowsUpTo(drawn.r, ref_newest) && 0 <= n <= drawn.r.count;
    requires pool: \valid(scratch);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures matrix: !scratch->failed ==> MatrixOf(\result, n); */
static matrix multiply_out(routing drawn, int32_t n, pool *scratch) {
  matrix r = {.rows = drawn.r.count};
  double *mass = ref_doubles(scratch, r.rows);
  if (scratch->failed) {
    return r;
  }
  r.count = list_entries(drawn, n, mass, r);
  r.row = ref_int32s(scratch, r.count);
  r.column = ref_int32s(scratch, r.count);
  r.entry = ref_doubles(scratch, r.count);
  if (!scratch->failed) {
    int64_t listed = list_entries(drawn, n, mass, r);
    r.count = listed < r.count ? listed : r.count;
  }
  return r;
}

/* A loop that has only its matrix. */
/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures matrix: \result.status == PSSSP_OK ==> MatrixOf(\result.p.routing, \old(g->n)); */
static prepared draw_matrix(const graph *g, uint64_t seed, pool *scratch, context *run) {
  int32_t n = g->n;
  routing drawn = ref_routing_draw(g, seed, NULL, scratch, run);
  prepared draft = {.status = drawn.status};
  if (drawn.status == PSSSP_OK) {
    draft.p.routing = multiply_out(drawn, n, scratch);
    draft.status = ref_unless_failed(scratch, run, PSSSP_OK);
  }
  return draft;
}

/*@ requires instance: Instance(g, scratch) && Running(scratch, run);
    requires network: Arcs(net) && net.n == g->n && net.m == g->m &&
                      SERIAL(net.origin) <= ref_newest;
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures ready: \result.status == PSSSP_OK ==>
      Loop(\result.p) && \result.p.net == net && MatrixOf(\result.p.routing, net.n); */
static prepared draw_loop(const graph *g, network net, uint64_t draw, pool *scratch, context *run) {
  const int64_t *weight = g->high;
  prepared draft = draw_matrix(g, random_bits(run->options.seed, 0, draw), scratch, run);
  if (draft.status != PSSSP_OK) {
    return draft;
  }
  mwu p = {.net = net, .weight = weight, .routing = draft.p.routing};
  p.demand = ref_doubles(scratch, net.n);
  p.flow = ref_doubles(scratch, net.m);
  p.potential = ref_doubles(scratch, net.n);
  p.excess = ref_doubles(scratch, net.n);
  p.image = ref_doubles(scratch, p.routing.rows);
  if (scratch->failed) {
    return (prepared){.status = ref_out_of_memory(run)};
  }
  p.kappa = ref_mwu_kappa(p, run);
  return (prepared){PSSSP_OK, p};
}

prepared ref_mwu_prepare(const graph *g, network net, pool *scratch, context *run) {
  prepared best = draw_loop(g, net, 0, scratch, run);
  /*@ loop invariant kept: Kept{Pre, Here}(\at(ref_newest, Pre));
      loop invariant same: g == \at(g, Pre) && net == \at(net, Pre) &&
        scratch == \at(scratch, Pre) && run == \at(run, Pre);
      loop invariant ready: best.status == PSSSP_OK ==>
        Loop(best.p) && best.p.net == net && MatrixOf(best.p.routing, net.n); */
  for (uint64_t draw = 1; draw < ROUTING_DRAWS && best.status == PSSSP_OK; draw++) {
    prepared rival = draw_loop(g, net, draw, scratch, run);
    if (rival.status != PSSSP_OK || rival.p.kappa < best.p.kappa) {
      best = rival;
    }
  }
  return best;
}
