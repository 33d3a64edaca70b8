/* An embedding's claims, and the rescaling that makes its contraction 1.
 *
 * The coordinates are multiplied by a whole number, and their unit moves by a power of ten. That
 * is exact, so one pass over the pairs is enough, and with five digits in the multiplier the
 * distortion grows by at most a part in ten thousand. */
#include "api/measure.h"

#include "api/bound.h"
#include "oracle/check/pairs.h"
#include "oracle/check/units.h"
#include "spec/numbers/decimal_convert.h"

enum { MULTIPLIER_DIGITS = 5, MULTIPLIER_PARTS = 100000, ROOMY_BITS = 40, EDGE_BITS = 20 };

static const factor one = {1, 0};

/* |x_u - x_v|_1, or |x_u|_1 if v is NO_VERTEX. */
static int128 l1_distance(const embedding_answer *embedding, int32_t u, int32_t v) {
  int64_t dimensions = embedding->dimensions;
  int128 sum = 0;
  for (int64_t i = 0; i < dimensions; i++) {
    int64_t a = embedding->coordinate[u * dimensions + i];
    int64_t b = v == NO_VERTEX ? 0 : embedding->coordinate[v * dimensions + i];
    sum += a > b ? (uint64_t)a - (uint64_t)b : (uint64_t)b - (uint64_t)a;
  }
  return sum;
}

static int128 greatest_norm(int32_t n, const embedding_answer *embedding) {
  int128 greatest = 0;
  for (int32_t v = 0; v < n; v++) {
    int128 norm = l1_distance(embedding, v, NO_VERTEX);
    greatest = norm > greatest ? norm : greatest;
  }
  return greatest;
}

/* Leaves room for the multiplier by dropping low bits, as long as no edge will miss them. */
static void make_room(const graph *g, embedding_answer *embedding) {
  int128 greatest = greatest_norm(g->n, embedding);
  int128 shortest = LENGTH_LIMIT;
  for (int64_t e = 0; e < g->m && greatest >> ROOMY_BITS != 0; e++) {
    int128 length = l1_distance(embedding, g->tail[e], g->head[e]);
    shortest = length > 0 && length < shortest ? length : shortest;
  }
  int bits = 0;
  while (greatest >> (ROOMY_BITS + bits) != 0 && shortest >> (EDGE_BITS + bits) != 0) {
    bits++;
  }
  for (int64_t i = 0; bits > 0 && i < (int64_t)g->n * embedding->dimensions; i++) {
    embedding->coordinate[i] >>= bits;
  }
}

typedef struct spread {
  factor contraction;
  int64_t farthest;
} spread;

typedef struct survey {
  int32_t n;
  const embedding_answer *embedding;
  spread *by_source;
} survey;

static void survey_source(void *user, int32_t index, const search *found, int32_t first) {
  const survey *all = user;
  bound contraction = bound_from((factor){0, 0});
  int64_t farthest = 0;
  for (int32_t v = first; v < all->n; v++) {
    int64_t distance = found->tree.distance[v];
    if (distance != LENGTH_INFINITE) {
      bound_cover(&contraction, distance, l1_distance(all->embedding, found->tree.sources[0], v));
      farthest = distance > farthest ? distance : farthest;
    }
  }
  all->by_source[index] = (spread){contraction.value, farthest};
}

static psssp_status measure_spread(const graph *g, const embedding_answer *embedding, spread *worst,
                                   pool *arrays, context *run) {
  int32_t count = pairs_source_count(g->n, embedding->sampled);
  survey all = {g->n, embedding, pool_array(arrays, count, sizeof *all.by_source)};
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  psssp_status status =
      pairs_visit(g, embedding->sampled, run->threads, survey_source, &all, run->error);
  for (int32_t i = 0; i < count && status == PSSSP_OK; i++) {
    spread seen = all.by_source[i];
    if (!factor_at_most(seen.contraction, worst->contraction)) {
      worst->contraction = seen.contraction;
    }
    worst->farthest = seen.farthest > worst->farthest ? seen.farthest : worst->farthest;
  }
  return status;
}

/* Whether weights rounded up to a unit 10^places times larger grow by under one part each. */
static bool coarsens_harmlessly(const graph *g, int32_t places) {
  uint64_t least = decimal_floor(decimal_from_integer(MULTIPLIER_PARTS, places), 0);
  for (int64_t e = 0; e < g->m; e++) {
    if (g->high[e] > 0 && (uint64_t)g->high[e] < least) {
      return false;
    }
  }
  return true;
}

/* Finds the unit, 10^places times finer, and the multiplier that bring a contraction above 0 to 1.
 * Returns 0 if the 64-bit range has no room for any. */
static uint64_t choose_multiplier(const graph *g, spread worst, int128 norm, int32_t *places) {
  decimal scale = decimal_from_integer(worst.contraction.digits, worst.contraction.exponent);
  int32_t finest = MULTIPLIER_DIGITS - decimal_decade(scale);
  finest = finest < -scale.exponent ? finest : -scale.exponent;
  for (*places = finest > 0 ? finest : 0; decimal_floor(scale, -*places) > 0; --*places) {
    uint64_t multiplier = decimal_ceiling(scale, -*places);
    multiplier += *places < 0 ? multiplier / MULTIPLIER_PARTS + 1 : 0;
    if (norm <= LENGTH_LIMIT / multiplier &&
        decimal_ceiling(decimal_from_integer(worst.farthest, *places), 0) <= LENGTH_LIMIT) {
      return *places >= 0 || coarsens_harmlessly(g, -*places) ? multiplier : 0;
    }
  }
  return 0;
}

static void rescale(const graph *g, spread worst, answer *result, context *run) {
  embedding_answer *embedding = &result->embedding;
  embedding->contraction = worst.contraction.digits == 0 ? one : worst.contraction;
  if (worst.contraction.digits <= 0) {
    return;
  }
  int32_t places = 0;
  uint64_t multiplier = choose_multiplier(g, worst, greatest_norm(g->n, embedding), &places);
  if (multiplier == 0) {
    if (!factor_at_most(worst.contraction, one)) {
      context_warn(run, "the weights span too wide a range to rescale the embedding in 64 bits, "
                        "so it contracts; its distortion still holds");
    }
    return;
  }
  for (int64_t i = 0; i < (int64_t)g->n * embedding->dimensions; i++) {
    embedding->coordinate[i] *= (int64_t)multiplier;
  }
  result->length_exponent -= places;
  embedding->contraction = one;
}

static psssp_status measure_expansion(const graph *g, answer *result, psssp_error *error) {
  pool arrays = {0};
  graph view = graph_in_unit(g, result->length_exponent, &arrays);
  bound expansion = bound_from((factor){0, 0});
  for (int64_t e = 0; e < g->m && !arrays.failed; e++) {
    bound_cover(&expansion, l1_distance(&result->embedding, g->tail[e], g->head[e]), view.low[e]);
  }
  result->embedding.expansion = expansion.value.digits == 0 ? one : expansion.value;
  psssp_status status = arrays.failed ? FAIL_NO_MEMORY(error) : PSSSP_OK;
  pool_release(&arrays);
  return status;
}

psssp_status measure_embedding(const graph *g, answer *result, context *run) {
  embedding_answer *embedding = &result->embedding;
  embedding->sampled = g->n > ALL_PAIRS_VERTICES && !pairs_sample_is_blind(g);
  make_room(g, embedding);
  pool arrays = {0};
  graph view = graph_in_unit(g, result->length_exponent, &arrays);
  spread worst = {{0, 0}, 0};
  psssp_status status = measure_spread(&view, embedding, &worst, &arrays, run);
  if (status == PSSSP_OK) {
    rescale(&view, worst, result, run);
  }
  pool_release(&arrays);
  return status == PSSSP_OK ? measure_expansion(g, result, run->error) : status;
}
