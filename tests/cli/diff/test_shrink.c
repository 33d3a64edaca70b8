/* Shrinking reaches the least instance with a given flaw. */
#include "cli/diff/shrink.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <stdlib.h>

static bool has_cycle(void *user, const instance *candidate) {
  (void)user;
  int32_t component[200];
  return candidate->g->m > candidate->g->n - graph_components(candidate->g, false, component);
}

static bool has_two_senders_and_two_sources(void *user, const instance *candidate) {
  (void)user;
  int senders = 0;
  for (int32_t v = 0; v < candidate->g->n; v++) {
    senders += candidate->b->amount[v] < 0;
  }
  return senders >= 2 && candidate->source_count >= 2;
}

static instance start(const char *family) {
  instance given = {
      .g = generated_graph(family, 200, 1), .sources = {5, 50, 99}, .source_count = 3};
  given.b = generated_demands(given.g, "wide", 1);
  return given;
}

static void a_cycle_becomes_a_unit_triangle(void **state) {
  (void)state;
  instance given = start("decimal-weights");
  instance least;
  assert_true(shrink(&given, has_cycle, NULL, 600, &least));
  assert_true(least.g->n == 3 && least.g->m == 3 && least.source_count == 1);
  for (int i = 0; i < 3; i++) {
    assert_true(least.g->low[i] == 1 && least.g->exponent == 0 && least.b->amount[i] == 0);
  }
  instance_free(&least);
  instance_free(&given);
}

static void demands_and_sources_shrink_too(void **state) {
  (void)state;
  instance given = start("expander");
  instance least;
  assert_true(shrink(&given, has_two_senders_and_two_sources, NULL, 600, &least));
  assert_true(least.g->n <= 6 && least.g->m == 2 && least.source_count == 2);
  int64_t mass = 0;
  for (int32_t v = 0; v < least.g->n; v++) {
    mass += llabs(least.b->amount[v]);
  }
  assert_int_equal(mass, 4);
  instance_free(&least);
  instance_free(&given);
}

static void a_sound_instance_does_not_shrink(void **state) {
  (void)state;
  instance given = start("tree");
  instance least;
  assert_false(shrink(&given, has_cycle, NULL, 600, &least));
  assert_null(least.g);
  instance_free(&given);
}

static void without_time_the_copy_comes_back(void **state) {
  (void)state;
  instance given = start("cycle");
  instance least;
  assert_true(shrink(&given, has_cycle, NULL, 0, &least));
  assert_int_equal(least.g->m, given.g->m);
  instance_free(&least);
  instance_free(&given);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_cycle_becomes_a_unit_triangle),
      cmocka_unit_test(demands_and_sources_shrink_too),
      cmocka_unit_test(a_sound_instance_does_not_shrink),
      cmocka_unit_test(without_time_the_copy_comes_back),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
