#include "cli/diff/many.h"

#include "api/local_flow.h"
#include "api/many/curvature.h"
#include "api/many/distances.h"
#include "api/many/pairwise.h"
#include "cli/diff/judge.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>
#include <stdlib.h>

enum { EDGES_SOLVED_AGAIN = 3 };

psssp_status region_trial(exam *e) {
  const demands *b = e->given->b;
  psssp_options options = exam_options(e);
  regions around;
  answer *found = NULL;
  bool ready = regions_start(&around, e->given->g, 1);
  for (int32_t v = 0; v < b->n && ready; v++) {
    if (b->amount[v] != 0) {
      region_seed(around.of_worker, v, b->amount[v], 0);
    }
  }
  psssp_status status = ready ? region_flow(around.of_worker, &fast_engine, b->exponent, INT32_MAX,
                                            &options, &found, e->error)
                              : FAIL_NO_MEMORY(e->error);
  status = exam_solver_status(e, "the region", status);
  if (status == PSSSP_OK) {
    status =
        region_lift(around.of_worker, found) ? judge_flow(e, found, 0) : FAIL_NO_MEMORY(e->error);
  }
  psssp_answer_free(found);
  regions_free(&around);
  return status;
}

static psssp_status judge_row(const exam *e, const distance_table *table, int32_t i,
                              int64_t limit) {
  const graph *g = e->given->g;
  answer *truth = NULL;
  psssp_status status = exam_dijkstra(e, g, table->sources[i], &truth);
  for (int32_t j = 0; j < table->target_count && status == PSSSP_OK; j++) {
    int32_t v = table_target(table, j);
    bool past_limit = truth->tree.potential[v] > limit; /* only a lower bound can show it */
    int64_t expected = past_limit ? LENGTH_INFINITE : truth->tree.distance[v];
    if (table->length[(int64_t)i * table->target_count + j] != expected) {
      status = FAIL(e->error, PSSSP_REJECTED, "the distance from %s to %s is not Dijkstra's",
                    named(g, table->sources[i]).text, named(g, v).text);
    }
  }
  psssp_answer_free(truth);
  return status;
}

/* The limit is a few times an edge's weight, in digits that a double holds. */
psssp_status table_trial(exam *e) {
  const instance *given = e->given;
  const graph *g = given->g;
  uint64_t seed = e->asked->seed;
  bool limited = g->m > 0 && seed % 3 != 0;
  int64_t limit =
      !limited ? LENGTH_LIMIT
               : g->low[seed % (uint64_t)g->m] % INT64_C(100000000000000) * (int64_t)(seed / 6 % 4);
  distance_table table = {given->sources, given->source_count, seed % 2 ? given->sources : NULL,
                          seed % 2 ? given->source_count : g->n, NULL};
  table.length = memory_array((int64_t)table.source_count * table.target_count, sizeof(int64_t));
  if (table.length == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  psssp_options options = exam_options(e);
  psssp_status status =
      distances_fill(g, &table, limited ? decimal_to_double(limit, g->exponent) : -1, (keeping){0},
                     &options, e->error);
  status = exam_solver_status(e, "the table", status);
  for (int32_t i = 0; i < table.source_count && status == PSSSP_OK; i++) {
    status = judge_row(e, &table, i, limit);
  }
  memory_free(table.length);
  return status;
}

static long double value_of(int128 digits, int32_t exponent) {
  return (long double)digits * powl(10, exponent);
}

/* Long doubles are within a part in 10^18 of the numbers that they stand for. */
static bool overlaps(estimate found, long double least, long double most) {
  long double slack = 1e-17L * (fabsl(least) + fabsl(most));
  return found.known && value_of(found.lower.digits, found.lower.exponent) <= most + slack &&
         value_of(found.upper.digits, found.upper.exponent) >= least - slack;
}

static psssp_status add_side(distributions *set, const demands *b, int sign, psssp_error *error) {
  amounts **side = distributions_add(set);
  bool ok = side != NULL && (*side = amounts_new()) != NULL;
  for (int32_t v = 0; v < b->n && ok; v++) {
    int64_t mass = sign * b->amount[v] > 0 ? llabs(b->amount[v]) : 0;
    ok = amounts_add(*side, v, decimal_from_integer(mass, b->exponent));
  }
  return ok ? PSSSP_OK : FAIL_NO_MEMORY(error);
}

/* The pair comes second in its chain, so it starts from the answer to another. */
psssp_status pairs_trial(exam *e) {
  const graph *g = e->given->g;
  psssp_options options = exam_options(e);
  distributions *set = NULL;
  estimate cost[2] = {0};
  pair_table pairs = {2, (int32_t[]){0, 0}, (int32_t[]){0, 1}, cost};
  psssp_status status = distributions_new(g, NULL, &set, e->error);
  status = status == PSSSP_OK ? add_side(set, e->given->b, -1, e->error) : status;
  status = status == PSSSP_OK ? add_side(set, e->given->b, 1, e->error) : status;
  if (status == PSSSP_OK) {
    status = exam_solver_status(e, "the pairs",
                                pairwise_fill(g, set, &pairs, (keeping){0}, &options, e->error));
  }
  psssp_distributions_free(set);
  status = status == PSSSP_OK ? exam_find_optimum(e) : status;
  bounds best = e->optimum;
  bool right = e->infeasible ? cost[1].lower.digits == END_INFINITE.digits
                             : overlaps(cost[1], value_of(best.lower.digits, best.lower.exponent),
                                        value_of(best.upper.digits, best.upper.exponent));
  return status != PSSSP_OK || (right && overlaps(cost[0], 0, 0))
             ? status
             : FAIL(e->error, PSSSP_REJECTED, "the bounds on a pair leave out the optimum");
}

/* With alpha 1/2, and scaled by twice the two degrees, which it returns. */
static int64_t walk_demands(const graph *g, int64_t edge, int64_t *amount) {
  const int32_t end[] = {g->tail[edge], g->head[edge]};
  int64_t degree[] = {0, 0};
  for (int64_t e = 0; e < g->m; e++) {
    for (int i = 0; i < 2; i++) {
      degree[i] += g->tail[e] == end[i] || g->head[e] == end[i];
    }
  }
  for (int64_t e = 0; e < g->m; e++) {
    for (int i = 0; i < 2; i++) {
      if (g->tail[e] == end[i] || g->head[e] == end[i]) {
        amount[g->tail[e]] += i == 0 ? -degree[1] : degree[0];
        amount[g->head[e]] += i == 0 ? -degree[1] : degree[0];
      }
    }
  }
  return 2 * degree[0] * degree[1];
}

static psssp_status judge_edge(const exam *e, int64_t edge, estimate found) {
  graph *g = e->given->g;
  demands b = {.n = g->n, .amount = memory_zeroed(g->n, sizeof *b.amount)};
  if (b.amount == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  long double mass = (long double)walk_demands(g, edge, b.amount);
  exam walks = {&(instance){g, &b, .source_count = 0}, e->asked, .error = e->error};
  answer *tree = NULL;
  psssp_status status = exam_find_optimum(&walks);
  status = status == PSSSP_OK ? exam_dijkstra(e, g, g->tail[edge], &tree) : status;
  if (status == PSSSP_OK) {
    long double near = value_of(tree->tree.potential[g->head[edge]], tree->length_exponent);
    long double far = value_of(tree->tree.distance[g->head[edge]], tree->length_exponent);
    long double most = value_of(walks.optimum.upper.digits, walks.optimum.upper.exponent) / near;
    long double least = value_of(walks.optimum.lower.digits, walks.optimum.lower.exponent) / far;
    if (near == 0 ? found.known
                  : !overlaps(found, 1 - most / mass - 1e-17L, 1 - least / mass + 1e-17L)) {
      status = FAIL(e->error, PSSSP_REJECTED, "edge %s - %s: the bounds leave out its curvature",
                    named(g, g->tail[edge]).text, named(g, g->head[edge]).text);
    }
  }
  psssp_answer_free(tree);
  memory_free(b.amount);
  return status;
}

psssp_status curvature_trial(exam *e) {
  const graph *g = e->given->g;
  psssp_options options = exam_options(e);
  estimate *curvature = memory_zeroed(g->m, sizeof *curvature);
  if (curvature == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  psssp_status status = exam_solver_status(
      e, "curvature", curvature_fill(g, 0.5, curvature, (keeping){0}, &options, e->error));
  for (int64_t i = 0; i < EDGES_SOLVED_AGAIN && i < g->m && status == PSSSP_OK; i++) {
    int64_t edge =
        ((int64_t)(e->asked->seed % (uint64_t)g->m) + i * g->m / EDGES_SOLVED_AGAIN) % g->m;
    status = judge_edge(e, edge, curvature[edge]);
  }
  memory_free(curvature);
  return status;
}
