#include "spec/model/answer.h"

#include "spec/model/graph.h"
#include "spec/model/memory.h"

answer *answer_new(psssp_kind kind, const psssp_graph *g) {
  answer *result = memory_zeroed(1, sizeof *result);
  if (result != NULL) {
    result->kind = kind;
    result->n = g->n;
    result->m = g->m;
    result->length_exponent = g->exponent;
  }
  return result;
}

void psssp_answer_free(psssp_answer *result) {
  if (result == NULL) {
    return;
  }
  if (result->tree.potential != result->tree.distance) {
    memory_free(result->tree.potential);
  }
  memory_free(result->tree.sources);
  memory_free(result->tree.distance);
  memory_free(result->tree.parent);
  memory_free(result->tree.depth);
  memory_free(result->flow.flow);
  memory_free(result->flow.potential);
  memory_free(result->spanner.kept);
  memory_free(result->spanner.detour);
  walks_free(&result->spanner.paths);
  memory_free(result->embedding.coordinate);
  memory_free(result->routing.representative);
  memory_free(result->routing.weight);
  memory_free(result->routing.successor_offset);
  memory_free(result->routing.successor);
  memory_free(result->routing.successor_walk);
  walks_free(&result->routing.paths);
  memory_free(result);
}

static bool grow(int32_t **array, int32_t capacity) {
  int32_t *grown = memory_resize(*array, capacity, sizeof *grown);
  if (grown != NULL) {
    *array = grown;
  }
  return grown != NULL;
}

int32_t walks_add(walks *list, int32_t from, int32_t to, int32_t first, int32_t second) {
  if (list->count == list->capacity) {
    if (list->capacity > INT32_MAX / 2 - 64) {
      return NO_WALK;
    }
    int32_t capacity = 2 * list->capacity + 64;
    if (!grow(&list->from, capacity) || !grow(&list->to, capacity) ||
        !grow(&list->first, capacity) || !grow(&list->second, capacity)) {
      return NO_WALK;
    }
    list->capacity = capacity;
  }
  list->from[list->count] = from;
  list->to[list->count] = to;
  list->first[list->count] = first;
  list->second[list->count] = second;
  return list->count++;
}

void walks_free(walks *list) {
  memory_free(list->from);
  memory_free(list->to);
  memory_free(list->first);
  memory_free(list->second);
  *list = (walks){0};
}
