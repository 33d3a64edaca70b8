#include "tests/fuzz/fuzz.h"

#include "oracle/check/check.h"
#include "oracle/kernel/instance.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"
#include "spec/graph/names.h"
#include "spec/numbers/int128.h"
#include "tests/support/truth.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

void fuzz_abort(const char *promise) {
  (void)fprintf(stderr, "broken: %s\n", promise);
  abort();
}

input_source fuzz_source(const void *data, size_t size) {
  return (input_source){"input", size > 0 ? data : "", size};
}

void fuzz_split(const uint8_t *data, size_t size, input_source *first, input_source *second) {
  size_t cut = 0;
  while (cut < size && data[cut] != '\f') {
    cut++;
  }
  *first = fuzz_source(data, cut);
  *second = cut < size ? fuzz_source(data + cut + 1, size - cut - 1) : fuzz_source(NULL, 0);
}

psssp_read_options fuzz_read_options(void) {
  psssp_read_options options = read_options_complete(NULL);
  options.threads = 1;
  options.max_vertices = 2000;
  options.max_edges = 20000;
  options.max_inflated_bytes = 1 << 18;
  return options;
}

bool fuzz_was_read(psssp_status status, const void *result, const psssp_error *error) {
  fuzz_require((status == PSSSP_OK) == (result != NULL), "a result comes only with success");
  if (status != PSSSP_OK) {
    fuzz_require(status != PSSSP_NO_MEMORY, "a small input needs little memory");
    fuzz_require(error->status == status && error->message[0] != '\0', "a failure is explained");
  }
  return status == PSSSP_OK;
}

void fuzz_require_sound_graph(const graph *g) {
  fuzz_require(kernel_check_graph(g).reason == KERNEL_ACCEPTED, "ends and weights are in range");
  for (int64_t e = 0; e < g->m; e++) {
    fuzz_require((g->directed ? g->tail[e] != g->head[e] : g->tail[e] < g->head[e]) &&
                     graph_find_edge(g, g->tail[e], g->head[e]) == e,
                 "edges ascend");
  }
  for (int32_t v = 0; v < g->n; v++) {
    char id[VERTEX_ID_SIZE];
    fuzz_require(vertex_find(g, vertex_name(g, v, id)) == v, "a name finds its vertex");
  }
}

void fuzz_require_sound_demands(const graph *g, const demands *b) {
  pool arrays = {0};
  int32_t *component = pool_array(&arrays, g->n, sizeof *component);
  int128 *sum = pool_zeroed(&arrays, g->n, sizeof *sum);
  fuzz_require(!arrays.failed && b->n == g->n, "each vertex has a demand");
  graph_components(g, false, component);
  int128 mass = 0;
  for (int32_t v = 0; v < g->n; v++) {
    sum[component[v]] += b->amount[v];
    mass += b->amount[v] < 0 ? -(int128)b->amount[v] : b->amount[v];
  }
  for (int32_t v = 0; v < g->n; v++) {
    fuzz_require((sum[v] == 0 || g->directed) && mass <= MASS_LIMIT,
                 "demands balance, and are in range");
  }
  pool_release(&arrays);
}

psssp_status fuzz_check(const graph *g, const demands *b, const answer *claimed) {
  psssp_error error;
  psssp_check_options wanted = check_options_complete(NULL);
  wanted.demands = claimed->kind == PSSSP_KIND_FLOW || claimed->kind == PSSSP_KIND_CUT ? b : NULL;
  psssp_status status = check_answer(g, claimed, &wanted, 1, &error);
  fuzz_require(status == PSSSP_OK || status == PSSSP_REJECTED, error.message);
  return status;
}

void fuzz_require_round_trip(const graph *g, const demands *b, const answer *accepted) {
  psssp_error error;
  psssp_output table = accepted->kind == PSSSP_KIND_FLOW ? PSSSP_OUTPUT_PLAN : PSSSP_OUTPUT_RESULT;
  int file = memfd_create("certificate", 0);
  char path[32];
  (void)snprintf(path, sizeof path, "/dev/fd/%d", file);
  answer *again = NULL;
  fuzz_require(psssp_answer_write(accepted, g, table, "/dev/null", &error) == PSSSP_OK &&
                   psssp_answer_write(accepted, g, PSSSP_OUTPUT_CERTIFICATE, path, &error) ==
                       PSSSP_OK &&
                   psssp_answer_read(path, g, &again, &error) == PSSSP_OK,
               error.message);
  fuzz_require(fuzz_check(g, b, again) == PSSSP_OK, "a written certificate is accepted");
  psssp_answer_free(again);
  (void)close(file);
}

void fuzz_require_no_false_acceptance(const graph *g, const demands *b, const answer *claimed) {
  if (fuzz_check(g, b, claimed) == PSSSP_OK) {
    const char *falsehood = claim_falsehood(g, b, claimed);
    fuzz_require(falsehood == NULL, falsehood);
  }
}
