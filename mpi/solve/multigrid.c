#include "mpi/solve/multigrid.h"

#include <petscksp.h>

/* A symmetric cycle with convergent smoothers stays below the true inverse. This leaves a margin.
 */
#define EIGENVALUE (1 / 0.9)

typedef struct multigrid {
  const share *s;
  Mat laplacian;
  PC cycle;
  Vec given;
  Vec solved;
} multigrid;

/* PETSC_OPTIONS may replace any of these. Coarsening the first level aggressively takes half as
 * many iterations again, but halves the time of the setups, which is the greater part. */
static const char *const defaults[][2] = {
    {"-pc_hypre_boomeramg_coarsen_type", "PMIS"},
    {"-pc_hypre_boomeramg_agg_nl", "1"},
    {"-pc_hypre_boomeramg_interp_type", "ext+i-mm"},
    {"-pc_hypre_boomeramg_keeptranspose", "true"},
    {"-pc_hypre_boomeramg_P_max", "4"},
    {"-pc_hypre_boomeramg_no_CF", "true"},
    {"-pc_hypre_boomeramg_relax_type_down", "l1-Gauss-Seidel"},
    {"-pc_hypre_boomeramg_relax_type_up", "backward-l1-Gauss-Seidel"}};

static void set_defaults(void) {
  for (size_t i = 0; i < sizeof defaults / sizeof *defaults; i++) {
    PetscBool given = PETSC_FALSE;
    require_petsc(PetscOptionsHasName(NULL, NULL, defaults[i][0], &given));
    require_petsc(given ? 0 : PetscOptionsSetValue(NULL, defaults[i][0], defaults[i][1]));
  }
}

static Mat allocate_laplacian(const share *s) {
  const graph *g = s->g;
  PetscInt *near = ZEROED(PetscInt, g->n);
  PetscInt *far = ZEROED(PetscInt, g->n);
  for (int32_t v = 0; v < s->owned; v++) {
    near[v] = 1;
  }
  for (int64_t e = 0; e < g->m; e++) {
    PetscInt *degree = g->head[e] < s->owned ? near : far;
    int entry = g->head[e] != share_hub(s);
    degree[g->tail[e]] += entry;
    degree[g->head[e]] += entry;
  }
  share_collect(s, MPIU_INT, far, MPI_SUM);
  Mat laplacian = NULL;
  require_petsc(MatCreateAIJ(PETSC_COMM_WORLD, s->owned, s->owned, s->whole.n, s->whole.n, 0, near,
                             0, far, &laplacian));
  memory_free(near);
  memory_free(far);
  return laplacian;
}

/* Doubling the diagonal at the root of each component grounds it, and changes no difference of
 * potential that a balanced vector gives. A hub is the ground itself, so no row is dense. */
static void assemble(const multigrid *grid, const float *step) {
  const share *s = grid->s;
  const graph *g = s->g;
  double *diagonal = ZEROED(double, g->n);
  for (int64_t e = 0; e < g->m; e++) {
    PetscInt u = s->number[g->tail[e]];
    PetscInt v = s->number[g->head[e]];
    diagonal[g->tail[e]] += step[e];
    if (g->head[e] != share_hub(s)) {
      require_petsc(MatSetValue(grid->laplacian, u, v, -step[e], INSERT_VALUES));
      require_petsc(MatSetValue(grid->laplacian, v, u, -step[e], INSERT_VALUES));
      diagonal[g->head[e]] += step[e];
    }
  }
  share_collect(s, MPI_DOUBLE, diagonal, MPI_SUM);
  for (int32_t v = 0; v < s->owned; v++) {
    PetscInt row = s->number[v];
    bool grounded = !s->whole.unbalanced && s->root[v] == row;
    double entry = diagonal[v] == 0 ? 1 : (grounded ? 2 : 1) * diagonal[v];
    require_petsc(MatSetValue(grid->laplacian, row, row, entry, INSERT_VALUES));
  }
  memory_free(diagonal);
  require_petsc(MatAssemblyBegin(grid->laplacian, MAT_FINAL_ASSEMBLY));
  require_petsc(MatAssemblyEnd(grid->laplacian, MAT_FINAL_ASSEMBLY));
}

static void shed(void *state) {
  multigrid *grid = state;
  require_petsc(PCDestroy(&grid->cycle));
}

static psssp_status rebuild(void *state, const float *step, context *run) {
  (void)run;
  multigrid *grid = state;
  shed(grid);
  assemble(grid, step);
  require_petsc(PCCreate(PETSC_COMM_WORLD, &grid->cycle));
  require_petsc(PCSetOperators(grid->cycle, grid->laplacian, grid->laplacian));
  require_petsc(PCSetType(grid->cycle, PCHYPRE));
  require_petsc(PCSetFromOptions(grid->cycle));
  require_petsc(PCSetUp(grid->cycle));
  return PSSSP_OK;
}

static void apply(void *state, double *vector, context *run) {
  (void)run;
  multigrid *grid = state;
  const double *solved = NULL;
  share_collect(grid->s, MPI_DOUBLE, vector, MPI_SUM);
  if (share_hub(grid->s) >= 0) {
    vector[share_hub(grid->s)] = 0;
  }
  require_petsc(VecPlaceArray(grid->given, vector));
  require_petsc(PCApply(grid->cycle, grid->given, grid->solved));
  require_petsc(VecResetArray(grid->given));
  require_petsc(VecGetArrayRead(grid->solved, &solved));
  for (int32_t v = 0; v < grid->s->owned; v++) {
    vector[v] = solved[v];
  }
  require_petsc(VecRestoreArrayRead(grid->solved, &solved));
  share_spread(grid->s, MPI_DOUBLE, vector);
}

static void add_up(void *state, double *values, int count) {
  (void)state;
  MPI_Allreduce(MPI_IN_PLACE, values, count, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
}

preconditioner multigrid_start(const share *s) {
  set_defaults();
  multigrid *grid = ZEROED(multigrid, 1);
  *grid = (multigrid){.s = s, .laplacian = allocate_laplacian(s)};
  require_petsc(
      VecCreateMPIWithArray(PETSC_COMM_WORLD, 1, s->owned, s->whole.n, NULL, &grid->given));
  require_petsc(VecDuplicate(grid->given, &grid->solved));
  return (preconditioner){.state = grid,
                          .rebuild = rebuild,
                          .apply = apply,
                          .shed = shed,
                          .add_up = add_up,
                          .eigenvalue = EIGENVALUE};
}

void multigrid_free(preconditioner *inverse) {
  multigrid *grid = inverse->state;
  shed(grid);
  require_petsc(VecDestroy(&grid->given));
  require_petsc(VecDestroy(&grid->solved));
  require_petsc(MatDestroy(&grid->laplacian));
  memory_free(grid);
}
