#include "formats/instance/graph/edge_list.h"

#include "formats/instance/graph/unit.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#define BOTH_WAYS (EDGE_FORWARD | EDGE_BACKWARD)

enum { FIRST_CAPACITY = 256, DOUBLING_LIMIT = 1 << 20 };

/* Each move of the arrays costs time and leaves a hole, but a header may lie. So room is made for
 * all that is expected once this share of it has come. */
enum { CREDIBLE_SHARE = 256 };

/* Keeps the old block and clears *ok if memory ran out. */
static void *resized(void *block, int64_t count, size_t size, bool *ok) {
  void *moved = memory_resize(block, count, size);
  *ok = *ok && moved != NULL;
  return moved == NULL ? block : moved;
}

/* Sets the capacity, and brings in the optional arrays that are asked for. */
static bool reshape(edge_list *list, int64_t capacity, bool with_digits, bool with_scale) {
  bool ok = true;
  bool had_digits = list->digits != NULL;
  bool had_scale = list->scale != NULL;
  list->tail = resized(list->tail, capacity, sizeof *list->tail, &ok);
  list->head = resized(list->head, capacity, sizeof *list->head, &ok);
  if (had_digits || with_digits) {
    list->digits = resized(list->digits, capacity, sizeof *list->digits, &ok);
  }
  if (had_scale || with_scale) {
    list->scale = resized(list->scale, capacity, sizeof *list->scale, &ok);
  }
  if (!ok) {
    return false;
  }
  for (int64_t i = 0; with_digits && !had_digits && i < list->count; i++) {
    list->digits[i] = 1;
  }
  if (with_scale && !had_scale) {
    memset(list->scale, 0, (size_t)list->count * sizeof *list->scale);
  }
  list->capacity = capacity;
  return true;
}

static inline bool reserve(edge_list *list, int64_t count, bool with_digits, bool with_scale) {
  if (count > list->capacity) {
    int64_t spare = count < DOUBLING_LIMIT ? count + FIRST_CAPACITY : count / 4;
    if (count <= list->expected && count >= list->expected / CREDIBLE_SHARE) {
      spare = list->expected - count;
    }
    return reshape(list, count + spare, with_digits, with_scale);
  }
  bool lacking = (with_digits && list->digits == NULL) || (with_scale && list->scale == NULL);
  return !lacking || reshape(list, list->capacity, with_digits, with_scale);
}

bool edge_list_add(edge_list *list, uint32_t u, uint32_t v, decimal weight) {
  edge_entry entry = {u, v | EDGE_FORWARD, weight.digits,
                      (int16_t)(2 * weight.exponent + weight.truncated)};
  list->records++;
  list->self_loops += u == v;
  if (list->count > 0) {
    edge_entry last = edge_list_get(list, list->count - 1);
    uint32_t last_head = last.head & EDGE_VERTEX_MASK;
    bool reversed = last.tail == v && last_head == u;
    if ((reversed || (last.tail == u && last_head == v)) && last.digits == entry.digits &&
        last.scale == entry.scale && last.head != last_head) {
      list->head[list->count - 1] |= reversed ? EDGE_BACKWARD : 0;
      return true;
    }
  }
  if (!reserve(list, list->count + 1, entry.digits != 1, entry.scale != 0)) {
    return false;
  }
  edge_list_put(list, list->count++, entry);
  uint32_t greater = u > v ? u : v;
  list->greatest_vertex = greater > list->greatest_vertex ? greater : list->greatest_vertex;
  return true;
}

bool edge_list_open_both_ways(edge_list *list) {
  edge_entry entry = edge_list_get(list, list->count - 1);
  entry.head &= EDGE_VERTEX_MASK;
  if (!reserve(list, list->count + 1, false, false)) {
    return false;
  }
  edge_list_put(list, list->count++, entry);
  return true;
}

bool edge_list_take(edge_list *list, edge_list *more) {
  if (!reserve(list, list->count + more->count, more->digits != NULL, more->scale != NULL)) {
    return false;
  }
  for (int64_t i = 0; i < more->count; i++) {
    edge_list_put(list, list->count + i, edge_list_get(more, i));
  }
  list->count += more->count;
  list->records += more->records;
  list->self_loops += more->self_loops;
  if (more->greatest_vertex > list->greatest_vertex) {
    list->greatest_vertex = more->greatest_vertex;
  }
  more->count = more->records = more->self_loops = more->greatest_vertex = 0;
  return true;
}

void edge_list_free(edge_list *list) {
  memory_free(list->tail);
  memory_free(list->head);
  memory_free(list->digits);
  memory_free(list->scale);
  *list = (edge_list){0};
}

/* Drops the self-loops and puts the lesser vertex first. */
static void orient(edge_list *list) {
  int64_t kept = 0;
  for (int64_t i = 0; i < list->count; i++) {
    edge_entry entry = edge_list_get(list, i);
    uint32_t u = entry.tail;
    uint32_t v = entry.head & EDGE_VERTEX_MASK;
    uint32_t turned = u | (entry.head & EDGE_FORWARD) << 1 | (entry.head & EDGE_BACKWARD) >> 1;
    entry.tail = u < v ? u : v;
    entry.head = u < v ? entry.head : turned;
    edge_list_put(list, kept, entry);
    kept += u != v;
  }
  list->count = kept;
}

static int compare_weights(const edge_list *list, int64_t i, int64_t j) {
  return i == j ? 0 : decimal_compare(edge_list_weight(list, i), edge_list_weight(list, j));
}

/* The lightest entries that join two vertices in each direction; -1 where none does. */
typedef struct ways {
  int64_t forward;
  int64_t backward;
} ways;

/* Looks at the entries from *next on that join one pair, and moves *next past them. */
static ways lightest_of_pair(const edge_list *list, int64_t *next, graph_origin *origin) {
  int64_t first = *next;
  ways best = {-1, -1};
  uint32_t listed = 0;
  int64_t i = first;
  for (; i < list->count && list->tail[i] == list->tail[first] &&
         ((list->head[i] ^ list->head[first]) & EDGE_VERTEX_MASK) == 0;
       i++) {
    uint32_t flags = list->head[i] & BOTH_WAYS;
    if (flags != EDGE_BACKWARD &&
        (best.forward < 0 || compare_weights(list, i, best.forward) < 0)) {
      best.forward = i;
    }
    if (flags != EDGE_FORWARD &&
        (best.backward < 0 || compare_weights(list, i, best.backward) < 0)) {
      best.backward = i;
    }
    listed |= flags;
  }
  *next = i;
  origin->reverse_arcs += listed == BOTH_WAYS;
  origin->one_way_pairs += best.forward < 0 || best.backward < 0;
  return best;
}

static edge_entry with_flags(edge_entry entry, uint32_t flags) {
  entry.head = (entry.head & EDGE_VERTEX_MASK) | flags;
  return entry;
}

/* Leaves one entry for each pair, or two where arcs differ by direction. Only in a directed list
 * do the entries keep flags, which then say which arcs there are. */
static void merge_pairs(edge_list *list, graph_origin *origin) {
  int64_t kept = 0;
  int64_t pairs = 0;
  for (int64_t next = 0; next < list->count; pairs++) {
    ways best = lightest_of_pair(list, &next, origin);
    bool one_way = best.forward < 0 || best.backward < 0;
    int order = one_way ? (best.forward < 0) - (best.backward < 0)
                        : compare_weights(list, best.forward, best.backward);
    origin->unequal_pairs += !one_way && order != 0;
    edge_entry lighter = edge_list_get(list, order <= 0 ? best.forward : best.backward);
    uint32_t flags = !list->directed                 ? 0
                     : order == 0 || origin->two_way ? BOTH_WAYS
                     : order < 0                     ? EDGE_FORWARD
                                                     : EDGE_BACKWARD;
    if (!one_way && (flags == EDGE_FORWARD || flags == EDGE_BACKWARD)) {
      edge_entry heavier = edge_list_get(list, order < 0 ? best.backward : best.forward);
      edge_list_put(list, kept++, with_flags(heavier, flags ^ BOTH_WAYS));
    }
    edge_list_put(list, kept++, with_flags(lighter, flags));
  }
  list->count = kept;
  origin_infer_direction(origin);
  origin->records = list->records;
  origin->self_loops = list->self_loops;
  origin->parallel_edges = list->records - list->self_loops - pairs - origin->reverse_arcs;
}

/* Makes an entry of each arc that the flags name. False if there is no room for them. */
static bool split_into_arcs(edge_list *list, int32_t n, int threads) {
  int64_t arcs = list->count;
  for (int64_t i = 0; i < list->count; i++) {
    arcs += (list->head[i] & BOTH_WAYS) == BOTH_WAYS;
  }
  if (arcs > EDGE_LIMIT || !reshape(list, arcs, false, false)) {
    return false;
  }
  for (int64_t i = list->count - 1, free_end = arcs; i >= 0; i--) {
    uint32_t flags = list->head[i] & BOTH_WAYS;
    edge_entry entry = with_flags(edge_list_get(list, i), 0);
    if (flags & EDGE_FORWARD) {
      edge_list_put(list, --free_end, entry);
    }
    if (flags & EDGE_BACKWARD) {
      edge_list_put(list, --free_end,
                    (edge_entry){entry.head, entry.tail, entry.digits, entry.scale});
    }
  }
  list->count = arcs;
  edge_list_sort(list, n, threads);
  return true;
}

graph *edge_list_to_graph(edge_list *list, int32_t n, const int32_t *unit, int threads,
                          graph_origin *origin) {
  orient(list);
  edge_list_sort(list, n, threads);
  merge_pairs(list, origin);
  if (list->directed && !split_into_arcs(list, n, threads)) {
    return NULL;
  }
  graph *g = reshape(list, list->count, true, false) ? memory_zeroed(1, sizeof *g) : NULL;
  if (g == NULL) {
    return NULL;
  }
  g->n = n;
  g->m = list->count;
  g->directed = list->directed;
  g->arcs = memory_zeroed(1, sizeof *g->arcs);
  if (g->arcs == NULL || !weights_settle(list, unit, g, origin)) {
    memory_free(g->arcs);
    memory_free(g);
    return NULL;
  }
  g->tail = (int32_t *)list->tail;
  g->head = (int32_t *)list->head;
  *list = (edge_list){.scale = list->scale};
  return g;
}
