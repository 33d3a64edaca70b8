/* An exact solve is quicker from the answer to a pair that shares its first distribution. So such
 * pairs form chains, whose links depend only on the pairs' numbers: a result is then the same on
 * any thread, after a resumption, and in any part of the table that holds its chain. */
#include "api/many/pairwise.h"

#include "formats/instance/for_graph.h"
#include "oracle/check/faults.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"

#include <inttypes.h>

/* python/psssp/_pairwise.py cuts its tiles at multiples of this. */
enum { CHAIN_SPAN = 8 };

typedef struct pairing {
  const graph *g;
  const distributions *set;
  const pair_table *pairs;
  keeping keep;
  int64_t *start; /* of each chain, and the end of the last */
} pairing;

static psssp_status solve_pair(const pairing *p, int64_t i, worker *self, answer **found) {
  int32_t from = p->pairs->from[i];
  int32_t to = p->pairs->to[i];
  psssp_read_options rules = p->set->rules;
  rules.warn = self->options.warn;
  rules.user = self->options.user;
  demands *b = NULL;
  psssp_status status =
      demands_for_graph(p->g, p->set->mass[from], p->set->mass[to], 0, &rules, &b, &self->error);
  status = status == PSSSP_OK ? psssp_flow(p->g, b, &self->options, found, &self->error) : status;
  if (*found != NULL && !self->interrupted) {
    /* Where arcs alone stand in the way the distance is infinite, but totals that differ are a
     * mistake. */
    status = status == PSSSP_INFEASIBLE && b->lacking == NULL ? PSSSP_OK : status;
    p->pairs->cost[i] = status == PSSSP_INFEASIBLE ? (estimate){0} : estimate_of_cost(*found);
  }
  if (p->pairs->cost[i].known && *found != NULL && p->keep.certificates != NULL) {
    psssp_status written =
        psssp_answer_write(*found, p->g, PSSSP_OUTPUT_CERTIFICATE,
                           kept_path_of(&p->keep, "%d-%d.cert", from, to).text, &self->error);
    status = written == PSSSP_OK ? status : written;
  }
  psssp_demands_free(b);
  return status == PSSSP_OK ? status
                            : worker_blame(self, status, "distributions %s and %s",
                                           vertex_label(p->set->roster, from).text,
                                           vertex_label(p->set->roster, to).text);
}

static psssp_status solve_chain(void *user, worker *self) {
  const pairing *p = user;
  int64_t end = p->start[self->index + 1];
  while (end > p->start[self->index] && p->pairs->cost[end - 1].known) {
    end--;
  }
  answer *last = NULL;
  psssp_status worst = PSSSP_OK;
  for (int64_t i = p->start[self->index]; i < end; i++) {
    answer *found = NULL;
    self->options.warm_start = last != NULL && kind_has_cost(last->kind) ? last : NULL;
    psssp_status status = solve_pair(p, i, self, &found);
    psssp_answer_free(last);
    last = found;
    worst = status == PSSSP_OK ? worst : status;
    if (self->interrupted || (status != PSSSP_OK && status != PSSSP_STOPPED)) {
      break;
    }
  }
  psssp_answer_free(last);
  return worst;
}

static psssp_status validate(const graph *g, const distributions *set, const pair_table *pairs,
                             psssp_error *error) {
  if (g == NULL || set == NULL || set->n != g->n) {
    return FAIL(error, PSSSP_BAD_INPUT, "pairs need distributions that were made for their graph");
  }
  int32_t count = distributions_count(set);
  for (int64_t i = 0; i < pairs->count; i++) {
    if (pairs->from[i] < 0 || pairs->from[i] >= count || pairs->to[i] < 0 ||
        pairs->to[i] >= count) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "pair %" PRId64 " is not among the %" PRId32 " distributions, counted from 0", i,
                  count);
    }
  }
  return PSSSP_OK;
}

psssp_status pairwise_fill(const graph *g, const distributions *set, const pair_table *pairs,
                           keeping keep, const psssp_options *options, psssp_error *error) {
  psssp_status status = options_vet(options, error);
  status = status == PSSSP_OK ? validate(g, set, pairs, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  context run = context_start(options, error);
  pairing p = {g, set, pairs, keep, memory_array(pairs->count + 1, sizeof *p.start)};
  if (p.start == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  batch work = {"pairs", .size = g->n + g->m, .solve = solve_chain, .user = &p, .keep = keep};
  for (int64_t i = 0; i < pairs->count; i++) {
    if (i == 0 || run.options.eps != 0 || pairs->from[i] != pairs->from[i - 1] ||
        pairs->to[i] / CHAIN_SPAN != pairs->to[i - 1] / CHAIN_SPAN) {
      p.start[work.count++] = i;
    }
  }
  p.start[work.count] = pairs->count;
  status = batch_run(&work, &run);
  memory_free(p.start);
  return status;
}

psssp_status psssp_pairwise(const psssp_graph *g, const psssp_distributions *set, int64_t count,
                            const int32_t *from, const int32_t *to, const char *certificates,
                            const psssp_options *options, double *lower, double *upper,
                            psssp_error *error) {
  HOST_GUARD;
  if (count < 0 || (count > 0 && !(from && to && lower && upper))) {
    return FAIL(error, PSSSP_BAD_INPUT, "pairs need their count, and four arrays of that length");
  }
  pair_table pairs = {count, from, to, memory_zeroed(count, sizeof *pairs.cost)};
  if (pairs.cost == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_status status =
      pairwise_fill(g, set, &pairs, (keeping){.certificates = certificates}, options, error);
  estimates_to_doubles(pairs.cost, count, lower, upper);
  memory_free(pairs.cost);
  return status;
}
