/* The cost is convex and piecewise linear in the amount sent. It bends at each edge whose flow
 * runs against the cycle, since that edge empties and then fills the other way. A directed simplex
 * must stop at the first bend; this one goes on to the lowest point, which is a weighted median. */
#include "fast/flow/exact/pivot.h"

#include "spec/numbers/int128.h"

/* Side s climbs from the chord's end s to just below the top of the cycle. */
typedef struct cycle {
  int32_t *side[2];
  int32_t length[2];
  int128 rise[2];
} cycle;

/* The flow on a node's edge empties at amount + tie * infinitesimal. */
typedef struct bend {
  int64_t amount;
  int32_t tie;
  int32_t position; /* on its side; that is the receiving one if tie is positive */
  int64_t weight;
} bend;

_Static_assert(sizeof(bend) <= sizeof(branch), "bends are kept in the spare nodes");

/* A node is no ancestor of one whose subtree is as large, so the smaller may always climb. */
static cycle trace(basis *forest, const chord *entering) {
  const branch *node = forest->node;
  int32_t *left = forest->stack;
  int32_t *right = forest->order;
  int128 left_rise = 0;
  int128 right_rise = 0;
  int32_t u = entering->end[0];
  int32_t v = entering->end[1];
  while (u != v) {
    for (int32_t bound = node[v].size; node[u].size < bound; u = node[u].parent) {
      *left++ = u;
      left_rise += branch_rise(&node[u]);
    }
    for (int32_t bound = node[u].size; node[v].size <= bound && v != u; v = node[v].parent) {
      *right++ = v;
      right_rise += branch_rise(&node[v]);
    }
  }
  return (cycle){{forest->stack, forest->order},
                 {(int32_t)(left - forest->stack), (int32_t)(right - forest->order)},
                 {left_rise, right_rise}};
}

static int32_t list_bends(const branch *node, const cycle *round, int receiving, bend *bends) {
  int32_t count = 0;
  for (int32_t i = 0; i < round->length[receiving]; i++) {
    const branch *b = &node[round->side[receiving][i]];
    bends[count] = (bend){b->down, b->size, i, b->weight};
    count += b->down >= 0;
  }
  for (int32_t i = 0; i < round->length[!receiving]; i++) {
    const branch *b = &node[round->side[!receiving][i]];
    bends[count] = (bend){-b->down, -b->size, i, b->weight};
    count += b->down < 0;
  }
  return count;
}

static inline bool comes_before(const bend *a, const bend *b) {
  return (a->amount < b->amount) | ((a->amount == b->amount) & (a->tie < b->tie));
}

/* The bend at which the cost stops falling, when it starts to fall by `gain` a unit. */
static bend lowest_point(bend *bends, int32_t count, int128 gain) {
  int32_t first = 0;
  int64_t least = bends[0].amount;
  for (int32_t i = 1; i < count; i++) {
    if (bends[i].amount <= least && comes_before(&bends[i], &bends[first])) {
      first = i;
      least = bends[i].amount;
    }
  }
  if (2 * (int128)bends[first].weight >= gain) {
    return bends[first];
  }
  /* Quickselect. Any choice of splitter gives the same bend, so the draws need no seed. */
  for (uint32_t draw = UINT32_MAX / 2;; draw = draw * 1664525U + 1013904223U) {
    int32_t chosen = (int32_t)((uint64_t)draw * (uint32_t)count >> 32);
    bend splitter = bends[chosen];
    bends[chosen] = bends[--count];
    int32_t before = 0;
    int128 passed = 0;
    for (int32_t i = 0; i < count; i++) {
      bend b = bends[i];
      bool earlier = comes_before(&b, &splitter);
      bends[i] = bends[before];
      bends[before] = b;
      before += earlier;
      passed += (int64_t)(2 * b.weight * earlier);
    }
    if (passed >= gain) {
      count = before;
    } else if (passed + 2 * (int128)splitter.weight >= gain) {
      return splitter;
    } else {
      gain -= passed + 2 * (int128)splitter.weight;
      bends += before;
      count -= before;
    }
  }
}

/* Cuts the edge at `position` on side `cut`, and hangs the subtree from the chord instead. */
static void exchange(branch *node, const cycle *round, int cut, int32_t position, chord *entering) {
  const int32_t *path = round->side[cut];
  const branch leaving = node[path[position]];
  for (int32_t i = position + 1; i < round->length[cut]; i++) {
    node[path[i]].down -= leaving.down;
    node[path[i]].size -= leaving.size;
  }
  for (int32_t i = 0; i < round->length[!cut]; i++) {
    node[round->side[!cut][i]].down += leaving.down;
    node[round->side[!cut][i]].size += leaving.size;
  }
  branch turned = {entering->end[!cut], leaving.size, leaving.down, entering->weight};
  for (int32_t i = 0; i <= position; i++) {
    branch old = node[path[i]];
    node[path[i]] = turned;
    turned = (branch){path[i], leaving.size - old.size, leaving.down - old.down, old.weight};
  }
  *entering = (chord){{path[position], leaving.parent}, leaving.weight};
}

void pivot_on(basis *forest, chord *entering, pivot_count *count) {
  cycle round = trace(forest, entering);
  count->steps += round.length[0] + round.length[1];
  int receiving = round.rise[1] > round.rise[0];
  int128 gain = round.rise[receiving] - round.rise[!receiving] - entering->weight;
  if (gain > 0) {
    bend *bends = (bend *)forest->spare_node;
    bend best = lowest_point(bends, list_bends(forest->node, &round, receiving, bends), gain);
    exchange(forest->node, &round, best.tie > 0 ? receiving : !receiving, best.position, entering);
    count->pivots++;
  }
}
