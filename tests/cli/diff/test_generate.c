/* The families have the shapes their names promise, and files give back the same instance. */
#include "cli/diff/quantity.h"
#include "cli/generate/files.h"
#include "spec/base/memory.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST = 500 };
static const int32_t sizes[] = {1, 2, 3, 4, 7, 64, MOST};
enum { SIZES = sizeof sizes / sizeof *sizes };

static void assert_balanced(const graph *g, const demands *b) {
  int32_t component[MOST];
  int64_t sum[MOST] = {0};
  graph_components(g, false, component);
  for (int32_t v = 0; v < g->n; v++) {
    sum[component[v]] += b->amount[v];
  }
  for (int32_t v = 0; v < g->n; v++) {
    assert_int_equal(sum[v], 0);
  }
}

static void every_size_gives_a_valid_instance(void **state) {
  (void)state;
  for (int f = 0; generate_family(f) != NULL; f++) {
    for (int s = 0; s < SIZES; s++) {
      graph *g = generated_graph(generate_family(f)->name, sizes[s], 3);
      assert_int_equal(g->n, sizes[s]);
      for (int64_t e = 0; e < g->m; e++) {
        assert_true(0 <= g->tail[e] && g->tail[e] < g->head[e] && g->head[e] < g->n);
        assert_true(g->low[e] >= 0);
      }
      for (int k = 0; generate_demand_kind(k) != NULL; k++) {
        demands *b = generated_demands(g, generate_demand_kind(k)->name, 4);
        assert_balanced(g, b);
        psssp_demands_free(b);
      }
      psssp_graph_free(g);
    }
  }
}

static void families_have_their_shapes(void **state) {
  (void)state;
  static const struct {
    const char *family;
    int32_t n;
    int64_t edges[2], largest_degree[2], components[2]; /* ranges */
  } shapes[] = {
      {"grid", 400, {760, 760}, {4, 4}, {1, 1}},
      {"grid3d", 343, {882, 882}, {6, 6}, {1, 1}},
      {"geometric", 500, {1400, 2200}, {10, 25}, {1, 10}},
      {"power-law", 500, {1800, 2000}, {40, 300}, {1, 1}},
      {"kronecker", 256, {1800, 2600}, {120, 220}, {10, 50}},
      {"expander", 500, {1470, 1500}, {6, 6}, {1, 1}},
      {"tree", 500, {499, 499}, {6, 25}, {1, 1}},
      {"tree-chords", 500, {545, 550}, {6, 25}, {1, 1}},
      {"path", 500, {499, 499}, {2, 2}, {1, 1}},
      {"cycle", 500, {500, 500}, {2, 2}, {1, 1}},
      {"star", 500, {499, 499}, {499, 499}, {1, 1}},
      {"barbell", 400, {1881, 1881}, {40, 40}, {1, 1}},
      {"complete", 30, {435, 435}, {29, 29}, {1, 1}},
      {"components", 500, {400, 750}, {4, 15}, {40, 120}},
      {"no-edges", 500, {0, 0}, {0, 0}, {500, 500}},
  };
  for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
    graph *g = generated_graph(shapes[i].family, shapes[i].n, 1);
    int32_t degree[MOST] = {0};
    int32_t largest = 0;
    for (int64_t end = 0; end < 2 * g->m; end++) {
      int32_t v = end % 2 ? g->head[end / 2] : g->tail[end / 2];
      largest = ++degree[v] > largest ? degree[v] : largest;
    }
    assert_in_range(g->m, shapes[i].edges[0], shapes[i].edges[1]);
    assert_in_range(largest, shapes[i].largest_degree[0], shapes[i].largest_degree[1]);
    int32_t components = graph_components(g, false, degree);
    assert_in_range(components, shapes[i].components[0], shapes[i].components[1]);
    psssp_graph_free(g);
  }
}

static void weights_span_their_ranges(void **state) {
  (void)state;
  static const struct {
    const char *kind;
    int64_t least, most;
  } ranges[] = {{"unit", 1, 1},   {"uniform", 1, 1000},      {"byte", 1, 255},
                {"zero", 0, 100}, {"wide", 1, 999999999999}, {"decimal", 1, 10000}};
  for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
    graph *g = NULL;
    psssp_error error;
    assert_ok(generate_graph(&(graph_request){"path", ranges[i].kind, 50000, 1}, &g, NULL, &error),
              &error);
    int64_t least = INT64_MAX;
    int64_t most = 0;
    for (int64_t e = 0; e < g->m; e++) {
      least = g->low[e] < least ? g->low[e] : least;
      most = g->low[e] > most ? g->low[e] : most;
    }
    assert_int_equal(least, ranges[i].least);
    assert_in_range(most, ranges[i].most - ranges[i].most / 100, ranges[i].most);
    psssp_graph_free(g);
  }
}

static void demand_kinds_have_their_terminals(void **state) {
  (void)state;
  static const struct {
    const char *kind;
    int32_t senders[2], receivers[2];
  } kinds[] = {{"dense", {200, 300}, {200, 300}},  {"sparse", {1, 4}, {1, 4}},
               {"one-source", {1, 1}, {499, 499}}, {"one-pair", {1, 1}, {1, 1}},
               {"smooth", {100, 400}, {100, 400}}, {"wide", {200, 300}, {200, 300}}};
  graph *g = generated_graph("grid", MOST, 1);
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    demands *b = generated_demands(g, kinds[i].kind, 1);
    int32_t senders = 0;
    int32_t receivers = 0;
    for (int32_t v = 0; v < g->n; v++) {
      senders += b->amount[v] < 0;
      receivers += b->amount[v] > 0;
    }
    assert_in_range(senders, kinds[i].senders[0], kinds[i].senders[1]);
    assert_in_range(receivers, kinds[i].receivers[0], kinds[i].receivers[1]);
    psssp_demands_free(b);
  }
  psssp_graph_free(g);
}

static uint64_t mix(uint64_t digest, int64_t value) {
  return (digest ^ (uint64_t)value) * UINT64_C(0x100000001b3);
}

static uint64_t digest_of_first_families(uint64_t seed) {
  uint64_t digest = 0;
  for (int f = 0; f < 19; f++) {
    graph *g = generated_graph(generate_family(f)->name, 100, seed);
    demands *b = generated_demands(g, generate_demand_kind(f % 6)->name, seed);
    for (int64_t e = 0; e < g->m; e++) {
      digest = mix(mix(mix(digest, g->tail[e]), g->head[e]), g->low[e]);
    }
    for (int32_t v = 0; v < g->n; v++) {
      digest = mix(digest, b->amount[v]);
    }
    psssp_demands_free(b);
    psssp_graph_free(g);
  }
  return digest;
}

/* People store seeds, so this digest must never change. */
static void a_seed_keeps_its_instance(void **state) {
  (void)state;
  assert_int_equal(digest_of_first_families(1), UINT64_C(0x2387c91ca57a2c44));
  assert_int_not_equal(digest_of_first_families(2), digest_of_first_families(1));
}

static void assert_same(int64_t a, int32_t a_exponent, int64_t b, int32_t b_exponent) {
  assert_string_equal(spelled((quantity){a, a_exponent}).text,
                      spelled((quantity){b, b_exponent}).text);
}

static void assert_reads_back(const graph *g, const demands *b, const char *path) {
  psssp_error error;
  graph *g2 = NULL;
  demands *b2 = NULL;
  assert_ok(generate_write_graph(g, "a comment", path, &error), &error);
  assert_ok(psssp_graph_read(path, NULL, &g2, &error), &error);
  assert_ok(generate_write_demands(b, path, &error), &error);
  assert_ok(psssp_demands_read(g2, path, NULL, &b2, &error), &error);
  assert_true(g2->n == g->n && g2->m == g->m && g2->high == g2->low);
  for (int64_t e = 0; e < g->m; e++) {
    assert_true(g2->tail[e] == g->tail[e] && g2->head[e] == g->head[e]);
    assert_same(g2->low[e], g2->exponent, g->low[e], g->exponent);
  }
  for (int32_t v = 0; v < g->n; v++) {
    assert_same(b2->amount[v], b2->exponent, b->amount[v], b->exponent);
  }
  psssp_demands_free(b2);
  psssp_graph_free(g2);
}

static void files_read_back(void **state) {
  const char *path = *state;
  for (int f = 0; generate_family(f) != NULL; f++) {
    for (int32_t n = 1; n < 100; n *= 7) {
      graph *g = generated_graph(generate_family(f)->name, n, 5);
      demands *b = generated_demands(g, generate_demand_kind(f % 6)->name, 5);
      assert_reads_back(g, b, path);
      psssp_demands_free(b);
      psssp_graph_free(g);
    }
  }
}

static void a_grid_comes_with_its_drawing(void **state) {
  const char *path = *state;
  graph *g = NULL;
  int32_t *coordinates = NULL;
  psssp_error error;
  assert_ok(generate_graph(&(graph_request){"grid", NULL, 3, 1}, &g, &coordinates, &error), &error);
  assert_ok(generate_write_coordinates(g->n, coordinates, path, &error), &error);
  char text[100] = "";
  FILE *file = fopen(path, "r");
  assert_true(fread(text, 1, sizeof text - 1, file) > 0);
  fclose(file);
  assert_string_equal(text, "p aux sp co 3\nv 1 0 0\nv 2 1 0\nv 3 0 1\n");
  memory_free(coordinates);
  psssp_graph_free(g);
}

static void bad_requests_say_why(void **state) {
  (void)state;
  static const struct {
    graph_request request;
    const char *words;
  } bad[] = {{{"lattice", NULL, 5, 1}, "choose from grid, weighted-grid"},
             {{"grid", "heavy", 5, 1}, "choose from unit, uniform"},
             {{"grid", NULL, 0, 1}, "at least 1 vertex"},
             {{"complete", NULL, 100000, 1}, "4999950000 edges"}};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
    graph *g = NULL;
    psssp_error error;
    assert_int_equal(generate_graph(&bad[i].request, &g, NULL, &error), PSSSP_BAD_INPUT);
    assert_null(g);
    assert_non_null(strstr(error.message, bad[i].words));
  }
}

int main(void) {
  char path[] = "generated-XXXXXX";
  close(mkstemp(path));
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_size_gives_a_valid_instance),
      cmocka_unit_test(families_have_their_shapes),
      cmocka_unit_test(weights_span_their_ranges),
      cmocka_unit_test(demand_kinds_have_their_terminals),
      cmocka_unit_test(a_seed_keeps_its_instance),
      cmocka_unit_test_prestate(files_read_back, path),
      cmocka_unit_test_prestate(a_grid_comes_with_its_drawing, path),
      cmocka_unit_test(bad_requests_say_why),
  };
  int failed = cmocka_run_group_tests(tests, NULL, NULL);
  unlink(path);
  return failed;
}
