#include "tests/support/reference_cases.h"

#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/numbers/int128.h"

graph *graph_as_listed(int32_t n, const listed_edge *edges, int32_t m) {
  graph *g = graph_new(n, m);
  assert_non_null(g);
  for (int32_t e = 0; e < m; e++) {
    if (edges[e].high != 0 && g->high == g->low) {
      g->high = memory_array(m, sizeof *g->high);
      assert_non_null(g->high);
    }
  }
  for (int32_t e = 0; e < m; e++) {
    g->tail[e] = edges[e].tail;
    g->head[e] = edges[e].head;
    g->low[e] = edges[e].low;
    g->high[e] = edges[e].high == 0 ? edges[e].low : edges[e].high;
  }
  return g;
}

graph *graph_of_family(const char *family, const char *weights, int32_t n, uint64_t seed) {
  graph_request request = {family, weights, n, seed};
  graph *g = NULL;
  psssp_error error;
  assert_ok(generate_graph(&request, &g, NULL, &error), &error);
  return g;
}

void for_each_family(int32_t n, void (*property)(const graph *g)) {
  const int32_t sizes[] = {1, 2, n};
  for (int family = 0; generate_family(family) != NULL; family++) {
    for (int32_t i = 0; i < LENGTH_OF(sizes); i++) {
      graph *g = graph_of_family(generate_family(family)->name, NULL, sizes[i], (uint64_t)family);
      property(g);
      psssp_graph_free(g);
    }
  }
}

int64_t *all_distances(const graph *g, const uint8_t *kept) {
  int64_t n = g->n;
  int64_t *d = test_malloc((size_t)(n * n) * sizeof *d);
  for (int64_t i = 0; i < n * n; i++) {
    d[i] = i / n == i % n ? 0 : LENGTH_INFINITE;
  }
  for (int64_t e = 0; e < g->m; e++) {
    if (kept == NULL || kept[e]) {
      d[g->tail[e] * n + g->head[e]] = g->high[e];
      if (!g->directed) {
        d[g->head[e] * n + g->tail[e]] = g->high[e];
      }
    }
  }
  for (int64_t x = 0; x < n; x++) {
    for (int64_t i = 0; i < n * n; i++) {
      int128 through = (int128)d[i / n * n + x] + d[x * n + i % n];
      d[i] = through < d[i] ? (int64_t)through : d[i];
    }
  }
  return d;
}

double lp_optimum(const graph *g, const int64_t *amount) {
  demands b = {.n = g->n, .amount = (int64_t *)amount};
  answer *result = NULL;
  psssp_error error;
  assert_ok(solve_flow(&reference_engine, g, &b, NULL, &result, &error), &error);
  assert_true(total_value(result->flow.lower) == total_value(result->flow.upper));
  double optimum = (double)total_value(result->flow.upper);
  psssp_answer_free(result);
  return optimum;
}

static int stop_now(void *user) {
  (void)user;
  return 1;
}

psssp_options stopping_options(void) {
  psssp_options options = options_complete(NULL);
  options.should_stop = stop_now;
  return options;
}
