#include "spec/answer/answer.h"

#include "spec/base/error.h"
#include "spec/base/grow.h"
#include "spec/base/memory.h"
#include "spec/base/vertex_order.h"
#include "spec/graph/graph.h"

#include <inttypes.h>
#include <stdlib.h>

answer *answer_new(psssp_kind kind, const psssp_graph *g) {
  answer *result = memory_zeroed(1, sizeof *result);
  if (result != NULL) {
    result->kind = kind;
    result->n = g->n;
    result->m = g->m;
    result->length_exponent = g->exponent;
    result->settings = settings_of(g, NULL);
  }
  return result;
}

psssp_kind psssp_answer_kind(const psssp_answer *result) { return result->kind; }

const char *kind_name(psssp_kind kind) {
  static const char *const names[KIND_COUNT] = {"potential", "tree",    "flow", "spanner",
                                                "embedding", "routing", "cut",  "plan"};
  return names[kind];
}

bool kind_has_cost(psssp_kind kind) { return kind == PSSSP_KIND_FLOW || kind == PSSSP_KIND_PLAN; }

bool kind_has_demands(psssp_kind kind) { return kind_has_cost(kind) || kind == PSSSP_KIND_CUT; }

bool kind_allows_direction(psssp_kind kind) {
  return kind == PSSSP_KIND_POTENTIAL || kind == PSSSP_KIND_TREE || kind == PSSSP_KIND_FLOW ||
         kind == PSSSP_KIND_CUT;
}

psssp_status answer_match_graph(const answer *result, const psssp_graph *g, psssp_status mismatch,
                                psssp_error *error) {
  psssp_status status = settings_match(&result->settings, g, NULL, mismatch, error);
  if (status != PSSSP_OK) {
    return status;
  }
  if ((result->kind == PSSSP_KIND_PLAN) != (g->space != NULL)) {
    return FAIL(error, mismatch, "a plan, and no other kind, answers a Euclidean instance");
  }
  if (result->n != g->n || result->m != g->m) {
    return FAIL(error, mismatch,
                "the answer is about a graph of %" PRId32 " vertices and %" PRId64
                " edges, but this one has %" PRId32 " and %" PRId64,
                result->n, result->m, g->n, g->m);
  }
  if (g->space != NULL && result->length_exponent != g->exponent) {
    return FAIL(error, mismatch, "the plan's unit of length is 1e%d, but this instance's is 1e%d",
                result->length_exponent, g->exponent);
  }
  return PSSSP_OK;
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
  memory_free(result->cut);
  memory_free(result->flow.flow);
  memory_free(result->flow.potential);
  memory_free(result->plan.parcels);
  memory_free(result->plan.directions.steps);
  memory_free(result->plan.directions.cones);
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

int32_t sort_sources(int32_t *sources, int32_t count) {
  qsort(sources, (size_t)count, sizeof *sources, compare_vertices);
  int32_t kept = 0;
  for (int32_t i = 0; i < count; i++) {
    if (kept == 0 || sources[i] != sources[kept - 1]) {
      sources[kept++] = sources[i];
    }
  }
  return kept;
}

int32_t walks_add(walks *list, int32_t from, int32_t to, int32_t first, int32_t second) {
  if (list->count == list->capacity) {
    if (list->capacity > INT32_MAX / 2 - 64) {
      return NO_WALK;
    }
    int32_t capacity = 2 * list->capacity + 64;
    int32_t **arrays[] = {&list->from, &list->to, &list->first, &list->second};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
      if (!grow_to(arrays[i], &(int64_t){list->capacity}, capacity, sizeof **arrays[i])) {
        return NO_WALK;
      }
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
