/* The value of --source, for psssp and psssp-check alike. */
#ifndef PSSSP_CLI_COMMON_VERTEX_LIST_H
#define PSSSP_CLI_COMMON_VERTEX_LIST_H

#include "psssp.h"

/* Finds the vertices of "V[,V...]". A name may itself hold commas: at each point the longest name
 * that the graph knows is taken. Release *vertices with memory_free, also after a failure. */
psssp_status vertex_list_find(const psssp_graph *g, const char *list, int32_t **vertices,
                              int32_t *count, psssp_error *error);

#endif
