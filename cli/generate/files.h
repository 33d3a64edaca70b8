/* Instances as files that read back to the same numbers, with vertex v written as v + 1.
 * Each appears whole or not at all, and "-" is standard output. */
#ifndef PSSSP_CLI_GENERATE_FILES_H
#define PSSSP_CLI_GENERATE_FILES_H

#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

/* DIMACS "p sp", which keeps lone vertices, with both arcs of an undirected edge. A weight that is
 * an interval is written as its lower end. The comment is one line, or NULL. */
psssp_status generate_write_graph(const graph *g, const char *comment, const char *path,
                                  psssp_error *error);

/* "vertex amount" lines. Zeros are left out, but for vertex 1, so that no file is empty. */
psssp_status generate_write_demands(const demands *b, const char *path, psssp_error *error);

/* DIMACS "p aux sp co", from the x and y of each vertex in turn. */
psssp_status generate_write_coordinates(int32_t n, const int32_t *coordinates, const char *path,
                                        psssp_error *error);

#endif
