#include "reference/lp/glpk_guard.h"

#include <glpk.h>
#include <setjmp.h>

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

/* False if GLPK raised an error, as it does when memory runs out. */
/*@ requires basis: Basis(s, weight, demand, direction) && \valid(run);
    ensures kept: !\result ==> \forall integer e; 0 <= e < s.net.m ==>
      direction[e] == \old(direction[e]); */
static bool solve_in_silence(search s, bool directed, const int64_t *weight, const int64_t *demand,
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
  ref_glpk_solve(s, directed, weight, demand, direction, run);
  glp_free_env();
  return true;
}

void ref_glpk_improve_basis(search s, bool directed, const int64_t *weight, const int64_t *demand,
                            int8_t *direction, context *run) {
  if (s.net.m > 0 && !solve_in_silence(s, directed, weight, demand, direction, run)) {
    context_warn(run, "GLPK could not run; going on with integer pivots, which are much slower");
  }
}
