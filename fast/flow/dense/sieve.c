#include "fast/flow/dense/sieve.h"

#include "fast/parallel/blocks.h"
#include "spec/base/team.h"

enum { TAILS_A_CHUNK = 128, WEIGHTS_A_LINE = 8, PREFETCHED_WEIGHTS = 256 };

static int32_t first_arc_from(const graph *g, int32_t v) {
  int64_t first = 0;
  for (int64_t end = g->m; first < end;) {
    int64_t middle = first + (end - first) / 2;
    if (g->tail[middle] < v) {
      first = middle + 1;
    } else {
      end = middle;
    }
  }
  return (int32_t)first;
}

sieve sieve_new(const graph *g, pool *arrays) {
  sieve s = {.g = g, .vectors = vectors_supported()};
  s.first_arc = pool_array(arrays, (int64_t)g->n + 1, sizeof *s.first_arc);
  s.first_pick = pool_array(arrays, (int64_t)g->n + 1, sizeof *s.first_pick);
  for (int32_t v = 0; !arrays->failed && v <= g->n; v++) {
    s.first_arc[v] = first_arc_from(g, v);
    int64_t arcs = v == 0 ? 0 : s.first_arc[v] - s.first_arc[v - 1];
    s.pick_count += arcs == 0 ? 0 : (int32_t)((arcs * g->n - 1) / g->m + 1);
    s.first_pick[v] = s.pick_count;
  }
  s.picks = pool_array(arrays, s.pick_count, sizeof *s.picks);
  return s;
}

typedef struct piece {
  const int64_t *weight;
  const int32_t *head; /* NULL if the heads are consecutive; the potential then starts at theirs */
  const int64_t *potential;
  uint32_t count;
} piece;

VECTOR_BODY int64_t offer(piece arcs, size_t i) {
  return arcs.weight[i] - (arcs.head == NULL ? arcs.potential[i] : arcs.potential[arcs.head[i]]);
}

VECTOR_BODY uint32_t best_of(piece arcs, uint32_t shuffle) {
  int64_t least = INT64_MAX;
  for (uint32_t i = 0; i < arcs.count; i++) {
    least = lesser(least, offer(arcs, i));
  }
  uint32_t first = UINT32_MAX;
  for (uint32_t i = 0; i < arcs.count; i++) {
    uint32_t place = (i ^ shuffle) | -(uint32_t)(offer(arcs, i) != least);
    first = place < first ? place : first;
  }
  return first ^ shuffle;
}

static uint32_t best_baseline(piece arcs, uint32_t shuffle) { return best_of(arcs, shuffle); }
FOR_AVX2 static uint32_t best_avx2(piece arcs, uint32_t shuffle) { return best_of(arcs, shuffle); }
FOR_AVX512 static uint32_t best_avx512(piece arcs, uint32_t shuffle) {
  return best_of(arcs, shuffle);
}

static int32_t piece_start(const sieve *s, int32_t u, int64_t k, int64_t pieces) {
  return s->first_arc[u] + (int32_t)((s->first_arc[u + 1] - s->first_arc[u]) * k / pieces);
}

pick sieve_best(const sieve *s, int32_t u, int64_t k, int64_t pieces, const int64_t *potential,
                uint32_t shuffle) {
  static uint32_t (*const best[])(piece, uint32_t) = {best_baseline, best_avx2, best_avx512};
  const graph *g = s->g;
  int32_t first = s->first_arc[u];
  int32_t last = s->first_arc[u + 1] - 1;
  bool consecutive = g->head[last] - g->head[first] == last - first;
  int32_t arc_to_head = g->head[first] - first;
  int32_t a = piece_start(s, u, k, pieces);
  piece arcs = {g->low + a, consecutive ? NULL : g->head + a,
                consecutive ? potential + (a + arc_to_head) : potential,
                (uint32_t)(piece_start(s, u, k + 1, pieces) - a)};
  a += arcs.count == 0 ? 0 : (int32_t)best[s->vectors](arcs, shuffle);
  return (pick){u, consecutive ? a + arc_to_head : g->head[a], g->low[a]};
}

/* Fibonacci hashing: 16 bits that differ much between near keys. */
static uint32_t scattered(int64_t key) { return (uint32_t)key * 2654435769U >> 16; }

/* Which part of its arcs u reads in a turn. Vertices differ, so that every head gets offers. */
static int64_t share_of(int32_t u, int64_t turn) { return (turn + scattered(u)) % SIEVE_TURNS; }

static void prefetch_share(const sieve *s, int32_t u, int64_t turn) {
  int32_t a = piece_start(s, u, share_of(u, turn), SIEVE_TURNS);
  int64_t end = piece_start(s, u, share_of(u, turn) + 1, SIEVE_TURNS);
  for (end = lesser(end, a + PREFETCHED_WEIGHTS); a < end; a += WEIGHTS_A_LINE) {
    __builtin_prefetch(&s->g->low[a]);
  }
}

void sieve_pick(sieve *s, const int64_t *potential, int64_t turn, const context *run) {
  int32_t n = s->g->n;
#pragma omp parallel for num_threads(team_size(threads_for(run, s->g->m / SIEVE_TURNS)))           \
    schedule(dynamic, TAILS_A_CHUNK)
  for (int32_t u = 0; u < n; u++) {
    prefetch_share(s, u + 1 < n ? u + 1 : u, turn);
    int64_t count = picks_from(s, u);
    for (int64_t k = 0; k < count; k++) {
      s->picks[s->first_pick[u] + k] =
          sieve_best(s, u, share_of(u, turn) * count + k, SIEVE_TURNS * count, potential,
                     scattered(turn * n + u));
    }
  }
}
