/* R and R', level by level. These are the booster's inner loops, and most levels are small, so a
 * level that one thread will do does not pay for a parallel region. */
#include "fast/paper/routing/routing.h"

#include <string.h>

static void gather_incoming(const routing_level *level, int64_t first, int64_t end,
                            double *by_row) {
  double share = 1.0 / level->grids;
  for (int64_t i = first; i < end; i++) {
    double sum = 0;
    for (int32_t j = level->incoming.start[i]; j < level->incoming.start[i + 1]; j++) {
      sum += by_row[level->incoming.item[j]] * share;
    }
    by_row[level->first_row + i] = sum;
  }
}

/* Adds the same terms in the same order as gather_incoming, with no loop of varying length. */
static inline void scatter_outgoing(const routing_level *level, int32_t grids, double *by_row) {
  double share = 1.0 / grids;
  memset(by_row + level->first_row, 0, (size_t)level->rows * sizeof *by_row);
  for (int64_t i = 0; i < level->senders; i++) {
    double sent = by_row[level->sender[i]] * share;
    for (int32_t grid = 0; grid < grids; grid++) {
      by_row[level->successor[i * grids + grid]] += sent;
    }
  }
}

static inline void gather_successors(const routing_level *level, int32_t grids, int64_t first,
                                     int64_t end, double *by_row) {
  double share = 1.0 / grids;
  for (int64_t i = first; i < end; i++) {
    double sum = 0;
    for (int32_t grid = 0; grid < grids; grid++) {
      sum += by_row[level->successor[i * grids + grid]];
    }
    by_row[level->sender[i]] += sum * share;
  }
}

/* Counts the level as one round, and returns the threads worth starting for it. */
static int start_round(const routing_level *level, const context *run) {
  trace_count(run, (int64_t)level->senders * level->grids, level->senders > 0);
  return threads_for(run, level->senders);
}

void routing_multiply(const routing *r, double *by_row, const context *run) {
  for (int32_t t = 0; t < r->grids.levels; t++) {
    const routing_level *level = &r->level[t];
    int threads = start_round(level, run);
    if (threads == 1) {
      scatter_outgoing(level, level->grids, by_row);
      continue;
    }
#pragma omp parallel for num_threads(threads)
    for (int part = 0; part < threads; part++) {
      gather_incoming(level, (int64_t)level->rows * part / threads,
                      (int64_t)level->rows * (part + 1) / threads, by_row);
    }
  }
}

void routing_multiply_transposed(const routing *r, double *by_row, const context *run) {
  for (int32_t t = r->grids.levels - 1; t >= 0; t--) {
    const routing_level *level = &r->level[t];
    int threads = start_round(level, run);
    if (threads == 1) {
      gather_successors(level, level->grids, 0, level->senders, by_row);
      continue;
    }
#pragma omp parallel for num_threads(threads)
    for (int64_t block = 0; block < block_count(level->senders); block++) {
      gather_successors(level, level->grids, block * BLOCK_SIZE, block_end(block, level->senders),
                        by_row);
    }
  }
}
