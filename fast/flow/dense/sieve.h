/* Picking the arcs of a dense graph that have little slack under a potential.
 *
 * The arcs out of each vertex are cut into pieces, and a piece offers only its best. The best of a
 * whole row would lead every vertex to the same few heads. */
#ifndef PSSSP_FAST_FLOW_DENSE_SIEVE_H
#define PSSSP_FAST_FLOW_DENSE_SIEVE_H

#include "fast/parallel/vectors.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/graph/graph.h"

/* So many turns in succession read every arc once. */
enum { SIEVE_TURNS = 8 };

typedef struct pick {
  int32_t tail;
  int32_t head;
  int64_t weight;
} pick;

typedef struct sieve {
  const graph *g;
  int32_t *first_arc;  /* by vertex, and one past the last */
  int32_t *first_pick; /* the same */
  int32_t pick_count;  /* of a turn; at most twice the vertices */
  pick *picks;
  vector_level vectors;
} sieve;

static inline int64_t picks_from(const sieve *s, int32_t u) {
  return s->first_pick[u + 1] - s->first_pick[u];
}

/* Usable unless the pool has failed. */
sieve sieve_new(const graph *g, pool *arrays);

/* The arc of least slack in piece k, of so many, of the arcs out of u. `shuffle` orders those that
 * tie. The potential is within BARRED. */
pick sieve_best(const sieve *s, int32_t u, int64_t k, int64_t pieces, const int64_t *potential,
                uint32_t shuffle);

/* Fills in the picks. */
void sieve_pick(sieve *s, const int64_t *potential, int64_t turn, const context *run);

#endif
