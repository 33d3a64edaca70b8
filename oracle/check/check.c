#include "oracle/check/check.h"

#include "oracle/check/as_written.h"
#include "oracle/check/claim.h"
#include "oracle/check/faults.h"
#include "oracle/check/pairs.h"
#include "oracle/check/parcels.h"
#include "oracle/check/question.h"
#include "oracle/check/units.h"
#include "oracle/kernel/kernel.h"
#include "oracle/kernel/plan.h"
#include "spec/base/host.h"
#include "spec/base/options.h"
#include "spec/base/team.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

/* One check. The answer is a shallow copy, so that its gap can be tightened to the caller's. */
typedef struct trial {
  graph g; /* in the answer's unit */
  answer claimed;
  psssp_check_options wanted;
  int threads;
  pool arrays;
  psssp_error *error;
} trial;

static psssp_status judge(const trial *t, verdict found) {
  return verdict_status(found, &t->g, &t->claimed, t->error);
}

/* The last step before the kernel: the scratch is there, and the claim is a ratio. */
static psssp_status get_ready(const trial *t, factor claim, ratio *exact) {
  if (t->arrays.failed) {
    return FAIL_NO_MEMORY(t->error);
  }
  if (!factor_ratio(claim, exact)) {
    return FAIL(t->error, PSSSP_REJECTED, "the claimed factor %s has more than %d digits",
                factor_label(claim).text, FACTOR_PLACES);
  }
  return PSSSP_OK;
}

static void tighten(factor *gap, double eps) {
  if (eps >= 0 && !factor_at_most(*gap, factor_of_eps(eps))) {
    *gap = factor_of_eps(eps);
  }
}

/* The kernel has found the certificate's sources to be distinct vertices. */
static psssp_status match_sources(trial *t) {
  enum { IN_CERTIFICATE = 1, ASKED_FOR = 2 };
  if (t->wanted.sources == NULL) {
    return PSSSP_OK;
  }
  uint8_t *mark = pool_zeroed(&t->arrays, t->g.n, sizeof *mark);
  if (mark == NULL) {
    return FAIL_NO_MEMORY(t->error);
  }
  for (int32_t i = 0; i < t->claimed.tree.source_count; i++) {
    mark[t->claimed.tree.sources[i]] |= IN_CERTIFICATE;
  }
  for (int64_t i = 0; i < t->wanted.source_count; i++) {
    int32_t v = t->wanted.sources[i];
    if (v < 0 || v >= t->g.n) {
      return FAIL(t->error, PSSSP_BAD_INPUT, "source %" PRId32 " is not a vertex", v);
    }
    mark[v] |= ASKED_FOR;
  }
  for (int32_t v = 0; v < t->g.n; v++) {
    if (mark[v] == IN_CERTIFICATE || mark[v] == ASKED_FOR) {
      return FAIL(t->error, PSSSP_REJECTED, "vertex %s: %s", vertex_label(&t->g, v).text,
                  mark[v] == ASKED_FOR
                      ? "it was asked for as a source, but the certificate is "
                        "about other sources"
                      : "it is a source of the certificate, but was not asked for");
    }
  }
  return PSSSP_OK;
}

static psssp_status check_tree(trial *t) {
  tree_answer *tree = &t->claimed.tree;
  tighten(&tree->gap, t->wanted.eps);
  uint8_t *scratch = pool_array(&t->arrays, t->g.n, sizeof *scratch);
  ratio gap;
  psssp_status status = get_ready(t, tree->gap, &gap);
  if (status == PSSSP_OK) {
    status = judge(t, kernel_check_tree(&t->g, tree, gap, scratch));
  }
  return status == PSSSP_OK ? match_sources(t) : status;
}

/* A potential claims no gap. If the caller wants one, it is set against a tree found here. */
static psssp_status check_potential(trial *t) {
  tree_answer *tree = &t->claimed.tree;
  tree->gap = FACTOR_UNBOUNDED;
  psssp_status status = judge(t, kernel_check_potential(&t->g, tree));
  if (status != PSSSP_OK || t->wanted.eps < 0) {
    return status == PSSSP_OK ? match_sources(t) : status;
  }
  search found = search_new(t->g.n, &t->arrays);
  adjacency arcs = {0};
  bool ready = !t->arrays.failed && adjacency_build(&t->g, &arcs);
  if (ready) {
    search_run(&found, &t->g, &arcs, tree->sources, tree->source_count);
    tree->distance = found.tree.distance;
    tree->parent = found.tree.parent;
    tree->depth = found.tree.depth;
  }
  adjacency_free(&arcs);
  return ready ? check_tree(t) : FAIL_NO_MEMORY(t->error);
}

static psssp_status hold_to_eps(const trial *t) {
  factor eps = factor_of_eps(t->wanted.eps);
  bracket widened = widened_bounds(&t->claimed);
  ratio gap;
  if (factor_ratio(t->wanted.eps == 0 ? ROUNDING_ALLOWANCE : eps, &gap) &&
      total_within_gap(total_of(widened.upper), gap, total_of(widened.lower))) {
    return PSSSP_OK;
  }
  return FAIL(t->error, PSSSP_REJECTED,
              "the answer is within eps = %s only for rounded demands, and rounding them %s",
              factor_label(eps).text, demand_error_words(&t->claimed).text);
}

static psssp_status judge_plan(trial *t, const int64_t *demand, flow_claim claim,
                               uint64_t *scratch) {
  const answer *claimed = &t->claimed;
  graph arcs;
  int64_t *amount = NULL;
  psssp_status status =
      parcels_as_graph(&t->g, &claimed->plan, &t->arrays, &arcs, &amount, t->error);
  if (status != PSSSP_OK) {
    return status;
  }
  verdict found = kernel_check_plan(t->g.space, &arcs, demand, amount, claimed->flow.potential,
                                    &claimed->plan.directions, claim, scratch);
  if (found.reason == KERNEL_ACCEPTED) {
    found = check_slopes(t->g.space, demand, claimed, t->threads);
  }
  return verdict_status(found, &arcs, claimed, t->error);
}

static psssp_status check_cost(trial *t) {
  flow_answer *flow = &t->claimed.flow;
  const demands *b = t->wanted.demands;
  if (b->lacking != NULL) {
    return FAIL(t->error, PSSSP_INFEASIBLE, "no flow meets the demands: a component lacks mass");
  }
  tighten(&flow->gap, t->wanted.eps);
  uint64_t *scratch = pool_array(&t->arrays, t->g.n, sizeof *scratch);
  flow_claim claim = {.lower = flow->lower, .upper = flow->upper};
  const int64_t *demand = NULL;
  psssp_status status = get_ready(t, flow->gap, &claim.gap);
  if (status == PSSSP_OK) {
    status = demands_in_unit(&t->g, b, flow->mass_exponent, &t->arrays, &demand, t->error);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  status =
      t->claimed.kind == PSSSP_KIND_PLAN
          ? judge_plan(t, demand, claim, scratch)
          : judge(t, kernel_check_flow(&t->g, demand, flow->flow, flow->potential, claim, scratch));
  if (status == PSSSP_OK) {
    status = find_demand_error(&t->g, b, demand, flow, t->error);
  }
  return status == PSSSP_OK && t->wanted.eps >= 0 && demand_error_counts(b) ? hold_to_eps(t)
                                                                            : status;
}

static psssp_status check_cut(trial *t) {
  const demands *b = t->wanted.demands;
  psssp_status status = judge(t, kernel_check_cut(&t->g, b->amount, t->claimed.cut));
  int32_t exponent = 0;
  if (status == PSSSP_OK && least_need(b, t->claimed.cut, &exponent) <= 0) {
    return FAIL(t->error, PSSSP_REJECTED,
                "the cut lacks mass only once the demands are rounded and balanced");
  }
  return status;
}

static psssp_status check_spanner(trial *t) {
  const spanner_answer *spanner = &t->claimed.spanner;
  uint64_t *scratch = pool_array(&t->arrays, spanner->paths.count, sizeof *scratch);
  ratio stretch;
  psssp_status status = get_ready(t, spanner->stretch, &stretch);
  return status == PSSSP_OK ? judge(t, kernel_check_spanner(&t->g, spanner, stretch, scratch))
                            : status;
}

typedef struct contraction_trial {
  const trial *whole;
  ratio contraction;
  verdict *by_source;
} contraction_trial;

static void check_source(void *user, int32_t index, const search *found, int32_t first) {
  const contraction_trial *part = user;
  part->by_source[index] =
      kernel_check_contraction(&part->whole->g, &part->whole->claimed.embedding, part->contraction,
                               &found->tree, first, found->scratch);
}

static psssp_status check_contraction(trial *t) {
  bool sampled = pairs_are_sampled(t->g.n, &t->claimed.embedding);
  int32_t count = pairs_source_count(t->g.n, sampled);
  contraction_trial part = {t, .by_source = pool_array(&t->arrays, count, sizeof(verdict))};
  psssp_status status = get_ready(t, t->claimed.embedding.contraction, &part.contraction);
  if (status == PSSSP_OK) {
    status = pairs_visit(&t->g, sampled, t->threads, check_source, &part, t->error);
  }
  for (int32_t i = 0; i < count && status == PSSSP_OK; i++) {
    psssp_error fault;
    if (verdict_status(part.by_source[i], &t->g, &t->claimed, &fault) != PSSSP_OK) {
      status = FAIL(t->error, PSSSP_REJECTED, "seen from vertex %s, %s",
                    vertex_label(&t->g, pairs_source(t->g.n, sampled, i)).text, fault.message);
    }
  }
  return status;
}

static psssp_status check_embedding(trial *t) {
  embedding_answer *embedding = &t->claimed.embedding;
  embedding->sampled &= !t->wanted.all_pairs;
  if (pairs_are_sampled(t->g.n, embedding) && pairs_sample_is_blind(&t->g)) {
    embedding->contraction = FACTOR_UNBOUNDED;
  }
  ratio expansion;
  psssp_status status = get_ready(t, t->claimed.embedding.expansion, &expansion);
  if (status == PSSSP_OK) {
    status = judge(t, kernel_check_expansion(&t->g, &t->claimed.embedding, expansion));
  }
  return status == PSSSP_OK ? check_contraction(t) : status;
}

static psssp_status check_routing(trial *t) {
  const routing_answer *routing = &t->claimed.routing;
  columns matrix;
  ratio kappa;
  uint64_t *scratch = NULL;
  psssp_status status = columns_expand(routing, t->g.n, t->threads, &matrix, t->error);
  if (status == PSSSP_OK) {
    int32_t count = routing->paths.count > routing->rows ? routing->paths.count : routing->rows;
    scratch = pool_array(&t->arrays, count, sizeof *scratch);
    status = get_ready(t, routing->kappa, &kappa);
  }
  if (status == PSSSP_OK) {
    status = judge(t, kernel_check_routing(&t->g, routing, &matrix, kappa, scratch));
  }
  if (status == PSSSP_OK && matrix.nonzeros != routing->nonzeros) {
    status = FAIL(t->error, PSSSP_REJECTED, "the routing has %" PRId64 " nonzeros, not %" PRId64,
                  matrix.nonzeros, routing->nonzeros);
  }
  columns_free(&matrix);
  return status;
}

static psssp_status (*const checks[KIND_COUNT])(trial *) = {
    [PSSSP_KIND_POTENTIAL] = check_potential,
    [PSSSP_KIND_TREE] = check_tree,
    [PSSSP_KIND_FLOW] = check_cost,
    [PSSSP_KIND_SPANNER] = check_spanner,
    [PSSSP_KIND_EMBEDDING] = check_embedding,
    [PSSSP_KIND_ROUTING] = check_routing,
    [PSSSP_KIND_CUT] = check_cut,
    [PSSSP_KIND_PLAN] = check_cost};

psssp_status check_and_record(const graph *g, answer *claimed, const psssp_check_options *options,
                              int threads, psssp_error *error) {
  trial t = {.wanted = check_options_complete(options), .threads = threads, .error = error};
  t.claimed = *claimed;
  psssp_status status = match_request(g, claimed, &t.wanted, error);
  if (status == PSSSP_OK) {
    t.g = graph_in_unit(g, claimed->length_exponent, &t.arrays);
    status = t.arrays.failed ? FAIL_NO_MEMORY(error) : checks[claimed->kind](&t);
  }
  if (status == PSSSP_OK && t.wanted.claim != NULL) {
    t.wanted.claim(t.wanted.user, claim_of(g, t.wanted.demands, &t.claimed).text);
  }
  factor moved = t.claimed.flow.demand_error;
  if (status == PSSSP_OK && t.claimed.flow.has_demand_error && t.wanted.demand_error != NULL) {
    *t.wanted.demand_error =
        moved.digits < 0 ? INFINITY : decimal_to_double_toward(moved.digits, moved.exponent, true);
  }
  claimed->flow.has_demand_error = status == PSSSP_OK && t.claimed.flow.has_demand_error;
  claimed->flow.demand_error = moved;
  claimed->embedding = t.claimed.embedding;
  pool_release(&t.arrays);
  return status;
}

psssp_status check_answer(const graph *g, const answer *claimed, const psssp_check_options *options,
                          int threads, psssp_error *error) {
  if (g == NULL || claimed == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "a check needs a graph and an answer");
  }
  answer copy = *claimed;
  return check_and_record(g, &copy, options, threads, error);
}

psssp_status psssp_check(const psssp_graph *g, const psssp_answer *claimed,
                         const psssp_check_options *options, psssp_error *error) {
  HOST_GUARD;
  psssp_status status = check_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  return check_answer(g, claimed, options, thread_count(options != NULL ? options->threads : 0),
                      error);
}
