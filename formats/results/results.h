/* An answer as tables for other programs, in the user's names and units. */
#ifndef PSSSP_FORMATS_RESULTS_RESULTS_H
#define PSSSP_FORMATS_RESULTS_RESULTS_H

#include "formats/output/writer.h"
#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

/* A routing's R in Matrix Market form, with a column for each vertex. */
psssp_status write_matrix(writer *out, const graph *g, const answer *result, psssp_error *error);

/* "u,v,number" with a line end. */
void write_pair_row(writer *out, const graph *g, int32_t u, int32_t v, int64_t digits,
                    int32_t exponent);

#endif
