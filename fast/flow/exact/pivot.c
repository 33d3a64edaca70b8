/* The cost is convex and piecewise linear in the amount sent. It bends at each edge whose flow
 * runs against the cycle, since that edge empties and then fills the other way. The usual simplex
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
  int64_t span;     /* the sum of the edge's two weights, by which the slope rises there */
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

static int32_t list_bends(const basis *forest, const cycle *round, int receiving, bend *bends) {
  const branch *node = forest->node;
  int32_t count = 0;
  for (int32_t i = 0; i < round->length[receiving]; i++) {
    const branch *b = &node[round->side[receiving][i]];
    bends[count] =
        (bend){b->down, b->size, i, b->weight + other_weight(forest, round->side[receiving][i])};
    count += b->down >= 0;
  }
  for (int32_t i = 0; i < round->length[!receiving]; i++) {
    const branch *b = &node[round->side[!receiving][i]];
    bends[count] =
        (bend){-b->down, -b->size, i, b->weight + other_weight(forest, round->side[!receiving][i])};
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
  if (bends[first].span >= gain) {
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
      passed += (int64_t)(b.span * earlier);
    }
    if (passed >= gain) {
      count = before;
    } else if (passed + splitter.span >= gain) {
      return splitter;
    } else {
      gain -= passed + splitter.span;
      bends += before;
      count -= before;
    }
  }
}

/* An edge's weights: the way that its flow runs, and the other way. */
typedef struct ways {
  int64_t along;
  int64_t other;
} ways;

static inline ways ways_turned(ways edge, bool turn) {
  return turn ? (ways){edge.other, edge.along} : edge;
}

static inline ways ways_of_node(const basis *forest, int32_t v) {
  return (ways){forest->node[v].weight, other_weight(forest, v)};
}

static inline void set_ways(basis *forest, int32_t v, ways edge) {
  forest->node[v].weight = edge.along;
  if (forest->node_other != NULL) {
    forest->node_other[v] = edge.other;
  }
}

/* Adds a subtree of this demand and size below each node of the path. */
static void add_below(basis *forest, const int32_t *path, int32_t count, int64_t down,
                      int32_t size) {
  branch *node = forest->node;
  for (int32_t i = 0; forest->node_other != NULL && i < count; i++) {
    int64_t before = node[path[i]].down;
    if ((before >= 0) != (before + down >= 0)) {
      set_ways(forest, path[i], ways_turned(ways_of_node(forest, path[i]), true));
    }
  }
  for (int32_t i = 0; i < count; i++) {
    node[path[i]].down += down;
    node[path[i]].size += size;
  }
}

/* Cuts the edge at `position` on side `cut`, and hangs the subtree from the chord instead.
 * `entering` has the chord's weight towards the receiving side first. */
static void exchange(basis *forest, const cycle *round, int cut, int32_t position, int32_t c,
                     ways entering) {
  branch *node = forest->node;
  const int32_t *path = round->side[cut];
  const branch leaving = node[path[position]];
  const ways upwards = ways_turned(ways_of_node(forest, path[position]), leaving.down >= 0);
  add_below(forest, path + position + 1, round->length[cut] - position - 1, -leaving.down,
            -leaving.size);
  add_below(forest, round->side[!cut], round->length[!cut], leaving.down, leaving.size);
  branch turned = {forest->chords[c].end[!cut], leaving.size, leaving.down, 0};
  for (int32_t i = 0; i <= position; i++) {
    branch old = node[path[i]];
    ways old_ways = ways_of_node(forest, path[i]);
    node[path[i]] = turned;
    set_ways(forest, path[i], entering);
    turned = (branch){path[i], leaving.size - old.size, leaving.down - old.down, 0};
    entering = ways_turned(old_ways, (old.down >= 0) == (turned.down >= 0));
  }
  forest->chords[c] = (chord){{path[position], leaving.parent}, upwards.along};
  if (forest->chord_other != NULL) {
    forest->chord_other[c] = upwards.other;
  }
}

void pivot_on(basis *forest, int32_t c, pivot_count *count) {
  cycle round = trace(forest, &forest->chords[c]);
  count->steps += round.length[0] + round.length[1];
  int receiving = round.rise[1] - round.rise[0] > forest->chords[c].weight;
  ways entering =
      ways_turned((ways){forest->chords[c].weight, other_chord_weight(forest, c)}, !receiving);
  int128 gain = round.rise[receiving] - round.rise[!receiving] - entering.along;
  if (gain > 0) {
    bend *bends = (bend *)forest->spare_node;
    bend best = lowest_point(bends, list_bends(forest, &round, receiving, bends), gain);
    exchange(forest, &round, best.tie > 0 ? receiving : !receiving, best.position, c, entering);
    count->pivots++;
  }
}
