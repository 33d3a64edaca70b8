#include "fast/flow/grid/polish/chords.h"

#include "spec/base/team.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LANES = 16, NUMBER_BITS = 2 * MAX_CHORDS - 1 };

/* A chord gives way if its flow costs less than this many idle edges' would save in slack. */
#define RESTLESSNESS 10.0F

/* A heading or its opposite. */
typedef struct candidate {
  int64_t in_frame;
  int32_t offset;
  float weight;
  float inverse;
} candidate;

/* A copy of the potential, framed by NaN so that no comparison picks an edge that leaves it. */
typedef struct chooser {
  const web *w;
  web_rule rule;
  int64_t stride[AXES];
  float *framed;
  candidate *candidates;
  int32_t count;
} chooser;

static float *framed_line(const chooser *c, int64_t line) {
  return c->framed + line / c->w->size[ROW] * c->stride[LAYER] +
         line % c->w->size[ROW] * c->stride[ROW];
}

static void offer(const chooser *c, const strand *edges, int32_t v, const candidate *best) {
  const float *potential = c->w->potential;
  float slack = best->weight - fabsf(potential[v + best->offset] - potential[v]);
  float old_slack = edges->weight[v] - fabsf(potential[far_end(edges, v)] - potential[v]);
  float idle = c->rule.floor + c->rule.spill * c->w->traffic[v];
  if (edges->reach[v] == 0 ||
      fabsf(edges->flow[v]) * edges->weight[v] < RESTLESSNESS * (old_slack - slack) * idle) {
    edges->reach[v] = best->offset;
    edges->weight[v] = best->weight;
    edges->step[v] = 1;
    edges->flow[v] = 0;
  }
}

/* By how much a slope exceeds a half, with a candidate's number in the last bits, so that one
 * maximum finds both. */
typedef union numbered_slope {
  float slope;
  int32_t bits;
} numbered_slope;

VECTOR_BODY float numbered(float slope, int32_t candidate_number) {
  numbered_slope both = {slope};
  both.bits = (both.bits & ~NUMBER_BITS) | candidate_number;
  return both.slope;
}

VECTOR_BODY void choose_in_line(const chooser *c, int64_t line) {
  const web *w = c->w;
  int32_t strands = w->strands - w->straight;
  for (int64_t column = 0; column < w->size[COLUMN]; column += LANES) {
    const float *near = framed_line(c, line) + column;
    for (int32_t s = 0; s < strands; s++) {
      float steepest[LANES] = {0};
      for (int32_t k = s; k < c->count; k += strands) {
        const float *far = near + c->candidates[k].in_frame;
        float inverse = c->candidates[k].inverse;
#pragma omp simd
        for (int i = 0; i < LANES; i++) {
          float slope = numbered(fabsf(far[i] - near[i]) * inverse - 0.5F, k);
          steepest[i] = slope > steepest[i] ? slope : steepest[i];
        }
      }
      for (int64_t i = 0; i < lesser(LANES, w->size[COLUMN] - column); i++) {
        numbered_slope best = {steepest[i]};
        if (best.slope > 0) {
          offer(c, &w->strand[w->straight + s], (int32_t)(line * w->size[COLUMN] + column + i),
                &c->candidates[best.bits & NUMBER_BITS]);
        }
      }
    }
  }
}

static void choose_baseline(const chooser *c, int64_t line) { choose_in_line(c, line); }
FOR_AVX2 static void choose_avx2(const chooser *c, int64_t line) { choose_in_line(c, line); }
FOR_AVX512 static void choose_avx512(const chooser *c, int64_t line) { choose_in_line(c, line); }

/* Neighbouring lines share the frame between them, and so do layers. */
static bool frame(chooser *c, pool *arrays) {
  const web *w = c->w;
  int64_t lead = 0;
  int64_t stride = 1;
  for (int axis = COLUMN; axis >= 0; axis--) {
    int64_t width = 0;
    for (int32_t k = 0; k < w->chord_count; k++) {
      width = abs(w->chords[k].cells[axis]) > width ? abs(w->chords[k].cells[axis]) : width;
    }
    c->stride[axis] = stride;
    lead += width * stride;
    stride *= w->size[axis] + width;
  }
  int64_t floats = stride + 2 * lead + LANES;
  float *block = pool_array(arrays, floats, sizeof *block);
  c->candidates = pool_array(arrays, c->count, sizeof *c->candidates);
  if (arrays->failed) {
    return false;
  }
  for (int64_t i = 0; i < floats; i++) {
    block[i] = NAN;
  }
  c->framed = block + lead;
  for (int64_t line = 0; line < line_count(w->size); line++) {
    memcpy(framed_line(c, line), w->potential + line * w->size[COLUMN],
           (size_t)w->size[COLUMN] * sizeof *block);
  }
  for (int32_t k = 0; k < c->count; k++) {
    const heading *way = &w->chords[k % w->chord_count];
    int32_t sign = k < w->chord_count ? 1 : -1;
    int64_t in_frame = way->cells[LAYER] * c->stride[LAYER] + way->cells[ROW] * c->stride[ROW] +
                       way->cells[COLUMN];
    c->candidates[k] =
        (candidate){sign * in_frame, sign * way->offset, way->weight, 1 / way->weight};
  }
  return true;
}

bool chords_choose(const web *w, web_rule rule, const context *run) {
  static void (*const versions[])(const chooser *, int64_t) = {[VECTORS_BASELINE] = choose_baseline,
                                                               [VECTORS_AVX2] = choose_avx2,
                                                               [VECTORS_AVX512] = choose_avx512};
  if (w->chord_count == 0) {
    return true;
  }
  chooser c = {.w = w, .rule = rule, .count = 2 * w->chord_count};
  pool arrays = {0};
  bool enough = frame(&c, &arrays);
  int64_t lines = enough ? line_count(w->size) : 0;
#pragma omp parallel for num_threads(team_size(threads_for(run, w->cells)))
  for (int64_t line = 0; line < lines; line++) {
    versions[w->vectors](&c, line);
  }
  pool_release(&arrays);
  return enough;
}
