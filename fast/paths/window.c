/* A search is bound by mispredicted branches, so the work is cut into short loops that have
 * none: each writes its result unconditionally and then advances a count by 0 or 1. */
#include "fast/paths/window.h"

#include "spec/model/memory.h"

#define ALWAYS_INLINE inline __attribute__((always_inline))

enum {
  BATCH = 64,   /* vertices whose arcs are prefetched together */
  OFFERS = 512, /* offers gathered before they are committed */
  /* A round may scan this many vertices and a few for each one pending, so that a width that is
   * far too great is soon noticed. It scans at least a few before it heeds another's end. */
  MOST_SCANS = 4096,
  MOST_SCANS_PER_PENDING = 4,
  LEAST_SCANS = 128,
  MOST_SENT = 4096, /* keeps the outboxes in cache */
  /* A pile that outgrows the first size moves to huge pages, with room to stay there. That
   * spares page faults and copies, and the room costs nothing until it is touched. */
  SMALL_PILE_BYTES = 1 << 18,
  HUGE_PILE_BYTES = 1 << 21
};

typedef struct scan {
  int64_t label;
  uint32_t first;
  uint32_t end;
} scan;

static bool grow(window *work, pile *list, int64_t more, size_t size) {
  int64_t bytes = 2 * (list->count + more + OFFERS) * (int64_t)size;
  if (bytes > SMALL_PILE_BYTES) {
    bytes += 2 * (int64_t)work->arcs->n * (int64_t)sizeof(pending);
    bytes += HUGE_PILE_BYTES - bytes % HUGE_PILE_BYTES;
  }
  void *grown = memory_array(bytes, 1);
  if (grown == NULL) {
    work->tally.failed = true;
    return false;
  }
  if (list->count > 0) {
    memcpy(grown, list->item, (size_t)list->count * size);
  }
  memory_free(list->item);
  *list = (pile){grown, list->count, bytes / (int64_t)size};
  return true;
}

/* The end of the pile, with room for so many more. NULL if memory ran out. */
static inline pending *room(window *work, pile *list, int64_t more) {
  bool enough = list->count + more < list->capacity || grow(work, list, more, sizeof(pending));
  return enough ? (pending *)list->item + list->count : NULL;
}

static inline void end_at(pile *list, const pending *end) {
  list->count = end - (pending *)list->item;
}

static inline int64_t lesser(int64_t a, int64_t b) { return a < b ? a : b; }

static inline bool owns(ownership mine, int32_t v) {
  return mine.owner[v >> mine.shift] == mine.me;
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
    bool lowers = false;
    const unsigned char *record = arc_record(&arcs, arcs.offset[u]);
    for (int64_t left = arcs.offset[u + 1] - arcs.offset[u]; left > 0; left -= ARC_GROUP) {
      for (int i = 0; i < ARC_GROUP; i++, record += arcs.stride) {
        int64_t offered = here + record_weight(&arcs, record);
        lowers |= (offered < label[record_head(&arcs, record)]) & (i < left);
      }
    }
    *out = (pending){u, (uint32_t)here};
    out += lowers;
    least = lesser(least, here);
  }
  end_at(&work->far, out);
  work->far_least = least;
}

static void move_to_far(window *work, pile *list, int64_t first) {
  pending *out = room(work, &work->far, list->count - first);
  for (int64_t i = first; out != NULL && i < list->count; i++) {
    *out++ = ((pending *)list->item)[i];
    work->far.count++;
  }
  list->count = 0;
}

void window_settle(window *work) {
  move_to_far(work, &work->near, work->done);
  move_to_far(work, &work->next, 0);
  work->done = 0;
}

void window_adopt(window *work, const window *source) {
  const pending *item = source->far.item;
  pending *out = room(work, &work->near, source->far.count);
  if (out != NULL) {
    for (int64_t i = 0, count = source->far.count; i < count; i++) {
      *out = item[i];
      out += work->outbox == NULL || owns(work->mine, item[i].vertex);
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
    int64_t here = label[copy.vertex];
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

void window_open(window *work, int64_t least, int64_t width) {
  int64_t threshold = least + width;
  work->tally = (window_tally){.least = least, .failed = work->tally.failed};
  work->sent = 0;
  work->threshold = threshold;
  /* Sorting a large pile can wait while there is much else to do. */
  int64_t ready = work->near.count - work->done + work->next.count;
  if (work->far_least < threshold && (ready < MOST_SENT / 8 || ready > work->far.count)) {
    split(work);
  }
}

static ALWAYS_INLINE void commit(window *work, const offer *made, int64_t count) {
  pending *near = room(work, &work->next, count);
  pending *far = room(work, &work->far, count);
  if (near == NULL || far == NULL) {
    return;
  }
  const uint32_t *offset = work->arcs->offset;
  const int64_t threshold = work->threshold;
  const pending *first_far = far;
  int64_t *label = work->label;
  int64_t repeats = 0;
  for (const offer *end = made + count; made < end; made++) {
    int32_t v = made->vertex;
    int64_t offered = capped_label(made->label);
    int64_t old = label[v];
    __builtin_prefetch(&offset[v]);
    label[v] = lesser(offered, old);
    int64_t fell = offered < old;
    int64_t below = fell & (offered < threshold);
    *near = *far = (pending){v, (uint32_t)offered};
    near += below;
    far += fell - below;
    repeats += fell & (old < threshold);
  }
  work->far_least = lesser(work->far_least, far > first_far ? threshold : LENGTH_INFINITE);
  end_at(&work->next, near);
  end_at(&work->far, far);
  work->tally.repeats += repeats;
}

/* Most offers from other threads lower nothing, and should not dirty a cache line. */
void window_receive(window *work, const pile *offers) {
  const offer *item = offers->item;
  const int64_t *label = work->label;
  for (int64_t first = 0, count = offers->count; first < count; first += OFFERS) {
    offer useful[OFFERS];
    int64_t kept = 0;
    for (int64_t i = first; i < lesser(first + OFFERS, count); i++) {
      useful[kept] = item[i];
      kept += item[i].label < label[item[i].vertex];
    }
    commit(work, useful, kept);
  }
}

/* Sends the offers to other threads' vertices, and returns how many remain. */
static int64_t send_foreign(window *work, offer *made, int64_t count) {
  const ownership mine = work->mine;
  offer foreign[OFFERS + ARC_GROUP];
  int64_t kept = 0;
  for (int64_t i = 0; i < count; i++) {
    offer copy = made[i];
    made[kept] = copy;
    foreign[i - kept] = copy;
    kept += owns(mine, copy.vertex);
  }
  for (int64_t i = 0; i < count - kept; i++) {
    pile *box = &work->outbox[mine.owner[foreign[i].vertex >> mine.shift]];
    if (box->count < box->capacity || grow(work, box, 1, sizeof(offer))) {
      ((offer *)box->item)[box->count++] = foreign[i];
    }
  }
  work->sent += count - kept;
  return kept;
}

static ALWAYS_INLINE int64_t load_batch(window *work, int64_t count, scan *batch) {
  const path_layout arcs = *work->arcs;
  const int64_t *label = work->label;
  const pending *item = (pending *)work->near.item + work->done;
  scan *out = batch;
  for (int64_t i = 0; i < count; i++) {
    int32_t v = item[i].vertex;
    *out = (scan){label[v], arcs.offset[v], arcs.offset[v + 1]};
    __builtin_prefetch(arc_record(&arcs, out->first));
    out += (uint32_t)out->label == item[i].tag;
  }
  work->done += count;
  work->tally.scanned += out - batch;
  return out - batch;
}

static ALWAYS_INLINE void scan_batch(window *work, bool in_team) {
  static const int64_t unknown = LENGTH_INFINITE;
  scan batch[BATCH];
  offer made[OFFERS + ARC_GROUP];
  int64_t size = load_batch(work, lesser(work->near.count - work->done, BATCH), batch);
  const path_layout arcs = *work->arcs;
  const ownership mine = work->mine;
  const int64_t *label = work->label;
  int64_t count = 0;
  for (const scan *from = batch; from < batch + size; from++) {
    const unsigned char *record = arc_record(&arcs, from->first);
    work->tally.arcs += from->end - from->first;
    for (int64_t left = from->end - from->first; left > 0; left -= ARC_GROUP) {
      for (int i = 0; i < ARC_GROUP; i++, record += arcs.stride) {
        int32_t v = record_head(&arcs, record);
        int64_t offered = from->label + record_weight(&arcs, record);
        made[count].label = offered;
        made[count].vertex = v;
        const int64_t *known = !in_team || owns(mine, v) ? &label[v] : &unknown;
        count += (offered < *known) & (i < left);
      }
      if (count >= OFFERS) {
        commit(work, made, in_team ? send_foreign(work, made, count) : count);
        count = 0;
      }
    }
  }
  commit(work, made, in_team ? send_foreign(work, made, count) : count);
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

static int64_t least_fresh(const window *work, const pile *list, int64_t first) {
  int64_t least = LENGTH_INFINITE;
  for (int64_t i = first; i < list->count; i++) {
    least = lesser(least, work->label[((pending *)list->item)[i].vertex]);
  }
  return least;
}

void window_run(window *work, atomic_long *ended, long round) {
  window_tally *tally = &work->tally;
  int64_t most = MOST_SCANS + MOST_SCANS_PER_PENDING * (work->far.count + work->next.count);
  while (refill(work) && tally->scanned < most && work->sent < MOST_SENT && !tally->failed) {
    if (work->outbox == NULL) {
      scan_batch(work, false);
    } else if (tally->scanned < LEAST_SCANS + tally->sorted / 4 ||
               atomic_load_explicit(ended, memory_order_relaxed) != round) {
      scan_batch(work, true);
    } else {
      break;
    }
  }
  int64_t ready = work->near.count - work->done + work->next.count;
  if (work->outbox != NULL && tally->scanned > 0) {
    atomic_store_explicit(ended, round, memory_order_relaxed);
  }
  tally->cut_short = ready > 0;
  tally->waiting = ready + work->far.count + work->sent;
  if (ready <= tally->scanned) {
    tally->least =
        lesser(least_fresh(work, &work->near, work->done), least_fresh(work, &work->next, 0));
  }
  tally->least = lesser(tally->least, work->far_least);
}

void window_free(window *work) {
  memory_free(work->far.item);
  memory_free(work->near.item);
  memory_free(work->next.item);
}
