/* The rows of a Cholesky factor of a Laplacian, and the two triangular solves on them.
 *
 * A row is an eliminated vertex with the neighbours it had then. Each neighbour holds its share
 * of the vertex's weight. The last, the heaviest, has whatever share remains, and holds the
 * inverse of the total weight instead. So the shares sum to exactly 1 although they are floats,
 * and a large common offset in the solution does no harm to its small differences. */
#ifndef PSSSP_FAST_FLOW_FACTOR_ROWS_H
#define PSSSP_FAST_FLOW_FACTOR_ROWS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct entry {
  int32_t to;
  float weight;
} entry;

/* Rows of one length follow each other, which spares a mispredicted branch on every row. */
typedef struct row_run {
  int32_t length;
  int32_t rows;
} row_run;

typedef struct factor_rows {
  int32_t *vertex;
  entry *entries;
  row_run *runs;
  int64_t row_count, row_capacity;
  int64_t entry_count, entry_capacity;
  int64_t run_count, run_capacity;
} factor_rows;

/* Forgets the rows and keeps their memory. */
void rows_clear(factor_rows *rows);
void rows_free(factor_rows *rows);

/* Makes room for so many more rows, entries and runs. False if memory ran out. */
bool rows_reserve(factor_rows *rows, int64_t row_count, int64_t entry_count, int64_t run_count);

/* Passes each eliminated vertex's demand on to its neighbours. */
void rows_forward(const factor_rows *rows, double *x);

/* Turns those demands into potentials, given the potentials of the vertices that remained. */
void rows_backward(const factor_rows *rows, double *x);

#endif
