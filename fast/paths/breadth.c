#include "fast/paths/breadth.h"

#include "fast/parallel/blocks.h"
#include "fast/paths/bits.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

/* A backward round pays once the frontier has so large a share of the arcs left, and of n. */
enum { SHARE = 16, WORDS_A_TURN = 64 };

typedef struct breadth {
  const path_layout *arcs;
  int64_t *label;
  int32_t *parent;
  uint64_t *reached; /* a bit for each vertex up to the frontier */
  uint64_t *found;   /* a bit for each that a backward round adds */
  int32_t *queue;    /* those reached, in order; the frontier is from `first` to end - 1 */
  int32_t first;
  int32_t end;
  int64_t level; /* the label of those beyond the frontier */
} breadth;

/* Both rounds add the next frontier to the queue, and return its end. */
static int32_t go_forward(const breadth *s) {
  const path_layout arcs = *s->arcs;
  int32_t end = s->end;
  for (int32_t i = s->first; i < s->end; i++) {
    int32_t u = s->queue[i];
    for (uint32_t arc = arcs.offset[u]; arc < arcs.offset[u + 1]; arc++) {
      int32_t v = record_head(&arcs, arc_record(&arcs, arc));
      if (!has_bit(s->reached, v)) {
        uint32_t old = (uint32_t)s->parent[v];
        s->parent[v] = (uint32_t)u < old ? u : (int32_t)old;
        s->queue[end] = v;
        end += old == (uint32_t)NO_VERTEX;
      }
    }
  }
  return end;
}

/* A reached neighbour of an unreached vertex can only be on the frontier. */
static uint64_t find_in_word(const breadth *s, const path_layout *into, int32_t word) {
  uint64_t found = 0;
  for (uint64_t left = ~s->reached[word]; left != 0; left &= left - 1) {
    int32_t v = word * WORD + __builtin_ctzll(left);
    for (uint32_t arc = into->offset[v], end = into->offset[v + 1]; arc < end; arc++) {
      int32_t u = record_head(into, arc_record(into, arc));
      if (has_bit(s->reached, u)) {
        s->parent[v] = u;
        found |= left & -left;
        break;
      }
    }
  }
  return found;
}

static int32_t go_backward(const breadth *s, int32_t words, int threads) {
  const path_layout into = *incoming(s->arcs);
#pragma omp parallel for num_threads(team_size(threads)) schedule(dynamic, WORDS_A_TURN)
  for (int32_t word = 0; word < words; word++) {
    s->found[word] = find_in_word(s, &into, word);
  }
  int32_t end = s->end;
  for (int32_t word = 0; word < words; word++) {
    for (uint64_t left = s->found[word]; left != 0; left &= left - 1) {
      s->queue[end++] = word * WORD + __builtin_ctzll(left);
    }
  }
  return end;
}

/* Labels the frontier, and returns the number of its arcs. */
static int64_t settle_frontier(breadth *s) {
  int64_t arcs = 0;
  for (int32_t i = s->first; i < s->end; i++) {
    int32_t v = s->queue[i];
    set_bit(s->reached, v, true);
    s->label[v] = s->level;
    arcs += s->arcs->offset[v + 1] - s->arcs->offset[v];
  }
  s->level = capped_label(s->level + s->arcs->lightest);
  return arcs;
}

int64_t breadth_search(const path_layout *arcs, const int32_t *sources, int32_t count,
                       int64_t *label, int32_t *parent, int threads) {
  int32_t words = arcs->n / WORD + 1;
  pool scratch = {0};
  breadth s = {.arcs = arcs, .end = count};
  s.label = label;
  s.parent = memset(parent, NO_VERTEX, (size_t)arcs->n * sizeof *parent);
  s.reached = pool_zeroed(&scratch, words, sizeof *s.reached);
  s.found = pool_array(&scratch, words, sizeof *s.found);
  s.queue = pool_array(&scratch, (int64_t)arcs->n + 1, sizeof *s.queue);
  int64_t rounds = 0;
  if (!scratch.failed) {
    memcpy(s.queue, sources, (size_t)count * sizeof *sources);
    s.reached[words - 1] = UINT64_MAX << arcs->n % WORD;
    for (int64_t left = arcs->offset[arcs->n]; s.first < s.end; rounds++) {
      int64_t ahead = settle_frontier(&s);
      left -= ahead;
      int32_t end =
          SHARE * ahead > left + arcs->n ? go_backward(&s, words, threads) : go_forward(&s);
      s.first = s.end;
      s.end = end;
    }
  }
  pool_release(&scratch);
  return rounds;
}
