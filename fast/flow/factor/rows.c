#include "fast/flow/factor/rows.h"

#include "spec/base/grow.h"

void rows_clear(factor_rows *rows) { rows->row_count = rows->entry_count = rows->run_count = 0; }

void rows_free(factor_rows *rows) {
  memory_free(rows->vertex);
  memory_free(rows->entries);
  memory_free(rows->runs);
  *rows = (factor_rows){0};
}

bool rows_reserve(factor_rows *rows, int64_t row_count, int64_t entry_count, int64_t run_count) {
  return grow_to(&rows->vertex, &rows->row_capacity, rows->row_count + row_count,
                 sizeof *rows->vertex) &&
         grow_to(&rows->entries, &rows->entry_capacity, rows->entry_count + entry_count,
                 sizeof *rows->entries) &&
         grow_to(&rows->runs, &rows->run_capacity, rows->run_count + run_count, sizeof *rows->runs);
}

static inline void forward_run(const int32_t *vertex, const entry *row, int32_t count,
                               int32_t length, double *x) {
  for (int32_t r = 0; r < count; r++, row += length) {
    double amount = x[vertex[r]];
    double rest = amount;
    for (int32_t i = 0; i < length - 1; i++) {
      double share = row[i].weight * amount;
      x[row[i].to] += share;
      rest -= share;
    }
    x[row[length - 1].to] += rest;
  }
}

static inline void backward_run(const int32_t *vertex, const entry *row, int32_t count,
                                int32_t length, double *x) {
  for (int32_t r = count - 1; r >= 0; r--) {
    row -= length;
    double base = x[row[length - 1].to];
    double rise = row[length - 1].weight * x[vertex[r]];
    for (int32_t i = 0; i < length - 1; i++) {
      rise += row[i].weight * (x[row[i].to] - base);
    }
    x[vertex[r]] = base + rise;
  }
}

typedef void (*run_solver)(const int32_t *vertex, const entry *row, int32_t count, int32_t length,
                           double *x);

/* The common lengths get unrolled copies of the loop. */
static inline __attribute__((always_inline)) void
solve_run(run_solver solve, const int32_t *vertex, const entry *row, row_run run, double *x) {
  switch (run.length) {
  case 0:
    break;
  case 2:
    solve(vertex, row, run.rows, 2, x);
    break;
  case 3:
    solve(vertex, row, run.rows, 3, x);
    break;
  case 4:
    solve(vertex, row, run.rows, 4, x);
    break;
  case 5:
    solve(vertex, row, run.rows, 5, x);
    break;
  case 6:
    solve(vertex, row, run.rows, 6, x);
    break;
  default:
    solve(vertex, row, run.rows, run.length, x);
  }
}

void rows_forward(const factor_rows *rows, double *x) {
  int64_t row = 0;
  int64_t position = 0;
  for (int64_t i = 0; i < rows->run_count; i++) {
    row_run run = rows->runs[i];
    solve_run(forward_run, rows->vertex + row, rows->entries + position, run, x);
    row += run.rows;
    position += (int64_t)run.rows * run.length;
  }
}

void rows_backward(const factor_rows *rows, double *x) {
  int64_t row = rows->row_count;
  int64_t position = rows->entry_count;
  for (int64_t i = rows->run_count - 1; i >= 0; i--) {
    row_run run = rows->runs[i];
    row -= run.rows;
    solve_run(backward_run, rows->vertex + row, rows->entries + position, run, x);
    position -= (int64_t)run.rows * run.length;
    /* The last vertex of a component has no neighbour, and grounds it. */
    for (int32_t r = 0; run.length == 0 && r < run.rows; r++) {
      x[rows->vertex[row + r]] = 0;
    }
  }
}
