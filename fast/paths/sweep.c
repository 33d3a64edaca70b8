#include "fast/paths/sweep.h"

#include "fast/paths/bits.h"
#include "fast/paths/parents.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

enum {
  STRIPE_WORDS = 16, /* the parts own stripes of vertices in turn */
  STRIPE = STRIPE_WORDS * WORD,
  MOST_OFFERS = 1 << 16,           /* in the boxes of one part */
  ROWS_AHEAD = 12,                 /* for prefetching arcs */
  VERTICES_AHEAD = 2 * ROWS_AHEAD, /* for prefetching offsets and labels */
  OFFERS_AHEAD = 32,
  LINES_OF_A_ROW = 3, /* after which the processor prefetches by itself */
};

typedef struct offer {
  int64_t label;
  int32_t vertex;
  int32_t from; /* PARENT_UNDECIDED unless the arc has some weight, and the label is not capped */
} offer;

typedef struct part {
  uint64_t *pending; /* a bit for each vertex, of which only its own are ever set */
  int32_t *ready;    /* to be scanned in this round, ascending */
  int32_t count;
  int32_t done;
  uint32_t arcs_done; /* of the next vertex */
  offer *boxes;       /* one for each part */
  int32_t posted[STEPPING_MOST_THREADS];
  round_tally tally;
  char gap[CACHE_LINE];
} part;

struct sweeper {
  const path_layout *arcs;
  int64_t *label;
  int32_t *parent;
  uint64_t *near; /* a bit for each vertex scanned: its label is at most near_most */
  int64_t near_most;
  int64_t threshold;
  uint8_t *owner; /* by stripe */
  int32_t stripes;
  int32_t box_size;
  int part_count;
  part *parts;
  pool arrays;
};

static void start_stripes(const sweeper *s) {
#pragma omp parallel for num_threads(team_size(s->part_count))
  for (int32_t stripe = 0; stripe < s->stripes; stripe++) {
    s->owner[stripe] = (uint8_t)(stripe % s->part_count);
    uint64_t *pending = s->parts[s->owner[stripe]].pending;
    int32_t end = (int32_t)lesser((int64_t)(stripe + 1) * STRIPE, s->arcs->n);
    for (int32_t v = stripe * STRIPE; v < end; v++) {
      if (s->label[v] != LENGTH_INFINITE) {
        set_bit(pending, v, true);
      }
    }
    for (int32_t v = stripe * STRIPE; s->parent != NULL && v < end; v++) {
      s->parent[v] = NO_VERTEX;
    }
  }
}

sweeper *sweeper_new(const path_layout *arcs, int64_t *label, int32_t *parent, int threads) {
  sweeper s = {arcs, .stripes = arcs->n / STRIPE + 1, .box_size = MOST_OFFERS / threads,
               .part_count = threads};
  s.label = label;
  s.parent = parent;
  int64_t words = (int64_t)s.stripes * STRIPE_WORDS;
  int64_t owned = (int64_t)(s.stripes / threads + 1) * STRIPE;
  s.near = pool_zeroed(&s.arrays, words, sizeof *s.near);
  s.owner = pool_array(&s.arrays, s.stripes, sizeof *s.owner);
  s.parts = pool_zeroed(&s.arrays, threads, sizeof *s.parts);
  for (int p = 0; p < threads && !s.arrays.failed; p++) {
    s.parts[p].pending = pool_zeroed(&s.arrays, words, sizeof(uint64_t));
    s.parts[p].ready = pool_array(&s.arrays, owned + VERTICES_AHEAD, sizeof(int32_t));
    s.parts[p].boxes = pool_array(&s.arrays, MOST_OFFERS + OFFERS_AHEAD, sizeof(offer));
  }
  sweeper *made = s.arrays.failed ? NULL : memory_copy(&s, 1, sizeof s);
  if (made == NULL) {
    pool_release(&s.arrays);
    return NULL;
  }
  start_stripes(made);
  return made;
}

void sweeper_free(sweeper *s) {
  pool_release(&s->arrays);
  memory_free(s);
}

bool sweeper_has_pending(const sweeper *s, int32_t v) {
  return has_bit(s->parts[s->owner[v / STRIPE]].pending, v);
}

/* Lists the part's pending vertices below the threshold, and starts its tally with the others. */
static void choose(const sweeper *s, int p) {
  const int64_t *label = s->label;
  const int64_t threshold = s->threshold;
  part *self = &s->parts[p];
  int32_t *ready = self->ready;
  int64_t waiting = 0;
  /* Labels below the threshold wrap round to the top, out of the minimum's way. */
  uint64_t nearest = (uint64_t)INT64_MAX;
  for (int32_t stripe = p; stripe < s->stripes; stripe += s->part_count) {
    for (int32_t word = stripe * STRIPE_WORDS; word < (stripe + 1) * STRIPE_WORDS; word++) {
      for (uint64_t left = self->pending[word]; left != 0; left &= left - 1, waiting++) {
        int32_t v = word * WORD + __builtin_ctzll(left);
        uint64_t beyond = (uint64_t)(label[v] - threshold);
        *ready = v;
        ready += label[v] < threshold;
        nearest = beyond < nearest ? beyond : nearest;
      }
    }
  }
  memset(ready, 0, VERTICES_AHEAD * sizeof *ready);
  self->count = (int32_t)(ready - self->ready);
  self->done = 0;
  for (int32_t i = 0; i < self->count; i++) {
    set_bit(s->near, self->ready[i], true);
  }
  self->tally = (round_tally){.least = waiting == self->count ? LENGTH_INFINITE
                                                              : threshold + (int64_t)nearest,
                              .waiting = waiting - self->count,
                              .scanned = self->count,
                              .sorted = waiting};
}

/* Unless it is inlined early, the compiler takes this for a function with no effect. */
static ALWAYS_INLINE void prefetch_after(const path_layout *arcs, const int64_t *label,
                                         const int32_t *next) {
  __builtin_prefetch(&arcs->offset[next[VERTICES_AHEAD]]);
  __builtin_prefetch(&label[next[VERTICES_AHEAD]]);
  const uint32_t *offset = &arcs->offset[next[ROWS_AHEAD]];
  const unsigned char *row = arc_record(arcs, offset[0]);
  int64_t bytes = arc_record(arcs, offset[1]) - row;
  for (int64_t line = 0; line < LINES_OF_A_ROW; line++) {
    __builtin_prefetch(row + lesser(line * CACHE_LINE, bytes));
  }
}

/* A bit for each of up to WORD arcs, unless it is too heavy to serve its near neighbour. */
static inline uint64_t mark_hopeful(const path_layout *arcs, const uint64_t *near, int64_t light,
                                    const unsigned char *records, size_t count) {
  uint64_t hopeful = 0;
  for (size_t first = 0; first < count; first += ARC_GROUP) {
    uint64_t marks = 0;
    for (size_t i = ARC_GROUP; i-- > 0;) {
      const unsigned char *record = records + (first + i) * arcs->stride;
      marks = 2 * marks +
              (has_bit(near, record_head(arcs, record)) <= (record_weight(arcs, record) <= light));
    }
    hopeful |= marks << first;
  }
  return hopeful & UINT64_MAX >> (WORD - count) % WORD;
}

/* Returns true if the box may have no room for a word of arcs more. */
static inline bool post(const sweeper *s, part *self, offer made) {
  int32_t owner = s->owner[(uint32_t)made.vertex / STRIPE];
  int32_t place = self->posted[owner]++;
  offer *slot = &self->boxes[owner * s->box_size + place];
  *slot = made;
  prefetch_to_write(slot + OFFERS_AHEAD);
  return place + WORD >= s->box_size;
}

/* Scans a word of arcs at a time, until a box is full or nothing is left. */
static void scan(const sweeper *s, part *self) {
  const path_layout arcs = *s->arcs;
  memset(self->posted, 0, sizeof self->posted);
  for (bool full = false; !full && self->done < self->count;) {
    prefetch_after(&arcs, s->label, &self->ready[self->done]);
    int32_t u = self->ready[self->done];
    clear_bit(self->pending, u, self->arcs_done == 0);
    int64_t here = s->label[u];
    uint32_t first = arcs.offset[u] + self->arcs_done;
    uint32_t left = arcs.offset[u + 1] - first;
    size_t count = (size_t)lesser(left, WORD);
    const unsigned char *records = arc_record(&arcs, first);
    self->tally.arcs += (int64_t)count;
    self->arcs_done = left <= WORD ? 0 : self->arcs_done + WORD;
    self->done += left <= WORD;
    uint64_t hopeful = mark_hopeful(&arcs, s->near, s->near_most - here, records, count);
    for (; hopeful != 0; hopeful &= hopeful - 1) {
      const unsigned char *record = records + (size_t)__builtin_ctzll(hopeful) * arcs.stride;
      int64_t sum = here + record_weight(&arcs, record);
      int32_t from = sum > here && sum <= LENGTH_LIMIT ? u : PARENT_UNDECIDED;
      full |= post(s, self, (offer){capped_label(sum), record_head(&arcs, record), from});
    }
  }
}

/* Of equal offers the least sender wins. Compared without sign, the two marks come last. */
static inline void take_offer(const sweeper *s, part *self, offer made) {
  int32_t v = made.vertex;
  int64_t old = s->label[v];
  if (made.label < old) {
    bool fresh = !has_bit(self->pending, v);
    s->label[v] = made.label;
    set_bit(self->pending, v, true);
    self->tally.waiting += fresh;
    self->tally.repeats += fresh & (old < s->threshold);
    self->tally.least = lesser(self->tally.least, made.label);
  }
  if (s->parent != NULL &&
      (made.label < old || (made.label == old && (uint32_t)made.from < (uint32_t)s->parent[v]))) {
    s->parent[v] = made.from;
  }
}

/* As in a window, one loop with no branch marks the few offers that the next one takes. */
static void empty_box(const sweeper *s, part *self, const offer *box, int32_t count) {
  const int64_t *label = s->label;
  for (int32_t first = 0; first < count; first += WORD) {
    uint64_t good = 0;
    for (int32_t i = (int32_t)lesser(first + WORD, count); i-- > first;) {
      __builtin_prefetch(&box[lesser(i + 4 * WORD, count - 1)]);
      __builtin_prefetch(&label[box[lesser(i + WORD, count - 1)].vertex]);
      good = 2 * good + (box[i].label <= label[box[i].vertex]);
    }
    for (uint64_t left = s->parent == NULL ? 0 : good; left != 0; left &= left - 1) {
      __builtin_prefetch(&s->parent[box[first + __builtin_ctzll(left)].vertex]);
    }
    for (; good != 0; good &= good - 1) {
      take_offer(s, self, box[first + __builtin_ctzll(good)]);
    }
  }
}

static bool has_more_to_scan(const sweeper *s) {
  bool more = false;
  for (int p = 0; p < s->part_count; p++) {
    more |= s->parts[p].done < s->parts[p].count;
  }
  return more;
}

round_tally sweeper_run(sweeper *s, int64_t threshold) {
  const int parts = s->part_count;
  s->threshold = threshold;
  s->near_most = threshold > s->near_most ? threshold - 1 : s->near_most;
#pragma omp parallel num_threads(team_size(parts))
  {
#pragma omp for
    for (int p = 0; p < parts; p++) {
      choose(s, p);
    }
    for (bool more = true; more;) {
#pragma omp for
      for (int p = 0; p < parts; p++) {
        scan(s, &s->parts[p]);
      }
      more = has_more_to_scan(s);
#pragma omp for
      for (int p = 0; p < parts; p++) {
        for (const part *from = s->parts; from < s->parts + parts; from++) {
          empty_box(s, &s->parts[p], from->boxes + (int64_t)p * s->box_size, from->posted[p]);
        }
      }
    }
  }
  round_tally sum = {.least = LENGTH_INFINITE, .sorted = s->arcs->n / WORD};
  for (int p = 0; p < parts; p++) {
    tally_add(&sum, &s->parts[p].tally);
  }
  return sum;
}
