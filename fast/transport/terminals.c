#include "fast/transport/terminals.h"

#include "fast/parallel/blocks.h"
#include "spec/base/grow.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>

enum {
  CELL_NEIGHBOURS = 8,
  POINT_NEIGHBOURS = 12,
  QUERIES_A_TASK = 128,
  WORK_OF_A_QUERY = 64,
  CACHE_LINE_DOUBLES = 8
};

/* More than the error of a double's root or sum at these sizes, and far less than a unit. */
#define ROUNDING 1e-3

bool pairs_reserve(pair_list *pairs, int64_t more) {
  return grow_to(&pairs->tail, &(int64_t){pairs->room}, pairs->count + more, sizeof *pairs->tail) &&
         grow_to(&pairs->head, &pairs->room, pairs->count + more, sizeof *pairs->head);
}

static int64_t point_pitch(const transport *t) {
  return place_dimensions(t->places) + CACHE_LINE_DOUBLES;
}

static const double *locate(const terminal_set *set, int32_t terminal) {
  double *point = set->points + omp_get_thread_num() * point_pitch(set->t);
  place_locate(set->t->places, set->place[terminal], point);
  return point;
}

static int query_threads(const terminal_set *set) {
  return threads_for(set->t->run, (int64_t)set->count * WORK_OF_A_QUERY);
}

/* A terminal is among its own nearest, and has one pair more. */
static int pairs_each(const transport *t) {
  return 2 + (on_lattice(t->places) ? CELL_NEIGHBOURS : POINT_NEIGHBOURS);
}

/* Joins each terminal to its nearest, and to the one before it, which connects the graph. Longer
 * edges would make it costly to eliminate. */
static void list_neighbours(const terminal_set *set, const place_tree *all, pair_list *pairs) {
  int each = pairs_each(set->t);
#pragma omp parallel for num_threads(team_size(query_threads(set)))                                \
    schedule(dynamic, QUERIES_A_TASK)
  for (int32_t i = 0; i < set->count; i++) {
    nearest found = {.count = each - 1};
    for (int k = 0; k < each; k++) {
      found.item[k] = i > 0 ? i - 1 : 0;
      found.total[k] = INFINITY;
    }
    tree_search(all, locate(set, i), &found);
    for (int64_t k = 0, e = (int64_t)i * each; k < each; k++, e++) {
      pairs->tail[e] = i;
      pairs->head[e] = found.item[k];
    }
  }
  pairs->count = (int64_t)set->count * each;
  for (int32_t i = 0; i < set->count && outside_of(set->t) != NO_VERTEX; i++) {
    pairs->tail[pairs->count] = i;
    pairs->head[pairs->count++] = set->count;
  }
}

static bool number_by_tree(terminal_set *set, pair_list *pairs) {
  const transport *t = set->t;
  pool scratch = {0};
  int32_t *place = pool_array(&scratch, set->count, sizeof *place);
  int32_t *items = pool_array(&scratch, set->count, sizeof *items);
  for (int32_t v = 0, i = 0; i < set->count && !scratch.failed; v++) {
    place[i] = v;
    items[i] = i;
    i += t->b->amount[v] != 0;
  }
  place_tree all = tree_build(t->places, place, items, set->count, &scratch);
  bool enough = !scratch.failed && pairs_reserve(pairs, (int64_t)set->count * (pairs_each(t) + 1));
  for (int32_t i = 0; i < set->count && enough; i++) {
    set->place[i] = place[items[i]];
    items[i] = i;
  }
  if (enough) {
    list_neighbours(set, &all, pairs);
  }
  pool_release(&scratch);
  return enough;
}

bool terminals_start(const transport *t, terminal_set *set, pair_list *pairs) {
  *set = (terminal_set){.t = t, .count = terminal_count(t)};
  set->place = pool_array(&set->arrays, (int64_t)set->count + 1, sizeof *set->place);
  set->points = pool_array(&set->arrays, t->run->threads * point_pitch(t), sizeof *set->points);
  int32_t *items = pool_array(&set->arrays, set->count, sizeof *items);
  if (set->arrays.failed || !number_by_tree(set, pairs)) {
    return false;
  }
  set->place[set->count] = outside_of(t);
  for (int side = SENDERS; side <= RECEIVERS; side++) {
    int32_t count = 0;
    for (int32_t i = 0; i < set->count; i++) {
      if ((t->b->amount[set->place[i]] > 0) == side) {
        items[count++] = i;
      }
    }
    set->side[side] = tree_build(t->places, set->place, items, count, &set->arrays);
    items += count;
  }
  return !set->arrays.failed;
}

void terminals_price(const terminal_set *set, int side, const int64_t *potential,
                     const int64_t *ceiling, int64_t *bound, int32_t *partner) {
  const place_tree *own = &set->side[side];
  const place_tree *other = &set->side[!side];
  int64_t sign = side == RECEIVERS ? 1 : -1;
  double margin = (double)set->t->places->slack + ROUNDING;
  tree_set_values(other, potential, (double)sign);
#pragma omp parallel for num_threads(team_size(query_threads(set)))                                \
    schedule(dynamic, QUERIES_A_TASK)
  for (int32_t k = 0; k < own->count; k++) {
    int32_t i = own->item[k];
    double most = ceiling == NULL ? (double)LENGTH_LIMIT : (double)(sign * ceiling[i]);
    nearest found = {1, {NO_VERTEX}, {most + 2 * margin}};
    tree_search(other, locate(set, i), &found);
    partner[i] = found.total[0] + 1 < most ? found.item[0] : NO_VERTEX;
    bound[i] = sign * (int64_t)fmin(most, floor(found.total[0] - margin));
  }
}
