/* The certificate parser and the checker, on the instances of the frozen certificates. */
#include "formats/certificate/certificate.h"
#include "tests/fuzz/fuzz.h"

static const char towns[] = "from,to,weight\nAyr,Bath,1.5\nBath,Cork,2\nAyr,Cork,4\n"
                            "Cork,St Ives,0.5\nSt Ives,Deal,0\nElm,Fife,3\n";

static const graph *towns_graph(bool directed) {
  static graph *made[2];
  if (made[directed] == NULL) {
    psssp_error error;
    psssp_read_options options = fuzz_read_options();
    options.directed = directed;
    fuzz_require(graph_read(fuzz_source(towns, strlen(towns)), &options, NULL, &made[directed],
                            &error) == PSSSP_OK,
                 error.message);
  }
  return made[directed];
}

static void try_on(const graph *g, const demands *b, const uint8_t *data, size_t size) {
  psssp_error error;
  answer *claimed = NULL;
  psssp_status status = certificate_read(fuzz_source(data, size), g, &claimed, &error);
  if (fuzz_was_read(status, claimed, &error)) {
    fuzz_require_no_false_acceptance(g, b, claimed);
    /* A caller may write out what nobody has checked. That may fail, but not crash. */
    for (int output = 0; output <= PSSSP_OUTPUT_PLAN; output++) {
      (void)psssp_answer_write(claimed, g, (psssp_output)output, "/dev/null", NULL);
    }
  }
  psssp_answer_free(claimed);
}

/* The least cost is 4 + 2 sqrt(5), and no plan may say otherwise. */
static void try_on_lattice(const uint8_t *data, size_t size) {
  static graph *g;
  static demands *b;
  if (g == NULL) {
    psssp_image *from = NULL;
    psssp_image *to = NULL;
    psssp_read_options options = {sizeof options, .metric = PSSSP_METRIC_EUCLIDEAN};
    (void)psssp_image_from_array(2, 3, (double[]){3, 0, 0, 1, 0, 0}, &from, NULL);
    (void)psssp_image_from_array(2, 3, (double[]){0, 0, 1, 0, 0, 3}, &to, NULL);
    fuzz_require(psssp_image_instance(from, to, &options, &g, &b, NULL) == PSSSP_OK,
                 "the lattice is built");
    psssp_image_free(from);
    psssp_image_free(to);
  }
  answer *claimed = NULL;
  psssp_check_options wanted = {sizeof wanted, b, .eps = -1, .threads = 1};
  if (certificate_read(fuzz_source(data, size), g, &claimed, NULL) == PSSSP_OK &&
      psssp_check(g, claimed, &wanted, NULL) == PSSSP_OK) {
    fuzz_require(psssp_answer_figure(claimed, PSSSP_LOWER) < 8.472135955 &&
                     psssp_answer_figure(claimed, PSSSP_UPPER) > 8.472135954,
                 "a plan's bounds hold");
  }
  psssp_answer_free(claimed);
}

/* On the one-way roads the first demands are infeasible, and the second are not. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const demands to_elm = {7, (int64_t[]){-20, 5, 0, 0, 15, 10, -10}, .exponent = -1};
  const demands to_fife = {7, (int64_t[]){-20, 5, 0, 0, 15, -10, 10}, .exponent = -1};
  try_on(towns_graph(false), &to_elm, data, size);
  try_on(towns_graph(true), &to_elm, data, size);
  try_on(towns_graph(true), &to_fife, data, size);
  try_on_lattice(data, size);
  return 0;
}
