/* psssp curvature. */
#include "api/many/curvature.h"
#include "cli/solve/describe.h"
#include "cli/solve/many.h"
#include "spec/base/memory.h"

static void describe_mean(report *said, const estimate_table *values) {
  double sum = 0;
  int64_t known = 0;
  for (int64_t e = 0; e < values->count; e++) {
    double lower = 0;
    double upper = 0;
    estimates_to_doubles(&values->value[e], 1, &lower, &upper);
    sum += values->value[e].known ? (lower + upper) / 2 : 0;
    known += values->value[e].known;
  }
  if (known > 0) {
    report_real(said, "mean", sum / (double)known);
    report_say(said, "mean curvature: %.9g\n", sum / (double)known);
  }
}

static psssp_status measure(const request *asked, report *said, const graph *g,
                            psssp_error *error) {
  estimate_table values = {g, "u,v", g->m, g->tail, g->head, memory_zeroed(g->m, sizeof(estimate))};
  psssp_options options;
  psssp_status status = values.value ? many_begin(asked, &options, error) : FAIL_NO_MEMORY(error);
  if (status == PSSSP_OK) {
    double started = clock_seconds();
    status = curvature_fill(g, asked->alpha, values.value,
                            (keeping){.certificates = asked->certificates}, &options, error);
    report_real(said, "solve_seconds", clock_seconds() - started);
    status = many_finish(asked, said, &values, 0, status, error);
  }
  if (status == PSSSP_OK) {
    describe_mean(said, &values);
  }
  memory_free(values.value);
  return status;
}

psssp_status command_curvature(const request *asked, report *said, psssp_error *error) {
  double started = clock_seconds();
  graph *g = NULL;
  psssp_status status = psssp_graph_read(asked->inputs.word[0], &asked->reading, &g, error);
  if (status == PSSSP_OK) {
    describe_instance(said, g, g->departures);
    report_real(said, "read_seconds", clock_seconds() - started);
    status = measure(asked, said, g, error);
  }
  psssp_graph_free(g);
  return status;
}
