/* A search is bound by mispredicted branches, so the work is cut into short loops that have
 * none. One lists groups of arcs and prefetches them, one marks in a mask the arcs that would lower
 * a label, and one visits the marks. */
#include "fast/paths/window.h"

#include "spec/base/memory.h"

enum {
  BATCH = 64, /* vertices whose arcs are prefetched together */
  SLOTS = 64, /* the bits of a mask */
  GROUPS_A_MASK = SLOTS / ARC_GROUP,
  LOOKAHEAD = 16, /* in vertices, for prefetching their labels and offsets */
  LEAST_PILE = 512,
  /* A round may scan this many vertices and a few for each one pending, so that a width that is
   * far too great is soon noticed. */
  MOST_SCANS = 4096,
  MOST_SCANS_PER_PENDING = 4,
  FEW_READY = 512,
};

/* ARC_GROUP consecutive records, with a bit for each that is an arc out of the vertex. */
typedef struct group {
  const unsigned char *records;
  int64_t label;
  int32_t vertex;
  uint32_t real;
} group;

typedef struct offer {
  int64_t label;
  int32_t vertex;
} offer;

static bool grow(window *work, pile *list, int64_t more) {
  int64_t capacity = 2 * (list->count + more + LEAST_PILE);
  pending *grown = memory_resize(list->item, capacity, sizeof *grown);
  if (grown == NULL) {
    work->tally.failed = true;
    return false;
  }
  *list = (pile){grown, list->count, capacity};
  return true;
}

/* The end of the pile, with room for so many more. NULL if memory ran out. */
static inline pending *room(window *work, pile *list, int64_t more) {
  bool enough = list->count + more < list->capacity || grow(work, list, more);
  return enough ? list->item + list->count : NULL;
}

static inline void end_at(pile *list, const pending *end) { list->count = end - list->item; }

/* Another thread may be lowering it. A value out of date is too high, which costs only work. */
static inline int64_t label_of(const int64_t *label, int32_t v) {
  return __atomic_load_n(&label[v], __ATOMIC_RELAXED);
}

void window_seed(window *work, int32_t v) {
  pending *out = room(work, &work->far, 1);
  if (out != NULL) {
    *out = (pending){v, (uint32_t)work->label[v]};
    work->far.count++;
    work->far_least = lesser(work->far_least, work->label[v]);
  }
}

void window_seed_range(window *work, int32_t first, int32_t end) {
  const path_layout arcs = *work->arcs;
  const int64_t *label = work->label;
  pending *out = room(work, &work->far, end - first);
  if (out == NULL) {
    return;
  }
  int64_t least = work->far_least;
  for (int32_t u = first; u < end; u++) {
    int64_t here = label[u];
    if (here == LENGTH_INFINITE) {
      continue;
    }
    uint32_t lower = 0;
    const unsigned char *record = arc_record(&arcs, arcs.offset[u]);
    for (int64_t left = arcs.offset[u + 1] - arcs.offset[u]; left > 0; left -= ARC_GROUP) {
      uint32_t marks = 0;
      for (int i = 0; i < ARC_GROUP; i++, record += arcs.stride) {
        int64_t offered = here + record_weight(&arcs, record);
        marks |= (uint32_t)(offered < label[record_head(&arcs, record)]) << i;
      }
      lower |= marks & first_arcs(left);
    }
    *out = (pending){u, (uint32_t)here};
    out += lower != 0;
    least = lesser(least, here);
  }
  end_at(&work->far, out);
  work->far_least = least;
}

static void move_to_far(window *work, pile *list, int64_t first) {
  pending *out = room(work, &work->far, list->count - first);
  for (int64_t i = first; out != NULL && i < list->count; i++) {
    *out++ = list->item[i];
    work->far.count++;
  }
  list->count = 0;
}

void window_settle(window *work) {
  move_to_far(work, &work->near, work->done);
  move_to_far(work, &work->next, 0);
  work->done = 0;
}

void window_adopt(window *work, const window *source, int32_t first, int32_t end) {
  const pending *item = source->far.item;
  pending *out = room(work, &work->near, source->far.count);
  if (out != NULL) {
    for (int64_t i = 0, count = source->far.count; i < count; i++) {
      *out = item[i];
      out += (item[i].vertex >= first) & (item[i].vertex < end);
    }
    end_at(&work->near, out);
  }
}

/* Moves what is below the threshold from far to next, and drops what is stale. */
static void split(window *work) {
  const int64_t *label = work->label;
  const int64_t threshold = work->threshold;
  pending *near = room(work, &work->next, work->far.count);
  pending *far = work->far.item;
  if (near == NULL || far == NULL) {
    return;
  }
  /* Labels below the threshold wrap round to the top, out of the minimum's way. */
  uint64_t nearest = (uint64_t)INT64_MAX;
  for (const pending *item = far, *end = far + work->far.count; item < end; item++) {
    pending copy = *item;
    int64_t here = label_of(label, copy.vertex);
    bool fresh = (uint32_t)here == copy.tag;
    bool below = here < threshold;
    *near = copy;
    *far = copy;
    near += fresh & below;
    far += fresh & !below;
    uint64_t beyond = (uint64_t)(here - threshold);
    nearest = beyond < nearest ? beyond : nearest;
  }
  work->tally.sorted = work->far.count;
  end_at(&work->next, near);
  end_at(&work->far, far);
  work->far_least = work->far.count == 0 ? LENGTH_INFINITE : threshold + (int64_t)nearest;
}

static void open_round(window *work, int64_t least, int64_t width) {
  int64_t threshold = least + width;
  work->tally = (round_tally){.least = least, .failed = work->tally.failed};
  work->threshold = threshold;
  /* Sorting a large pile can wait while there is much else to do. */
  int64_t ready = work->near.count - work->done + work->next.count;
  if (work->far_least < threshold && (ready < FEW_READY || ready > work->far.count)) {
    split(work);
  }
}

/* The ends of the two piles while offers are committed, kept in registers. */
typedef struct cursors {
  pending *near;
  pending *far;
  int64_t repeats;
} cursors;

static ALWAYS_INLINE bool open_cursors(window *work, cursors *out) {
  *out = (cursors){room(work, &work->next, SLOTS), room(work, &work->far, SLOTS), 0};
  return out->near != NULL && out->far != NULL;
}

static ALWAYS_INLINE void close_cursors(window *work, const cursors *out) {
  int64_t before = work->far.count;
  end_at(&work->next, out->near);
  end_at(&work->far, out->far);
  work->far_least =
      lesser(work->far_least, work->far.count > before ? work->threshold : LENGTH_INFINITE);
  work->tally.repeats += out->repeats;
}

/* Returns the label as it was. */
static ALWAYS_INLINE int64_t lower_shared_label(int64_t *label, offer made) {
  int64_t old = label_of(label, made.vertex);
  while (made.label < old &&
         !__atomic_compare_exchange_n(&label[made.vertex], &old, made.label, true, __ATOMIC_RELAXED,
                                      __ATOMIC_RELAXED)) {
  }
  return old;
}

/* A leaf has nobody to pass its label to, and is never made pending. */
static ALWAYS_INLINE void make_pending(const path_layout *arcs, int64_t threshold, offer made,
                                       int64_t old, cursors *out) {
  int32_t v = made.vertex;
  int64_t fell = (made.label < old) & (arcs->offset[v + 1] - arcs->offset[v] > arcs->leaf_arcs);
  int64_t below = fell & (made.label < threshold);
  *out->near = (pending){v, (uint32_t)made.label};
  *out->far = (pending){v, (uint32_t)made.label};
  out->near += below;
  out->far += fell - below;
  out->repeats += fell & (old < threshold);
}

static ALWAYS_INLINE offer offer_in(const path_layout *arcs, const group *groups, uint64_t mask) {
  unsigned slot = (unsigned)__builtin_ctzll(mask);
  const group *from = &groups[slot / ARC_GROUP];
  const unsigned char *record = from->records + slot % ARC_GROUP * arcs->stride;
  return (offer){capped_label(from->label + record_weight(arcs, record)),
                 record_head(arcs, record)};
}

static void commit_alone(window *work, const group *groups, uint64_t lower) {
  const path_layout arcs = *work->arcs;
  const int64_t threshold = work->threshold;
  int64_t *label = work->label;
  cursors out;
  if (open_cursors(work, &out)) {
    for (; lower != 0; lower &= lower - 1) {
      offer made = offer_in(&arcs, groups, lower);
      int64_t old = label[made.vertex];
      label[made.vertex] = lesser(made.label, old);
      make_pending(&arcs, threshold, made, old, &out);
    }
    close_cursors(work, &out);
  }
}

/* Exchanges wait for their cache lines one after another, so all the lines are asked for first. */
static void commit_shared(window *work, const group *groups, uint64_t lower) {
  const path_layout arcs = *work->arcs;
  const int64_t threshold = work->threshold;
  int64_t *label = work->label;
  offer offers[SLOTS];
  int count = 0;
  for (; lower != 0; lower &= lower - 1, count++) {
    offers[count] = offer_in(&arcs, groups, lower);
    prefetch_to_write(&label[offers[count].vertex]);
    __builtin_prefetch(&arcs.offset[offers[count].vertex]);
  }
  cursors out;
  if (open_cursors(work, &out)) {
    for (int i = 0; i < count; i++) {
      make_pending(&arcs, threshold, offers[i], lower_shared_label(label, offers[i]), &out);
    }
    close_cursors(work, &out);
  }
}

static ALWAYS_INLINE void relax_groups(window *work, const group *groups, int count) {
  const path_layout arcs = *work->arcs;
  const int64_t *label = work->label;
  uint64_t lower = 0;
  uint64_t real = 0;
  for (int g = count; g-- > 0;) {
    const group *from = &groups[g];
    for (size_t i = ARC_GROUP; i-- > 0;) {
      const unsigned char *record = from->records + i * arcs.stride;
      int64_t offered = from->label + record_weight(&arcs, record);
      lower = 2 * lower + (offered < label_of(label, record_head(&arcs, record)));
    }
    real = real << ARC_GROUP | from->real;
  }
  if (work->shared) {
    commit_shared(work, groups, lower & real);
  } else {
    commit_alone(work, groups, lower & real);
  }
}

static ALWAYS_INLINE void relax_all(window *work, const group *groups, int count) {
  for (int first = 0; first < count; first += GROUPS_A_MASK) {
    relax_groups(work, groups + first, (int)lesser(count - first, GROUPS_A_MASK));
  }
}

/* A stale vertex gets a group with no real arc, which is cheaper than a branch. */
static ALWAYS_INLINE void scan_batch(window *work) {
  const path_layout arcs = *work->arcs;
  const int64_t *label = work->label;
  const pending *item = work->near.item + work->done;
  int64_t size = lesser(work->near.count - work->done, BATCH);
  group groups[2 * BATCH];
  int count = 0;
  int64_t degrees = 0;
  const pending *last = work->near.item + work->near.count - 1;
  for (const pending *end = item + size; item < end; item++) {
    int32_t coming = item[lesser(LOOKAHEAD, last - item)].vertex;
    __builtin_prefetch(&label[coming]);
    __builtin_prefetch(&arcs.offset[coming]);
    int32_t u = item->vertex;
    int64_t here = label_of(label, u);
    int64_t left = (arcs.offset[u + 1] - arcs.offset[u]) & -(uint32_t)((uint32_t)here == item->tag);
    const unsigned char *records = arc_record(&arcs, arcs.offset[u]);
    degrees += left;
    for (; left > ARC_GROUP; left -= ARC_GROUP, records += ARC_GROUP * arcs.stride) {
      groups[count++] = (group){records, here, u, first_arcs(ARC_GROUP)};
      if (count >= BATCH) {
        relax_all(work, groups, count);
        count = 0;
      }
    }
    __builtin_prefetch(records);
    __builtin_prefetch(records + ARC_GROUP * arcs.stride);
    groups[count++] = (group){records, here, u, first_arcs(left)};
  }
  relax_all(work, groups, count);
  work->done += size;
  work->tally.scanned += size;
  work->tally.arcs += degrees;
}

/* False if nothing below the threshold is left. */
static bool refill(window *work) {
  if (work->done == work->near.count) {
    pile emptied = {work->near.item, 0, work->near.capacity};
    work->near = work->next;
    work->next = emptied;
    work->done = 0;
  }
  return work->near.count > 0;
}

static int64_t least_label(const window *work, const pile *list, int64_t first) {
  int64_t least = LENGTH_INFINITE;
  for (int64_t i = first; i < list->count; i++) {
    least = lesser(least, label_of(work->label, list->item[i].vertex));
  }
  return least;
}

void window_run(window *work, int64_t least, int64_t width) {
  open_round(work, least, width);
  round_tally *tally = &work->tally;
  int64_t most = MOST_SCANS + MOST_SCANS_PER_PENDING * (work->far.count + work->next.count);
  while (refill(work) && tally->scanned < most && !tally->failed) {
    scan_batch(work);
    most = work->far.count < work->most_far ? most : 0;
  }
  int64_t ready = work->near.count - work->done + work->next.count;
  tally->cut_short = ready > 0;
  tally->waiting = ready + work->far.count;
  if (ready <= tally->scanned) {
    tally->least =
        lesser(least_label(work, &work->near, work->done), least_label(work, &work->next, 0));
  }
  tally->least = lesser(tally->least, work->far_least);
}

void window_free(window *work) {
  memory_free(work->far.item);
  memory_free(work->near.item);
  memory_free(work->next.item);
}
