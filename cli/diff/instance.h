/* One input for every kind of solver: a graph, demands on it, and sources. */
#ifndef PSSSP_CLI_DIFF_INSTANCE_H
#define PSSSP_CLI_DIFF_INSTANCE_H

#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

enum { SOURCE_LIMIT = 16 };

typedef struct instance {
  graph *g;
  demands *b;
  int32_t sources[SOURCE_LIMIT]; /* distinct */
  int32_t source_count;
} instance;

/* Adds a source unless it is one already. False if there is no room. */
bool instance_add_source(instance *given, int32_t v);

/* Reads a user's instance. Without a demands path b is NULL, and without a list of names, as in
 * "3,17", there are no sources. On failure nothing is left to free. */
psssp_status instance_read(const char *graph_path, const char *format, bool directed,
                           const char *demands_path, const char *source_names, instance *result,
                           psssp_error *error);

/* The options that build a graph of the same kind, directed or not. */
psssp_read_options options_like(const graph *g);

/* Vertex v is v + 1 in both files. */
psssp_status instance_write(const instance *given, const char *graph_path, const char *demands_path,
                            psssp_error *error);

/* The sources by those numbers, as in "3,17". */
typedef struct source_list {
  char text[SOURCE_LIMIT * 12];
} source_list;
source_list instance_source_list(const instance *given);

/* Frees the graph and the demands, and leaves the instance empty. */
void instance_free(instance *given);

#endif
