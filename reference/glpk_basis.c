/* The LP has a row for each vertex, and for edge e the columns 2e + 1 (from tail to head) and
 * 2e + 2 (back). The row of each component's least vertex is left free. That keeps the LP
 * feasible when the demands are rounded to doubles, and makes every basis a spanning forest. */
#include "reference/glpk_basis.h"

#include "spec/model/memory.h"

#include <glpk.h>
#include <limits.h>
#include <math.h>
#include <setjmp.h>

/* The pivots between two looks at the clock and at the caller's wish to stop. */
enum { FLOAT_PIVOTS = 500, RATIONAL_PIVOTS = 50 };

/* GLPK's default of 1e-7 takes the light edges of a graph with wide weights for free ones, and
 * leaves them to the rational solver, whose pivots are far slower. */
#define COST_TOLERANCE 1e-12

/*@ assigns \nothing;
    ensures silent: \result != 0; */
static int swallow_text(void *unused, const char *text) {
  (void)unused;
  (void)text;
  return 1;
}

/* GLPK aborts if this returns. */
/*@ requires landing: landing != \null;
    ensures never_returns: \false; */
static void escape(void *landing) { longjmp(*(jmp_buf *)landing, 1); }

/*@ requires problem: problem != \null && n >= 1;
    requires arrays: \valid_read(component + (0 .. n - 1)) && \valid_read(demand + (0 .. n - 1)); */
static void add_rows(glp_prob *problem, int32_t n, const int32_t *component,
                     const int64_t *demand) {
  glp_add_rows(problem, n);
  int32_t roots = 0;
  for (int32_t v = 0; v < n; v++) {
    bool root = component[v] == roots;
    roots += root;
    glp_set_row_bnds(problem, v + 1, root ? GLP_FR : GLP_FX, (double)demand[v], (double)demand[v]);
    glp_set_row_stat(problem, v + 1, root ? GLP_BS : GLP_NS);
  }
}

/*@ requires arc: problem != \null && from >= 0 && to >= 0 && from != to && weight >= 0; */
static void add_column(glp_prob *problem, int32_t from, int32_t to, int64_t weight, bool basic) {
  int column = glp_add_cols(problem, 1);
  if (weight != LENGTH_INFINITE) { /* a new column is fixed at 0 */
    const int rows[] = {0, from + 1, to + 1};
    const double entries[] = {0, -1, 1};
    glp_set_mat_col(problem, column, 2, rows, entries);
    glp_set_obj_coef(problem, column, (double)weight);
    glp_set_col_bnds(problem, column, GLP_LO, 0, 0);
    glp_set_col_stat(problem, column, basic ? GLP_BS : GLP_NL);
  }
}

/* Runs a solver in bouts until it ends, the run is stopped, or it has had many times the pivots
 * that it should need: in floating point it can go round in circles. */
/*@ requires solver: \valid_function(solver) && problem != \null && pivots >= 1 && \valid(run); */
static void run_solver(int (*solver)(glp_prob *, const glp_smcp *), glp_prob *problem, int pivots,
                       context *run) {
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = pivots;
  settings.tol_dj = COST_TOLERANCE;
  int64_t budget = 10 * (int64_t)glp_get_num_cols(problem);
  int outcome = GLP_EITLIM;
  for (; outcome == GLP_EITLIM && budget > 0 && !context_should_stop(run); budget -= pivots) {
    if (run->options.time_limit > 0) {
      double seconds_left = run->started + run->options.time_limit - clock_seconds();
      settings.tm_lim = (int)fmin(fmax(1000 * seconds_left, 0) + 2, INT_MAX);
    }
    outcome = solver(problem, &settings);
  }
}

/*@ requires instance: ReadableGraph(g) && g->m >= 1 && \valid_read(demand + (0 .. g->n - 1));
    requires arrays: \valid_read(component + (0 .. g->n - 1)) && \valid(run) &&
                     \valid(direction + (0 .. g->m - 1));
    ensures signs: \forall integer e; 0 <= e < g->m ==> -1 <= direction[e] <= 1; */
static void solve(const graph *g, const int32_t *component, const int64_t *demand,
                  int8_t *direction, context *run) {
  glp_prob *problem = glp_create_prob();
  add_rows(problem, g->n, component, demand);
  for (int64_t e = 0; e < g->m; e++) {
    add_column(problem, g->tail[e], g->head[e], g->high[e], direction[e] > 0);
    add_column(problem, g->head[e], g->tail[e], g->high[e], direction[e] < 0);
  }
  run_solver(glp_simplex, problem, FLOAT_PIVOTS, run);
  run_solver(glp_exact, problem, RATIONAL_PIVOTS, run);
  for (int e = 0; e < g->m; e++) {
    direction[e] = (int8_t)((glp_get_col_stat(problem, 2 * e + 1) == GLP_BS) -
                            (glp_get_col_stat(problem, 2 * e + 2) == GLP_BS));
  }
}

/* False if GLPK raised an error, as it does when memory runs out. */
/*@ requires instance: ReadableGraph(g) && g->m >= 1 && \valid_read(demand + (0 .. g->n - 1));
    requires arrays: \valid_read(component + (0 .. g->n - 1)) && \valid(run) &&
                     \valid(direction + (0 .. g->m - 1));
    ensures kept: !\result ==> \forall integer e; 0 <= e < g->m ==>
      direction[e] == \old(direction[e]); */
static bool solve_in_silence(const graph *g, const int32_t *component, const int64_t *demand,
                             int8_t *direction, context *run) {
  if (glp_init_env() > 1) {
    return false;
  }
  jmp_buf landing;
  if (setjmp(landing) != 0) {
    glp_free_env();
    return false;
  }
  glp_term_hook(swallow_text, NULL);
  glp_error_hook(escape, &landing);
  solve(g, component, demand, direction, run);
  glp_free_env();
  return true;
}

void ref_glpk_improve_basis(const graph *g, const int64_t *demand, int8_t *direction,
                            context *run) {
  if (g->m == 0) {
    return;
  }
  int32_t *component = memory_array(g->n, sizeof *component);
  if (component != NULL) {
    graph_components(g, true, component);
  }
  if (component == NULL || !solve_in_silence(g, component, demand, direction, run)) {
    context_warn(run, "GLPK could not run; going on with integer pivots, which are much slower");
  }
  memory_free(component);
}
