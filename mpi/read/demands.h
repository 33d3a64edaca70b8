/* Runs the rules of spec/demands/ on all ranks, each on its entries of the directory. */
#ifndef PSSSP_MPI_READ_DEMANDS_H
#define PSSSP_MPI_READ_DEMANDS_H

#include "mpi/share/share.h"
#include "spec/demands/rules.h"

/* Not collective. The entries as the vertices of a graph with no edges, which lasts as long as the
 * directory and `names` do. */
graph directory_as_graph(const directory *d, struct vertex_names *names);

/* Sets the share's demands and its unit of mass. The lists and *b are by entry, and are otherwise
 * as for demands_from_amounts. */
psssp_status share_take_demands(share *s, const directory *d, const amounts *from,
                                const amounts *to, const psssp_read_options *options, demands **b,
                                psssp_error *error);

#endif
