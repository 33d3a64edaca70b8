#include "fast/flow/grid/pyramid/relax.h"

#include "fast/flow/step.h"
#include "fast/parallel/barrier.h"
#include "spec/base/team.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#define STEP_SHARE 0.2 /* of the mean |f| */
enum { SAMPLED_LINES = 64 };

/* Along an axis of weight w, the step is `step` / w^2. */
typedef struct line_step {
  float step;
  blend mix;
  bool potentials; /* the second half of an iteration; the first moves the flows */
} line_step;

VECTOR_BODY void step_edges(const grid_level *level, int axis, int64_t first, int64_t count,
                            line_step move) {
  const float *tail = level->potential + first;
  const float *head = tail + level->stride[axis];
  const float *anchor = level->anchor.along[axis] + first;
  float *flow = level->flow.along[axis] + first;
  float *reflected = level->spare.along[axis] + first;
  float bound = move.step / level->weight[axis];
  float step = bound / level->weight[axis];
#pragma omp simd
  for (int64_t i = 0; i < count; i++) {
    float change = flow_change(flow[i], step * (head[i] - tail[i]), bound, bound);
    reflected[i] = flow[i] + 2 * change;
    flow[i] = blend_in(move.mix, anchor[i], flow[i], change);
  }
}

VECTOR_BODY float pushed(const grid_level *level, int axis, int64_t i, const int64_t reach[AXES],
                         float step) {
  float rise = level->potential[i + reach[axis]] - level->potential[i];
  return level->flow.along[axis][i] + step / (level->weight[axis] * level->weight[axis]) * rise;
}

VECTOR_BODY void move_to(const grid_level *level, int axis, int64_t i, float target, blend mix) {
  float flow = level->flow.along[axis][i];
  level->spare.along[axis][i] = 2 * target - flow;
  level->flow.along[axis][i] = blend_in(mix, level->anchor.along[axis][i], flow, target - flow);
}

/* Compares by bits, since the compiler does not vectorise a root that follows a float's test. */
VECTOR_BODY float at_least_one(float square) {
  union {
    float value;
    int32_t bits;
  } given = {square}, one = {1};
  given.bits = given.bits > one.bits ? given.bits : one.bits;
  return given.value;
}

/* Shrinks each cell's flows together. `reach` is the stride, or 0 where there is no edge. */
VECTOR_BODY void step_cells(grid_level level, int64_t first, int64_t end, const int64_t reach[AXES],
                            line_step move, bool volume) {
#pragma omp simd
  for (int64_t i = first; i < end; i++) {
    float deep = volume ? pushed(&level, LAYER, i, reach, move.step) : 0;
    float down = pushed(&level, ROW, i, reach, move.step);
    float across = pushed(&level, COLUMN, i, reach, move.step);
    float z = deep * (level.weight[LAYER] / move.step);
    float y = down * (level.weight[ROW] / move.step);
    float x = across * (level.weight[COLUMN] / move.step);
    float kept = 1 - 1 / sqrtf(at_least_one(x * x + y * y + z * z));
    if (volume) {
      move_to(&level, LAYER, i, kept * deep, move.mix);
    }
    move_to(&level, ROW, i, kept * down, move.mix);
    move_to(&level, COLUMN, i, kept * across, move.mix);
  }
}

VECTOR_BODY float delivery(const grid_level *level, grid_flow flow, int64_t i, bool volume) {
  float sum = (flow.along[COLUMN][i - 1] - flow.along[COLUMN][i]) +
              (flow.along[ROW][i - level->stride[ROW]] - flow.along[ROW][i]);
  return volume ? sum + (flow.along[LAYER][i - level->stride[LAYER]] - flow.along[LAYER][i]) : sum;
}

/* M is the inverse of a bound on the eigenvalues: four times the sum of the axes' steps. */
VECTOR_BODY void step_potentials(grid_level level, int64_t first, line_step move, bool volume) {
  float bound = 0;
  for (int axis = volume ? LAYER : ROW; axis < AXES; axis++) {
    bound += 4 / (level.weight[axis] * level.weight[axis]);
  }
  float inverse = 1 / (bound * move.step);
#pragma omp simd
  for (int64_t i = first; i < first + level.size[COLUMN]; i++) {
    float change = inverse * (level.demand[i] - delivery(&level, level.spare, i, volume));
    level.potential[i] = blend_in(move.mix, level.potential_anchor[i], level.potential[i], change);
  }
}

VECTOR_BODY void step_line(const grid_level *level, int64_t line, line_step move, bool volume) {
  int64_t first = level_line(level, line);
  int64_t columns = level->size[COLUMN];
  bool deep = line / level->size[ROW] + 1 < level->size[LAYER];
  bool down = line % level->size[ROW] + 1 < level->size[ROW];
  if (move.potentials) {
    step_potentials(*level, first, move, volume);
  } else if (level->euclidean) {
    int64_t reach[AXES] = {level_cell(level, deep, 0), level_cell(level, 0, down), 1};
    step_cells(*level, first, first + columns - 1, reach, move, volume);
    reach[COLUMN] = 0;
    step_cells(*level, first + columns - 1, first + columns, reach, move, volume);
  } else {
    step_edges(level, COLUMN, first, columns - 1, move);
    step_edges(level, ROW, first, down ? columns : 0, move);
    if (deep) {
      step_edges(level, LAYER, first, columns, move);
    }
  }
}

VECTOR_BODY void step_any_line(const grid_level *level, int64_t line, line_step move) {
  if (first_axis(level->size) == LAYER) {
    step_line(level, line, move, true);
  } else {
    step_line(level, line, move, false);
  }
}

typedef void (*line_kernel)(const grid_level *level, int64_t line, line_step move);

static void line_baseline(const grid_level *level, int64_t line, line_step move) {
  step_any_line(level, line, move);
}
FOR_AVX2 static void line_avx2(const grid_level *level, int64_t line, line_step move) {
  step_any_line(level, line, move);
}
FOR_AVX512 static void line_avx512(const grid_level *level, int64_t line, line_step move) {
  step_any_line(level, line, move);
}

static void anchor_line(const grid_level *level, int64_t line) {
  int64_t first = level_line(level, line);
  size_t bytes = (size_t)level->size[COLUMN] * sizeof(float);
  memcpy(level->potential_anchor + first, level->potential + first, bytes);
  for (int axis = first_axis(level->size); axis < AXES; axis++) {
    memcpy(level->anchor.along[axis] + first, level->flow.along[axis] + first, bytes);
  }
}

static double mean_flow(const grid_level *level) {
  double sum = 0;
  double count = 0;
  int64_t lines = line_count(level->size);
  int64_t skip = 1 + lines / SAMPLED_LINES;
  skip += skip % level->size[ROW] == 0; /* or every layer would give the same row */
  for (int64_t line = 0; line < lines; line += skip) {
    for (int axis = first_axis(level->size); axis < AXES; axis++) {
      const float *flow = level->flow.along[axis] + level_line(level, line);
      for (int64_t c = 0; c < level->size[COLUMN]; c++) {
        sum += fabsf(flow[c]) * level->weight[axis];
      }
      count += level->size[COLUMN];
    }
  }
  return sum / count;
}

typedef struct epoch {
  barrier gate;
  const grid_level *level;
  line_kernel kernel;
  float step;
  int32_t iterations;
} epoch;

static void move_flows(const epoch *job, int64_t line, int32_t iteration, blend mix) {
  if (iteration == 0) {
    anchor_line(job->level, line);
  }
  job->kernel(job->level, line, (line_step){job->step, mix, false});
}

/* A line's potentials can move once its flows and those of the lines before it have, so one sweep
 * does both while the line is in cache. The flows that the next thread reads go first: those of the
 * last row, or in a volume of the last layer. */
static void relax_lines(epoch *job, int team, int me) {
  int64_t slabs = job->level->size[first_axis(job->level->size)];
  int64_t slab = line_count(job->level->size) / slabs;
  int64_t first = slabs * me / team * slab;
  int64_t end = slabs * (me + 1) / team * slab;
  for (int32_t iteration = 0; iteration < job->iterations; iteration++) {
    blend mix = blend_at(iteration, job->iterations);
    for (int64_t line = end - slab; line < end && first < end; line++) {
      move_flows(job, line, iteration, mix);
    }
    barrier_wait(&job->gate, team);
    for (int64_t line = first; line < end; line++) {
      if (line + slab < end) {
        move_flows(job, line, iteration, mix);
      }
      job->kernel(job->level, line, (line_step){job->step, mix, true});
    }
    barrier_wait(&job->gate, team);
  }
}

void level_relax(grid_level *level, int32_t iterations, vector_level vectors, const context *run) {
  static const line_kernel kernels[] = {[VECTORS_BASELINE] = line_baseline,
                                        [VECTORS_AVX2] = line_avx2,
                                        [VECTORS_AVX512] = line_avx512};
  epoch job = {.gate = BARRIER_INITIALIZER,
               .level = level,
               .kernel = kernels[vectors],
               .step = (float)(STEP_SHARE * mean_flow(level)),
               .iterations = iterations};
  if (isnormal(job.step)) {
#pragma omp parallel num_threads(team_size(barrier_team(level_threads(level, run))))
    relax_lines(&job, omp_get_num_threads(), omp_get_thread_num());
  }
  barrier_destroy(&job.gate);
}

void level_take_residual(grid_level *level, const context *run) {
  bool volume = first_axis(level->size) == LAYER;
#pragma omp parallel for num_threads(team_size(level_threads(level, run)))
  for (int64_t line = 0; line < line_count(level->size); line++) {
    int64_t first = level_line(level, line);
    for (int64_t i = first; i < first + level->size[COLUMN]; i++) {
      level->demand[i] -= delivery(level, level->flow, i, volume);
    }
  }
}
