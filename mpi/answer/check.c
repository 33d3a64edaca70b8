#include "mpi/answer/check.h"

#include "oracle/check/reasons.h"
#include "oracle/kernel/shares.h"
#include "spec/base/memory.h"

#include <stdlib.h>

typedef struct numbered_copy {
  int64_t number;
  vertex_copy copy;
} numbered_copy;

/* The sums wrap only for arrays that the kernel refuses. */
static flow_claim measure_own(const share *s, const int64_t *demand) {
  uint128 cost = 0;
  uint128 worth = 0;
  for (int64_t e = 0; e < s->g->m; e++) {
    cost += (uint128)llabs(s->flow[e]) * (uint64_t)s->g->high[e];
  }
  for (int32_t v = 0; v < s->g->n; v++) {
    worth += (uint128)((int128)demand[v] * s->potential[v]);
  }
  return (flow_claim){.lower = total_of((int128)worth), .upper = total_of((int128)cost)};
}

flow_claim share_measure(const share *s) {
  flow_claim own = measure_own(s, s->demand);
  return (flow_claim){.lower = total_of(ranks_wide_sum(total_value(own.lower))),
                      .upper = total_of(ranks_wide_sum(total_value(own.upper)))};
}

static int64_t *deliveries(const share *s) {
  int64_t *delivered = ZEROED(int64_t, s->g->n);
  for (int64_t e = 0; e < s->g->m; e++) {
    int64_t *head = &delivered[s->g->head[e]];
    int64_t *tail = &delivered[s->g->tail[e]];
    (void)__builtin_add_overflow(*head, s->flow[e], head);
    (void)__builtin_sub_overflow(*tail, s->flow[e], tail);
  }
  return delivered;
}

static verdict check_copies(const share *s, const int64_t *delivered, uint64_t *scratch) {
  records sent = RECORDS(numbered_copy);
  for (int32_t v = s->owned; v < s->g->n; v++) {
    *(numbered_copy *)records_add(&sent) =
        (numbered_copy){s->number[v], {.share = delivered[v], .potential = s->potential[v]}};
  }
  ranks_deal(&sent, number_owner, s->layout);
  const numbered_copy *arrived = sent.item;
  vertex_copy *copy = ZEROED(vertex_copy, s->owned + sent.count);
  for (int32_t v = 0; v < s->owned; v++) {
    copy[v] = (vertex_copy){v, delivered[v], s->potential[v]};
  }
  for (int64_t i = 0; i < sent.count; i++) {
    copy[s->owned + i] = arrived[i].copy;
    copy[s->owned + i].vertex = (int32_t)(arrived[i].number - s->layout->rstart);
  }
  verdict found =
      kernel_check_copies(s->owned, s->demand, s->potential, s->owned + sent.count, copy, scratch);
  memory_free(copy);
  records_free(&sent);
  return found;
}

psssp_status share_check(const share *s, flow_claim claim, psssp_error *error) {
  int64_t *delivered = deliveries(s);
  uint64_t *scratch = ZEROED(uint64_t, s->g->n);
  flow_claim own = measure_own(s, delivered);
  records claims = RECORDS(flow_claim);
  *(flow_claim *)records_add(&claims) = own;
  ranks_pool(&claims);
  verdict found[3];
  found[0] = kernel_check_flow(s->g, delivered, s->flow, s->potential, own, scratch);
  found[1] = check_copies(s, delivered, scratch);
  found[2] = kernel_check_claims(rank_count(), claims.item, claim);
  records_free(&claims);
  memory_free(scratch);
  memory_free(delivered);
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < 3 && status == PSSSP_OK; i++) {
    if (found[i].reason != KERNEL_ACCEPTED) {
      status = FAIL(error, PSSSP_REJECTED,
                    "the checker refused the solver's answer on rank %d, which is a bug: %s",
                    rank_number(), kernel_reason_words(found[i].reason).text);
    }
  }
  return ranks_agree(status, error);
}
