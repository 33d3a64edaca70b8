/* A table of many distributions: a row for each vertex and a column for each distribution, or the
 * other way round. */
#ifndef PSSSP_FORMATS_VERTEX_DISTRIBUTIONS_H
#define PSSSP_FORMATS_VERTEX_DISTRIBUTIONS_H

#include "formats/input/input.h"
#include "formats/instance/distributions.h"

/* The caller frees *result whatever happens. */
psssp_status distributions_read(const graph *g, input_source source,
                                const psssp_read_options *options, distributions **result,
                                psssp_error *error);

#endif
