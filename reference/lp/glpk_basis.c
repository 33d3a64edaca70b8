/* The LP has a row for each vertex, and for edge e the columns 2e + 1 (from tail to head) and
 * 2e + 2 (back). The row of each tree's root is left free. That keeps the LP feasible when the
 * demands are rounded to doubles, and makes every basis a spanning forest. For the same reasons the
 * way back along a one-way arc is open, but costs more than any path. */
#include "reference/lp/glpk_basis.h"

#include <glpk.h>
#include <limits.h>
#include <math.h>

/* The pivots between two looks at the clock and at the caller's wish to stop. */
enum { FLOAT_PIVOTS = 500, RATIONAL_PIVOTS = 50 };

/* GLPK's default of 1e-7 takes the light edges of a graph with wide weights for free ones, and
 * leaves them to the rational solver, whose pivots are far slower. */
#define COST_TOLERANCE 1e-12

/*@ requires problem: problem != \null;
    requires arrays: Search(s) && \valid_read(demand + (0 .. s.net.n - 1));
    assigns \nothing; */
static void add_rows(glp_prob *problem, search s, const int64_t *demand) {
  glp_add_rows(problem, s.net.n);
  /*@ loop invariant range: 0 <= v <= s.net.n;
      loop assigns v; */
  for (int32_t v = 0; v < s.net.n; v++) {
    bool root = s.via[v] == NO_ARC;
    double amount = (double)demand[v];
    glp_set_row_bnds(problem, v + 1, root ? GLP_FR : GLP_FX, amount, amount);
    glp_set_row_stat(problem, v + 1, root ? GLP_BS : GLP_NS);
  }
}

/*@ requires arc: problem != \null && 0 <= from < VERTEX_LIMIT && 0 <= to < VERTEX_LIMIT;
    assigns \nothing; */
static void open_column(glp_prob *problem, int column, int32_t from, int32_t to, double cost,
                        bool basic) {
  const int rows[] = {0, from + 1, to + 1};
  const double entries[] = {0, -1, 1};
  glp_set_mat_col(problem, column, 2, rows, entries);
  glp_set_obj_coef(problem, column, cost);
  glp_set_col_bnds(problem, column, GLP_LO, 0, 0);
  glp_set_col_stat(problem, column, basic ? GLP_BS : GLP_NL);
}

/*@ requires weights: \valid_read(weight + (0 .. m - 1));
    assigns \nothing; */
static double longer_than_any_path(const int64_t *weight, int32_t m) {
  double sum = 1;
  /*@ loop invariant range: e >= 0;
      loop assigns e, sum; */
  for (int32_t e = 0; e < m; e++) {
    sum += weight[e] == LENGTH_INFINITE ? 0 : (double)weight[e];
  }
  return sum;
}

/* Runs a solver in bouts until it ends, the run is stopped, or it has had many times the pivots
 * that it should need: in floating point it can go round in circles. */
/*@ requires solver: problem != \null && \valid(run);
    assigns run->stopping; */
static void run_solver(glp_prob *problem, bool rational, context *run) {
  int pivots = rational ? RATIONAL_PIVOTS : FLOAT_PIVOTS;
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = pivots;
  settings.tol_dj = COST_TOLERANCE;
  int64_t budget = 10 * (int64_t)glp_get_num_cols(problem);
  int outcome = GLP_EITLIM;
  /*@ loop assigns outcome, budget, settings.tm_lim, run->stopping; */
  for (; outcome == GLP_EITLIM && budget > 0 && !context_should_stop(run); budget -= pivots) {
    if (run->options.time_limit > 0) {
      double seconds_left = run->started + run->options.time_limit - clock_seconds();
      settings.tm_lim = (int)llrint(fmin(fmax(1000 * seconds_left, 0) + 2, INT_MAX));
    }
    outcome = rational ? glp_exact(problem, &settings) : glp_simplex(problem, &settings);
  }
}

void ref_glpk_solve(search s, bool directed, const int64_t *weight, const int64_t *demand,
                    int8_t *direction, context *run) {
  glp_prob *problem = glp_create_prob();
  add_rows(problem, s, demand);
  glp_add_cols(problem, 2 * s.net.m);
  double penalty = longer_than_any_path(weight, s.net.m);
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop assigns e; */
  for (int32_t e = 0; e < s.net.m; e++) {
    int32_t tail = s.net.origin[e];
    int32_t head = arc_target(s.net, e);
    if (weight[e] != LENGTH_INFINITE) { /* a new column is fixed at 0 */
      double cost = (double)weight[e];
      open_column(problem, 2 * e + 1, tail, head, cost, direction[e] > 0);
      open_column(problem, 2 * e + 2, head, tail, directed ? penalty : cost, direction[e] < 0);
    }
  }
  run_solver(problem, false, run);
  run_solver(problem, true, run);
  /*@ loop invariant range: 0 <= e <= s.net.m;
      loop invariant signs: \forall integer i; 0 <= i < e ==> -1 <= direction[i] <= 1;
      loop assigns e, direction[0 .. s.net.m - 1]; */
  for (int32_t e = 0; e < s.net.m; e++) {
    direction[e] = (int8_t)((glp_get_col_stat(problem, 2 * e + 1) == GLP_BS) -
                            (glp_get_col_stat(problem, 2 * e + 2) == GLP_BS));
  }
}
