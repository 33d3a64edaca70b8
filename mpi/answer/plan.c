#include "mpi/answer/plan.h"

#include "formats/results/parcels.h"
#include "mpi/share/grouping.h"
#include "spec/base/memory.h"
#include "spec/numbers/random.h"

enum { FROM, TO, BOTH_WAYS = 1 << FROM | 1 << TO };

/* A shipment at the owner of one of its ends, where it may be joined to others. */
typedef struct leg {
  int64_t via;
  int64_t which; /* of its ends that is */
  int64_t other;
  int64_t amount;
} leg;

/* What comes back to where it started went round a cycle, and is dropped. */
static void ship(records *plan, int64_t from, int64_t to, int64_t amount) {
  if (from != to && amount > 0) {
    *(shipment *)records_add(plan) = (shipment){{from, to}, amount};
  }
}

static psssp_status ship_locally(const share *s, records *plan, psssp_error *error) {
  graph local = *s->g;
  local.unbalanced = share_hub(s) >= 0;
  plan_answer own;
  psssp_status status = parcels_of_flow(&local, s->flow, &own, error);
  for (const parcel *one = own.parcels; one < own.parcels + own.count; one++) {
    ship(plan, s->number[one->from], s->number[one->to], one->amount);
  }
  memory_free(own.parcels);
  return ranks_agree(status, error);
}

/* The items are the two ends of each shipment. */
static grouping group_ends(const share *s, const records *plan) {
  const shipment *each = plan->item;
  PetscInt *number = ZEROED(PetscInt, 2 * plan->count);
  for (int64_t i = 0; i < 2 * plan->count; i++) {
    number[i] = (PetscInt)each[i / 2].end[i % 2];
  }
  grouping ends = grouping_find(s->layout, number, 2 * plan->count);
  memory_free(number);
  return ends;
}

/* By group: BOTH_WAYS if mass passes through its vertex. The hub destroys all that comes, and makes
 * all that leaves. The caller frees it. */
static int64_t *ways_at(const share *s, const grouping *ends, int64_t items) {
  int64_t *ways = ZEROED(int64_t, ends->count);
  for (int64_t i = 0; i < items; i++) {
    bool is_hub = s->whole.unbalanced && ends->vertex[ends->of[i]] == s->whole.n - 1;
    ways[ends->of[i]] |= is_hub ? 0 : 1 << i % 2;
  }
  grouping_join(ends, ways, MPI_BOR);
  return ways;
}

/* Moves each open shipment to `done`, or to the legs at an end that mass passes through. Of two
 * such ends the round's lottery picks one, so that some vertices get all of theirs. */
static records choose_legs(const share *s, records *open, uint64_t round, records *done) {
  grouping ends = group_ends(s, open);
  int64_t *ways = ways_at(s, &ends, 2 * open->count);
  records legs = RECORDS(leg);
  for (int64_t i = 0; i < open->count; i++) {
    shipment one = ((const shipment *)open->item)[i];
    uint64_t lot[2];
    for (int end = FROM; end <= TO; end++) {
      bool passed = ways[ends.of[2 * i + end]] == BOTH_WAYS;
      lot[end] = passed ? 1 | random_bits(0, round, (uint64_t)one.end[end]) : 0;
    }
    int which = lot[TO] > lot[FROM] ? TO : FROM;
    if (lot[which] == 0) {
      *(shipment *)records_add(done) = one;
    } else {
      *(leg *)records_add(&legs) = (leg){one.end[which], which, one.end[!which], one.amount};
    }
  }
  memory_free(ways);
  grouping_free(&ends);
  records_free(open);
  return legs;
}

/* Joins the legs at one vertex, of which those that leave it come first. */
static void join_legs(leg *first, const leg *end, records *open) {
  leg *in = first;
  while (in < end && in->which == FROM) {
    in++;
  }
  for (leg *out = first; in < end && out->which == FROM;) {
    int64_t amount = in->amount < out->amount ? in->amount : out->amount;
    ship(open, in->other, out->other, amount);
    in->amount -= amount;
    out->amount -= amount;
    in += in->amount == 0;
    out += out->amount == 0;
  }
  for (const leg *left = first; left < end; left++) {
    bool leaves = left->which == FROM;
    ship(open, leaves ? left->via : left->other, leaves ? left->other : left->via, left->amount);
  }
}

static void join_round(const share *s, records *open, uint64_t round, records *done) {
  records legs = choose_legs(s, open, round, done);
  ranks_deal(&legs, number_owner, s->layout);
  records_sort(&legs, order_by_two);
  leg *each = legs.item;
  for (int64_t first = 0, end = 0; first < legs.count; first = end) {
    while (end < legs.count && each[end].via == each[first].via) {
      end++;
    }
    join_legs(each + first, each + end, open);
  }
  records_free(&legs);
}

static void name_ends(const share *s, records *plan) {
  grouping ends = group_ends(s, plan);
  int64_t *id = ZEROED(int64_t, ends.count);
  leaves_from_roots(ends.forest, MPI_INT64_T, s->id, id);
  for (int64_t i = 0; i < 2 * plan->count; i++) {
    ((shipment *)plan->item)[i / 2].end[i % 2] = id[ends.of[i]];
  }
  memory_free(id);
  grouping_free(&ends);
}

static void merge_pairs(records *plan) {
  shipment *each = plan->item;
  int64_t kept = 0;
  for (int64_t i = 0; i < plan->count; i++) {
    int64_t sum = 0;
    if (kept > 0 && order_by_two(&each[kept - 1], &each[i]) == 0 &&
        !__builtin_add_overflow(each[kept - 1].amount, each[i].amount, &sum)) {
      each[kept - 1].amount = sum;
    } else {
      each[kept++] = each[i];
    }
  }
  plan->count = kept;
}

psssp_status share_plan(const share *s, records *plan, psssp_error *error) {
  *plan = RECORDS(shipment);
  records open = RECORDS(shipment);
  psssp_status status = ship_locally(s, &open, error);
  for (uint64_t round = 0; status == PSSSP_OK && ranks_join(open.count, MPI_MAX) > 0; round++) {
    join_round(s, &open, round, plan);
  }
  records_free(&open);
  name_ends(s, plan);
  ranks_sort(plan, order_by_two);
  merge_pairs(plan);
  return status;
}
