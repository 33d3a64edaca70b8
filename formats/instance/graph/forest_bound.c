#include "formats/instance/graph/forest_bound.h"

#include "spec/base/sets.h"
#include "spec/numbers/decimal_convert.h"

/* One rank for zero, and then one for each decade and leading digit. */
enum { RANKS = 9 * DECADES + 1 };

static int32_t rank_of(decimal weight) {
  if (weight.digits == 0) {
    return 0;
  }
  int32_t decade = decimal_decade(weight);
  return 9 * (decade - LEAST_DECADE) + (int32_t)decimal_floor(weight, decade - 1);
}

/* start has RANKS + 1 zeros. */
static void order_by_rank(const forest_bound *forest, int32_t *start, int32_t *order) {
  const edge_list *list = forest->list;
  for (int64_t e = 0; e < list->count; e++) {
    start[rank_of(edge_list_weight(list, e)) + 1]++;
  }
  for (int32_t rank = 0; rank < RANKS; rank++) {
    start[rank + 1] += start[rank];
  }
  for (int32_t i = 0; i <= DECADES; i++) {
    forest->lighter[i] = start[9 * i + 1] - start[1];
  }
  for (int32_t e = 0; e < list->count; e++) {
    order[start[rank_of(edge_list_weight(list, e))]++] = e;
  }
}

static int32_t other_end(const edge_list *list, int32_t e, int32_t v) {
  return (int32_t)(list->tail[e] ^ list->head[e]) ^ v;
}

/* A vertex keeps its degree and the XOR of its forest edges, which at a leaf is its one edge. */
static void grow_and_peel(forest_bound *forest, const int32_t *order, int32_t *degree,
                          int32_t *incident) {
  const edge_list *list = forest->list;
  int32_t *link = forest->leaf;
  for (int32_t v = 0; v < forest->n; v++) {
    link[v] = v;
  }
  for (int64_t i = 0; i < list->count; i++) {
    int32_t u = (int32_t)list->tail[order[i]];
    int32_t v = (int32_t)list->head[order[i]];
    if (sets_join(link, u, v)) {
      degree[u]++;
      degree[v]++;
      incident[u] ^= order[i];
      incident[v] ^= order[i];
    }
  }
  for (int32_t first = 0; first < forest->n; first++) {
    for (int32_t v = first; degree[v] == 1;) {
      int32_t e = incident[v];
      forest->edge[forest->count] = e;
      forest->leaf[forest->count++] = v;
      degree[v] = 0;
      v = other_end(list, e, v);
      degree[v]--;
      incident[v] ^= e;
    }
  }
}

bool forest_bound_build(forest_bound *forest, const edge_list *list, int32_t n) {
  *forest = (forest_bound){.list = list, .n = n};
  forest->edge = pool_array(&forest->arrays, n, sizeof *forest->edge);
  forest->leaf = pool_array(&forest->arrays, n, sizeof *forest->leaf);
  forest->lighter = pool_array(&forest->arrays, DECADES + 1, sizeof *forest->lighter);
  pool scratch = {0};
  int32_t *start = pool_zeroed(&scratch, RANKS + 1, sizeof *start);
  int32_t *order = pool_array(&scratch, list->count, sizeof *order);
  int32_t *degree = pool_zeroed(&scratch, n, sizeof *degree);
  int32_t *incident = pool_zeroed(&scratch, n, sizeof *incident);
  bool ok = !scratch.failed && !forest->arrays.failed;
  if (ok) {
    order_by_rank(forest, start, order);
  }
  if (ok && !list->directed) {
    grow_and_peel(forest, order, degree, incident);
  }
  pool_release(&scratch);
  forest->height = pool_array(&forest->arrays, n, sizeof *forest->height);
  return ok && !forest->arrays.failed;
}

static bool diameter_fits(const forest_bound *forest, int32_t unit, int32_t cut) {
  uint64_t *height = forest->height;
  memset(height, 0, (size_t)forest->n * sizeof *height);
  for (int32_t i = 0; i < forest->count; i++) {
    decimal weight = edge_list_weight(forest->list, forest->edge[i]);
    if (weight.digits != 0 && decimal_decade(weight) > cut) {
      continue;
    }
    int32_t inner = other_end(forest->list, forest->edge[i], forest->leaf[i]);
    uint64_t length = decimal_ceiling(weight, unit);
    if (length > LENGTH_LIMIT || height[forest->leaf[i]] + length + height[inner] > LENGTH_LIMIT) {
      return false;
    }
    length += height[forest->leaf[i]];
    height[inner] = length > height[inner] ? length : height[inner];
  }
  return true;
}

/* Lists in forest->edge the heaviest arc, up to the cut, of each vertex that has one. Returns their
 * count. */
static int32_t list_heaviest(const forest_bound *forest, int32_t cut) {
  const edge_list *list = forest->list;
  int32_t *heaviest = forest->edge;
  for (int32_t v = 0; v < forest->n; v++) {
    heaviest[v] = -1;
  }
  for (int32_t e = 0; e < list->count; e++) {
    decimal weight = edge_list_weight(list, e);
    uint32_t ends[] = {list->tail[e], list->head[e]};
    for (int i = 0, count = decimal_decade(weight) > cut ? 0 : 2; i < count; i++) {
      int32_t *best = &heaviest[ends[i]];
      if (*best < 0 || decimal_compare(weight, edge_list_weight(list, *best)) > 0) {
        *best = e;
      }
    }
  }
  int32_t count = 0;
  for (int32_t v = 0; v < forest->n; v++) {
    heaviest[count] = heaviest[v];
    count += heaviest[v] >= 0;
  }
  return count;
}

/* Each arc of a path can be charged to its end that is further from the heaviest vertex. */
static bool every_path_fits(const forest_bound *forest, int32_t count, int32_t unit) {
  uint128 sum = 0;
  uint64_t greatest = 0;
  for (int32_t i = 0; i < count; i++) {
    uint64_t length = decimal_ceiling(edge_list_weight(forest->list, forest->edge[i]), unit);
    sum += length;
    greatest = length > greatest ? length : greatest;
  }
  return sum - greatest <= LENGTH_LIMIT;
}

int32_t forest_bound_unit(const forest_bound *forest, int32_t unit, int32_t cut) {
  bool directed = forest->list->directed;
  int32_t count = directed ? list_heaviest(forest, cut) : forest->count;
  for (int32_t i = 0; i < count; i++) {
    decimal weight = edge_list_weight(forest->list, forest->edge[i]);
    int32_t decade = decimal_decade(weight);
    if (weight.digits != 0 && decade <= cut && decade - DECIMAL_DIGITS > unit) {
      unit = decade - DECIMAL_DIGITS;
    }
  }
  while (!(directed ? every_path_fits(forest, count, unit) : diameter_fits(forest, unit, cut))) {
    unit++;
  }
  return unit;
}
