/* The paper's multiplicative-weights loop, on R as an explicit matrix.
 *
 * It works in floating point and proves nothing: its flows and potentials are candidates. */
#ifndef PSSSP_REFERENCE_MWU_H
#define PSSSP_REFERENCE_MWU_H

#include "reference/core/network.h"
#include "spec/base/context.h"

/* Entry i is R[row[i]][column[i]]. */
typedef struct matrix {
  int32_t rows;
  int64_t count;
  int32_t *row;
  int32_t *column;
  double *entry;
} matrix;

/* Edges of weight 0 or LENGTH_INFINITE carry no flow. */
typedef struct mwu {
  network net;
  const int64_t *weight;
  matrix routing;
  double kappa;
  double *demand;    /* by vertex */
  double *flow;      /* by edge */
  double *potential; /* by vertex */
  double *excess;    /* scratch, by vertex */
  double *image;     /* scratch, by row */
} mwu;

typedef enum mwu_outcome { MWU_FLOW, MWU_POTENTIAL, MWU_UNDECIDED } mwu_outcome;

/*@ predicate Matrix(matrix r, integer n) =
      r.rows >= 0 && r.count >= 0 && \valid_read(r.row + (0 .. r.count - 1)) &&
      \valid_read(r.column + (0 .. r.count - 1)) && \valid_read(r.entry + (0 .. r.count - 1)) &&
      \forall integer i; 0 <= i < r.count ==> 0 <= r.row[i] < r.rows && 0 <= r.column[i] < n;

    predicate Loop(mwu p) =
      Arcs(p.net) && Matrix(p.routing, p.net.n) && \valid_read(p.weight + (0 .. p.net.m - 1)) &&
      \valid(p.demand + (0 .. p.net.n - 1)) && \valid(p.flow + (0 .. p.net.m - 1)) &&
      \valid(p.potential + (0 .. p.net.n - 1)) && \valid(p.excess + (0 .. p.net.n - 1)) &&
      \valid(p.image + (0 .. p.routing.rows - 1)); */

/*@ requires array: count >= 0 && \valid(array + (0 .. count - 1));
    terminates \true;
    assigns array[0 .. count - 1]; */
void ref_clear(double *array, int32_t count);

/* The greatest |R(1_u - 1_v)| / w(u, v) over the edges. Uses only the scratch arrays. */
/*@ requires arrays: Loop(p) && \valid(run);
    terminates \true;
    assigns p.excess[0 .. p.net.n - 1], p.image[0 .. p.routing.rows - 1], run->stopping; */
double ref_mwu_kappa(mwu p, context *run);

/* Finds an acyclic flow f of cost at most t with |R(b - Af)| < eps t, or a feasible potential
 * worth at least t. Undecided if the step is too long, or the run was stopped. */
/*@ requires arrays: Loop(p) && \valid(run) && \valid(iterations);
    terminates \true;
    assigns ITERATE_OF(p), run->stopping, *iterations; */
mwu_outcome ref_mwu_decide(mwu p, double t, double eps, double step, context *run,
                           int64_t *iterations);

/* The binary search on t. Writes the flow of the least t that gave one and the potential of the
 * greatest, or zeros, and takes what that flow delivers off the demands. */
/*@ requires arrays: Loop(p) && \valid(run) && \valid(iterations);
    requires outputs: \valid(flow + (0 .. p.net.m - 1)) && \valid(potential + (0 .. p.net.n - 1));
    terminates \true;
    assigns ITERATE_OF(p), run->stopping, *iterations, p.demand[0 .. p.net.n - 1],
            flow[0 .. p.net.m - 1], potential[0 .. p.net.n - 1]; */
void ref_mwu_search(mwu p, double eps, double *flow, double *potential, context *run,
                    int64_t *iterations);

#endif
