/* The kernel stops a wrong answer before the judges see it, so a sound run never shows that they
 * can say no. Here each gets a right answer, and then that answer with one thing wrong. */
#include "cli/diff/judge.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

typedef struct bench {
  instance given;
  case_settings asked;
  psssp_error error;
  exam e;
  psssp_options options;
  answer *result;
} bench;

static int set_up(void **state) {
  static bench b;
  b = (bench){.given = {.g = generated_graph("weighted-grid", 16, 1), .source_count = 1},
              .asked = {.k = 50, .threads = 1, .lp_edges = 100, .timeout = 600}};
  b.given.b = generated_demands(b.given.g, "one-source", 1);
  b.e = (exam){.given = &b.given, .asked = &b.asked, .error = &b.error};
  b.options = exam_options(&b.e);
  *state = &b;
  return 0;
}

static int tear_down(void **state) {
  bench *b = *state;
  psssp_answer_free(b->result);
  exam_finish(&b->e);
  instance_free(&b->given);
  return 0;
}

static void assert_rejected(const bench *b, psssp_status status, const char *words) {
  assert_int_equal(status, PSSSP_REJECTED);
  if (strstr(b->error.message, words) == NULL) {
    fail_msg("\"%s\" lacks \"%s\"", b->error.message, words);
  }
}

static void trees(void **state) {
  bench *b = *state;
  assert_ok(psssp_sssp(b->given.g, b->given.sources, 1, &b->options, &b->result, &b->error),
            &b->error);
  assert_ok(judge_tree(&b->e, b->result, 0), &b->error);
  int64_t distance[16];
  int64_t potential[16];
  memcpy(distance, b->result->tree.distance, sizeof distance);
  memcpy(potential, distance, sizeof potential);
  answer doctored = *b->result;
  doctored.tree.distance = distance;
  doctored.tree.potential = potential;
  distance[15] += 1;
  assert_rejected(b, judge_tree(&b->e, &doctored, 0), "vertex 16 has distance");
  assert_ok(judge_tree(&b->e, &doctored, 0.1), &b->error);
  distance[15] -= 2;
  assert_rejected(b, judge_tree(&b->e, &doctored, 0.1), "vertex 16 has distance");
  distance[15] = LENGTH_INFINITE;
  assert_rejected(b, judge_tree(&b->e, &doctored, 0), "only Dijkstra reaches vertex 16");
  distance[15] = potential[15];
  potential[15] /= 5;
  assert_rejected(b, judge_tree(&b->e, &doctored, 8), "the potential changes by");
}

static void flows(void **state) {
  bench *b = *state;
  assert_ok(psssp_flow(b->given.g, b->given.b, &b->options, &b->result, &b->error), &b->error);
  assert_ok(judge_flow(&b->e, b->result, 0), &b->error);
  flow_answer *pair = &b->result->flow;
  int128 optimum = total_value(pair->upper);
  pair->upper = total_of(optimum - 1);
  assert_rejected(b, judge_flow(&b->e, b->result, -1), "miss the optimum");
  pair->upper = total_of(optimum);
  pair->lower = total_of(optimum + 1);
  assert_rejected(b, judge_flow(&b->e, b->result, -1), "miss the optimum");
  pair->lower = total_of(optimum / 2);
  assert_ok(judge_flow(&b->e, b->result, -1), &b->error);
  assert_rejected(b, judge_flow(&b->e, b->result, 0.9), "above eps");
  memset(pair->potential, 0, 16 * sizeof *pair->potential);
  assert_rejected(b, judge_flow(&b->e, b->result, -1), "do not bear out");
  pair->potential[3] = LENGTH_LIMIT;
  assert_rejected(b, judge_flow(&b->e, b->result, -1), "the potential changes by");
  pair->flow[0]++;
  assert_rejected(b, judge_flow(&b->e, b->result, -1), "vertex 1 receives");
}

static void dijkstra_and_the_linear_program_agree_on_one_source(void **state) {
  bench *b = *state;
  assert_ok(exam_find_optimum(&b->e), &b->error);
  quantity by_program = b->e.optimum.upper;
  b->e.optimum_known = false;
  b->asked.lp_edges = 0;
  assert_ok(exam_find_optimum(&b->e), &b->error);
  assert_string_equal(spelled(b->e.optimum.upper).text, spelled(by_program).text);
}

static void spanners(void **state) {
  bench *b = *state;
  assert_ok(psssp_spanner(b->given.g, b->asked.k, &b->options, &b->result, &b->error), &b->error);
  assert_ok(judge_spanner(&b->e, b->result), &b->error);
  spanner_answer *spanner = &b->result->spanner;
  spanner->stretch = (factor){2501, 0};
  assert_rejected(b, judge_spanner(&b->e, b->result), "above k^2");
  spanner->stretch = (factor){2500, 0};
  spanner->size -= spanner->kept[0] + spanner->kept[1];
  assert_rejected(b, judge_spanner(&b->e, b->result), "and claims");
  spanner->kept[0] = spanner->kept[1] = 0;
  assert_rejected(b, judge_spanner(&b->e, b->result), "edge 1-2 has no detour");
  spanner->size = 10000;
  assert_rejected(b, judge_quality(&b->e, b->result, BY_AUTO, 0), "beyond a forest");
}

static void embeddings(void **state) {
  bench *b = *state;
  assert_ok(psssp_embed(b->given.g, &b->options, &b->result, &b->error), &b->error);
  assert_ok(judge_embedding(&b->e, b->result), &b->error);
  embedding_answer *embedding = &b->result->embedding;
  embedding->expansion.exponent--;
  assert_rejected(b, judge_embedding(&b->e, b->result), "the expansion is above");
  embedding->expansion.exponent++;
  embedding->contraction.exponent--;
  assert_rejected(b, judge_embedding(&b->e, b->result), "the contraction is above");
  embedding->contraction.digits = -1;
  assert_rejected(b, judge_quality(&b->e, b->result, BY_AUTO, 0), "distortion");
}

static void routings(void **state) {
  bench *b = *state;
  assert_ok(psssp_routing(b->given.g, &b->options, &b->result, &b->error), &b->error);
  assert_ok(judge_routing(&b->e, b->result), &b->error);
  routing_answer *routing = &b->result->routing;
  routing->kappa = (factor){99, -2};
  assert_rejected(b, judge_routing(&b->e, b->result), "above kappa times the optimum");
  memset(routing->weight, 0, (size_t)routing->rows * sizeof *routing->weight);
  assert_rejected(b, judge_routing(&b->e, b->result), "below the optimum");
  routing->kappa = (factor){1, 9};
  assert_rejected(b, judge_quality(&b->e, b->result, BY_AUTO, 0), "kappa");
}

static void quantities_compare_exactly(void **state) {
  (void)state;
  int128 large = (int128)1 << 100;
  assert_false(exceeds((quantity){10 * large, -1}, (quantity){large, 0}));
  assert_true(exceeds((quantity){10 * large + 1, -1}, (quantity){large, 0}));
  assert_true(exceeds((quantity){-large, 0}, (quantity){-10 * large - 1, -1}));
  assert_true(exceeds((quantity){1, 400}, (quantity){large, 0}));
  assert_false(exceeds_multiple((quantity){101, 0}, one_plus(0.01), (quantity){1, 2}));
  assert_true(exceeds_multiple((quantity){10100000000001, -11}, one_plus(0.01), (quantity){1, 2}));
}

#define ON_BENCH(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void) {
  const struct CMUnitTest tests[] = {
      ON_BENCH(trees),
      ON_BENCH(flows),
      ON_BENCH(dijkstra_and_the_linear_program_agree_on_one_source),
      ON_BENCH(spanners),
      ON_BENCH(embeddings),
      ON_BENCH(routings),
      cmocka_unit_test(quantities_compare_exactly),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
