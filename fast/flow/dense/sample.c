#include "fast/flow/dense/sample.h"

#include "fast/flow/instance.h"
#include "fast/parallel/blocks.h"
#include "spec/numbers/random.h"

#include <stdlib.h>

enum { THINNING = 3, SAMPLE_STREAM = 0x5A3 };
#define SAMPLE_MASS INT64_C(1000000000000)

/* Suppliers and receivers each get SAMPLE_MASS in all, unless there are none. */
static void share_out(const sieve *whole, sample *part) {
  int64_t side[2] = {0, 0};
  for (int32_t v = 0; v < whole->g->n; v++) {
    side[whole->demand[v] > 0] += part->number[v] == NO_VERTEX ? 0 : llabs(whole->demand[v]);
  }
  int64_t seen[2] = {0, 0};
  int64_t given[2] = {0, 0};
  for (int32_t v = 0; v < whole->g->n; v++) {
    bool receives = whole->demand[v] > 0;
    if (part->number[v] != NO_VERTEX && whole->demand[v] != 0) {
      seen[receives] += llabs(whole->demand[v]);
      int64_t share =
          (int64_t)((int128)seen[receives] * SAMPLE_MASS / side[receives]) - given[receives];
      given[receives] += share;
      part->demand[part->number[v]] = receives ? share : -share;
    }
  }
}

sample sample_draw(const sieve *whole, pool *arrays) {
  const graph *g = whole->g;
  sample part = {.g.directed = true, .number = pool_array(arrays, g->n, sizeof *part.number)};
  int64_t room = 1;
  for (int32_t v = 0; part.number != NULL && v < g->n; v++) {
    bool drawn = random_below((uint64_t)g->n, SAMPLE_STREAM, (uint64_t)v, THINNING) == 0;
    part.number[v] = drawn ? part.g.n++ : NO_VERTEX;
    room += drawn ? whole->first[v + 1] - whole->first[v] : 0;
  }
  part.demand = pool_zeroed(arrays, part.g.n, sizeof *part.demand);
  part.g.tail = pool_array(arrays, room, sizeof *part.g.tail);
  part.g.head = pool_array(arrays, room, sizeof *part.g.head);
  part.g.high = part.g.low = pool_array(arrays, room, sizeof *part.g.low);
  if (arrays->failed || part.number == NULL) {
    return part;
  }
  for (int32_t u = 0; u < g->n; u++) {
    for (int32_t a = whole->first[u]; part.number[u] != NO_VERTEX && a < whole->first[u + 1]; a++) {
      part.g.tail[part.g.m] = part.number[u];
      part.g.head[part.g.m] = part.number[g->head[a]];
      part.g.low[part.g.m] = g->low[a];
      part.g.m += part.number[g->head[a]] != NO_VERTEX;
    }
  }
  share_out(whole, &part);
  return part;
}

void sample_extend(const sample *part, const int64_t *potential, sieve *whole) {
  const graph *g = whole->g;
  int64_t *level = whole->potential;
  for (int32_t v = 0; v < g->n; v++) {
    level[v] = part->number[v] == NO_VERTEX ? LENGTH_LIMIT : potential[part->number[v]];
  }
  for (int32_t u = 0; u < g->n; u++) {
    for (int32_t a = whole->first[u]; part->number[u] != NO_VERTEX && a < whole->first[u + 1];
         a++) {
      level[g->head[a]] = lesser(level[g->head[a]], level[u] + g->low[a]);
    }
  }
  for (int32_t u = 0; u < g->n; u++) {
    if (level[u] == LENGTH_LIMIT) {
      int64_t highest = -LENGTH_LIMIT;
      for (int32_t a = whole->first[u]; a < whole->first[u + 1]; a++) {
        int64_t bound =
            part->number[g->head[a]] == NO_VERTEX ? highest : level[g->head[a]] - g->low[a];
        highest = bound > highest ? bound : highest;
      }
      level[u] = highest == -LENGTH_LIMIT ? 0 : highest;
    }
  }
}
