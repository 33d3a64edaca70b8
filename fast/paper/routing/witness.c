#include "fast/paper/routing/witness.h"

#include "fast/graph/walk_book.h"
#include "fast/paper/trace/trace.h"

typedef struct witness {
  const exact_search *search;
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
  routing_list_vertices(r, result->representative, run);
  for (int32_t t = 0; t < r->grids.levels; t++) {
    const routing_level *level = &r->level[t];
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
  return search_once(w->search, g, weight, w->distance, w->parent, run);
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
  cells_find(&w->r->grids, t, grid, &w->finder, w->target, w->book.arrays, run);
  PARALLEL_FOR(run, e, g->m) {
    w->inside_weight[e] = w->finder.inside[e] ? g->high[e] : LENGTH_INFINITE;
  }
  int32_t only = NO_VERTEX;
  psssp_status status = pool_status(w->book.arrays, run);
  while (status == PSSSP_OK) {
    status = step_stops(run, "routing's walks", t)
                 ? PSSSP_STOPPED
                 : grow_trees(w, only == NO_VERTEX ? w->inside_weight : g->high, only, run);
    if (status == PSSSP_OK) {
      only = serve_senders(w, &w->r->level[t], grid, only);
      status = pool_status(w->book.arrays, run);
    }
    if (only == NO_VERTEX) {
      break;
    }
  }
  return status;
}

static psssp_status certify_rows(const exact_search *search, const routing *r,
                                 routing_answer *result, context *run) {
  const graph *g = r->grids.g;
  pool scratch = {.failed = !allocate_rows(r, result)};
  witness w = {search,
               r,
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

psssp_status routing_certify(const exact_search *search, const routing *r, routing_answer *result,
                             context *run) {
  trace *counts = run->trace;
  run->trace = NULL;
  psssp_status status = certify_rows(search, r, result, run);
  run->trace = counts;
  return status;
}
