#include "fast/paths/parents.h"

#include "fast/parallel/blocks.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

static inline uint32_t mark_tight(const path_layout *arcs, const int64_t *label, int64_t here,
                                  const unsigned char *group, bool zero_weights) {
  uint32_t tight = 0;
  for (size_t i = ARC_GROUP; i-- > 0;) {
    const unsigned char *record = group + i * arcs->stride;
    int64_t weight = record_weight(arcs, record);
    tight = 2 * tight +
            ((label[record_head(arcs, record)] == here - weight) & (!zero_weights || weight > 0));
  }
  return tight;
}

static inline int32_t first_below(const path_layout *arcs, const int64_t *label, int64_t v,
                                  bool zero_weights) {
  const unsigned char *group = arc_record(arcs, arcs->offset[v]);
  for (int64_t left = arcs->offset[v + 1] - arcs->offset[v]; left > 0; left -= ARC_GROUP) {
    uint32_t tight = mark_tight(arcs, label, label[v], group, zero_weights) & first_arcs(left);
    if (tight != 0) {
      return record_head(arcs, group + (size_t)__builtin_ctz(tight) * arcs->stride);
    }
    group += ARC_GROUP * arcs->stride;
  }
  return PARENT_UNDECIDED;
}

static inline void fill_range(path_layout arcs, const int64_t *label, int32_t *parent,
                              int32_t first, int32_t end, bool zero_weights) {
  for (int64_t v = first; v < end; v++) {
    parent[v] =
        label[v] == LENGTH_INFINITE ? NO_VERTEX : first_below(&arcs, label, v, zero_weights);
  }
}

void parents_below(const path_layout *arcs, const int64_t *label, int32_t *parent, int threads) {
#pragma omp parallel for num_threads(team_size(threads))
  for (int64_t block = 0; block < block_count(arcs->n); block++) {
    int32_t first = (int32_t)(block * BLOCK_SIZE);
    int32_t end = (int32_t)block_end(block, arcs->n);
    if (arcs->lightest == 0) {
      fill_range(*incoming(arcs), label, parent, first, end, true);
    } else {
      fill_range(*incoming(arcs), label, parent, first, end, false);
    }
  }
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
  int32_t start = 0;
  while (start < arcs->n && parent[start] != PARENT_UNDECIDED) {
    start++;
  }
  int32_t *queue = memory_array(start < arcs->n ? arcs->n : 0, sizeof *queue);
  if (queue == NULL) {
    return false;
  }
  for (; start < arcs->n; start++) {
    if (parent[start] != PARENT_UNDECIDED || !find_decided(incoming(arcs), label, parent, start)) {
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
