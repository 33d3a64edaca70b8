#include "fast/paths/parents.h"

#include "fast/parallel/blocks.h"
#include "spec/model/memory.h"

static inline int32_t first_below(const path_layout *arcs, const int64_t *label, int32_t v) {
  uint64_t here = (uint64_t)label[v];
  const unsigned char *group = arc_record(arcs, arcs->offset[v]);
  int32_t found = PARENT_UNDECIDED;
  for (int64_t left = arcs->offset[v + 1] - arcs->offset[v]; left > 0; left -= ARC_GROUP) {
    for (size_t i = ARC_GROUP; i-- > 0;) {
      const unsigned char *record = group + i * arcs->stride;
      int32_t u = record_head(arcs, record);
      uint64_t weight = (uint64_t)record_weight(arcs, record);
      bool tight = ((uint64_t)label[u] + weight == here) & (weight > 0) & ((int64_t)i < left);
      found ^= (found ^ u) & -(int32_t)tight;
    }
    if (left <= ARC_GROUP || found != PARENT_UNDECIDED) {
      break;
    }
    group += ARC_GROUP * arcs->stride;
  }
  return found;
}

int64_t parents_below(const path_layout *arcs, const int64_t *label, int32_t *parent, int threads) {
  int64_t undecided = 0;
#pragma omp parallel for num_threads(threads) schedule(static) reduction(+ : undecided)
  for (int64_t block = 0; block < block_count(arcs->n); block++) {
    const path_layout copy = *arcs;
    for (int64_t v = block * BLOCK_SIZE; v < block_end(block, copy.n); v++) {
      parent[v] = label[v] == LENGTH_INFINITE ? NO_VERTEX : first_below(&copy, label, (int32_t)v);
      undecided += parent[v] == PARENT_UNDECIDED;
    }
  }
  return undecided;
}

static bool is_tight(const path_layout *arcs, uint32_t arc, int64_t from, int64_t to) {
  return from != LENGTH_INFINITE &&
         capped_label(from + record_weight(arcs, arc_record(arcs, arc))) == to;
}

static bool find_decided(const path_layout *arcs, const int64_t *label, int32_t *parent,
                         int32_t v) {
  for (uint32_t arc = arcs->offset[v]; arc < arcs->offset[v + 1]; arc++) {
    int32_t u = record_head(arcs, arc_record(arcs, arc));
    if (parent[u] != PARENT_UNDECIDED && is_tight(arcs, arc, label[u], label[v])) {
      parent[v] = u;
      return true;
    }
  }
  return false;
}

bool parents_level(const path_layout *arcs, const int64_t *label, int32_t *parent) {
  int32_t *queue = memory_array(arcs->n, sizeof *queue);
  if (queue == NULL) {
    return false;
  }
  for (int32_t start = 0; start < arcs->n; start++) {
    if (parent[start] != PARENT_UNDECIDED || !find_decided(arcs, label, parent, start)) {
      continue;
    }
    int32_t count = 0;
    queue[count++] = start;
    for (int32_t i = 0; i < count; i++) {
      int32_t u = queue[i];
      for (uint32_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
        int32_t v = record_head(arcs, arc_record(arcs, arc));
        if (parent[v] == PARENT_UNDECIDED && is_tight(arcs, arc, label[u], label[v])) {
          parent[v] = u;
          queue[count++] = v;
        }
      }
    }
  }
  memory_free(queue);
  return true;
}
