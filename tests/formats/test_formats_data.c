/* Other projects' sample files, under PSSSP_DATA: each reads to its counts, or is refused for its
 * true reason, and the published answers come out. */
#include "tests/support/test.h"

#include "spec/graph/names.h"
#include "spec/graph/origin.h"
#include "tests/support/reading.h"

#include <glob.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* "format vertices edges sum-of-weights", as a separate script worked them out. */
static const char *const FILES[][2] = {
    {"edgelist/alphabet.edgelist", "edgelist 5 4 11"},
    {"edgelist/comments.edgelist", "edgelist 10 10 10"},
    {"edgelist/spaceseparated_weighted.edgelist", "edgelist 3 3 9"},
    {"gapbs/4.el", "edgelist 13 53 53"},
    {"gapbs/4.gr", "dimacs 14 53 4926"},
    {"gapbs/4.graph", "metis 14 53 53"},
    {"gapbs/4.mtx", "mtx 14 53 53"},
    {"gapbs/4.wel", "edgelist 13 53 4926"},
    {"gapbs/4w.graph", "metis 14 53 4926"},
    {"gapbs/4w.mtx", "mtx 14 53 4926"},
    {"konect/foodweb-baydry.konect", "konect 128 2106 2096.4639"},
    {"ldbc/example-undirected-SSSP", "error: a value for each vertex"},
    {"ldbc/example-undirected.e", "edgelist 9 12 5.68"},
    {"ldbc/example-undirected.v", "error: too few fields"},
    {"ldbc/undir-input.e", "edgelist 12 14 52.9"},
    {"ldbc/undir-input.v", "error: too few fields"},
    {"ldbc/undir-output", "error: a value for each vertex"},
    {"metis/fig8a.graph", "metis 7 11 11"},
    {"metis/fig8b.graph", "metis 7 11 27"},
    {"metis/fig8c.graph", "metis 7 11 27"},
    {"metis/fig8d.graph", "metis 7 11 11"},
    {"metis/karate.graph", "metis 34 78 78"},
    {"metis/lesmis.graph", "metis 77 254 820"},
    {"metis/power.graph", "metis 4941 6594 6594"},
    {"metis/tiny_01.graph", "metis 7 11 11"},
    {"metis/tiny_03.graph", "metis 7 11 27"},
    {"min/diamond_graph.min", "dimacs 4 4 17"},
    {"min/diamond_graph.sol", "error: is not a line of this DIMACS file"},
    {"min/glpk-sample.min", "error: lower bound"},
    {"min/grid_5x5.min", "dimacs 25 40 193"},
    {"min/grid_5x5.sol", "error: is not a line of this DIMACS file"},
    {"min/netgen_8_08a.min", "error: could bind"},
    {"min/path_10node.min", "dimacs 10 9 45"},
    {"min/path_10node.sol", "error: is not a line of this DIMACS file"},
    {"min/star_graph.min", "dimacs 5 4 10"},
    {"min/star_graph.sol", "error: is not a line of this DIMACS file"},
    {"mtx/LFAT5.mtx", "error: is negative"},
    {"mtx/chesapeake.mtx", "mtx 39 170 170"},
    {"mtx/complex.mtx", "error: complex"},
    {"mtx/cover.mtx", "mtx 7 10 39"},
    {"mtx/empty.mtx", "error: 3 x 4"},
    {"mtx/jagmesh7.mtx", "mtx 1138 3156 3156"},
    {"mtx/karate.mtx", "mtx 34 78 78"},
    {"mtx/ldbc-undirected-example.mtx", "mtx 9 12 5.68"},
    {"mtx/west0067.mtx", "error: is negative"},
};

static psssp_status read_sample(const char *name, transcript *t, graph **g) {
  char relative[128];
  char path[4096];
  (void)snprintf(relative, sizeof relative, "formats/%s", name);
  return psssp_graph_read(data_path(relative, path, sizeof path), &t->options, g, &t->error);
}

static void every_sample_reads_or_is_refused(void **state) {
  (void)state;
  char pattern[4096];
  glob_t found;
  assert_int_equal(glob(data_path("formats/*/*", pattern, sizeof pattern), 0, NULL, &found), 0);
  assert_int_equal(found.gl_pathc, sizeof FILES / sizeof *FILES);
  globfree(&found);
  for (size_t i = 0; i < sizeof FILES / sizeof *FILES; i++) {
    transcript t;
    transcript_start(&t);
    t.options.warn = NULL;
    graph *g = NULL;
    transcribe_failure(&t, read_sample(FILES[i][0], &t, &g));
    if (g != NULL) {
      double sum = 0;
      for (int64_t e = 0; e < g->m; e++) {
        sum += (double)g->low[e] * pow(10, g->exponent);
      }
      (void)snprintf(t.text, sizeof t.text, "%s %d %d %.8g", g->origin->format, g->n, (int)g->m,
                     sum);
    }
    assert_transcript(&t, FILES[i][0], FILES[i][1]);
    psssp_graph_free(g);
  }
}

static FILE *open_sample(const char *relative) {
  char path[4096];
  FILE *file = fopen(data_path(relative, path, sizeof path), "r");
  assert_non_null(file);
  return file;
}

static void assert_distances(const char *name, const char *source_id, const char *published) {
  transcript t;
  transcript_start(&t);
  graph *g = NULL;
  psssp_answer *tree = NULL;
  assert_ok(read_sample(name, &t, &g), &t.error);
  int32_t source = vertex_find(g, span_of(source_id));
  double distance[16];
  assert_ok(psssp_sssp(g, &source, 1, NULL, &tree, &t.error), &t.error);
  assert_ok(psssp_answer_doubles(tree, PSSSP_DISTANCES, distance, g->n, &t.error), &t.error);
  FILE *file = open_sample(published);
  int32_t rows = 0;
  for (char id[32], text[32]; fscanf(file, "%31s %31s", id, text) == 2; rows++) {
    double found = distance[vertex_find(g, span_of(id))];
    assert_true(found == strtod(text, NULL) || fabs(found - strtod(text, NULL)) < 1e-12);
  }
  assert_int_equal(rows, g->n);
  (void)fclose(file);
  psssp_answer_free(tree);
  psssp_graph_free(g);
}

static void ldbc_distances_match(void **state) {
  (void)state;
  assert_distances("ldbc/example-undirected.e", "2", "formats/ldbc/example-undirected-SSSP");
  assert_distances("ldbc/undir-input.e", "1", "formats/ldbc/undir-output");
}

static double published_cost(const char *stem) {
  char line[256];
  (void)snprintf(line, sizeof line, "formats/min/%s.sol", stem);
  FILE *file = open_sample(line);
  double cost = NAN;
  while (fgets(line, sizeof line, file) != NULL) {
    cost = line[0] == 's' ? strtod(line + 1, NULL) : cost;
  }
  (void)fclose(file);
  return cost;
}

static void min_costs_match(void **state) {
  (void)state;
  static const char *const stems[] = {"diamond_graph", "grid_5x5", "path_10node", "star_graph"};
  for (size_t i = 0; i < sizeof stems / sizeof *stems; i++) {
    transcript t;
    transcript_start(&t);
    t.options.ignore_capacities = 1;
    char name[64];
    (void)snprintf(name, sizeof name, "min/%s.min", stems[i]);
    graph *g = NULL;
    demands *b = NULL;
    psssp_answer *flow = NULL;
    psssp_options exact = {.size = sizeof exact};
    assert_ok(read_sample(name, &t, &g), &t.error);
    assert_ok(psssp_demands_of_graph(g, NULL, &b, &t.error), &t.error);
    assert_ok(psssp_flow(g, b, &exact, &flow, &t.error), &t.error);
    assert_true(psssp_answer_figure(flow, PSSSP_UPPER) == published_cost(stems[i]));
    psssp_answer_free(flow);
    psssp_demands_free(b);
    psssp_graph_free(g);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_sample_reads_or_is_refused),
      cmocka_unit_test(ldbc_distances_match),
      cmocka_unit_test(min_costs_match),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
