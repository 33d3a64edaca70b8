/* The readers of demands, masses and coordinates, on a graph with ids and on one with names.
 * A form feed divides the two files of masses. */
#include "tests/fuzz/fuzz.h"

enum { VERTICES = 6 };

static void judge(const graph *g, psssp_status status, demands **b, const psssp_error *error) {
  if (fuzz_was_read(status, *b, error)) {
    fuzz_require_sound_demands(g, *b);
  }
  psssp_demands_free(*b);
}

static void read_on(const char *edges, const uint8_t *data, size_t size) {
  psssp_read_options options = fuzz_read_options();
  psssp_error error;
  graph *g = NULL;
  fuzz_require(graph_read(fuzz_source(edges, strlen(edges)), &options, NULL, &g, &error) ==
                       PSSSP_OK &&
                   g->n == VERTICES,
               "the graph is read");
  options.header = (psssp_header)(size % 3);
  options.strict = size % 11 == 0;
  input_source from;
  input_source to;
  fuzz_split(data, size, &from, &to);
  for (options.normalize = 0; options.normalize <= 1; options.normalize++) {
    demands *b = NULL;
    judge(g,
          to.size > 0 ? masses_read(g, from, to, &options, &b, &error)
                      : demands_read(g, from, &options, &b, &error),
          &b, &error);
  }
  double x[VERTICES];
  double y[VERTICES];
  psssp_status status = coordinates_read(g, from, &options, x, y, &error);
  fuzz_require(status == PSSSP_OK || status == PSSSP_BAD_INPUT, "coordinates are read or refused");
  psssp_graph_free(g);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  read_on("1 2\n2 3\n3 4\n5 60\n", data, size);
  read_on("from,to\na,b\nb,c\nc,St Ives\ne,f\n", data, size);
  return 0;
}
