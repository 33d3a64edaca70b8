/* The certificate parser and the checker, on the instance of the frozen certificates. */
#include "formats/certificate/certificate.h"
#include "tests/fuzz/fuzz.h"

static const char towns[] = "from,to,weight\nAyr,Bath,1.5\nBath,Cork,2\nAyr,Cork,4\n"
                            "Cork,St Ives,0.5\nSt Ives,Deal,0\nElm,Fife,3\n";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static graph *g;
  const demands b = {7, (int64_t[]){-20, 5, 0, 0, 15, 10, -10}, .exponent = -1};
  psssp_error error;
  if (g == NULL) {
    psssp_read_options options = fuzz_read_options();
    fuzz_require(graph_read(fuzz_source(towns, strlen(towns)), &options, NULL, &g, &error) ==
                     PSSSP_OK,
                 error.message);
  }
  answer *claimed = NULL;
  psssp_status status = certificate_read(fuzz_source(data, size), g, &claimed, &error);
  if (fuzz_was_read(status, claimed, &error)) {
    fuzz_require_no_false_acceptance(g, &b, claimed);
    /* A caller may write out what nobody has checked. That may fail, but not crash. */
    for (int output = 0; output <= PSSSP_OUTPUT_PLAN; output++) {
      (void)psssp_answer_write(claimed, g, (psssp_output)output, "/dev/null", NULL);
    }
  }
  psssp_answer_free(claimed);
  return 0;
}
