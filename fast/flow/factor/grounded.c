#include "fast/flow/factor/grounded.h"

#include "fast/flow/heaviest.h"
#include "spec/base/memory.h"

#include <string.h>

/* A vertex, in the order of peeling. A root is its own parent, and passes nothing on. */
typedef struct forest_row {
  int32_t vertex;
  int32_t parent;
  float grounded; /* the share of its weight that goes to the ground */
  float inverse;  /* of its whole weight */
} forest_row;

typedef struct grounded_forest {
  const graph *g;
  forest_row *rows;
  leaf_state *forest;
  int32_t *order;
  double *ground;
  bool *in_forest;
  pool arrays;
} grounded_forest;

static void weigh_ground(grounded_forest *state, int32_t peeled, const float *step) {
  const graph *g = state->g;
  memset(state->in_forest, 0, (size_t)g->m * sizeof *state->in_forest);
  memset(state->ground, 0, (size_t)g->n * sizeof *state->ground);
  for (int32_t i = 0; i < peeled; i++) {
    state->in_forest[state->forest[state->order[i]].edges] = true;
  }
  for (int64_t e = 0; e < g->m; e++) {
    double weight = step[e] * (float)!state->in_forest[e];
    state->ground[g->tail[e]] += weight;
    state->ground[g->head[e]] += weight;
  }
}

static psssp_status rebuild(void *opaque, const float *step, context *run) {
  (void)run;
  grounded_forest *state = opaque;
  const graph *g = state->g;
  double *ground = state->ground;
  memset(state->forest, 0, (size_t)g->n * sizeof *state->forest);
  heaviest_forest(g, step, state->forest, state->order);
  int32_t count = leaves_peel(g, state->forest, NULL, state->order);
  weigh_ground(state, count, step);
  for (int32_t i = 0; i < count; i++) {
    int32_t v = state->order[i];
    int32_t e = state->forest[v].edges;
    int32_t parent = g->tail[e] ^ g->head[e] ^ v;
    double inverse = 1 / (step[e] + ground[v]);
    state->rows[i] = (forest_row){v, parent, (float)(ground[v] * inverse), (float)inverse};
    ground[parent] += step[e] * ground[v] * inverse;
    ground[v] = -1;
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (ground[v] >= 0) {
      state->rows[count++] = (forest_row){v, v, 1, ground[v] > 0 ? (float)(1 / ground[v]) : 0};
    }
  }
  return PSSSP_OK;
}

static void apply(void *opaque, double *x, context *run) {
  (void)run;
  const grounded_forest *state = opaque;
  for (int32_t i = 0; i < state->g->n; i++) {
    forest_row row = state->rows[i];
    x[row.parent] += (1 - (double)row.grounded) * x[row.vertex];
  }
  for (int32_t i = state->g->n - 1; i >= 0; i--) {
    forest_row row = state->rows[i];
    x[row.vertex] = row.inverse * x[row.vertex] + (1 - (double)row.grounded) * x[row.parent];
  }
}

psssp_status grounded_start(const graph *g, preconditioner *inverse, context *run) {
  grounded_forest *state = memory_zeroed(1, sizeof *state);
  /* (x - y)^2 <= 2 (x^2 + y^2) bounds the eigenvalue. */
  *inverse = (preconditioner){.state = state, .rebuild = rebuild, .apply = apply, .eigenvalue = 2};
  if (state == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  state->g = g;
  state->rows = pool_array(&state->arrays, g->n, sizeof *state->rows);
  state->forest = pool_array(&state->arrays, g->n, sizeof *state->forest);
  state->order = pool_array(&state->arrays, g->n + g->m + 1, sizeof *state->order);
  state->ground = pool_array(&state->arrays, g->n, sizeof *state->ground);
  state->in_forest = pool_array(&state->arrays, g->m, sizeof *state->in_forest);
  return state->arrays.failed ? FAIL_NO_MEMORY(run->error) : PSSSP_OK;
}

void grounded_free(preconditioner *inverse) {
  grounded_forest *state = inverse->state;
  if (state != NULL) {
    pool_release(&state->arrays);
  }
  memory_free(state);
  inverse->state = NULL;
}
