/* Seeded properties: changes to an instance whose effect on the answer is known beforehand. They
 * need no reference, so they also run on graphs too large for its linear program. */
#include "cli/diff/exam.h"
#include "cli/generate/draws.h"
#include "spec/base/memory.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

/* An instance as arrays that a property may change, with room for one more vertex and edge. */
typedef struct variant {
  int32_t n;
  int64_t m;
  int32_t *tail;
  int32_t *head;
  int64_t *weight;
  int32_t exponent;
  int64_t *amount;
  int32_t *image;      /* what became of each of the old vertices */
  int64_t length_gain; /* the factors expected in distances and in masses */
  int64_t mass_gain;
  pool arrays;
} variant;

typedef void (*property)(variant *v, draws *random);

static variant variant_of(const graph *g, const demands *b) {
  variant v = {.n = g->n, .m = g->m, .exponent = g->exponent, .length_gain = 1, .mass_gain = 1};
  v.tail = pool_array(&v.arrays, g->m + 1, sizeof *v.tail);
  v.head = pool_array(&v.arrays, g->m + 1, sizeof *v.head);
  v.weight = pool_array(&v.arrays, g->m + 1, sizeof *v.weight);
  v.amount = pool_zeroed(&v.arrays, g->n + 1, sizeof *v.amount);
  v.image = pool_array(&v.arrays, g->n, sizeof *v.image);
  assert_false(v.arrays.failed);
  for (int64_t e = 0; e < g->m; e++) {
    v.tail[e] = g->tail[e];
    v.head[e] = g->head[e];
    v.weight[e] = g->low[e];
  }
  for (int32_t u = 0; u < g->n; u++) {
    v.amount[u] = b->amount[u];
    v.image[u] = u;
  }
  return v;
}

static void relabel(variant *v, draws *random) {
  draw_permutation(random, v->n, v->image);
  for (int64_t e = 0; e < v->m; e++) {
    v->tail[e] = v->image[v->tail[e]];
    v->head[e] = v->image[v->head[e]];
  }
  int64_t *moved = pool_array(&v->arrays, v->n, sizeof *moved);
  for (int32_t u = 0; u < v->n; u++) {
    moved[v->image[u]] = v->amount[u];
  }
  v->amount = moved;
}

static void scale_weights(variant *v, draws *random) {
  v->length_gain = draw_between(random, 2, 1000);
  for (int64_t e = 0; e < v->m; e++) {
    v->weight[e] *= v->length_gain;
  }
}

static void multiply_demands(variant *v, int64_t by) {
  for (int32_t u = 0; u < v->n; u++) {
    v->amount[u] *= by;
  }
}

static void scale_demands(variant *v, draws *random) {
  v->mass_gain = draw_between(random, 2, 1000);
  multiply_demands(v, v->mass_gain);
}

static void negate_demands(variant *v, draws *random) {
  (void)random;
  multiply_demands(v, -1);
}

static void subdivide_an_edge(variant *v, draws *random) {
  if (v->m > 0) {
    int64_t e = draw_between(random, 0, v->m - 1);
    v->weight[v->m] = draw_between(random, 0, v->weight[e]);
    v->weight[e] -= v->weight[v->m];
    v->head[v->m] = v->head[e];
    v->head[e] = v->tail[v->m] = v->n++;
    v->m++;
  }
}

static bounds cost(const graph *g, const demands *b, double eps) {
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = eps;
  options.threads = 1;
  answer *result = NULL;
  psssp_error error;
  assert_ok(psssp_flow(g, b, &options, &result, &error), &error);
  bounds found = flow_bounds(result);
  psssp_answer_free(result);
  return found;
}

static void assert_distances_follow(const graph *g, const graph *changed, const variant *v) {
  answer *before = NULL;
  answer *after = NULL;
  psssp_error error;
  assert_ok(psssp_sssp(g, &(int32_t){0}, 1, NULL, &before, &error), &error);
  assert_ok(psssp_sssp(changed, &v->image[0], 1, NULL, &after, &error), &error);
  for (int32_t u = 0; u < g->n; u++) {
    int64_t was = before->tree.distance[u];
    quantity now = {after->tree.distance[v->image[u]], after->length_exponent};
    quantity expected = {(int128)was * v->length_gain, before->length_exponent};
    assert_true(was == LENGTH_INFINITE ? now.digits == LENGTH_INFINITE
                                       : !exceeds(now, expected) && !exceeds(expected, now));
  }
  psssp_answer_free(before);
  psssp_answer_free(after);
}

static void assert_property(property change, const graph *g, const demands *b, draws *random) {
  variant v = variant_of(g, b);
  change(&v, random);
  graph *g2 = NULL;
  demands *b2 = NULL;
  psssp_error error;
  assert_ok(psssp_graph_from_integers(v.n, v.m, v.tail, v.head, v.weight, v.exponent, &g2, &error),
            &error);
  assert_ok(psssp_demands_from_integers(g2, v.amount, 0, NULL, &b2, &error), &error);
  assert_distances_follow(g, g2, &v);
  quantity expected = cost(g, b, 0).upper;
  expected.digits *= (int128)v.length_gain * v.mass_gain;
  bounds exact = cost(g2, b2, 0);
  bounds rough = cost(g2, b2, 0.01);
  assert_false(exceeds(exact.upper, expected) || exceeds(expected, exact.lower));
  assert_false(exceeds(rough.lower, expected) || exceeds(expected, rough.upper));
  psssp_demands_free(b2);
  psssp_graph_free(g2);
  pool_release(&v.arrays);
}

enum { SEEDS = 4 };

/* Small, but for one grid that auto gives to its approximate method. */
static graph *draw_graph(int family, draws *random) {
  bool large = family == 1 && random->seed == 0;
  return generated_graph(generate_family(family)->name, large ? 2500 : 2 + draw_below(random, 60),
                         draw_bits(random));
}

static demands *draw_demands(const graph *g, draws *random) {
  return generated_demands(g, generate_demand_kind(g->n > 100 ? 0 : draw_below(random, 6))->name,
                           draw_bits(random));
}

static void holds_on_every_family(void **state) {
  for (uint64_t seed = 0; seed < SEEDS; seed++) {
    draws random = {.seed = seed};
    for (int f = 0; generate_family(f) != NULL; f++) {
      graph *g = draw_graph(f, &random);
      demands *b = draw_demands(g, &random);
      assert_property(*(property *)*state, g, b, &random);
      psssp_demands_free(b);
      psssp_graph_free(g);
    }
  }
}

/* Demands from p to q, plus those from q to r, are those from p to r. Costs are compared as
 * rationals, since each answer has a unit of its own. */
static void assert_triangle(const graph *g, draws *random) {
  demands *first = draw_demands(g, random);
  demands *second = draw_demands(g, random);
  mpq_t detour;
  mpq_t leg;
  mpq_inits(detour, leg, NULL);
  rational_set(detour, cost(g, first, 0).upper);
  rational_set(leg, cost(g, second, 0).upper);
  mpq_add(detour, detour, leg);
  for (int32_t v = 0; v < g->n; v++) {
    first->amount[v] += second->amount[v];
  }
  rational_set(leg, cost(g, first, 0).upper);
  assert_true(mpq_cmp(leg, detour) <= 0);
  mpq_clears(detour, leg, NULL);
  psssp_demands_free(first);
  psssp_demands_free(second);
}

static void wasserstein_obeys_the_triangle_inequality(void **state) {
  (void)state;
  for (uint64_t seed = 0; seed < SEEDS; seed++) {
    draws random = {.seed = seed};
    for (int f = 0; generate_family(f) != NULL; f++) {
      graph *g = draw_graph(f, &random);
      assert_triangle(g, &random);
      psssp_graph_free(g);
    }
  }
}

#define PROPERTY(change)                                                                           \
  {                                                                                                \
#change, holds_on_every_family, NULL, NULL, &(property) { change }                             \
  }

int main(void) {
  const struct CMUnitTest tests[] = {
      PROPERTY(relabel),           PROPERTY(scale_weights),
      PROPERTY(scale_demands),     PROPERTY(negate_demands),
      PROPERTY(subdivide_an_edge), cmocka_unit_test(wasserstein_obeys_the_triangle_inequality),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
