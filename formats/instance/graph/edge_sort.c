/* An in-place radix sort of an edge list, from the most significant bits down.
 *
 * A sort into fresh arrays would be simpler, but would double the peak memory of reading. */
#include "formats/instance/graph/edge_list.h"
#include "spec/base/team.h"

enum { RADIX_BITS = 10, BUCKETS = 1 << RADIX_BITS, INSERTION_LIMIT = 24, PARALLEL_LEAST = 100000 };

typedef struct sorter {
  edge_list list;
  int vertex_bits;
} sorter;

static inline uint64_t key_of(const sorter *s, uint32_t tail, uint32_t head) {
  return (uint64_t)tail << s->vertex_bits | (head & EDGE_VERTEX_MASK);
}

static inline uint64_t key_at(const sorter *s, int64_t i) {
  return key_of(s, s->list.tail[i], s->list.head[i]);
}

static int bit_length(uint64_t value) { return value == 0 ? 0 : 64 - __builtin_clzll(value); }

static void insertion_sort(const sorter *s, int64_t first, int64_t end) {
  for (int64_t i = first + 1; i < end; i++) {
    uint64_t key = key_at(s, i);
    if (key_at(s, i - 1) <= key) {
      continue;
    }
    edge_entry entry = edge_list_get(&s->list, i);
    int64_t j = i;
    for (; j > first && key_at(s, j - 1) > key; j--) {
      edge_list_put(&s->list, j, edge_list_get(&s->list, j - 1));
    }
    edge_list_put(&s->list, j, entry);
  }
}

/* The number of low bits in which the keys differ, or 0 if they are in order already. */
static int unsorted_bits(const sorter *s, int64_t first, int64_t end) {
  uint64_t differences = 0;
  bool descends = false;
  for (int64_t i = first + 1; i < end; i++) {
    differences |= key_at(s, i) ^ key_at(s, i - 1);
    descends |= key_at(s, i) < key_at(s, i - 1);
  }
  return descends ? bit_length(differences) : 0;
}

/* Moves each entry to the bucket of its digit; bucket b then spans start[b] to start[b + 1].
 * A sweep sends every entry of a bucket home without waiting for the one it displaces, so the
 * cache misses of one sweep overlap. */
static void distribute(const sorter *s, int64_t first, int64_t end, int shift, int buckets,
                       int64_t *start) {
  int64_t next[BUCKETS];
  uint64_t mask = (uint64_t)buckets - 1;
  for (int b = 0; b < buckets; b++) {
    next[b] = 0;
  }
  for (int64_t i = first; i < end; i++) {
    next[key_at(s, i) >> shift & mask]++;
  }
  start[0] = first;
  for (int b = 0; b < buckets; b++) {
    start[b + 1] = start[b] + next[b];
    next[b] = start[b];
  }
  for (int64_t left = end - first; left > 0;) {
    for (int b = 0; b < buckets; b++) {
      left -= start[b + 1] - next[b];
      for (int64_t i = next[b]; i < start[b + 1]; i++) {
        edge_entry entry = edge_list_get(&s->list, i);
        int64_t home = next[key_of(s, entry.tail, entry.head) >> shift & mask]++;
        edge_list_put(&s->list, i, edge_list_get(&s->list, home));
        edge_list_put(&s->list, home, entry);
      }
    }
  }
}

static void sort_range(const sorter *s, int64_t first, int64_t end, int threads) {
  if (end - first <= INSERTION_LIMIT) {
    insertion_sort(s, first, end);
    return;
  }
  int bits = unsorted_bits(s, first, end);
  if (bits == 0) {
    return;
  }
  int width = bit_length((uint64_t)(end - first)) - 2;
  width = width < RADIX_BITS ? width : RADIX_BITS;
  width = width < bits ? width : bits;
  int64_t start[BUCKETS + 1];
  distribute(s, first, end, bits - width, 1 << width, start);
  if (threads > 1) {
#pragma omp parallel for schedule(dynamic) num_threads(team_size(threads))
    for (int b = 0; b < 1 << width; b++) {
      sort_range(s, start[b], start[b + 1], 1);
    }
    return;
  }
  for (int b = 0; b < 1 << width; b++) {
    sort_range(s, start[b], start[b + 1], 1);
  }
}

void edge_list_sort(const edge_list *list, int32_t n, int threads) {
  sorter s = {*list, bit_length((uint64_t)n)};
  sort_range(&s, 0, list->count, list->count >= PARALLEL_LEAST ? threads : 1);
}
