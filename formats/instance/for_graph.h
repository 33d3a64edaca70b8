/* Demands together with what they mean for the reading of their graph's file. */
#ifndef PSSSP_FORMATS_INSTANCE_FOR_GRAPH_H
#define PSSSP_FORMATS_INSTANCE_FOR_GRAPH_H

#include "spec/demands/rules.h"

/* demands_from_amounts, for amounts that came with these departures. A file's capacities were
 * judged against its own supplies, so this notes where other demands could make them bind. */
psssp_status demands_for_graph(const graph *g, const amounts *from, const amounts *to,
                               uint32_t departures, const psssp_read_options *options,
                               demands **result, psssp_error *error);

#endif
