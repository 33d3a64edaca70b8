#include "fast/flow/factor/factor.h"

#include "fast/flow/factor/eliminate.h"
#include "spec/base/grow.h"
#include "spec/base/team.h"
#include "spec/numbers/random.h"

#include <omp.h>

enum { INTERIOR = -1, FACTOR_STREAM = 0xFAC };

#define USUAL_EIGENVALUE 2.5

typedef struct laplacian_factor {
  const graph *g;
  const partition *split;
  factor_rows *rows; /* by part, on positions in a vector; then the boundary's, on its numbers */
  edge_list *left;   /* by part: its edges on the boundary once its interior is gone */
  eliminator *work;  /* by thread */
  int threads;
  int32_t *boundary_number; /* by position in a vector, or INTERIOR */
  int32_t *boundary_vertex;
  double *boundary_value;
  int32_t boundary_count;
  uint64_t draws;
  pool arrays;
} laplacian_factor;

/* A part numbers its own vertices from 0, and its ghosts after them. */
static int32_t own_count(const part *piece) { return piece->end_vertex - piece->first_vertex; }

static int32_t to_local(const part *piece, int32_t position) {
  return position - (position < piece->end_vertex ? piece->first_vertex
                                                  : piece->first_ghost - own_count(piece));
}

static int32_t to_position(const part *piece, int32_t local) {
  return local +
         (local < own_count(piece) ? piece->first_vertex : piece->first_ghost - own_count(piece));
}

static void renumber(const laplacian_factor *state, part piece, factor_rows *rows,
                     edge_list *left) {
  for (int64_t i = 0; i < rows->row_count; i++) {
    rows->vertex[i] += piece.first_vertex;
  }
  for (int64_t i = 0; i < rows->entry_count; i++) {
    rows->entries[i].to = to_position(&piece, rows->entries[i].to);
  }
  for (int64_t i = 0; i < left->count; i++) {
    left->edges[i].u = state->boundary_number[to_position(&piece, left->edges[i].u)];
    left->edges[i].v = state->boundary_number[to_position(&piece, left->edges[i].v)];
  }
}

static bool eliminate_interior(laplacian_factor *state, int32_t p, const float *step,
                               uint64_t seed) {
  part piece = state->split->parts[p];
  eliminator work = state->work[omp_get_thread_num()];
  factor_rows rows = state->rows[p];
  int32_t n = own_count(&piece) + piece.end_ghost - piece.first_ghost;
  bool done = eliminator_reserve(&work, n, piece.end_edge - piece.first_edge);
  if (done) {
    for (int32_t e = piece.first_edge; e < piece.end_edge; e++) {
      work.edges.edges[work.edges.count++] = (weighted_edge){
          state->g->tail[e] - piece.first_vertex, to_local(&piece, state->split->slot[e]), step[e]};
    }
    int32_t count = 0;
    for (int32_t v = piece.first_vertex; v < piece.end_vertex; v++) {
      work.waiting[count] = v - piece.first_vertex;
      count += state->boundary_number[v] == INTERIOR;
    }
    state->left[p].count = 0;
    done =
        eliminate(&work, n, count, seed, &rows) && multigraph_drain(&work.graph, &state->left[p]);
  }
  if (done) {
    renumber(state, piece, &rows, &state->left[p]);
  }
  /* Both were copied so that no two threads write to one cache line. */
  state->work[omp_get_thread_num()] = work;
  state->rows[p] = rows;
  return done;
}

static bool eliminate_boundary(laplacian_factor *state, uint64_t seed) {
  eliminator *work = &state->work[0];
  int64_t m = 0;
  for (int32_t p = 0; p < state->split->count; p++) {
    m += state->left[p].count;
  }
  if (!eliminator_reserve(work, state->boundary_count, m)) {
    return false;
  }
  for (int32_t p = 0; p < state->split->count; p++) {
    for (int64_t i = 0; i < state->left[p].count; i++) {
      work->edges.edges[work->edges.count++] = state->left[p].edges[i];
    }
  }
  for (int32_t v = 0; v < state->boundary_count; v++) {
    work->waiting[v] = v;
  }
  return eliminate(work, state->boundary_count, state->boundary_count, seed,
                   &state->rows[state->split->count]);
}

static psssp_status rebuild(void *opaque, const float *step, context *run) {
  laplacian_factor *state = opaque;
  uint64_t seed = random_bits(run->options.seed, FACTOR_STREAM, state->draws++);
  int failures = 0;
#pragma omp parallel for num_threads(team_size(state->threads)) schedule(dynamic) reduction(+ : failures)
  for (int32_t p = 0; p < state->split->count; p++) {
    failures += !eliminate_interior(state, p, step, random_bits(seed, 0, (uint64_t)p));
  }
  return failures == 0 && eliminate_boundary(state, seed) ? PSSSP_OK : FAIL_NO_MEMORY(run->error);
}

static void solve_boundary(const laplacian_factor *state, double *x) {
  const partition *split = state->split;
  double *value = state->boundary_value;
  partition_collect(split, x);
  for (int32_t i = 0; i < state->boundary_count; i++) {
    value[i] = x[state->boundary_vertex[i]];
  }
  rows_forward(&state->rows[split->count], value);
  rows_backward(&state->rows[split->count], value);
  for (int32_t i = 0; i < state->boundary_count; i++) {
    x[state->boundary_vertex[i]] = value[i];
  }
  for (int32_t ghost = split->n; ghost < split->length; ghost++) {
    x[ghost] = value[state->boundary_number[ghost]];
  }
}

static void apply(void *opaque, double *x, context *run) {
  (void)run;
  const laplacian_factor *state = opaque;
  const partition *split = state->split;
  memset(x + split->n, 0, (size_t)(split->length - split->n) * sizeof *x);
#pragma omp parallel num_threads(team_size(state->threads))
  {
#pragma omp for schedule(static)
    for (int32_t p = 0; p < split->count; p++) {
      rows_forward(&state->rows[p], x);
    }
#pragma omp single
    solve_boundary(state, x);
#pragma omp for schedule(static) nowait
    for (int32_t p = 0; p < split->count; p++) {
      rows_backward(&state->rows[p], x);
    }
  }
}

static void shed(void *opaque) {
  laplacian_factor *state = opaque;
  for (int32_t p = 0; p < state->split->count; p++) {
    rows_free(&state->rows[p]);
    memory_free(state->left[p].edges);
    state->left[p] = (edge_list){0};
  }
  rows_free(&state->rows[state->split->count]);
  for (int thread = 0; thread < state->threads; thread++) {
    eliminator_free(&state->work[thread]);
  }
}

static void number_boundary(laplacian_factor *state) {
  const partition *split = state->split;
  int32_t *number = state->boundary_number;
  for (int32_t v = 0; v < split->n; v++) {
    number[v] = INTERIOR;
  }
  for (int32_t ghost = split->n; ghost < split->length; ghost++) {
    int32_t v = split->original[ghost - split->n];
    if (number[v] == INTERIOR) {
      state->boundary_vertex[state->boundary_count] = v;
      number[v] = state->boundary_count++;
    }
    number[ghost] = number[v];
  }
}

psssp_status factor_start(const graph *g, const partition *split, preconditioner *inverse,
                          context *run) {
  laplacian_factor *state = memory_zeroed(1, sizeof *state);
  *inverse = (preconditioner){.state = state,
                              .rebuild = rebuild,
                              .apply = apply,
                              .shed = shed,
                              .eigenvalue = USUAL_EIGENVALUE};
  if (state == NULL) {
    return FAIL_NO_MEMORY(run->error);
  }
  *state = (laplacian_factor){.g = g, .split = split, .threads = partition_threads(split, run)};
  pool *arrays = &state->arrays;
  int32_t ghosts = split->length - split->n;
  state->rows = pool_zeroed(arrays, split->count + 1, sizeof *state->rows);
  state->left = pool_zeroed(arrays, split->count, sizeof *state->left);
  state->work = pool_zeroed(arrays, state->threads, sizeof *state->work);
  state->boundary_number = pool_array(arrays, split->length, sizeof *state->boundary_number);
  state->boundary_vertex = pool_array(arrays, ghosts, sizeof *state->boundary_vertex);
  state->boundary_value = pool_array(arrays, ghosts, sizeof *state->boundary_value);
  if (arrays->failed) {
    return FAIL_NO_MEMORY(run->error);
  }
  number_boundary(state);
  return PSSSP_OK;
}

void factor_free(preconditioner *inverse) {
  laplacian_factor *state = inverse->state;
  if (state != NULL) {
    if (!state->arrays.failed) {
      shed(state);
    }
    pool_release(&state->arrays);
  }
  memory_free(state);
  inverse->state = NULL;
}
