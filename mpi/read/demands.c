#include "mpi/read/demands.h"

#include "spec/demands/ledger.h"
#include "spec/graph/names.h"

#include <stdlib.h>

/* The booster rounds each flow by a unit, so the mean demand should be this many. */
enum { RESOLUTION = 100000 };

enum { ROUNDINGS = SIDES, GAINS, COLUMNS };

/* What one rank has of a component that others have some of too. */
typedef struct slip {
  int64_t root;
  int64_t rank;
  int32_t component; /* on that rank */
  int128 sum[COLUMNS];
  int128 before[COLUMNS];
} slip;

typedef struct shared_components {
  PetscLayout layout;
  records slips;
} shared_components;

static int sender_of(const void *record, const void *rule) {
  (void)rule;
  return (int)((const slip *)record)->rank;
}

/* The owner of each root adds up its slips in the order of their ranks, and sends them back. */
static void add_up(shared_components *shared) {
  ranks_deal(&shared->slips, number_owner, shared->layout);
  records_sort(&shared->slips, order_by_two);
  slip *each = shared->slips.item;
  for (int c = 0; c < COLUMNS; c++) {
    for (int64_t first = 0, end = 0; first < shared->slips.count;) {
      int128 sum = 0;
      for (; end < shared->slips.count && each[end].root == each[first].root; end++) {
        each[end].before[c] = sum;
        sum += each[end].sum[c];
      }
      for (; first < end; first++) {
        each[first].sum[c] = sum;
      }
    }
  }
  ranks_deal(&shared->slips, sender_of, NULL);
}

static void join_accounts(void *state, account *by_component) {
  shared_components *shared = state;
  for (int64_t i = 0; i < shared->slips.count; i++) {
    slip *own = (slip *)shared->slips.item + i;
    const account *a = &by_component[own->component];
    own->sum[SENT] = a->mass[SENT];
    own->sum[RECEIVED] = a->mass[RECEIVED];
    own->sum[ROUNDINGS] = a->rounded;
    own->sum[GAINS] = a->heavier.from;
  }
  add_up(shared);
  for (int64_t i = 0; i < shared->slips.count; i++) {
    const slip *all = (slip *)shared->slips.item + i;
    int128 losses = all->before[GAINS] + all->before[SENT] - all->before[RECEIVED];
    int128 seen = all->sum[SENT] > all->sum[RECEIVED] ? losses : all->before[GAINS];
    by_component[all->component] =
        (account){.mass = {(int64_t)all->sum[SENT], (int64_t)all->sum[RECEIVED]},
                  .rounded = (int64_t)all->sum[ROUNDINGS],
                  .heavier = {.from = (int64_t)all->sum[GAINS], .seen = (int64_t)seen}};
  }
}

static void join_masses(void *state, enclosure *mass) {
  shared_components *shared = state;
  for (int64_t i = 0; i < SIDES * shared->slips.count; i++) {
    slip *own = (slip *)shared->slips.item + i / SIDES;
    const enclosure *one = &mass[SIDES * (int64_t)own->component + i % SIDES];
    own->sum[i % SIDES] = one->low;
    own->sum[SIDES + i % SIDES] = one->high;
  }
  add_up(shared);
  for (int64_t i = 0; i < SIDES * shared->slips.count; i++) {
    const slip *all = (slip *)shared->slips.item + i / SIDES;
    mass[SIDES * (int64_t)all->component + i % SIDES] =
        (enclosure){all->sum[i % SIDES], all->sum[SIDES + i % SIDES]};
  }
}

/* Also sets, by component, whether an earlier rank has some of it. */
static shared_components find_shared(const grouping *components, bool *continued) {
  int64_t here = rank_number();
  int64_t *last = ZEROED(int64_t, components->count);
  int64_t *first_from_end = ZEROED(int64_t, components->count);
  for (int32_t c = 0; c < components->count; c++) {
    last[c] = here;
    first_from_end[c] = rank_count() - here;
  }
  grouping_join(components, last, MPI_MAX);
  grouping_join(components, first_from_end, MPI_MAX);
  shared_components shared = {components->layout, RECORDS(slip)};
  for (int32_t c = 0; c < components->count; c++) {
    continued[c] = rank_count() - first_from_end[c] < here;
    if (continued[c] || last[c] > here) {
      *(slip *)records_add(&shared.slips) =
          (slip){.root = components->vertex[c], .rank = here, .component = c};
    }
  }
  memory_free(first_from_end);
  memory_free(last);
  return shared;
}

static void refine_unit(share *s) {
  int64_t mass = 0;
  for (int32_t v = 0; v < s->owned; v++) {
    mass += llabs(s->demand[v]);
  }
  int64_t scale = 1;
  for (mass = ranks_join(mass, MPI_SUM); mass > 0 && mass / s->whole.n < RESOLUTION; mass *= 10) {
    scale *= 10;
    s->mass_exponent--;
  }
  for (int32_t v = 0; v < s->owned; v++) {
    s->demand[v] *= scale;
  }
}

graph directory_as_graph(const directory *d, vertex_names *names) {
  bool has_hub = d->count > 0 && d->id[d->count - 1] == HUB_ID;
  *names = (vertex_names){.count = d->count - has_hub, .id = d->id};
  return (graph){.n = d->count, .unbalanced = has_hub, .names = names};
}

psssp_status share_take_demands(share *s, const directory *d, const amounts *from,
                                const amounts *to, const psssp_read_options *options, demands **b,
                                psssp_error *error) {
  bool *continued = ZEROED(bool, s->components.count);
  shared_components shared = find_shared(&s->components, continued);
  parts all = {.sum = ranks_wide_sum,
               .sum_before = ranks_sum_before,
               .greatest = ranks_wide_greatest,
               .take_first = ranks_take_first,
               .components = s->components.count,
               .component = s->components.of,
               .continued = continued,
               .state = &shared,
               .join_accounts = join_accounts,
               .join_masses = join_masses};
  vertex_names names;
  graph entries = directory_as_graph(d, &names);
  psssp_status status = demands_in_parts(&all, &entries, from, to, options, b, error);
  require_memory(status != PSSSP_NO_MEMORY);
  records_free(&shared.slips);
  memory_free(continued);
  if (status == PSSSP_OK) {
    roots_from_leaves(s->entries, MPI_INT64_T, (*b)->amount, s->demand, MPI_REPLACE);
    s->mass_exponent = (*b)->exponent;
    refine_unit(s);
  }
  return status;
}
