/* R and R', level by level. These are the booster's inner loops, and most levels are small, so a
 * level that one thread will do does not pay for a parallel region. */
#include "fast/paper/routing/routing.h"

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

void routing_multiply(const routing *r, double *by_row, const context *run) {
  for (int32_t t = 0; t < r->grids.levels; t++) {
    const routing_level *level = &r->level[t];
    if (level->senders > 0) {
      sum_groups(&level->incoming, by_row, 1.0 / level->grids, NULL, by_row + level->first_row,
                 run);
    }
  }
}

void routing_multiply_transposed(const routing *r, double *by_row, const context *run) {
  for (int32_t t = r->grids.levels - 1; t >= 0; t--) {
    const routing_level *level = &r->level[t];
    trace_count(run, (int64_t)level->senders * level->grids, level->senders > 0);
    int threads = threads_for(run, level->senders);
    if (threads == 1) {
      gather_successors(level, level->grids, 0, level->senders, by_row);
      continue;
    }
#pragma omp parallel for num_threads(team_size(threads))
    for (int64_t block = 0; block < block_count(level->senders); block++) {
      gather_successors(level, level->grids, block * BLOCK_SIZE, block_end(block, level->senders),
                        by_row);
    }
  }
}
