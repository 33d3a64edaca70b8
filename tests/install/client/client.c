/* Moves 3 units across a triangle at the least cost. */
#include <psssp.h>
#include <stdio.h>

int main(void) {
  const int32_t tail[] = {0, 1, 0};
  const int32_t head[] = {1, 2, 2};
  const double weight[] = {0.5, 0.2, 1};
  const double amount[] = {-3, 0, 3};
  psssp_graph *graph = NULL;
  psssp_demands *demands = NULL;
  psssp_answer *answer = NULL;
  psssp_error error;

  psssp_options options;
  psssp_options_init(&options, sizeof options);
  options.eps = 0;

  psssp_status status = psssp_graph_from_edges(3, 3, tail, head, weight, &graph, &error);
  if (status == PSSSP_OK) {
    status = psssp_demands_from_array(graph, amount, NULL, &demands, &error);
  }
  if (status == PSSSP_OK) {
    status = psssp_flow(graph, demands, &options, &answer, &error);
  }
  if (status == PSSSP_OK) {
    printf("cost %g\n", psssp_answer_figure(answer, PSSSP_UPPER));
  } else {
    fprintf(stderr, "%s\n", error.message);
  }
  psssp_answer_free(answer);
  psssp_demands_free(demands);
  psssp_graph_free(graph);
  return status == PSSSP_OK ? 0 : 1;
}
