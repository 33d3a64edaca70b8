#include "fast/flow/grid/polish/passes.h"

#include "spec/base/team.h"

#include <float.h>
#include <math.h>
#include <string.h>

typedef enum pass_kind { PASS_STEP, PASS_MEASURE, PASS_REWEIGHT } pass_kind;

typedef struct pass {
  pass_kind kind;
  blend mix;
  web_rule rule;
} pass;

/* The edges that one strand gives to a run of cells. */
typedef struct chunk {
  const strand *edges;
  int32_t first;
  int32_t count;
  const float *weight;
} chunk;

VECTOR_BODY const float *at_far_ends(chunk some, const float *array, float *restrict copy) {
  if (some.edges->reach == NULL) {
    return array + some.first + some.edges->way.offset;
  }
  const int32_t *reach = some.edges->reach + some.first;
  for (int64_t i = 0; i < some.count; i++) {
    copy[i] = array[some.first + i + reach[i]];
  }
  return copy;
}

/* Adds the amounts at the near ends, and `sign` times them at the far ones. */
VECTOR_BODY void add_at_ends(chunk some, const float *restrict amount, float sign, float *array) {
  float *near = array + some.first;
#pragma omp simd
  for (int64_t i = 0; i < some.count; i++) {
    near[i] += amount[i];
  }
  if (some.edges->reach == NULL) {
    float *far = near + some.edges->way.offset;
#pragma omp simd
    for (int64_t i = 0; i < some.count; i++) {
      far[i] += sign * amount[i];
    }
    return;
  }
  const int32_t *reach = some.edges->reach + some.first;
  for (int64_t i = 0; i < some.count; i++) {
    near[i + reach[i]] += sign * amount[i];
  }
}

VECTOR_BODY void step_chunk(const web *w, chunk some, blend mix) {
  float exchange[WEB_CHUNK];
  const float *far = at_far_ends(some, w->potential, exchange);
  const float *near = w->potential + some.first;
  const float *step = some.edges->step + some.first;
  const float *anchor = some.edges->anchor + some.first;
  float *flow = some.edges->flow + some.first;
#pragma omp simd
  for (int64_t i = 0; i < some.count; i++) {
    float bound = step[i] * some.weight[i];
    float change = flow_change(flow[i], step[i] * (far[i] - near[i]), bound, bound);
    exchange[i] = flow[i] + 2 * change;
    flow[i] = blend_in(mix, anchor[i], flow[i], change);
  }
  add_at_ends(some, exchange, -1, w->residual);
}

/* The sums are kept for each place in a chunk, so their order is that of any vector level. */
VECTOR_BODY void measure_chunk(const web *w, chunk some, float *cost, float *slackness) {
  float exchange[WEB_CHUNK];
  const float *far = at_far_ends(some, w->potential, exchange);
  const float *near = w->potential + some.first;
  const float *flow = some.edges->flow + some.first;
#pragma omp simd
  for (int64_t i = 0; i < some.count; i++) {
    float paid = fabsf(flow[i]) * some.weight[i];
    cost[i] += paid;
    slackness[i] += fabsf(paid - flow[i] * (far[i] - near[i]));
    exchange[i] = fabsf(flow[i]) / 2;
  }
  add_at_ends(some, flow, -1, w->residual);
  add_at_ends(some, exchange, 1, w->traffic);
}

/* Sums the steps in `inverse`, and the stiffness for the ladder in `residual`. */
VECTOR_BODY void reweight_chunk(const web *w, chunk some, web_rule rule) {
  float exchange[WEB_CHUNK];
  float copy[WEB_CHUNK];
  const float *far = at_far_ends(some, w->potential, exchange);
  const float *far_traffic = at_far_ends(some, w->traffic, copy);
  const float *near = w->potential + some.first;
  const float *traffic = w->traffic + some.first;
  const float *flow = some.edges->flow + some.first;
  float *step = some.edges->step + some.first;
  float stiffness = some.edges->cells_a_length * some.edges->cells_a_length / 2;
#pragma omp simd
  for (int64_t i = 0; i < some.count; i++) {
    float slack = some.weight[i] - fabsf(far[i] - near[i]);
    float price = some.weight[i] + (slack > 0 ? rule.slack_price : -1) * slack;
    float carried = fabsf(flow[i]) + rule.floor + rule.spill * sqrtf(traffic[i] * far_traffic[i]);
    float present = step[i] > 0 ? rule.gain : 0;
    step[i] = present * carried / (price + FLT_MIN) /* a missing chord weighs 0 */;
    exchange[i] = step[i] * stiffness * some.weight[i] * some.weight[i];
  }
  memcpy(some.edges->anchor + some.first, flow, (size_t)some.count * sizeof *flow);
  add_at_ends(some, step, 1, w->inverse);
  add_at_ends(some, exchange, 1, w->residual);
}

VECTOR_BODY void pass_over(const web *w, int32_t part, pass job) {
  float cost[WEB_CHUNK] = {0};
  float slackness[WEB_CHUNK] = {0};
  int32_t end = (int32_t)((int64_t)w->cells * (part + 1) / w->parts);
  int32_t start = (int32_t)((int64_t)w->cells * part / w->parts);
  for (int32_t first = start, count = 0; first < end; first += count) {
    count = (int32_t)lesser(WEB_CHUNK - first % WEB_CHUNK, end - first);
    for (const strand *edges = w->strand; edges < w->strand + w->strands; edges++) {
      chunk some = {edges, first, count, edges->weight + (edges->reach == NULL ? 0 : first)};
      if (job.kind == PASS_STEP) {
        step_chunk(w, some, job.mix);
      } else if (job.kind == PASS_MEASURE) {
        measure_chunk(w, some, cost, slackness);
      } else {
        reweight_chunk(w, some, job.rule);
      }
    }
  }
  w->sums[part] = (web_sums){0};
  for (int i = 0; i < WEB_CHUNK && job.kind == PASS_MEASURE; i++) {
    w->sums[part].cost += cost[i];
    w->sums[part].slackness += slackness[i];
  }
}

static void pass_baseline(const web *w, int32_t part, pass job) { pass_over(w, part, job); }
FOR_AVX2 static void pass_avx2(const web *w, int32_t part, pass job) { pass_over(w, part, job); }
FOR_AVX512 static void pass_avx512(const web *w, int32_t part, pass job) {
  pass_over(w, part, job);
}

/* Neighbouring parts add to the same cells, so the even ones go first. */
static void run_pass(const web *w, pass job, const context *run) {
  static void (*const versions[])(const web *, int32_t, pass) = {[VECTORS_BASELINE] = pass_baseline,
                                                                 [VECTORS_AVX2] = pass_avx2,
                                                                 [VECTORS_AVX512] = pass_avx512};
#pragma omp parallel num_threads(team_size((int)lesser(run->threads, (w->parts + 1) / 2)))
  for (int32_t parity = 0; parity < 2; parity++) {
#pragma omp for schedule(static)
    for (int32_t part = parity; part < w->parts; part += 2) {
      versions[w->vectors](w, part, job);
    }
  }
}

/* The margins are cleared too, since a flow that has diverged leaves NaN in them. */
static void fill_cells(const web *w, float *array, const float *source) {
  memset(array - w->margin, 0, ((size_t)w->cells + 2 * (size_t)w->margin) * sizeof *array);
  if (source != NULL) {
    memcpy(array, source, (size_t)w->cells * sizeof *array);
  }
}

web_sums web_measure(const web *w, const context *run) {
  fill_cells(w, w->residual, w->demand);
  fill_cells(w, w->traffic, NULL);
  run_pass(w, (pass){.kind = PASS_MEASURE}, run);
  web_sums sum = {0};
  for (int32_t part = 0; part < w->parts; part++) {
    sum.cost += w->sums[part].cost;
    sum.slackness += w->sums[part].slackness;
  }
  return sum;
}

void web_reweight(const web *w, web_rule rule, const context *run) {
  fill_cells(w, w->residual, NULL);
  fill_cells(w, w->inverse, NULL);
  run_pass(w, (pass){.kind = PASS_REWEIGHT, .rule = rule}, run);
  ladder_weigh(&w->rungs, rule.coarse_share, run);
#pragma omp parallel for simd num_threads(team_size(threads_for(run, w->cells)))
  for (int32_t v = 0; v < w->cells; v++) {
    w->inverse[v] = rule.fine_share / w->inverse[v];
    w->residual[v] = w->demand[v];
    w->potential_anchor[v] = w->potential[v];
  }
}

static void move_potentials(const web *w, int64_t first, int64_t count, blend mix) {
  const float *anchor = w->potential_anchor + first;
  float *potential = w->potential + first;
  float *change = w->residual + first;
#pragma omp simd
  for (int64_t i = 0; i < count; i++) {
    potential[i] = blend_in(mix, anchor[i], potential[i], change[i]);
  }
  memcpy(change, w->demand + first, (size_t)count * sizeof *change);
}

void web_step(const web *w, blend mix, const context *run) {
  run_pass(w, (pass){.kind = PASS_STEP, .mix = mix}, run);
  ladder_solve_coarse(&w->rungs, run);
  int64_t columns = w->size[COLUMN];
#pragma omp parallel for num_threads(team_size(threads_for(run, w->cells)))
  for (int64_t line = 0; line < line_count(w->size); line++) {
    ladder_lift(&w->rungs, 0, line);
    move_potentials(w, line * columns, columns, mix);
  }
}

void web_return_to_anchor(const web *w) {
  fill_cells(w, w->potential, w->potential_anchor);
  for (const strand *edges = w->strand; edges < w->strand + w->strands; edges++) {
    fill_cells(w, edges->flow, edges->anchor);
  }
}
