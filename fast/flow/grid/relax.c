#include "fast/flow/grid/relax.h"

#include "fast/flow/step.h"
#include "fast/parallel/barrier.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#define STEP_SHARE 0.2 /* of the mean |f| */
enum { SAMPLED_ROWS = 64 };

typedef struct row_step {
  float step;
  blend mix;
  bool potentials; /* the second half of an iteration; the first moves the flows */
} row_step;

VECTOR_BODY void step_edges(const float *tail, const float *head, int32_t count, row_step move,
                            float *flow, const float *anchor, float *reflected) {
#pragma omp simd
  for (int32_t i = 0; i < count; i++) {
    float change = flow_change(flow[i], move.step * (head[i] - tail[i]), move.step, move.step);
    reflected[i] = flow[i] + 2 * change;
    flow[i] = blend_in(move.mix, anchor[i], flow[i], change);
  }
}

VECTOR_BODY float delivery(grid_flow flow, int64_t i, int64_t stride) {
  return (flow.across[i - 1] - flow.across[i]) + (flow.down[i - stride] - flow.down[i]);
}

/* M is 1 / (8 step), since 8 bounds the eigenvalues of the grid's Laplacian. */
VECTOR_BODY void step_row(grid_level level, int64_t r, row_step move) {
  int64_t first = r * level.stride;
  float *potential = level.potential + first;
  if (move.potentials) {
    float inverse = 1 / (8 * move.step);
#pragma omp simd
    for (int64_t i = first; i < first + level.columns; i++) {
      float change = inverse * (level.demand[i] - delivery(level.spare, i, level.stride));
      level.potential[i] =
          blend_in(move.mix, level.potential_anchor[i], level.potential[i], change);
    }
    return;
  }
  step_edges(potential, potential + 1, level.columns - 1, move, level.flow.across + first,
             level.anchor.across + first, level.spare.across + first);
  step_edges(potential, potential + level.stride, r + 1 < level.rows ? level.columns : 0, move,
             level.flow.down + first, level.anchor.down + first, level.spare.down + first);
}

typedef void (*row_kernel)(const grid_level *level, int64_t r, row_step move);

static void row_baseline(const grid_level *level, int64_t r, row_step move) {
  step_row(*level, r, move);
}
FOR_AVX2 static void row_avx2(const grid_level *level, int64_t r, row_step move) {
  step_row(*level, r, move);
}
FOR_AVX512 static void row_avx512(const grid_level *level, int64_t r, row_step move) {
  step_row(*level, r, move);
}

static void anchor_row(const grid_level *level, int64_t r) {
  int64_t first = r * level->stride;
  size_t bytes = (size_t)level->columns * sizeof(float);
  memcpy(level->potential_anchor + first, level->potential + first, bytes);
  memcpy(level->anchor.across + first, level->flow.across + first, bytes);
  memcpy(level->anchor.down + first, level->flow.down + first, bytes);
}

static double mean_flow(const grid_level *level) {
  double sum = 0;
  double count = 0;
  for (int64_t r = 0; r < level->rows; r += 1 + level->rows / SAMPLED_ROWS) {
    for (int64_t i = r * level->stride; i < r * level->stride + level->columns; i++) {
      sum += fabsf(level->flow.across[i]) + fabsf(level->flow.down[i]);
    }
    count += 2.0 * level->columns;
  }
  return sum / count;
}

typedef struct epoch {
  barrier gate;
  const grid_level *level;
  row_kernel kernel;
  float step;
  int32_t iterations;
} epoch;

static void move_flows(const epoch *job, int64_t r, int32_t iteration, blend mix) {
  if (iteration == 0) {
    anchor_row(job->level, r);
  }
  job->kernel(job->level, r, (row_step){job->step, mix, false});
}

/* A row's potentials can move once its flows and those of the row above have, so one sweep does
 * both while the row is in cache. The last row's flows go first, for the thread below. */
static void relax_rows(epoch *job, int team, int me) {
  int64_t first = (int64_t)job->level->rows * me / team;
  int64_t end = (int64_t)job->level->rows * (me + 1) / team;
  for (int32_t iteration = 0; iteration < job->iterations; iteration++) {
    blend mix = blend_at(iteration, job->iterations);
    if (first < end) {
      move_flows(job, end - 1, iteration, mix);
    }
    barrier_wait(&job->gate, team);
    for (int64_t r = first; r < end; r++) {
      if (r + 1 < end) {
        move_flows(job, r, iteration, mix);
      }
      job->kernel(job->level, r, (row_step){job->step, mix, true});
    }
    barrier_wait(&job->gate, team);
  }
}

void level_relax(grid_level *level, int32_t iterations, vector_level vectors, const context *run) {
  static const row_kernel kernels[] = {
      [VECTORS_BASELINE] = row_baseline, [VECTORS_AVX2] = row_avx2, [VECTORS_AVX512] = row_avx512};
  epoch job = {.gate = BARRIER_INITIALIZER,
               .level = level,
               .kernel = kernels[vectors],
               .step = (float)(STEP_SHARE * mean_flow(level)),
               .iterations = iterations};
  if (isnormal(job.step)) {
#pragma omp parallel num_threads(team_size(barrier_team(level_threads(level, run))))
    relax_rows(&job, omp_get_num_threads(), omp_get_thread_num());
  }
  barrier_destroy(&job.gate);
}

void level_take_residual(grid_level *level, const context *run) {
#pragma omp parallel for num_threads(team_size(level_threads(level, run)))
  for (int64_t r = 0; r < level->rows; r++) {
    for (int64_t i = r * level->stride; i < r * level->stride + level->columns; i++) {
      level->demand[i] -= delivery(level->flow, i, level->stride);
    }
  }
}
