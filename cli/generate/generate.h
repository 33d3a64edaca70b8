/* Seeded instances by name, for differential tests, benchmarks and `psssp gen`.
 *
 * The same request gives the same instance on every machine. A request that once gave an
 * instance must keep giving it, since people store seeds: add families, never change one. */
#ifndef PSSSP_CLI_GENERATE_GENERATE_H
#define PSSSP_CLI_GENERATE_GENERATE_H

#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

/* A request that would draw more edges than this is refused. */
#define GENERATE_EDGE_LIMIT INT64_C(200000000)

typedef struct generate_choice {
  const char *name;
  const char *summary; /* one line, for --help */
} generate_choice;

/* The choices in a fixed order, from index 0. NULL past the last. */
const generate_choice *generate_family(int index);
const generate_choice *generate_directed_family(int index);
const generate_choice *generate_any_family(int index); /* those two lists in turn */
const generate_choice *generate_weight_kind(int index);
const generate_choice *generate_demand_kind(int index);

typedef struct graph_request {
  const char *family;
  const char *weights; /* NULL: the family's own kind */
  int32_t vertices;    /* met exactly, from 1 up */
  uint64_t seed;
} graph_request;

/* Vertices are called 1 to n. Unless coordinates is NULL, it receives x and y of each vertex in
 * turn, to be released with memory_free, or NULL if the family has no drawing. */
psssp_status generate_graph(const graph_request *request, graph **result, int32_t **coordinates,
                            psssp_error *error);

/* The same, but a family of edges becomes streets, of which a fifth are one-way. */
psssp_status generate_directed(const graph_request *request, graph **result, int32_t **coordinates,
                               psssp_error *error);

/* Whole-numbered demands on any graph, which some flow meets. */
psssp_status generate_demands(const graph *g, const char *kind, uint64_t seed, demands **result,
                              psssp_error *error);

#endif
