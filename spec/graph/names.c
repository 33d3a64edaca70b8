#include "spec/graph/names.h"

#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/graph/spelling.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

enum { FIRST_SLOT_COUNT = 64 };

span names_text(const vertex_names *names, int32_t v) {
  return span_between(names->text + names->offset[v], names->text + names->offset[v + 1] - 1);
}

/* The slot that holds this name, or the free one where it belongs. The hash is FNV-1a. */
static int32_t *slot_of(const vertex_names *names, span name) {
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (size_t i = 0; i < name.length; i++) {
    hash = (hash ^ (unsigned char)name.start[i]) * UINT64_C(0x100000001b3);
  }
  uint64_t mask = (uint64_t)names->slot_count - 1;
  uint64_t at = (hash ^ hash >> 32) & mask;
  while (names->slot[at] >= 0 && !span_equal(names_text(names, names->slot[at]), name)) {
    at = (at + 1) & mask;
  }
  return &names->slot[at];
}

static bool grow_slots(vertex_names *names) {
  int64_t slot_count = names->slot_count == 0 ? FIRST_SLOT_COUNT : 2 * names->slot_count;
  int64_t *offset = memory_resize(names->offset, slot_count / 2 + 1, sizeof *offset);
  if (offset == NULL) {
    return false;
  }
  names->offset = offset;
  offset[0] = 0;
  int32_t *slot = memory_array(slot_count, sizeof *slot);
  if (slot == NULL) {
    return false;
  }
  memset(slot, -1, (size_t)slot_count * sizeof *slot);
  memory_free(names->slot);
  names->slot = slot;
  names->slot_count = slot_count;
  for (int32_t v = 0; v < names->count; v++) {
    *slot_of(names, names_text(names, v)) = v;
  }
  return true;
}

int32_t names_intern(vertex_names *names, span name) {
  if (names->count >= names->slot_count / 2 && !grow_slots(names)) {
    return -1;
  }
  int32_t *slot = slot_of(names, name);
  if (*slot >= 0) {
    return *slot;
  }
  int64_t start = names->offset[names->count];
  int64_t end = start + (int64_t)name.length + 1;
  if (end > names->text_capacity) {
    char *text = memory_resize(names->text, 2 * end, 1);
    if (text == NULL) {
      return -1;
    }
    names->text = text;
    names->text_capacity = 2 * end;
  }
  memcpy(names->text + start, name.start, name.length);
  names->text[end - 1] = '\0';
  names->offset[names->count + 1] = end;
  *slot = names->count++;
  return *slot;
}

int32_t names_find(const vertex_names *names, span name) {
  return names->count > 0 ? *slot_of(names, name) : -1;
}

void names_free(vertex_names *names) {
  if (names != NULL) {
    memory_free(names->id);
    memory_free(names->text);
    memory_free(names->offset);
    memory_free(names->slot);
    memory_free(names);
  }
}

bool id_parse(span text, int64_t *id) {
  if (integer_parse(text, id)) {
    return true;
  }
  decimal value;
  if (!decimal_parse(text.start, text.length, &value)) {
    return false;
  }
  uint64_t size = decimal_floor(value, 0);
  if (size > INT64_MAX || size != decimal_ceiling(value, 0)) {
    return false;
  }
  *id = value.negative ? -(int64_t)size : (int64_t)size;
  return true;
}

bool vertex_ids_are_numbers(const graph *g) { return g->names == NULL || g->names->id != NULL; }

span vertex_name(const graph *g, int32_t v, char buffer[VERTEX_ID_SIZE]) {
  if (v == g->n - g->unbalanced) {
    return span_of(HUB_NAME);
  }
  if (!vertex_ids_are_numbers(g)) {
    return names_text(g->names, v);
  }
  int64_t id = g->names == NULL ? g->first_id + v : g->names->id[v];
  return (span){buffer, decimal_print(buffer, id, 0)};
}

static int32_t find_id(const vertex_names *names, int64_t id) {
  int32_t first = 0;
  int32_t end = names->count;
  while (first < end) {
    int32_t middle = first + (end - first) / 2;
    if (names->id[middle] < id) {
      first = middle + 1;
    } else {
      end = middle;
    }
  }
  return first < names->count && names->id[first] == id ? first : -1;
}

int32_t vertex_find(const graph *g, span name) {
  if (g->unbalanced && span_is(name, HUB_NAME)) {
    return g->n - 1;
  }
  if (!vertex_ids_are_numbers(g)) {
    int32_t v = names_find(g->names, name);
    return v >= 0 ? v : names_find(g->names, name_unguarded(name));
  }
  int64_t id = 0;
  if (!id_parse(name, &id)) {
    return -1;
  }
  if (g->names != NULL) {
    return find_id(g->names, id);
  }
  int128 v = (int128)id - g->first_id;
  return v >= 0 && v < g->n - g->unbalanced ? (int32_t)v : -1;
}

size_t psssp_graph_vertex_name(const psssp_graph *g, int32_t vertex, char *buffer, size_t size) {
  char id[VERTEX_ID_SIZE];
  span name = vertex >= 0 && vertex < g->n ? vertex_name(g, vertex, id) : span_of("");
  if (size > 0) {
    (void)snprintf(buffer, size, "%s", name.start);
  }
  return name.length;
}

psssp_status psssp_graph_find_vertex(const psssp_graph *g, const char *name, int32_t *vertex,
                                     psssp_error *error) {
  HOST_GUARD;
  if (g == NULL || name == NULL || vertex == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the graph, the name and the result must not be NULL");
  }
  *vertex = vertex_find(g, span_of(name));
  if (*vertex >= 0) {
    return PSSSP_OK;
  }
  return FAIL(error, PSSSP_BAD_INPUT, "the graph has no vertex \"%.200s\"%s", name,
              hint_for_missing_vertex(g, span_of(name)).text);
}
