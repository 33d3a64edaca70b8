#include "fast/paper/embed/bourgain.h"

#include "fast/paper/trace/trace.h"
#include "spec/numbers/random.h"

enum { STREAM_SIGNS, STREAM_SETS, STREAM_CALLS };

static int32_t rates_for(int32_t n) { return n < 2 ? 0 : bit_length((uint64_t)n - 1); }

int32_t bourgain_sets(int32_t n, int32_t trials) { return rates_for(n) * trials; }

/* Takes each vertex with probability 2^-rate. False if that is none. */
static bool sample(int32_t n, int32_t rate, uint64_t seed, uint8_t *is_source, const context *run) {
  int found = 0;
  PARALLEL_WITH(run, v, n, reduction(| : found)) {
    is_source[v] = random_bits(seed, 0, (uint64_t)v) >> (64 - rate) == 0;
    found |= is_source[v];
  }
  return found;
}

psssp_status bourgain_embed(int32_t n, embedding_shape shape, const potential_oracle *oracle,
                            uint64_t seed, embedding *x, pool *arrays, context *run) {
  pool scratch = {0};
  projection sums =
      projection_start(n, shape.dimensions, random_bits(seed, STREAM_SIGNS, 0), &scratch);
  uint8_t *is_source = pool_array(&scratch, n, sizeof *is_source);
  int64_t *potential = pool_array(&scratch, n, sizeof *potential);
  psssp_status status = pool_status(&scratch, run);
  branches calls;
  trace_fork(run, &calls);
  for (int32_t set = 0; status == PSSSP_OK && set < bourgain_sets(n, shape.trials); set++) {
    int32_t rate = 1 + set / shape.trials;
    if (step_stops(run, "embedding", set)) {
      status = PSSSP_STOPPED;
    } else if (sample(n, rate, random_bits(seed, STREAM_SETS, (uint64_t)set), is_source, run)) {
      status = oracle->solve(oracle->state, is_source,
                             random_bits(seed, STREAM_CALLS, (uint64_t)set), potential, run);
      if (status == PSSSP_OK) {
        projection_add(&sums, potential, 1, run);
      }
    }
    trace_branch(run, &calls);
  }
  trace_join(run, &calls);
  if (status == PSSSP_OK) {
    *x = projection_finish(&sums, arrays, run);
    status = pool_status(arrays, run);
  }
  pool_release(&scratch);
  return status;
}

typedef struct searched {
  const exact_search *search;
  const graph *g;
  struct path_layout *layout;
} searched;

static psssp_status solve_by_search(const void *state, const uint8_t *is_source, uint64_t seed,
                                    int64_t *potential, context *run) {
  (void)seed;
  const searched *exact = state;
  int32_t n = exact->g->n;
  stage outer = trace_enter(run, STAGE_STEPPING, exact->g->m);
  trace_search(run, n, exact->g->m);
  PARALLEL_FOR(run, v, n) { potential[v] = is_source[v] ? 0 : LENGTH_INFINITE; }
  psssp_status status = exact->search->lower(exact->layout, potential, NULL, run);
  PARALLEL_FOR(run, v, n) { potential[v] = potential[v] == LENGTH_INFINITE ? 0 : potential[v]; }
  trace_leave(run, outer);
  return status;
}

psssp_status embed_by_search(const exact_search *search, const graph *g, embedding_shape shape,
                             uint64_t seed, embedding *x, pool *arrays, context *run) {
  searched exact = {search, g, NULL};
  psssp_status status = search->lay_out(g, g->high, &exact.layout, run);
  if (status == PSSSP_OK) {
    potential_oracle oracle = {&exact, solve_by_search};
    status = bourgain_embed(g->n, shape, &oracle, seed, x, arrays, run);
  }
  search->release(exact.layout);
  return status;
}
