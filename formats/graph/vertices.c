/* From the ids or names of a file to vertices 0 to n - 1: by value if every id is an integer in its
 * plain spelling, and otherwise by first appearance. Stored certificates rely on this order. */
#include "formats/graph/builder.h"
#include "formats/input/bounds.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdlib.h>

/* A bitmap of the ids serves while it takes about as much room as the edges. */
enum { BITS_PER_EDGE = 64, FREE_BITS = 1 << 20 };

/* "007" is a name: reading it as 7 would change how it prints, and could merge two vertices. */
static bool is_plain_integer(span text, int64_t *id) {
  size_t first = span_starts(text, "-");
  return integer_parse(text, id) && (text.start[first] != '0' || text.length == 1);
}

static psssp_status check_vertex_count(const graph_builder *b, int64_t n, int64_t line) {
  if (n > b->max_vertices) {
    return INPUT_FAIL_AT(b->in, line, "more vertices than the limit of %" PRId64 "%s",
                         b->max_vertices, LIMIT_ADVICE("--max-vertices", n, VERTEX_LIMIT));
  }
  return PSSSP_OK;
}

static bool intern_id(vertex_names *names, uint32_t *entry) {
  char text[VERTEX_ID_SIZE];
  int32_t v = names_intern(names, (span){text, decimal_print(text, *entry & EDGE_VERTEX_MASK, 0)});
  *entry = (*entry & ~EDGE_VERTEX_MASK) | (uint32_t)v;
  return v >= 0;
}

static bool switch_to_names(graph_builder *b) {
  b->names = memory_zeroed(1, sizeof *b->names);
  bool ok = b->names != NULL;
  for (int64_t i = 0; ok && i < b->edges.count; i++) {
    ok = intern_id(b->names, &b->edges.tail[i]) && intern_id(b->names, &b->edges.head[i]);
  }
  return ok;
}

psssp_status builder_named_vertex(graph_builder *b, span name, uint32_t *v, uint32_t *other) {
  if (b->names == NULL) {
    int64_t id = 0;
    if (is_plain_integer(name, &id) && id >= 0 && id <= EDGE_VERTEX_MASK) {
      *v = (uint32_t)id;
      return PSSSP_OK;
    }
    if (!switch_to_names(b) || (other != NULL && !intern_id(b->names, other))) {
      return FAIL_NO_MEMORY(b->in->error);
    }
  }
  int32_t number = names_intern(b->names, name);
  *v = (uint32_t)number;
  return number < 0 ? FAIL_NO_MEMORY(b->in->error)
                    : check_vertex_count(b, b->names->count, input_line_number(b->in));
}

static void subtract_first_id(const edge_list *list, uint32_t first_id) {
  for (int64_t i = 0; first_id != 0 && i < list->count; i++) {
    list->tail[i] -= first_id;
    list->head[i] -= first_id;
  }
}

/* Takes the ascending ids, and keeps them as b->names unless they are consecutive. */
static bool adopt_ids(graph_builder *b, int64_t *id, int32_t n, int64_t *first_id) {
  names_free(b->names);
  b->names = NULL;
  *first_id = id[0];
  bool consecutive = id[0] + (n - 1) == id[n - 1];
  b->names = consecutive ? NULL : memory_zeroed(1, sizeof *b->names);
  if (b->names == NULL) {
    memory_free(id);
    return consecutive;
  }
  b->names->count = n;
  b->names->id = id;
  return true;
}

typedef struct id_set {
  uint64_t *word;
  int32_t *before; /* the members in earlier words */
} id_set;

static uint32_t rank_in(id_set set, uint32_t entry) {
  uint32_t id = entry & EDGE_VERTEX_MASK;
  uint64_t lower = set.word[id / 64] & ((UINT64_C(1) << id % 64) - 1);
  return (entry & ~EDGE_VERTEX_MASK) |
         (uint32_t)(set.before[id / 64] + __builtin_popcountll(lower));
}

static bool number_by_bitmap(graph_builder *b, id_set set, int64_t words, int32_t *n,
                             int64_t *first_id) {
  const edge_list *list = &b->edges;
  for (int64_t i = 0; i < list->count; i++) {
    uint32_t head = list->head[i] & EDGE_VERTEX_MASK;
    set.word[list->tail[i] / 64] |= UINT64_C(1) << list->tail[i] % 64;
    set.word[head / 64] |= UINT64_C(1) << head % 64;
  }
  *n = 0;
  for (int64_t w = 0; w < words; w++) {
    set.before[w] = *n;
    *first_id = *n == 0 && set.word[w] != 0 ? 64 * w + __builtin_ctzll(set.word[w]) : *first_id;
    *n += __builtin_popcountll(set.word[w]);
  }
  if (*first_id + *n - 1 == list->greatest_vertex) {
    subtract_first_id(list, (uint32_t)*first_id);
    return true;
  }
  for (int64_t i = 0; i < list->count; i++) {
    list->tail[i] = rank_in(set, list->tail[i]);
    list->head[i] = rank_in(set, list->head[i]);
  }
  int64_t *id = memory_array(*n, sizeof *id);
  for (int64_t w = 0, v = 0; id != NULL && w < words; w++) {
    for (uint64_t bits = set.word[w]; bits != 0; bits &= bits - 1) {
      id[v++] = 64 * w + __builtin_ctzll(bits);
    }
  }
  return id != NULL && adopt_ids(b, id, *n, first_id);
}

static bool number_small_ids(graph_builder *b, int32_t *n, int64_t *first_id) {
  int64_t words = b->edges.greatest_vertex / 64 + 1;
  pool scratch = {0};
  id_set set = {pool_zeroed(&scratch, words, sizeof *set.word),
                pool_array(&scratch, words, sizeof *set.before)};
  bool ok = !scratch.failed && number_by_bitmap(b, set, words, n, first_id);
  pool_release(&scratch);
  return ok;
}

typedef struct numbered_id {
  int64_t id;
  int32_t number;
} numbered_id;

static int by_id(const void *a, const void *b) {
  int64_t first = ((const numbered_id *)a)->id;
  int64_t second = ((const numbered_id *)b)->id;
  return (first > second) - (first < second);
}

static bool sort_large_ids(graph_builder *b, int32_t n, int64_t *first_id) {
  pool scratch = {0};
  numbered_id *order = pool_array(&scratch, n, sizeof *order);
  uint32_t *rank = pool_array(&scratch, n, sizeof *rank);
  int64_t *id = scratch.failed ? NULL : memory_array(n, sizeof *id);
  if (id != NULL) {
    for (int32_t v = 0; v < n; v++) {
      order[v].number = v;
      integer_parse(names_text(b->names, v), &order[v].id);
    }
    qsort(order, (size_t)n, sizeof *order, by_id);
    for (int32_t v = 0; v < n; v++) {
      id[v] = order[v].id;
      rank[order[v].number] = (uint32_t)v;
    }
    for (int64_t i = 0; i < b->edges.count; i++) {
      uint32_t head = b->edges.head[i];
      b->edges.tail[i] = rank[b->edges.tail[i]];
      b->edges.head[i] = (head & ~EDGE_VERTEX_MASK) | rank[head & EDGE_VERTEX_MASK];
    }
  }
  pool_release(&scratch);
  return id != NULL && adopt_ids(b, id, n, first_id);
}

static bool number_names(graph_builder *b, int32_t *n, int64_t *first_id) {
  *n = b->names->count;
  for (int32_t v = 0; v < *n; v++) {
    int64_t id = 0;
    if (!is_plain_integer(names_text(b->names, v), &id)) {
      return true;
    }
  }
  return sort_large_ids(b, *n, first_id);
}

/* Counted ids are 1 to n, or start at 0 if that is among them, where they fit. */
static void declare_counted_ids(graph_builder *b) {
  const edge_list *list = &b->edges;
  bool zero = false;
  for (int64_t i = 0; i < list->count; i++) {
    zero |= list->tail[i] == 0 || (list->head[i] & EDGE_VERTEX_MASK) == 0;
  }
  if (list->greatest_vertex + zero <= b->counted.n) {
    b->declared = b->counted.n;
    b->least_id = !zero;
  }
}

psssp_status builder_number_vertices(graph_builder *b, int32_t *n, int64_t *first_id) {
  bool ok = true;
  if (b->counted.line > 0 && b->names == NULL) {
    declare_counted_ids(b);
  }
  if (b->declared >= 0) {
    *n = (int32_t)b->declared;
    *first_id = b->least_id;
    subtract_first_id(&b->edges, (uint32_t)b->least_id);
  } else if (b->names == NULL &&
             b->edges.greatest_vertex <= BITS_PER_EDGE * b->edges.count + FREE_BITS) {
    ok = number_small_ids(b, n, first_id);
  } else {
    ok = (b->names != NULL || switch_to_names(b)) && number_names(b, n, first_id);
  }
  if (ok && b->counted.line > 0 && *n != b->counted.n) {
    return INPUT_FAIL_AT(b->in, b->counted.line,
                         "the header declares %" PRId64
                         " vertices, but the edges name %d, and not by the ids 1 to %" PRId64,
                         b->counted.n, *n, b->counted.n);
  }
  return ok ? check_vertex_count(b, *n, 0) : FAIL_NO_MEMORY(b->in->error);
}
