/* The optimum for demands of any size, by successive shortest paths in GMP's integers. It is for
 * small graphs, and shares nothing with either engine. */
#ifndef PSSSP_CLI_DIFF_BIG_OPTIMUM_H
#define PSSSP_CLI_DIFF_BIG_OPTIMUM_H

#include "cli/diff/quantity.h"
#include "spec/graph/graph.h"

/* By the lower ends of the weights. Some flow must meet `need`, which is by vertex and is used up.
 * False if memory ran out. */
bool big_optimum(const graph *g, mpz_t *need, mpz_t cost);

#endif
