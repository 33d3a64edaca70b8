/* Each M against the Laplacian that it stands in for, and each vector kernel against scalar code.
 */
#include "fast/flow/booster/kernels.h"
#include "fast/flow/factor/factor.h"
#include "fast/flow/factor/grounded.h"
#include "spec/numbers/random.h"
#include "tests/support/stage_fixture.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

typedef struct laplacian {
  fixture f;
  partition split;
  float *step;
} laplacian;

static laplacian laplacian_of(const char *family, int32_t n, int32_t part_size) {
  laplacian l = {.f = fixture_generated(family, n, 1)};
  assert_true(partition_build(l.f.g, part_size, &l.split));
  l.step = fixture_array(&l.f, l.f.g->m, sizeof *l.step);
  for (int64_t e = 0; e < l.f.g->m; e++) {
    l.step[e] = 1 / (float)l.f.g->low[e];
  }
  return l;
}

static void laplacian_free(laplacian *l) {
  partition_free(&l->split);
  fixture_free(&l->f);
}

/* L x for a random x, and in `energy` x' L x. */
static double *random_divergence(laplacian *l, uint64_t seed, double *energy) {
  const graph *g = l->f.g;
  double *divergence = fixture_array(&l->f, l->split.length, sizeof *divergence);
  *energy = 0;
  for (int64_t e = 0; e < g->m; e++) {
    double rise =
        random_unit(seed, 0, (uint64_t)g->head[e]) - random_unit(seed, 0, (uint64_t)g->tail[e]);
    divergence[g->head[e]] += l->step[e] * rise;
    divergence[g->tail[e]] -= l->step[e] * rise;
    *energy += l->step[e] * rise * rise;
  }
  return divergence;
}

static double form(laplacian *l, const preconditioner *inverse, const double *x, const double *y) {
  double *image = fixture_array(&l->f, l->split.length, sizeof *image);
  memcpy(image, y, (size_t)l->split.n * sizeof *image);
  inverse->apply(inverse->state, image, &l->f.run);
  double sum = 0;
  for (int32_t v = 0; v < l->split.n; v++) {
    sum += x[v] * image[v];
  }
  return sum;
}

/* M is symmetric, and (L x)' M (L x) is within the tolerance of x' L x. */
static void assert_near_inverse(laplacian *l, const preconditioner *inverse, double tolerance) {
  assert_int_equal(inverse->rebuild(inverse->state, l->step, &l->f.run), PSSSP_OK);
  double energy = 0;
  const double *other = random_divergence(l, 2, &energy);
  const double *divergence = random_divergence(l, 1, &energy);
  assert_true(fabs(form(l, inverse, divergence, divergence) / energy - 1) <= tolerance);
  assert_true(fabs(form(l, inverse, divergence, other) - form(l, inverse, other, divergence)) <=
              1e-9 * energy);
}

static void assert_factor_near_inverse(const char *family, int32_t n, int32_t part_size,
                                       double tolerance) {
  laplacian l = laplacian_of(family, n, part_size);
  preconditioner inverse;
  assert_int_equal(factor_start(l.f.g, &l.split, &inverse, &l.f.run), PSSSP_OK);
  assert_near_inverse(&l, &inverse, tolerance);
  inverse.shed(inverse.state);
  assert_near_inverse(&l, &inverse, tolerance);
  factor_free(&inverse);
  laplacian_free(&l);
}

static void elimination_is_exact_without_cliques(void **state) {
  (void)state;
  assert_factor_near_inverse("cycle", 500, 500, 1e-5);
  assert_factor_near_inverse("path", 500, 500, 1e-5);
}

static void sampled_elimination_is_near_the_inverse(void **state) {
  (void)state;
  assert_factor_near_inverse("weighted-grid", 2500, 400, 0.05);
  assert_factor_near_inverse("components", 2000, 300, 0.05);
  assert_factor_near_inverse("complete", 150, 40, 0.05);
  assert_factor_near_inverse("power-law", 1500, 400, 0.05);
}

static void the_grounded_forest_is_near_the_inverse_of_an_expander(void **state) {
  (void)state;
  static const char *const families[] = {"tree", "expander"};
  for (int i = 0; i < 2; i++) {
    laplacian l = laplacian_of(families[i], 2000, 2000);
    preconditioner inverse;
    assert_int_equal(grounded_start(l.f.g, &inverse, &l.f.run), PSSSP_OK);
    assert_near_inverse(&l, &inverse, i == 0 ? 1e-5 : 0.1);
    grounded_free(&inverse);
    laplacian_free(&l);
  }
}

enum { LANES = 77 };

static float draw(uint64_t stream, int i) {
  return (float)(8 * random_unit(3, stream, (uint64_t)i) - 4);
}

static void assert_edge_kernel(booster_kernels kernels, blend mix) {
  float weight[LANES], step[LANES], anchor[LANES], flow[LANES], exchange[LANES];
  float movement[LANES] = {0};
  for (int i = 0; i < LANES; i++) {
    weight[i] = fabsf(draw(0, i));
    step[i] = fabsf(draw(1, i));
    anchor[i] = draw(2, i);
    flow[i] = draw(3, i);
    exchange[i] = draw(4, i);
  }
  kernels.edges(&(edge_chunk){LANES, weight, weight, step, anchor, flow, exchange, movement}, mix);
  for (int i = 0; i < LANES; i++) {
    float pushed = draw(3, i) + step[i] * draw(4, i);
    float change = copysignf(fmaxf(fabsf(pushed) - step[i] * weight[i], 0), pushed) - draw(3, i);
    assert_true(exchange[i] == draw(3, i) + 2 * change);
    assert_true(movement[i] == change * (change / step[i]));
    assert_true(flow[i] ==
                (1 - mix.keep) * anchor[i] + mix.keep * (draw(3, i) + mix.reach * change));
  }
}

static void assert_vertex_kernel(booster_kernels kernels, blend mix) {
  double demand[LANES], anchor[LANES], potential[LANES], exchange[LANES];
  for (int i = 0; i < LANES; i++) {
    demand[i] = draw(0, i);
    anchor[i] = draw(1, i);
    potential[i] = draw(2, i);
    exchange[i] = draw(3, i);
  }
  kernels.vertices(&(vertex_chunk){LANES, demand, anchor, potential, exchange}, mix, 0.3);
  for (int i = 0; i < LANES; i++) {
    double moved = draw(2, i) + mix.reach * 0.3 * draw(3, i);
    assert_true(potential[i] == anchor[i] + mix.keep * (moved - anchor[i]));
    assert_true(exchange[i] == demand[i]);
  }
}

static void every_vector_kernel_rounds_as_scalar_code_does(void **state) {
  (void)state;
  for (vector_level level = VECTORS_BASELINE; level <= vectors_supported(); level++) {
    assert_edge_kernel(booster_kernels_for(level), blend_at(3, 12));
    assert_vertex_kernel(booster_kernels_for(level), blend_at(3, 12));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(elimination_is_exact_without_cliques),
      cmocka_unit_test(sampled_elimination_is_near_the_inverse),
      cmocka_unit_test(the_grounded_forest_is_near_the_inverse_of_an_expander),
      cmocka_unit_test(every_vector_kernel_rounds_as_scalar_code_does),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
