/* Every graph reader: by detection, by a named format, and in a fixed unit. What is read must
 * then be solved, and its certificate must survive being written and read. */
#include "tests/fuzz/fuzz.h"

static graph *graph_of(input_source source, psssp_read_options options, const int32_t *unit) {
  psssp_error error;
  graph *g = NULL;
  psssp_status status = graph_read(source, &options, unit, &g, &error);
  if (!fuzz_was_read(status, g, &error)) {
    return NULL;
  }
  fuzz_require_sound_graph(g);
  demands *b = NULL;
  status = psssp_demands_of_graph(g, &options, &b, &error);
  if (fuzz_was_read(status, b, &error)) {
    fuzz_require_sound_demands(g, b);
  }
  psssp_demands_free(b);
  return g;
}

static void solve(input_source source, psssp_read_options reading, const graph *g) {
  psssp_options options = {.size = sizeof options, .threads = 1};
  psssp_error error;
  answer *tree = NULL;
  psssp_status status = solve_sssp(&fast_engine, g, (int32_t[]){0}, 1, &options, &tree, &error);
  fuzz_require(status == PSSSP_OK || (status == PSSSP_OUT_OF_RANGE && g->high != g->low),
               error.message);
  if (status == PSSSP_OK) {
    graph *as_checked = graph_of(source, reading, &tree->length_exponent);
    fuzz_require(as_checked != NULL, "a graph can be read again in a certificate's unit");
    fuzz_require_round_trip(as_checked, NULL, tree);
    psssp_graph_free(as_checked);
  }
  psssp_answer_free(tree);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const char *const formats[] = {"dimacs", "mtx",    "metis", "counted", "edgelist",
                                        "snap",   "konect", "cedge", "csv",     "tsv",
                                        "matrix", "tntp",   NULL};
  static const char *const weights[] = {NULL, "length", "1", "4", "none"};
  static const int32_t units[] = {-4000, -18, -3, 0, 2, 30, 4000};
  input_source source = fuzz_source(data, size);
  psssp_read_options options = fuzz_read_options();
  options.directed = (int32_t)(size % 2);
  graph *g = graph_of(source, options, NULL);
  if (g != NULL && g->n > 0) {
    solve(source, options, g);
  }
  psssp_graph_free(g);
  /* The moduli share no factor, so every mixture of options comes up. */
  options.format = formats[size % (sizeof formats / sizeof *formats)];
  options.weight = weights[size % (sizeof weights / sizeof *weights)];
  options.header = (psssp_header)(size % 3);
  options.strict = size % 11 == 0;
  options.ignore_capacities = size % 4 < 2;
  psssp_graph_free(graph_of(source, options, &units[size % (sizeof units / sizeof *units)]));
  return 0;
}
