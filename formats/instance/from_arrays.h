/* What the constructors of graphs from the caller's arrays share. */
#ifndef PSSSP_FORMATS_INSTANCE_FROM_ARRAYS_H
#define PSSSP_FORMATS_INSTANCE_FROM_ARRAYS_H

#include "spec/graph/origin.h"

/* Adds the hub that the options ask for, and tells what was changed on the way to g. */
psssp_status array_graph_finish(graph *g, const graph_origin *origin,
                                const psssp_read_options *options, psssp_error *error);

#endif
