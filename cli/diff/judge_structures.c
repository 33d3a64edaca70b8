/* The judges of spanners, embeddings and routings. */
#include "cli/diff/judge.h"

#include "spec/base/memory.h"

/* Dijkstra runs from every vertex of a graph up to this size, and else from so many of them. */
enum { SEARCH_LIMIT = 24 };

typedef psssp_status (*pair_judge)(const exam *e, const answer *result, int32_t source,
                                   const answer *tree);

static psssp_status judge_from_sources(const exam *e, const graph *searched, const answer *result,
                                       pair_judge judge) {
  int32_t stride = (searched->n + SEARCH_LIMIT - 1) / SEARCH_LIMIT;
  psssp_status status = PSSSP_OK;
  for (int32_t source = (int32_t)(e->asked->seed % (uint64_t)stride);
       source < searched->n && status == PSSSP_OK; source += stride) {
    answer *tree = NULL;
    status = exam_dijkstra(e, searched, source, &tree);
    if (status == PSSSP_OK) {
      status = judge(e, result, source, tree);
    }
    psssp_answer_free(tree);
  }
  return status;
}

static psssp_status judge_detours(const exam *e, const answer *result, int32_t source,
                                  const answer *tree) {
  const graph *g = e->given->g;
  quantity stretch = quantity_of_factor(result->spanner.stretch);
  for (int64_t i = 0; i < g->m; i++) {
    if ((g->tail[i] != source && g->head[i] != source) || g->high[i] == LENGTH_INFINITE) {
      continue;
    }
    int32_t other = g->tail[i] == source ? g->head[i] : g->tail[i];
    quantity detour = {tree->tree.potential[other], tree->length_exponent};
    if (detour.digits == LENGTH_INFINITE ||
        exceeds_multiple(detour, stretch, (quantity){g->high[i], g->exponent})) {
      return FAIL(e->error, PSSSP_REJECTED, "edge %s-%s has no detour within the stretch of %s",
                  named(g, source).text, named(g, other).text, spelled(stretch).text);
    }
  }
  return PSSSP_OK;
}

/* Intervals are left at their lower ends, and infinite edges out. Distances grow, so the subgraph
 * may come in a coarser unit. */
static psssp_status kept_subgraph(const exam *e, const uint8_t *kept, graph **sub) {
  const graph *g = e->given->g;
  graph *list = graph_new(g->n, g->m);
  if (list == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  int64_t m = 0;
  for (int64_t i = 0; i < g->m; i++) {
    list->tail[m] = g->tail[i];
    list->head[m] = g->head[i];
    list->low[m] = g->low[i];
    m += kept[i] && g->high[i] != LENGTH_INFINITE;
  }
  psssp_status status = psssp_graph_from_integers(g->n, m, list->tail, list->head, list->low,
                                                  g->exponent, sub, e->error);
  psssp_graph_free(list);
  return status;
}

psssp_status judge_spanner(exam *e, const answer *result) {
  const spanner_answer *spanner = &result->spanner;
  long long size = 0;
  for (int64_t i = 0; i < result->m; i++) {
    size += spanner->kept[i];
  }
  if (size != spanner->size) {
    return FAIL(e->error, PSSSP_REJECTED, "the spanner has %lld edges and claims %lld", size,
                (long long)spanner->size);
  }
  quantity stretch = quantity_of_factor(spanner->stretch);
  if (stretch.digits < 0 || exceeds(stretch, (quantity){(int128)e->asked->k * e->asked->k, 0})) {
    return FAIL(e->error, PSSSP_REJECTED, "the stretch is above k^2 for k = %d", e->asked->k);
  }
  graph *sub = NULL;
  psssp_status status = kept_subgraph(e, spanner->kept, &sub);
  if (status == PSSSP_OK) {
    status = judge_from_sources(e, sub, result, judge_detours);
  }
  psssp_graph_free(sub);
  return status;
}

static quantity separation(const answer *result, int64_t u, int64_t v) {
  const embedding_answer *embedding = &result->embedding;
  quantity sum = {0, result->length_exponent};
  for (int32_t i = 0; i < embedding->dimensions; i++) {
    int128 difference = (int128)embedding->coordinate[u * embedding->dimensions + i] -
                        embedding->coordinate[v * embedding->dimensions + i];
    sum.digits += difference < 0 ? -difference : difference;
  }
  return sum;
}

/* A factor with no bound claims nothing, and is left to judge_quality. */
static psssp_status judge_separations(const exam *e, const answer *result, int32_t source,
                                      const answer *tree) {
  const graph *g = e->given->g;
  quantity expansion = quantity_of_factor(result->embedding.expansion);
  quantity contraction = quantity_of_factor(result->embedding.contraction);
  bool all_pairs = contraction.digits >= 0 && !result->embedding.sampled;
  for (int32_t v = 0; v < g->n; v++) {
    if (tree->tree.distance[v] == LENGTH_INFINITE) {
      continue;
    }
    quantity apart = separation(result, source, v);
    quantity least = {tree->tree.potential[v], tree->length_exponent};
    quantity most = {tree->tree.distance[v], tree->length_exponent};
    bool expands = expansion.digits >= 0 && exceeds_multiple(apart, expansion, most);
    if (expands || (all_pairs && exceeds_multiple(least, contraction, apart))) {
      return FAIL(e->error, PSSSP_REJECTED,
                  "the %s is above its claim: vertices %s and %s at distance %s lie %s apart",
                  expands ? "expansion" : "contraction", named(g, source).text, named(g, v).text,
                  spelled(most).text, spelled(apart).text);
    }
  }
  return PSSSP_OK;
}

psssp_status judge_embedding(exam *e, const answer *result) {
  return judge_from_sources(e, e->given->g, result, judge_separations);
}

/* |Rb|, by passing all of b through the rows at once. load has a zero for each row. */
static void routed_cost(const answer *result, const demands *b, int128 *load, mpq_t cost) {
  const routing_answer *routing = &result->routing;
  mpz_t sum;
  mpz_t term;
  mpz_inits(sum, term, NULL);
  for (int32_t x = 0; x < routing->rows; x++) {
    load[x] += x < b->n ? b->amount[x] * ((int128)1 << routing->mass_bits) : 0;
    integer_set(term, load[x] < 0 ? -load[x] : load[x]);
    mpz_addmul_ui(sum, term, (unsigned long)routing->weight[x]);
    int64_t first = routing->successor_offset[x];
    int64_t end = routing->successor_offset[x + 1];
    for (int64_t i = first; i < end; i++) {
      load[routing->successor[i]] += load[x] / (end - first);
    }
  }
  rational_set(cost, (quantity){1, result->length_exponent + b->exponent});
  mpz_mul(mpq_numref(cost), mpq_numref(cost), sum);
  mpq_canonicalize(cost);
  mpq_div_2exp(cost, cost, (mp_bitcnt_t)routing->mass_bits);
  mpz_clears(sum, term, NULL);
}

psssp_status judge_routing(exam *e, const answer *result) {
  psssp_status status = exam_find_optimum(e);
  if (status != PSSSP_OK) {
    return status;
  }
  int128 *load = memory_zeroed(result->routing.rows, sizeof *load);
  if (load == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  mpq_t cost;
  mpq_t least;
  mpq_t most;
  mpq_t kappa;
  mpq_inits(cost, least, most, kappa, NULL);
  routed_cost(result, e->given->b, load, cost);
  rational_set(least, e->optimum.lower);
  rational_set(most, e->optimum.upper);
  rational_set(kappa, quantity_of_factor(result->routing.kappa));
  mpq_mul(most, most, kappa);
  bool below = mpq_cmp(cost, least) < 0;
  if (below || (mpq_sgn(kappa) >= 0 && mpq_cmp(cost, most) > 0)) {
    status = FAIL(e->error, PSSSP_REJECTED, "|Rb| is %s the optimum: %.17g against %s",
                  below ? "below" : "above kappa times", mpq_get_d(cost),
                  spelled(e->optimum.upper).text);
  }
  mpq_clears(cost, least, most, kappa, NULL);
  memory_free(load);
  return status;
}
