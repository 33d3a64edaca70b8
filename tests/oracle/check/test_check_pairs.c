/* Which pairs an embedding's contraction is checked on, and what the claim then says. */
#include "oracle/check/check.h"
#include "oracle/check/pairs.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static char said[PSSSP_MESSAGE_SIZE];

static void hear(void *user, const char *line) {
  (void)user;
  (void)snprintf(said, sizeof said, "%s", line);
}

/* A path on a line, where each vertex stands at its own number but `moved`, which joins the one
 * before it. Only that pair is contracted by more than 2. */
static psssp_status check_line(int32_t n, int32_t moved, bool sampled, int threads) {
  graph *g = graph_new(n, n - 1);
  answer *claimed = answer_new(PSSSP_KIND_EMBEDDING, g);
  claimed->embedding =
      (embedding_answer){1, memory_array(n, sizeof(int64_t)), {2, 0}, {2, 0}, sampled};
  for (int32_t v = 0; v < n; v++) {
    claimed->embedding.coordinate[v] = v - (v == moved);
  }
  for (int32_t e = 0; e < n - 1; e++) {
    g->tail[e] = e;
    g->head[e] = e + 1;
    g->low[e] = 1;
  }
  psssp_error error;
  psssp_check_options options = {.size = sizeof options, .eps = -1, .claim = hear};
  psssp_status status = check_answer(g, claimed, &options, threads, &error);
  if (status != PSSSP_OK) {
    hear(NULL, error.message);
  }
  psssp_answer_free(claimed);
  psssp_graph_free(g);
  return status;
}

static void a_small_graph_has_every_pair_checked(void **state) {
  (void)state;
  assert_int_equal(check_line(200, NO_VERTEX, true, 3), PSSSP_OK);
  assert_null(strstr(said, "sample"));
  for (int threads = 1; threads <= 5; threads += 2) {
    assert_int_equal(check_line(200, 199, true, threads), PSSSP_REJECTED);
    assert_non_null(strstr(said, "seen from vertex 198, vertex 199"));
  }
  embedding_answer asks_for_a_sample = {.sampled = true};
  assert_false(pairs_are_sampled(5000, &asks_for_a_sample));
  assert_false(pairs_are_sampled(5001, &(embedding_answer){.sampled = false}));
}

static void a_sample_is_called_one(void **state) {
  (void)state;
  assert_int_equal(check_line(5001, 10, true, 2), PSSSP_OK);
  assert_non_null(strstr(said, "only on a sample"));
  assert_int_equal(check_line(5001, 63 * 5001 / 64, true, 2), PSSSP_REJECTED);
  assert_non_null(strstr(said, "seen from vertex 4922, vertex 4921"));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_small_graph_has_every_pair_checked),
                                     cmocka_unit_test(a_sample_is_called_one)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
