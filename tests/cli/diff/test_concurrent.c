/* Two threads call the library at once, on one shared graph, each with a team of its own. Both
 * must get the answer that one thread gets alone.
 *
 * The instances are just large enough to enter the parallel regions, since this program is also
 * what ThreadSanitizer watches. */
#include "spec/answer/answer.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct task {
  const char *name;
  const char *family;
  int32_t vertices;
  psssp_kind kind;
  psssp_method method;
  double eps;
} task;

typedef struct call {
  const task *asked;
  const graph *g;
  const demands *b;
  int32_t threads;
  psssp_status status;
  psssp_error error;
  answer *result;
} call;

static void *make_call(void *argument) {
  call *c = argument;
  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.threads = c->threads;
  options.method = c->asked->method;
  options.eps = c->asked->eps;
  switch (c->asked->kind) {
  case PSSSP_KIND_FLOW:
    c->status = psssp_flow(c->g, c->b, &options, &c->result, &c->error);
    break;
  case PSSSP_KIND_SPANNER:
    c->status = psssp_spanner(c->g, 50, &options, &c->result, &c->error);
    break;
  case PSSSP_KIND_EMBEDDING:
    c->status = psssp_embed(c->g, &options, &c->result, &c->error);
    break;
  case PSSSP_KIND_ROUTING:
    c->status = psssp_routing(c->g, &options, &c->result, &c->error);
    break;
  default:
    c->status = psssp_sssp(c->g, &c->g->head[0], 1, &options, &c->result, &c->error);
  }
  return NULL;
}

static void assert_same_array(const answer *a, const answer *b, psssp_array array) {
  int64_t length = psssp_answer_length(a, array);
  assert_int_equal(psssp_answer_length(b, array), length);
  if (length > 0) {
    int64_t *values = calloc(2 * (size_t)length, sizeof *values);
    int32_t exponent[2];
    psssp_error error;
    assert_ok(psssp_answer_integers(a, array, values, length, &exponent[0], &error), &error);
    assert_ok(psssp_answer_integers(b, array, values + length, length, &exponent[1], &error),
              &error);
    assert_int_equal(exponent[0], exponent[1]);
    assert_memory_equal(values, values + length, (size_t)length * sizeof *values);
    free(values);
  }
}

static void assert_same_answer(const answer *a, const answer *b) {
  for (psssp_array array = PSSSP_DISTANCES; array <= PSSSP_COORDINATES; array++) {
    assert_same_array(a, b, array);
  }
  for (psssp_figure figure = PSSSP_LOWER; figure <= PSSSP_ROWS; figure++) {
    char text[2][128] = {"", ""};
    psssp_answer_figure_text(a, figure, text[0], sizeof text[0]);
    psssp_answer_figure_text(b, figure, text[1], sizeof text[1]);
    assert_string_equal(text[0], text[1]);
  }
}

static void two_callers_agree_with_one(void **state) {
  const task *asked = *state;
  graph *g = generated_graph(asked->family, asked->vertices, 1);
  demands *b = generated_demands(g, "dense", 1);
  call calls[3];
  for (int i = 0; i < 3; i++) {
    calls[i] = (call){.asked = asked, .g = g, .b = b, .threads = i + 1};
  }
  make_call(&calls[0]);
  pthread_t other;
  assert_int_equal(pthread_create(&other, NULL, make_call, &calls[1]), 0);
  make_call(&calls[2]);
  assert_int_equal(pthread_join(other, NULL), 0);
  for (int i = 2; i >= 0; i--) {
    assert_ok(calls[i].status, &calls[i].error);
    assert_same_answer(calls[i].result, calls[0].result);
    psssp_answer_free(calls[i].result);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
}

int main(void) {
  static task tasks[] = {
      {"paths on a grid", "zero-weights", 40000, PSSSP_KIND_TREE, PSSSP_METHOD_AUTO, 0},
      {"paths on a power law", "power-law", 20000, PSSSP_KIND_TREE, PSSSP_METHOD_AUTO, 0},
      {"flow on a grid", "weighted-grid", 10000, PSSSP_KIND_FLOW, PSSSP_METHOD_AUTO, 0.05},
      {"flow between images", "grid", 40000, PSSSP_KIND_FLOW, PSSSP_METHOD_AUTO, 0.1},
      {"flow on an expander", "expander", 9000, PSSSP_KIND_FLOW, PSSSP_METHOD_AUTO, 0.05},
      {"exact flow", "tree-chords", 12000, PSSSP_KIND_FLOW, PSSSP_METHOD_AUTO, 0},
      {"spanner", "weighted-grid", 10000, PSSSP_KIND_SPANNER, PSSSP_METHOD_AUTO, 0},
      {"embedding", "weighted-grid", 300, PSSSP_KIND_EMBEDDING, PSSSP_METHOD_AUTO, 0},
      {"routing", "weighted-grid", 300, PSSSP_KIND_ROUTING, PSSSP_METHOD_AUTO, 0},
      {"the paper's flow", "weighted-grid", 100, PSSSP_KIND_FLOW, PSSSP_METHOD_PAPER, 0.2},
      {"the paper's paths", "weighted-grid", 50, PSSSP_KIND_TREE, PSSSP_METHOD_PAPER, 0.2},
  };
  struct CMUnitTest tests[sizeof tasks / sizeof *tasks];
  for (size_t i = 0; i < sizeof tasks / sizeof *tasks; i++) {
    tests[i] =
        (struct CMUnitTest){tasks[i].name, two_callers_agree_with_one, NULL, NULL, &tasks[i]};
  }
  return cmocka_run_group_tests(tests, NULL, NULL);
}
