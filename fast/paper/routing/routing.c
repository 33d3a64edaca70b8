#include "fast/paper/routing/routing.h"

#define NO_ROW (-1)

typedef struct builder {
  cell_finder finder;
  int32_t *row_at; /* by vertex: the row of the point that stands there, or NO_ROW */
  int32_t *target; /* by grid, then vertex */
  uint8_t *sends;
  uint8_t *receives;
} builder;

/* A point sends if it moves in some grid. It also does if others arrive where it stays, since its
 * row must not change what it holds. */
static void mark_senders(const builder *b, int32_t n, int32_t grids, const context *run) {
  PARALLEL_FOR(run, v, n) {
    b->sends[v] = 0;
    b->receives[v] = 0;
    for (int64_t grid = 0; b->row_at[v] != NO_ROW && grid < grids; grid++) {
      b->sends[v] |= b->target[grid * n + v] != v;
    }
  }
  PARALLEL_FOR(run, v, n) {
    for (int64_t grid = 0; b->sends[v] && grid < grids; grid++) {
      SHARED_STORE(&b->receives[b->target[grid * n + v]], 1);
    }
  }
  PARALLEL_FOR(run, v, n) { b->sends[v] |= b->receives[v] && b->row_at[v] != NO_ROW; }
  trace_count(run, 2 * (int64_t)n * (grids - 1), 0);
}

static void link_rows(const builder *b, int32_t n, const selection *senders,
                      const selection *receivers, routing_level *level, pool *arrays,
                      const context *run) {
  int32_t shares = senders->count * level->grids;
  PARALLEL_FOR(run, share, shares) {
    int64_t grid = share % level->grids;
    level->successor[share] =
        receivers->place[b->target[grid * n + senders->item[share / level->grids]]];
  }
  groups incoming = group_by_key(level->successor, shares, level->rows, arrays, run);
  level->incoming = sum_tree_of(incoming, level->rows, arrays, run);
  if (arrays->failed) {
    return;
  }
  PARALLEL_FOR(run, i, senders->count) {
    level->sender[i] = b->row_at[senders->item[i]];
    b->row_at[senders->item[i]] = NO_ROW;
  }
  PARALLEL_FOR(run, i, receivers->count) {
    level->vertex[i] = receivers->item[i];
    b->row_at[receivers->item[i]] = level->first_row + i;
  }
  PARALLEL_FOR(run, share, shares) {
    level->successor[share] += level->first_row;
    incoming.item[share] = level->sender[incoming.item[share] / level->grids];
  }
}

static void add_level(const builder *b, int32_t t, routing *r, pool *arrays, const context *run) {
  int32_t n = r->grids.g->n;
  routing_level *level = &r->level[t];
  *level = (routing_level){.grids = ladder_grids(&r->grids, t), .first_row = r->rows};
  branches grids;
  trace_fork(run, &grids);
  for (int32_t grid = 0; grid < level->grids; grid++) {
    cells_find(&r->grids, t, grid, &b->finder, b->target + (int64_t)grid * n, arrays, run);
    trace_branch(run, &grids);
  }
  trace_join(run, &grids);
  mark_senders(b, n, level->grids, run);
  pool scratch = {0};
  selection senders = select_marked(b->sends, n, &scratch, run);
  selection receivers = select_marked(b->receives, n, &scratch, run);
  int64_t shares = (int64_t)senders.count * level->grids;
  scratch.failed |= shares > INT32_MAX || receivers.count > INT32_MAX - 1 - r->rows;
  level->senders = senders.count;
  level->rows = receivers.count;
  level->sender = pool_array(arrays, senders.count, sizeof *level->sender);
  level->successor = pool_array(arrays, shares, sizeof *level->successor);
  level->vertex = pool_array(arrays, receivers.count, sizeof *level->vertex);
  if (!scratch.failed && !arrays->failed) {
    link_rows(b, n, &senders, &receivers, level, arrays, run);
    r->rows += level->rows;
  }
  pool_close(&scratch, arrays);
}

psssp_status routing_build(const ladder *grids, routing *result, pool *arrays, context *run) {
  int32_t n = grids->g->n;
  *result = (routing){*grids, n, pool_array(arrays, grids->levels, sizeof *result->level)};
  pool scratch = {.failed = arrays->failed};
  builder b = {cell_finder_new(grids, &scratch), pool_array(&scratch, n, sizeof *b.row_at),
               pool_array(&scratch, (int64_t)n * grids->grids, sizeof *b.target),
               pool_array(&scratch, n, sizeof *b.sends),
               pool_array(&scratch, n, sizeof *b.receives)};
  psssp_status status = pool_status(&scratch, run);
  if (status == PSSSP_OK) {
    groups_reset(b.row_at, n, run);
  }
  for (int32_t t = 0; status == PSSSP_OK && t < grids->levels; t++) {
    add_level(&b, t, result, arrays, run);
    status =
        !arrays->failed && step_stops(run, "routing", t) ? PSSSP_STOPPED : pool_status(arrays, run);
  }
  pool_release(&scratch);
  return status;
}

void routing_list_vertices(const routing *r, int32_t *vertex, const context *run) {
  groups_reset(vertex, r->grids.g->n, run);
  for (int32_t t = 0; t < r->grids.levels; t++) {
    const routing_level *level = &r->level[t];
    PARALLEL_FOR(run, i, level->rows) { vertex[level->first_row + i] = level->vertex[i]; }
  }
}
