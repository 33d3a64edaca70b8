/* psssp gen: the families of the differential tests, as files. */
#include "cli/generate/generate.h"
#include "cli/generate/files.h"
#include "cli/solve/commands.h"
#include "cli/solve/describe.h"
#include "spec/base/memory.h"

#include <inttypes.h>

static psssp_status write_graph(const graph_request *recipe, const graph *g, const char *path,
                                psssp_error *error) {
  char comment[200];
  snprintf(comment, sizeof comment, "psssp gen %s -n %" PRId32 " --seed %" PRIu64 "%s%s%s",
           recipe->family, recipe->vertices, recipe->seed, recipe->weights ? " --weights " : "",
           recipe->weights ? recipe->weights : "", g->directed ? " --directed" : "");
  return generate_write_graph(g, comment, path, error);
}

psssp_status command_generate(const request *asked, report *said, psssp_error *error) {
  graph_request recipe = {asked->inputs.word[0], asked->weight_kind, asked->vertices,
                          asked->solving.seed};
  graph *g = NULL;
  demands *b = NULL;
  int32_t *points = NULL;
  psssp_status status =
      (asked->directed ? generate_directed : generate_graph)(&recipe, &g, &points, error);
  if (status == PSSSP_OK && asked->generated_coordinates && !points) {
    status = FAIL(error, PSSSP_BAD_INPUT, "the family %s has no coordinates", recipe.family);
  }
  if (status == PSSSP_OK && asked->generated_demands) {
    const char *kind = asked->demand_kind ? asked->demand_kind : "dense";
    status = generate_demands(g, kind, recipe.seed, &b, error);
  }
  if (status == PSSSP_OK) {
    status = write_graph(&recipe, g, asked->result, error);
  }
  if (status == PSSSP_OK && b) {
    status = generate_write_demands(b, asked->generated_demands, error);
  }
  if (status == PSSSP_OK && asked->generated_coordinates) {
    status = generate_write_coordinates(g->n, points, asked->generated_coordinates, error);
  }
  if (status == PSSSP_OK) {
    describe_graph(said, g);
  }
  memory_free(points);
  psssp_demands_free(b);
  psssp_graph_free(g);
  return status;
}

static void print_choices(FILE *out, const char *title, const generate_choice *(*choice)(int)) {
  fprintf(out, "\n%s:\n", title);
  for (int i = 0; choice(i); i++) {
    fprintf(out, "  %-16s  %s\n", choice(i)->name, choice(i)->summary);
  }
}

void generate_print_choices(FILE *out) {
  print_choices(out, "Families", generate_family);
  print_choices(out, "Families of arcs, to be solved with --directed", generate_directed_family);
  print_choices(out, "Kinds of weights", generate_weight_kind);
  print_choices(out, "Kinds of demands", generate_demand_kind);
}
