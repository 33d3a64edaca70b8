/* Reading what a solving command needs. */
#include "cli/problem.h"

#include "cli/vertex_list.h"
#include "spec/model/answer.h"
#include "spec/model/context.h"
#include "spec/model/memory.h"

static psssp_status read_images(const request *asked, problem *given, psssp_error *error) {
  psssp_image *from = NULL;
  psssp_image *to = NULL;
  psssp_status status = psssp_image_read(asked->inputs.word[0], &asked->reading, &from, error);
  if (status == PSSSP_OK) {
    status = psssp_image_read(asked->inputs.word[1], &asked->reading, &to, error);
  }
  if (status == PSSSP_OK) {
    status = psssp_image_instance(from, to, &asked->reading, &given->graph, &given->demands, error);
  }
  psssp_image_free(from);
  psssp_image_free(to);
  return status;
}

static psssp_status read_demands(const request *asked, problem *given, psssp_error *error) {
  psssp_read_options options = asked->reading;
  options.format = NULL;
  if (asked->demands) {
    return psssp_demands_read(given->graph, asked->demands, &options, &given->demands, error);
  }
  if (asked->from) {
    return psssp_demands_read_masses(given->graph, asked->from, asked->to, &options,
                                     &given->demands, error);
  }
  return psssp_demands_of_graph(given->graph, &options, &given->demands, error);
}

static psssp_status read_ends(const request *asked, problem *given, psssp_error *error) {
  psssp_status status =
      vertex_list_find(given->graph, asked->sources, &given->sources, &given->source_count, error);
  if (status == PSSSP_OK && asked->target) {
    status = psssp_graph_find_vertex(given->graph, asked->target, &given->target, error);
  }
  if (status == PSSSP_OK && asked->solving.method == PSSSP_METHOD_AUTO) {
    double started = clock_seconds();
    status = psssp_graph_prepare(given->graph, asked->solving.threads, error);
    given->prepare_seconds = clock_seconds() - started;
  }
  return status;
}

psssp_status problem_read(const request *asked, problem *given, psssp_error *error) {
  double started = clock_seconds();
  command_id id = asked->command->id;
  *given = (problem){.target = NO_VERTEX};
  psssp_status status = id == COMMAND_EMD ? read_images(asked, given, error)
                                          : psssp_graph_read(asked->inputs.word[0], &asked->reading,
                                                             &given->graph, error);
  if (status == PSSSP_OK && id == COMMAND_FLOW) {
    status = read_demands(asked, given, error);
  }
  if (status == PSSSP_OK && id == COMMAND_SSSP) {
    status = read_ends(asked, given, error);
  }
  if (status == PSSSP_OK && asked->warm_start) {
    status = psssp_answer_read(asked->warm_start, given->graph, &given->warm_start, error);
  }
  given->read_seconds = clock_seconds() - started;
  return status;
}

void problem_free(problem *given) {
  psssp_answer_free(given->warm_start);
  psssp_demands_free(given->demands);
  psssp_graph_free(given->graph);
  memory_free(given->sources);
}
