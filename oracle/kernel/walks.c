#include "oracle/kernel/walks.h"

#include "oracle/kernel/instance.h"

static verdict check_single_edge(const graph *g, const uint8_t *kept, const walks *paths,
                                 int32_t i) {
  int32_t e = paths->first[i];
  if (e < 0 || e >= g->m || !walk_joins(paths, i, g->tail[e], g->head[e])) {
    return verdict_reject(KERNEL_BAD_WALK, i);
  }
  if (g->high[e] == LENGTH_INFINITE || (kept != NULL && kept[e] == 0)) {
    return verdict_reject(KERNEL_WALK_EDGE, i);
  }
  return verdict_accept();
}

static bool parts_fit(const walks *paths, int32_t i) {
  int32_t first = paths->first[i];
  int32_t second = paths->second[i];
  if (first < 0 || first >= i || second >= i) {
    return false;
  }
  int32_t middle = paths->from[first] == paths->from[i] ? paths->to[first] : paths->from[first];
  return walk_joins(paths, first, paths->from[i], middle) &&
         walk_joins(paths, second, middle, paths->to[i]);
}

static verdict check_walk(const graph *g, const uint8_t *kept, const walks *paths, int32_t i,
                          uint64_t *length) {
  if (paths->second[i] != NO_WALK) {
    if (!parts_fit(paths, i)) {
      return verdict_reject(KERNEL_BAD_WALK, i);
    }
    length[i] = length[paths->first[i]] + length[paths->second[i]];
    return length[i] > INT64_MAX ? verdict_reject(KERNEL_WALK_TOO_LONG, i) : verdict_accept();
  }
  if (paths->first[i] == NO_WALK) {
    length[i] = 0;
    bool stays = 0 <= paths->from[i] && paths->from[i] < g->n && paths->from[i] == paths->to[i];
    return stays ? verdict_accept() : verdict_reject(KERNEL_BAD_WALK, i);
  }
  verdict found = check_single_edge(g, kept, paths, i);
  if (found.reason == KERNEL_ACCEPTED) {
    length[i] = (uint64_t)g->high[paths->first[i]];
  }
  return found;
}

verdict kernel_check_walks(const graph *g, const uint8_t *kept, const walks *paths,
                           uint64_t *length) {
  if (paths->count < 0) {
    return verdict_reject(KERNEL_BAD_SIZE, -1);
  }
  verdict found = kernel_check_graph(g);
  for (int32_t i = 0; i < paths->count && found.reason == KERNEL_ACCEPTED; i++) {
    found = check_walk(g, kept, paths, i, length);
  }
  return found;
}
