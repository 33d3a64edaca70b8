#include "fast/flow/booster/regions.h"

#include "fast/parallel/blocks.h"
#include "fast/parallel/partition.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <stdlib.h>

enum { UNNUMBERED = -1, SHORT_LIST = 24, LOOKAHEAD = 8 };

typedef struct arc {
  int32_t to;
  int32_t edge; /* complemented on the arc from head to tail */
} arc;

typedef struct region_search {
  const graph *g;
  int32_t n;      /* of the subgraph */
  int32_t spread; /* those of them that are no hubs */
  int32_t *offset;
  arc *arcs;
  int32_t *number;
  int32_t *order;
  int32_t *later; /* by new number: how many neighbours follow it, and then its first edge */
} region_search;

/* Each thread reads all the edges that could touch its own run of vertices. */
static void fill_arcs(region_search *search, const int32_t *degree, int32_t first, int32_t end) {
  const graph *g = search->g;
  int32_t *cursor = search->offset + 1;
  for (int32_t e = 0; e < g->m && g->tail[e] < end; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    if (v < first || degree[u] == 0 || degree[v] == 0) {
      continue;
    }
    if (u >= first) {
      search->arcs[cursor[u]++] = (arc){v, e};
    }
    if (v < end) {
      search->arcs[cursor[v]++] = (arc){u, ~e};
    }
  }
}

/* Numbers, breadth first, the vertices that `seed` reaches, until `end` are numbered in all. */
static int32_t grow_region(region_search *search, int32_t seed, int32_t count, int32_t end) {
  int32_t *number = search->number;
  int32_t *order = search->order;
  number[seed] = count;
  order[count++] = seed;
  for (int32_t next = count - 1; next < count && count < end; next++) {
    if (next + 2 * LOOKAHEAD < count) {
      __builtin_prefetch(&search->offset[order[next + 2 * LOOKAHEAD]]);
      __builtin_prefetch(&search->arcs[search->offset[order[next + LOOKAHEAD]]]);
    }
    int32_t v = order[next];
    for (int32_t i = search->offset[v], last = search->offset[v + 1]; i < last; i++) {
      int32_t u = search->arcs[i].to;
      int32_t fresh = number[u] >> 31;
      number[u] += (count + 1) & fresh;
      order[count] = u;
      count -= fresh;
    }
  }
  while (count > end) {
    number[order[--count]] = UNNUMBERED;
  }
  return count;
}

/* A vertex joined to most others would make one region of them all, so it is numbered last. */
static void set_hubs_aside(region_search *search) {
  search->spread = search->n;
  for (int32_t v = 0; partition_part_size(search->n) < search->n && v < search->g->n; v++) {
    if (search->offset[v + 1] - search->offset[v] > search->n / 2) {
      search->number[v] = --search->spread;
    }
  }
}

/* Each region starts beside the oldest one that still has free neighbours, so that the regions
 * pack closely, or else in a new component. */
static void number_by_regions(region_search *search) {
  int32_t part_size = partition_part_size(search->n);
  int32_t count = 0;
  int32_t oldest = 0;
  int32_t arc_index = 0;
  int32_t unvisited = 0;
  while (count < search->spread) {
    int32_t seed = UNNUMBERED;
    while (seed == UNNUMBERED && oldest < count) {
      int32_t v = search->order[oldest];
      if (search->offset[v] + arc_index == search->offset[v + 1]) {
        oldest++;
        arc_index = 0;
      } else {
        int32_t u = search->arcs[search->offset[v] + arc_index++].to;
        seed = search->number[u] == UNNUMBERED ? u : UNNUMBERED;
      }
    }
    for (; seed == UNNUMBERED; unvisited++) {
      bool present = search->offset[unvisited] < search->offset[unvisited + 1];
      seed = present && search->number[unvisited] == UNNUMBERED ? unvisited : UNNUMBERED;
    }
    int32_t end = (count / part_size + 1) * part_size;
    count = grow_region(search, seed, count, end < search->spread ? end : search->spread);
  }
  for (int32_t v = 0; search->spread < search->n && v < search->g->n; v++) {
    if (search->number[v] >= search->spread) {
      search->order[search->number[v]] = v;
    }
  }
}

static int compare_arcs(const void *a, const void *b) {
  return ((const arc *)a)->to - ((const arc *)b)->to;
}

/* Keeps, at the front of the vertex's arcs, those to later vertices, by ascending new number. */
static int32_t keep_later_arcs(const region_search *search, int32_t v) {
  arc *list = search->arcs + search->offset[v];
  int32_t count = 0;
  for (int32_t i = 0; i < search->offset[v + 1] - search->offset[v]; i++) {
    arc renumbered = {search->number[list[i].to], list[i].edge};
    list[count] = renumbered;
    count += renumbered.to > search->number[v];
  }
  if (count > SHORT_LIST) {
    qsort(list, (size_t)count, sizeof *list, compare_arcs);
    return count;
  }
  for (int32_t i = 1; i < count; i++) {
    arc moving = list[i];
    int32_t j = i;
    for (; j > 0 && list[j - 1].to > moving.to; j--) {
      list[j] = list[j - 1];
    }
    list[j] = moving;
  }
  return count;
}

static void write_edges(region_search *search, renumbering *result, const context *run) {
  const graph *g = search->g;
  int32_t *later = search->later;
#pragma omp parallel num_threads(team_size(threads_for(run, g->n)))
  {
#pragma omp for schedule(dynamic, BLOCK_SIZE)
    for (int32_t v = 0; v < g->n; v++) {
      if (search->number[v] != UNNUMBERED) {
        later[search->number[v] + 1] = keep_later_arcs(search, v);
      }
    }
#pragma omp single
    {
      later[0] = 0;
      for (int32_t u = 0; u < search->n; u++) {
        later[u + 1] += later[u];
      }
    }
#pragma omp for schedule(dynamic, BLOCK_SIZE)
    for (int32_t u = 0; u < search->n; u++) {
      const arc *list = search->arcs + search->offset[search->order[u]];
      for (int32_t e = later[u]; e < later[u + 1]; e++, list++) {
        result->g->tail[e] = u;
        result->g->head[e] = list->to;
        result->g->low[e] = g->low[list->edge ^ list->edge >> 31];
        result->edge_origin[e] = list->edge;
      }
    }
  }
}

bool regions_renumber(const graph *g, const int32_t *degree, renumbering *result, context *run) {
  *result = (renumbering){0};
  pool scratch = {0};
  region_search search = {.g = g};
  search.offset = pool_array(&scratch, (int64_t)g->n + 1, sizeof *search.offset);
  search.number = pool_array(&scratch, g->n, sizeof *search.number);
  search.later = pool_array(&scratch, (int64_t)g->n + 1, sizeof *search.later);
  search.arcs = pool_array(&scratch, 2 * g->m, sizeof *search.arcs);
  if (!scratch.failed) {
    int32_t arcs = 0;
    search.offset[0] = 0;
    for (int32_t v = 0; v < g->n; v++) {
      search.offset[v + 1] = arcs;
      search.number[v] = UNNUMBERED;
      search.n += degree[v] > 0;
      arcs += degree[v];
    }
    result->g = graph_new(search.n, arcs / 2);
    result->edge_origin = memory_array(arcs / 2, sizeof *result->edge_origin);
    result->vertex_origin = search.order =
        memory_array((int64_t)search.n + 1, sizeof *search.order);
  }
  bool built = result->g != NULL && result->edge_origin != NULL && result->vertex_origin != NULL;
  if (built) {
    int64_t shares = threads_for(run, g->m / 4);
#pragma omp parallel for num_threads(team_size((int)shares))
    for (int64_t share = 0; share < shares; share++) {
      fill_arcs(&search, degree, (int32_t)(g->n * share / shares),
                (int32_t)(g->n * (share + 1) / shares));
    }
    set_hubs_aside(&search);
    number_by_regions(&search);
    write_edges(&search, result, run);
  }
  pool_release(&scratch);
  return built;
}

void renumbering_free(renumbering *result) {
  psssp_graph_free(result->g);
  memory_free(result->vertex_origin);
  memory_free(result->edge_origin);
  *result = (renumbering){0};
}
