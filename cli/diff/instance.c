#include "cli/diff/instance.h"

#include "cli/common/vertex_list.h"
#include "cli/generate/files.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"

#include <stdio.h>
#include <string.h>

bool instance_add_source(instance *given, int32_t v) {
  for (int32_t i = 0; i < given->source_count; i++) {
    if (given->sources[i] == v) {
      return true;
    }
  }
  if (given->source_count == SOURCE_LIMIT) {
    return false;
  }
  given->sources[given->source_count++] = v;
  return true;
}

static psssp_status find_sources(instance *given, const char *names, psssp_error *error) {
  int32_t *found = NULL;
  int32_t count = 0;
  psssp_status status = vertex_list_find(given->g, names, &found, &count, error);
  for (int32_t i = 0; i < count && status == PSSSP_OK; i++) {
    if (!instance_add_source(given, found[i])) {
      status = FAIL(error, PSSSP_BAD_INPUT, "--source takes at most %d vertices", SOURCE_LIMIT);
    }
  }
  memory_free(found);
  return status;
}

psssp_status instance_read(const char *graph_path, const char *format, bool directed,
                           const char *demands_path, const char *source_names, instance *result,
                           psssp_error *error) {
  *result = (instance){0};
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.format = format;
  options.directed = directed;
  psssp_status status = psssp_graph_read(graph_path, &options, &result->g, error);
  if (status == PSSSP_OK && result->g->n == 0) {
    status = FAIL(error, PSSSP_BAD_INPUT, "%s: the graph has no vertices", graph_path);
  }
  if (status == PSSSP_OK && demands_path != NULL) {
    status = psssp_demands_read(result->g, demands_path, NULL, &result->b, error);
  }
  if (status == PSSSP_OK && source_names != NULL) {
    status = find_sources(result, source_names, error);
  }
  if (status != PSSSP_OK) {
    instance_free(result);
  }
  return status;
}

psssp_read_options options_like(const graph *g) {
  psssp_read_options options = read_options_complete(NULL);
  options.directed = g->directed;
  return options;
}

psssp_status instance_write(const instance *given, const char *graph_path, const char *demands_path,
                            psssp_error *error) {
  psssp_status status = generate_write_graph(given->g, NULL, graph_path, error);
  return status == PSSSP_OK ? generate_write_demands(given->b, demands_path, error) : status;
}

source_list instance_source_list(const instance *given) {
  source_list list = {""};
  for (int32_t i = 0; i < given->source_count; i++) {
    size_t used = strlen(list.text);
    snprintf(list.text + used, sizeof list.text - used, "%s%d", i > 0 ? "," : "",
             given->sources[i] + 1);
  }
  return list;
}

void instance_free(instance *given) {
  psssp_demands_free(given->b);
  psssp_graph_free(given->g);
  *given = (instance){0};
}
