#include "fast/paper/routing/witness.h"

#include "fast/graph/walk_book.h"
#include "fast/paper/trace/trace.h"
#include "fast/paths/paths.h"
#include "spec/answer/columns.h"

#include <math.h>

typedef struct witness {
  const routing *r;
  routing_answer *result;
  cell_finder finder;
  walk_book book;
  int32_t *target;
  int64_t *inside_weight;
  int64_t *distance;
  int32_t *parent;
  int32_t *walk;
  int32_t *stack;
  int128 *length_sum; /* by sender of the current level */
  bool *waits;        /* likewise: it has no walk yet in the current grid */
} witness;

static bool allocate_rows(const routing *r, routing_answer *result) {
  int64_t shares = 0;
  for (int32_t t = 0; t < r->grids.levels; t++) {
    shares += (int64_t)r->level[t].senders * r->level[t].grids;
    result->mass_bits += r->level[t].senders > 0 ? bit_length((uint64_t)r->level[t].grids) - 1 : 0;
  }
  result->rows = r->rows;
  result->representative = memory_array(r->rows, sizeof *result->representative);
  result->weight = memory_zeroed(r->rows, sizeof *result->weight);
  result->successor_offset = memory_zeroed((int64_t)r->rows + 1, sizeof *result->successor_offset);
  result->successor = memory_array(shares, sizeof *result->successor);
  result->successor_walk = memory_array(shares, sizeof *result->successor_walk);
  return result->representative != NULL && result->weight != NULL &&
         result->successor_offset != NULL && result->successor != NULL &&
         result->successor_walk != NULL;
}

static void lay_out_rows(const routing *r, const routing_answer *result, const context *run) {
  groups_reset(result->representative, r->grids.g->n, run);
  for (int32_t t = 0; t < r->grids.levels; t++) {
    const routing_level *level = &r->level[t];
    PARALLEL_FOR(run, i, level->rows) {
      result->representative[level->first_row + i] = level->vertex[i];
    }
    PARALLEL_FOR(run, i, level->senders) {
      result->successor_offset[level->sender[i] + 1] = level->grids;
    }
  }
  for (int32_t row = 0; row < r->rows; row++) {
    result->successor_offset[row + 1] += result->successor_offset[row];
  }
}

/* Grows a tree on these weights from every representative, or with `only` from that one alone. */
static psssp_status grow_trees(const witness *w, const int64_t *weight, int32_t only,
                               context *run) {
  const graph *g = w->r->grids.g;
  PARALLEL_FOR(run, v, g->n) {
    w->distance[v] = v == (only == NO_VERTEX ? w->target[v] : only) ? 0 : LENGTH_INFINITE;
    w->walk[v] = NO_WALK;
  }
  path_layout *layout = NULL;
  psssp_status status = path_layout_build(g, weight, &layout, run);
  if (status == PSSSP_OK) {
    status = paths_lower_labels(layout, w->distance, w->parent, run);
  }
  path_layout_free(layout);
  return status;
}

/* Writes the walk of each waiting sender that those trees serve, and returns the representative
 * that one of the others goes to, or NO_VERTEX. */
static int32_t serve_senders(const witness *w, const routing_level *level, int32_t grid,
                             int32_t only) {
  int32_t unserved = NO_VERTEX;
  for (int32_t i = 0; i < level->senders; i++) {
    int32_t v = w->result->representative[level->sender[i]];
    if (only == NO_VERTEX) {
      w->waits[i] = w->distance[v] >= LENGTH_LIMIT;
    }
    if (only == NO_VERTEX ? !w->waits[i] : w->waits[i] && w->target[v] == only) {
      int64_t share = w->result->successor_offset[level->sender[i]] + grid;
      w->result->successor[share] = level->successor[(int64_t)i * level->grids + grid];
      w->result->successor_walk[share] =
          walk_up_to(&w->book, v, w->target[v], w->parent, w->walk, w->stack);
      w->length_sum[i] = (grid == 0 ? 0 : w->length_sum[i]) + w->distance[v];
      w->result->weight[level->sender[i]] =
          (int64_t)((w->length_sum[i] + level->grids - 1) / level->grids);
      w->waits[i] = false;
    }
    unserved = w->waits[i] ? w->target[v] : unserved;
  }
  return unserved;
}

/* One search serves all the cells of a grid. A path that must stay inside its cell may be too long
 * for 64 bits where a shortest path is not, and such a cell then gets a search of the whole graph.
 */
static psssp_status certify_grid(const witness *w, int32_t t, int32_t grid, context *run) {
  const graph *g = w->r->grids.g;
  cells_find(&w->r->grids, t, grid, &w->finder, w->target, run);
  PARALLEL_FOR(run, e, g->m) {
    w->inside_weight[e] = w->finder.inside[e] ? g->high[e] : LENGTH_INFINITE;
  }
  int32_t only = NO_VERTEX;
  psssp_status status = PSSSP_OK;
  do {
    status = step_stops(run, "routing's walks", t)
                 ? PSSSP_STOPPED
                 : grow_trees(w, only == NO_VERTEX ? w->inside_weight : g->high, only, run);
    if (status == PSSSP_OK) {
      only = serve_senders(w, &w->r->level[t], grid, only);
      status = pool_status(w->book.arrays, run);
    }
  } while (status == PSSSP_OK && only != NO_VERTEX);
  return status;
}

static psssp_status certify_rows(const routing *r, routing_answer *result, context *run) {
  const graph *g = r->grids.g;
  pool scratch = {.failed = !allocate_rows(r, result)};
  witness w = {r,
               result,
               cell_finder_new(&r->grids, &scratch),
               walk_book_open(g, &result->paths, &scratch, run),
               pool_array(&scratch, g->n, sizeof *w.target),
               pool_array(&scratch, g->m, sizeof *w.inside_weight),
               pool_array(&scratch, g->n, sizeof *w.distance),
               pool_array(&scratch, g->n, sizeof *w.parent),
               pool_array(&scratch, g->n, sizeof *w.walk),
               pool_array(&scratch, g->n, sizeof *w.stack),
               pool_array(&scratch, g->n, sizeof *w.length_sum),
               pool_array(&scratch, g->n, sizeof *w.waits)};
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK) {
    lay_out_rows(r, result, run);
  }
  for (int32_t t = 0; t < r->grids.levels; t++) {
    for (int32_t grid = 0;
         status == PSSSP_OK && r->level[t].senders > 0 && grid < r->level[t].grids; grid++) {
      status = certify_grid(&w, t, grid, run);
    }
  }
  pool_release(&scratch);
  return status;
}

static double columns_apart(const columns *matrix, const int64_t *weight, int32_t u, int32_t v) {
  double sum = 0;
  int64_t i = matrix->offset[u];
  int64_t j = matrix->offset[v];
  while (i < matrix->offset[u + 1] || j < matrix->offset[v + 1]) {
    int32_t of_u = i < matrix->offset[u + 1] ? matrix->row[i] : INT32_MAX;
    int32_t of_v = j < matrix->offset[v + 1] ? matrix->row[j] : INT32_MAX;
    int64_t quanta = of_u <= of_v ? matrix->quanta[i++] : 0;
    quanta -= of_v <= of_u ? matrix->quanta[j++] : 0;
    sum += fabs((double)quanta) * (double)weight[of_u < of_v ? of_u : of_v];
  }
  return sum;
}

/* The largest |R(1_u - 1_v)| / w(u, v) over the edges, in floating point. */
static psssp_status measure_kappa(const graph *g, const routing_answer *certified, double *kappa,
                                  context *run) {
  columns matrix = {0};
  psssp_status status = columns_expand(certified, g->n, run->threads, &matrix, run->error);
  *kappa = 1;
  for (int64_t e = 0; status == PSSSP_OK && e < g->m; e++) {
    double apart = columns_apart(&matrix, certified->weight, g->tail[e], g->head[e]);
    if (apart > 0) {
      *kappa = fmax(*kappa, ldexp(apart, -certified->mass_bits) / (double)g->low[e]);
    }
  }
  columns_free(&matrix);
  return status;
}

psssp_status routing_certify(const routing *r, routing_answer *result, context *run) {
  trace *counts = run->trace;
  run->trace = NULL;
  psssp_status status = certify_rows(r, result, run);
  run->trace = counts;
  if (status == PSSSP_OK && counts != NULL) {
    double kappa = 0;
    status = measure_kappa(r->grids.g, result, &kappa, run);
    trace_measure(run, STAGE_ROUTING, kappa);
  }
  return status;
}
