/* A face is the square between four cells. The most that can circle it one way is its distance from
 * the outside, where crossing an edge costs what flows that way round. Sweeps find the distances.
 */
#include "fast/transport/eddies.h"

#include "spec/base/memory.h"
#include "spec/numbers/number.h"

enum { ACROSS, DOWN, SIDES };

/* Face (r, c) has cell (r, c) at its lower right, so the outside is the first and last of both. */
typedef struct faces {
  int64_t rows;
  int64_t columns;
  int64_t *amount;
  int64_t sign; /* 1 for clockwise */
  int64_t *depth;
  bool *lowered; /* by row: since it was last offered to the next, for each way */
} faces;

static int64_t *row_of(const faces *f, int64_t r) { return f->depth + r * (f->columns + 1); }

static bool lower(int64_t *depth, int64_t from, int64_t circling) {
  int64_t offer = from + (circling > 0 ? circling : 0);
  bool lowered = offer < *depth;
  *depth = lowered ? offer : *depth;
  return lowered;
}

/* From the row before it, as `way` sees it, and then along itself. */
static bool lower_row(const faces *f, int64_t r, int64_t way) {
  int64_t *depth = row_of(f, r);
  const int64_t *before = row_of(f, r - way);
  const int64_t *across = f->amount + (r - (way > 0)) * f->columns * SIDES + ACROSS;
  const int64_t *down = f->amount + (r - 1) * f->columns * SIDES + DOWN;
  bool lowered = false;
  for (int64_t c = 1; c < f->columns; c++) {
    lowered |= lower(&depth[c], before[c], f->sign * way * across[(c - 1) * SIDES]);
  }
  for (int64_t c = 1; c < f->columns && lowered; c++) {
    lower(&depth[c], depth[c - 1], -f->sign * down[(c - 1) * SIDES]);
  }
  for (int64_t c = f->columns - 1; c > 0 && lowered; c--) {
    lower(&depth[c], depth[c + 1], f->sign * down[c * SIDES]);
  }
  return lowered;
}

static bool sweep(const faces *f, int64_t way) {
  bool any = false;
  for (int64_t r = way > 0 ? 1 : f->rows - 1; r > 0 && r < f->rows; r += way) {
    bool *news = &f->lowered[(r - way) * 2 + (way > 0)];
    if (*news && lower_row(f, r, way)) {
      any = f->lowered[r * 2] = f->lowered[r * 2 + 1] = true;
    }
    *news = false;
  }
  return any;
}

static void cancel_one_way(const faces *f) {
  for (int64_t r = 0; r <= f->rows; r++) {
    for (int64_t c = 0; c <= f->columns; c++) {
      bool outside = r == 0 || r == f->rows || c == 0 || c == f->columns;
      row_of(f, r)[c] = outside ? 0 : LENGTH_LIMIT;
    }
    f->lowered[r * 2] = f->lowered[r * 2 + 1] = true;
  }
  sweep(f, 1);
  for (int64_t way = -1; sweep(f, way); way = -way) {
  }
  for (int64_t r = 0; r < f->rows; r++) {
    const int64_t *above = row_of(f, r);
    const int64_t *below = row_of(f, r + 1);
    int64_t *amount = f->amount + r * f->columns * SIDES;
    for (int64_t c = 0; c < f->columns; c++) {
      amount[c * SIDES + ACROSS] -= f->sign * (below[c + 1] - above[c + 1]);
      amount[c * SIDES + DOWN] -= f->sign * (below[c] - below[c + 1]);
    }
  }
}

bool eddies_cancel(const exact_flow *flow) {
  faces f = {flow->shape.size[ROW], flow->shape.size[COLUMN], .amount = flow->amount};
  pool arrays = {0};
  f.depth = pool_array(&arrays, (f.rows + 1) * (f.columns + 1), sizeof *f.depth);
  f.lowered = pool_array(&arrays, (f.rows + 1) * 2, sizeof *f.lowered);
  bool enough = !arrays.failed;
  for (f.sign = -1; f.sign <= 1 && enough; f.sign += 2) {
    cancel_one_way(&f);
  }
  pool_release(&arrays);
  return enough;
}
