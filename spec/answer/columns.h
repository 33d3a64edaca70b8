/* A routing's matrix, expanded from its factored form to sparse columns. */
#ifndef PSSSP_SPEC_ANSWER_COLUMNS_H
#define PSSSP_SPEC_ANSWER_COLUMNS_H

#include "spec/answer/answer.h"

/* Column v has the entries offset[v] to offset[v + 1] - 1, by ascending row: every row that the
 * quanta of v pass through, so rows of weight 0 and sinks too. Entry i of the matrix is
 * weight[row[i]] * quanta[i] / 2^mass_bits. */
typedef struct columns {
  int64_t *offset;
  int32_t *row;
  int64_t *quanta;
  int64_t nonzeros; /* the entries whose row has a weight above 0 */
} columns;

/* Needs only rows, mass_bits, weight, successor_offset and successor, and trusts none of their
 * values: PSSSP_REJECTED names a row whose successors are not later rows, or whose quanta do not
 * split evenly. matrix can be freed whatever happens. */
psssp_status columns_expand(const routing_answer *routing, int32_t n, int threads, columns *matrix,
                            psssp_error *error);
void columns_free(columns *matrix);

#endif
