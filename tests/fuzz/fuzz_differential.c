/* The input's bytes choose a small instance, a solver, and changes to its answer.
 *
 * The solver must succeed, and whatever the checker accepts, before or after the changes, must
 * agree with GLPK and with brute-force distances. */
#include "api/measure.h"
#include "fast/flow/booster/boosted.h"
#include "fast/flow/instance.h"
#include "spec/base/options.h"
#include "tests/fuzz/fuzz.h"

enum { MOST_VERTICES = 9, MOST_EDGES = 16, MOST_FIELDS = 16, MOST_CHANGES = 6 };

typedef struct tape {
  const uint8_t *data;
  size_t left;
} tape;

/* From 0 to bound - 1; 0 once the tape has run out. */
static int32_t choose(tape *t, int32_t bound) {
  if (t->left == 0) {
    return 0;
  }
  t->left--;
  return *t->data++ % bound;
}

static int64_t choose_size(tape *t) {
  static const int64_t scales[] = {1, 1, 1, 1, 7, 1000, 999983, 1000000007};
  int64_t scale = scales[choose(t, 8)];
  return scale * choose(t, 16);
}

/* The demands are those of a flow on the chosen edges, so they balance. Where the edges are arcs,
 * some of that flow may run against them. */
static graph *choose_instance(tape *t, demands *b) {
  int32_t tail[MOST_EDGES] = {0};
  int32_t head[MOST_EDGES] = {0};
  int64_t weight[MOST_EDGES] = {0};
  b->n = 1 + choose(t, MOST_VERTICES);
  int32_t kind = choose(t, 10);
  b->exponent = kind % 5 - 2;
  psssp_read_options options = fuzz_read_options();
  options.directed = kind >= 5;
  int32_t m = choose(t, MOST_EDGES + 1);
  for (int32_t e = 0; e < m; e++) {
    tail[e] = choose(t, b->n);
    head[e] = choose(t, b->n);
    weight[e] = choose_size(t);
    int64_t amount = choose_size(t);
    amount = amount % 8 == 7 ? -amount : amount;
    b->amount[tail[e]] -= amount;
    b->amount[head[e]] += amount;
  }
  graph *g = NULL;
  psssp_error error;
  fuzz_require(psssp_graph_build_integers(b->n, m, tail, head, weight, choose(t, 5) - 2, &options,
                                          &g, &error) == PSSSP_OK,
               error.message);
  return g;
}

static psssp_status boost(const graph *g, const demands *b, answer *result, context *run) {
  return flow_solve_by(flow_boosted, g, b, result, run);
}

/* Left to itself, the fast engine never gives the booster so small a graph. It may stall there. */
static psssp_status solve_boosted(const graph *g, const demands *b, psssp_options options,
                                  answer **result, psssp_error *error) {
  options.eps = options.eps > 0 ? options.eps : 1e-3;
  psssp_status status = solve_flow(&(engine){.flow = boost}, g, b, &options, result, error);
  return status == PSSSP_STOPPED && *result != NULL ? PSSSP_OK : status;
}

static psssp_status choose_and_solve(tape *t, const graph *g, const demands *b, answer **result,
                                     psssp_error *error) {
  static const double gaps[] = {0.5, 0.1, 0.01, 0};
  int32_t problem = choose(t, 6);
  problem = g->directed && problem >= 2 && problem <= 4 ? problem % 2 : problem;
  int32_t way = choose(t, g->directed ? 2 : 3);
  const engine *solver = way == 0 ? &reference_engine : &fast_engine;
  psssp_options options = options_complete(NULL);
  options.threads = 1;
  options.method = way == 2 ? PSSSP_METHOD_PAPER : PSSSP_METHOD_AUTO;
  options.eps = gaps[choose(t, way == 2 ? 2 : 4)];
  options.seed = (uint64_t)choose(t, 256);
  int32_t sources[2];
  sources[0] = choose(t, g->n);
  sources[1] = choose(t, g->n);
  switch (problem) {
  case 0:
    return solve_sssp(solver, g, sources, 2, &options, result, error);
  case 1:
    return solve_flow(solver, g, b, &options, result, error);
  case 2:
    return solve_spanner(solver, g, 1 + choose(t, 8), &options, result, error);
  case 3:
    return solve_embed(solver, g, &options, result, error);
  case 4:
    return solve_routing(solver, g, &options, result, error);
  default:
    return solve_boosted(g, b, options, result, error);
  }
}

/* One of the three pointers is set. */
typedef struct field {
  int64_t count;
  int64_t *wide;
  int32_t *narrow;
  uint8_t *bytes;
} field;

static int list_walks(walks *paths, field *fields) {
  fields[0] = (field){paths->count, .narrow = paths->from};
  fields[1] = (field){paths->count, .narrow = paths->to};
  fields[2] = (field){paths->count, .narrow = paths->first};
  fields[3] = (field){paths->count, .narrow = paths->second};
  return 4;
}

/* Every number of the answer but those that give the length of an array. */
static int list_fields(answer *a, field fields[MOST_FIELDS]) {
  field *next = fields;
  factor *claim = &a->tree.gap;
  if (a->kind == PSSSP_KIND_CUT) {
    *next = (field){a->n, .bytes = a->cut};
    return 1;
  }
  if (a->kind == PSSSP_KIND_TREE) {
    *next++ = (field){a->tree.source_count, .narrow = a->tree.sources};
    *next++ = (field){a->n, .wide = a->tree.distance};
    *next++ = (field){a->n, .wide = a->tree.potential};
    *next++ = (field){a->n, .narrow = a->tree.parent};
    *next++ = (field){a->n, .narrow = a->tree.depth};
  } else if (a->kind == PSSSP_KIND_FLOW) {
    claim = &a->flow.gap;
    *next++ = (field){a->m, .wide = a->flow.flow};
    *next++ = (field){a->n, .wide = a->flow.potential};
    *next++ = (field){1, .narrow = &a->flow.mass_exponent};
    *next++ = (field){1, .wide = (int64_t *)&a->flow.lower.low};
    *next++ = (field){1, .wide = &a->flow.lower.high};
    *next++ = (field){1, .wide = (int64_t *)&a->flow.upper.low};
    *next++ = (field){1, .wide = &a->flow.upper.high};
  } else if (a->kind == PSSSP_KIND_SPANNER) {
    claim = &a->spanner.stretch;
    *next++ = (field){a->m, .bytes = a->spanner.kept};
    *next++ = (field){a->m, .narrow = a->spanner.detour};
    *next++ = (field){1, .wide = &a->spanner.size};
    next += list_walks(&a->spanner.paths, next);
  } else if (a->kind == PSSSP_KIND_EMBEDDING) {
    claim = &a->embedding.expansion;
    *next++ = (field){(int64_t)a->n * a->embedding.dimensions, .wide = a->embedding.coordinate};
    *next++ = (field){1, .wide = &a->embedding.contraction.digits};
    *next++ = (field){1, .narrow = &a->embedding.contraction.exponent};
  } else {
    routing_answer *routing = &a->routing;
    claim = &routing->kappa;
    *next++ = (field){1, .narrow = &routing->mass_bits};
    *next++ = (field){1, .wide = &routing->nonzeros};
    *next++ = (field){routing->rows, .narrow = routing->representative};
    *next++ = (field){routing->rows, .wide = routing->weight};
    *next++ = (field){routing->rows, .wide = routing->successor_offset};
    *next++ = (field){routing->successor_offset[routing->rows], .narrow = routing->successor};
    *next++ = (field){routing->successor_offset[routing->rows], .narrow = routing->successor_walk};
    next += list_walks(&routing->paths, next);
  }
  *next++ = (field){1, .wide = &claim->digits};
  *next++ = (field){1, .narrow = &claim->exponent};
  *next++ = (field){1, .narrow = &a->length_exponent};
  return (int)(next - fields);
}

static void change(tape *t, field target) {
  static const int64_t extremes[] = {INT64_MAX, INT64_MIN, LENGTH_LIMIT, -LENGTH_LIMIT, MASS_LIMIT};
  int64_t i = choose(t, 256) % target.count;
  int32_t how = choose(t, 3);
  int32_t step = choose(t, 256) - 128;
  if (target.wide != NULL) {
    int64_t base = how == 0 ? target.wide[i] : how == 1 ? 0 : extremes[choose(t, 5)];
    target.wide[i] = (int64_t)((uint64_t)base + (uint64_t)step);
  } else if (target.narrow != NULL) {
    target.narrow[i] = (how == 0 ? target.narrow[i] : 0) + step;
  } else {
    target.bytes[i] = (uint8_t)step;
  }
}

/* Measuring the claims again lets changed arrays get past them, to the checks behind. */
static void tamper(tape *t, const graph *g, const demands *b, answer *result) {
  psssp_options options = {.size = sizeof options, .threads = 1};
  for (int round = 0; round < MOST_CHANGES && t->left > 0; round++) {
    field fields[MOST_FIELDS];
    int count = list_fields(result, fields);
    field target = fields[choose(t, count)];
    if (target.count > 0) {
      change(t, target);
    }
    if (choose(t, 2) == 1) {
      context run = context_start(&options, NULL);
      (void)measure_answer(g, b, result, &run);
    }
    fuzz_require_no_false_acceptance(g, b, result);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  tape t = {data, size};
  demands b = {.amount = (int64_t[MOST_VERTICES]){0}};
  graph *g = choose_instance(&t, &b);
  psssp_error error;
  answer *result = NULL;
  psssp_status status = choose_and_solve(&t, g, &b, &result, &error);
  fuzz_require(status == PSSSP_OK || (status == PSSSP_INFEASIBLE && result != NULL), error.message);
  fuzz_require_no_false_acceptance(g, &b, result);
  fuzz_require_round_trip(g, &b, result);
  tamper(&t, g, &b, result);
  psssp_answer_free(result);
  psssp_graph_free(g);
  return 0;
}
