#include "fast/parallel/partition.h"

#include "spec/base/memory.h"

enum { LEAST_PART = 2048, USUAL_PART = 16384, USUAL_COUNT = 4 };

int32_t partition_part_size(int32_t n) {
  int32_t count = USUAL_COUNT * (1 + n / (USUAL_COUNT * USUAL_PART));
  while (count > 1 && n / count < LEAST_PART) {
    count /= 2;
  }
  return n / count + 1;
}

/* ghost_of[v] is v's latest ghost, which is this part's if it is not before the part's first. */
static void assign_slots(const graph *g, partition *split, part *piece, int32_t *ghost_of) {
  int32_t e = piece->first_edge;
  piece->first_ghost = split->length;
  for (; e < g->m && g->tail[e] < piece->end_vertex; e++) {
    int32_t v = g->head[e];
    if (v >= piece->end_vertex) {
      if (ghost_of[v] < piece->first_ghost) {
        split->original[split->length - g->n] = v;
        ghost_of[v] = split->length++;
      }
      v = ghost_of[v];
    }
    split->slot[e] = v;
  }
  piece->end_edge = e;
  piece->end_ghost = split->length;
}

bool partition_build(const graph *g, int32_t part_size, partition *split) {
  *split = (partition){.n = g->n, .length = g->n, .count = 1 + (g->n - 1) / part_size};
  split->parts = memory_array(split->count, sizeof *split->parts);
  split->slot = memory_array(g->m, sizeof *split->slot);
  split->original = memory_array(g->m, sizeof *split->original);
  int32_t *ghost_of = memory_zeroed(g->n, sizeof *ghost_of);
  bool built =
      split->parts != NULL && split->slot != NULL && split->original != NULL && ghost_of != NULL;
  for (int32_t p = 0; built && p < split->count; p++) {
    split->parts[p] = (part){.first_vertex = p * part_size,
                             .end_vertex = p + 1 < split->count ? (p + 1) * part_size : g->n,
                             .first_edge = p > 0 ? split->parts[p - 1].end_edge : 0};
    assign_slots(g, split, &split->parts[p], ghost_of);
  }
  memory_free(ghost_of);
  return built;
}

void partition_free(partition *split) {
  memory_free(split->parts);
  memory_free(split->slot);
  memory_free(split->original);
  *split = (partition){0};
}

void partition_collect(const partition *split, double *vector) {
  for (int32_t ghost = split->n; ghost < split->length; ghost++) {
    vector[split->original[ghost - split->n]] += vector[ghost];
  }
}
