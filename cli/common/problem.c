/* Reading what a solving command needs. */
#include "cli/common/problem.h"

#include "api/solve.h"
#include "cli/common/emd.h"
#include "cli/common/vertex_list.h"
#include "formats/instance/graph/hub.h"
#include "formats/read.h"
#include "spec/answer/answer.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/graph/origin.h"

#include <inttypes.h>
#include <math.h>

psssp_read_options side_options(const request *asked) {
  psssp_read_options options = asked->reading;
  options.format = NULL;
  options.weight = NULL;
  return options;
}

static psssp_status read_coordinates(const request *asked, problem *given, psssp_error *error) {
  int32_t n = listed_vertices(given->graph);
  given->x = memory_array(given->graph->n, sizeof *given->x);
  given->y = memory_array(given->graph->n, sizeof *given->y);
  if (!given->x || !given->y) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_read_options options = side_options(asked);
  psssp_status status = coordinates_read(given->graph, (input_source){.path = asked->coordinates},
                                         &options, given->x, given->y, error);
  int32_t missing = 0;
  for (int32_t v = 0; v < n && status == PSSSP_OK; v++) {
    missing += !isfinite(given->x[v]) || !isfinite(given->y[v]);
  }
  if (status == PSSSP_OK && missing == n) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: it places no vertex of the graph", asked->coordinates);
  }
  if (missing > 0) {
    char line[PSSSP_MESSAGE_SIZE];
    snprintf(line, sizeof line,
             "%s: the picture leaves out the %" PRId32 " of %" PRId32
             " vertices that have no place here",
             asked->coordinates, missing, n);
    options.warn(options.user, line);
  }
  return status;
}

static psssp_status read_demands(const request *asked, problem *given, psssp_error *error) {
  psssp_read_options options = side_options(asked);
  if (asked->demands) {
    return psssp_demands_read(given->graph, asked->demands, &options, &given->demands, error);
  }
  if (asked->from) {
    return psssp_demands_read_masses(given->graph, asked->from, asked->to, &options,
                                     &given->demands, error);
  }
  if (!given->graph->origin->demand) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s lists no demands; give --demands FILE, or --from FILE --to FILE",
                asked->inputs.word[0]);
  }
  return psssp_demands_of_graph(given->graph, &options, &given->demands, error);
}

/* A damaged certificate is here a bad input, and no verdict. */
static psssp_status read_warm_start(const request *asked, problem *given, psssp_error *error) {
  psssp_status status =
      psssp_answer_read(asked->warm_start, given->graph, &given->warm_start, error);
  return status == PSSSP_REJECTED ? PSSSP_BAD_INPUT : status;
}

static psssp_status read_ends(const request *asked, problem *given, psssp_error *error) {
  psssp_status status =
      vertex_list_find(given->graph, asked->sources, &given->sources, &given->source_count, error);
  if (status == PSSSP_OK && asked->target) {
    status = psssp_graph_find_vertex(given->graph, asked->target, &given->target, error);
  }
  if (status == PSSSP_OK && !asked->distances && asked->solving.method == PSSSP_METHOD_AUTO) {
    double started = clock_seconds();
    status = prepare_graph(given->graph, false, asked->solving.threads, error);
    given->prepare_seconds = clock_seconds() - started;
  }
  return status;
}

psssp_status problem_read(const request *asked, problem *given, psssp_error *error) {
  double started = clock_seconds();
  command_id id = asked->command->id;
  *given = (problem){.target = NO_VERTEX};
  psssp_status status =
      id == COMMAND_EMD
          ? emd_read(asked, NULL, &given->graph, &given->demands, error)
          : psssp_graph_read(asked->inputs.word[0], &asked->reading, &given->graph, error);
  if (status == PSSSP_OK && (id == COMMAND_FLOW || asked->flows)) {
    status = read_demands(asked, given, error);
  }
  if (status == PSSSP_OK && asked->sources) {
    status = read_ends(asked, given, error);
  }
  if (status == PSSSP_OK && asked->warm_start) {
    status = read_warm_start(asked, given, error);
  }
  if (status == PSSSP_OK && asked->coordinates) {
    status = read_coordinates(asked, given, error);
  }
  given->read_seconds = clock_seconds() - started;
  return status;
}

void problem_free(problem *given) {
  psssp_answer_free(given->warm_start);
  psssp_demands_free(given->demands);
  psssp_graph_free(given->graph);
  memory_free(given->x);
  memory_free(given->y);
  memory_free(given->sources);
}
