/* Each column is found by following one vertex's quanta through the rows, least row first, so
 * that a row has all it will get when its turn comes. One pass counts and a second fills. */
#include "spec/answer/columns.h"

#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/base/team.h"

#include <inttypes.h>
#include <omp.h>

enum { MASS_BITS_LIMIT = 60, VERTICES_A_TASK = 256, NO_ROW = INT32_MAX };

/* One thread's scratch, with an entry for each row. held is all 0 between columns. */
typedef struct frontier {
  int64_t *held;
  int32_t *waiting;
} frontier;

static psssp_status validate(const routing_answer *routing, int32_t n, psssp_error *error) {
  if (routing->rows < n || routing->mass_bits < 0 || routing->mass_bits > MASS_BITS_LIMIT ||
      routing->successor_offset[0] != 0) {
    return FAIL(error, PSSSP_REJECTED,
                "a routing needs a row for each vertex, and from 0 to %d mass bits",
                MASS_BITS_LIMIT);
  }
  const int64_t *offset = routing->successor_offset;
  for (int32_t x = 0; x < routing->rows; x++) {
    bool later = offset[x] <= offset[x + 1] && offset[x + 1] <= offset[routing->rows];
    for (int64_t i = offset[x]; later && i < offset[x + 1]; i++) {
      later = x < routing->successor[i] && routing->successor[i] < routing->rows;
    }
    if (!later) {
      return FAIL(error, PSSSP_REJECTED, "row %" PRId32 ": a successor is not a later row", x);
    }
  }
  return PSSSP_OK;
}

static int64_t count_rows(const routing_answer *routing, int32_t v, frontier scratch) {
  int64_t count = 0;
  scratch.waiting[count++] = v;
  for (int64_t next = 0; next < count; next++) {
    const int64_t *offset = routing->successor_offset + scratch.waiting[next];
    for (int64_t i = offset[0], end = offset[1]; i < end; i++) {
      int32_t y = routing->successor[i];
      if (scratch.held[y] == 0) {
        scratch.held[y] = 1;
        scratch.waiting[count++] = y;
      }
    }
  }
  for (int64_t i = 0; i < count; i++) {
    scratch.held[scratch.waiting[i]] = 0;
  }
  return count;
}

static void heap_add(int32_t *heap, int64_t size, int32_t row) {
  int64_t at = size;
  for (; at > 0 && heap[(at - 1) / 2] > row; at = (at - 1) / 2) {
    heap[at] = heap[(at - 1) / 2];
  }
  heap[at] = row;
}

static int32_t heap_take(int32_t *heap, int64_t size) {
  int32_t least = heap[0];
  int32_t last = heap[size - 1];
  int64_t at = 0;
  for (int64_t child = 1; child < size - 1; at = child, child = 2 * at + 1) {
    child += heap[child + 1] < heap[child];
    if (heap[child] >= last) {
      break;
    }
    heap[at] = heap[child];
  }
  heap[at] = last;
  return least;
}

/* Returns the first row whose quanta do not split evenly, which passes nothing on, or NO_ROW. */
static int32_t fill_column(const routing_answer *routing, int32_t v, frontier scratch,
                           columns *matrix) {
  int32_t uneven = NO_ROW;
  int64_t entry = matrix->offset[v];
  scratch.held[v] = INT64_C(1) << routing->mass_bits;
  scratch.waiting[0] = v;
  for (int64_t waiting = 1; waiting > 0; entry++) {
    int32_t x = heap_take(scratch.waiting, waiting--);
    int64_t quanta = scratch.held[x];
    scratch.held[x] = 0;
    matrix->row[entry] = x;
    matrix->quanta[entry] = quanta;
    int64_t first = routing->successor_offset[x];
    int64_t shares = routing->successor_offset[x + 1] - first;
    int64_t share = shares > 0 ? quanta / shares : 0;
    if (shares > 0 && share * shares != quanta) {
      uneven = x < uneven ? x : uneven;
      continue;
    }
    for (int64_t i = first; i < first + shares; i++) {
      int32_t y = routing->successor[i];
      if (scratch.held[y] == 0) {
        heap_add(scratch.waiting, waiting++, y);
      }
      scratch.held[y] += share;
    }
  }
  return uneven;
}

static psssp_status expand(const routing_answer *routing, int32_t n, int threads,
                           const frontier *scratch, columns *matrix, psssp_error *error) {
#pragma omp parallel for num_threads(team_size(threads))                                           \
    schedule(dynamic, VERTICES_A_TASK) if (threads > 1)
  for (int32_t v = 0; v < n; v++) {
    matrix->offset[v + 1] = count_rows(routing, v, scratch[omp_get_thread_num()]);
  }
  for (int32_t v = 0; v < n; v++) {
    matrix->offset[v + 1] += matrix->offset[v];
  }
  matrix->row = memory_array(matrix->offset[n], sizeof *matrix->row);
  matrix->quanta = memory_array(matrix->offset[n], sizeof *matrix->quanta);
  if (matrix->row == NULL || matrix->quanta == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  int32_t uneven = NO_ROW;
#pragma omp parallel for num_threads(team_size(threads))                                           \
    schedule(dynamic, VERTICES_A_TASK) if (threads > 1)
  for (int32_t v = 0; v < n; v++) {
    int32_t row = fill_column(routing, v, scratch[omp_get_thread_num()], matrix);
    if (row != NO_ROW) {
#pragma omp critical(columns_uneven)
      uneven = row < uneven ? row : uneven;
    }
  }
  if (uneven != NO_ROW) {
    return FAIL(error, PSSSP_REJECTED,
                "row %" PRId32 ": its quanta do not split evenly among its successors", uneven);
  }
  for (int64_t i = 0; i < matrix->offset[n]; i++) {
    matrix->nonzeros += routing->weight[matrix->row[i]] > 0;
  }
  return PSSSP_OK;
}

psssp_status columns_expand(const routing_answer *routing, int32_t n, int threads, columns *matrix,
                            psssp_error *error) {
  *matrix = (columns){0};
  psssp_status status = validate(routing, n, error);
  if (status != PSSSP_OK) {
    return status;
  }
  /* Each thread's scratch is as long as the rows, so that more would cost more than they save. */
  const int most_threads = n > VERTICES_A_TASK ? 16 : 1;
  threads = threads < most_threads ? threads : most_threads;
  pool arrays = {0};
  frontier *scratch = pool_array(&arrays, threads, sizeof *scratch);
  for (int t = 0; t < threads && !arrays.failed; t++) {
    scratch[t].held = pool_zeroed(&arrays, routing->rows, sizeof *scratch[t].held);
    scratch[t].waiting = pool_array(&arrays, routing->rows, sizeof *scratch[t].waiting);
  }
  matrix->offset = memory_zeroed((int64_t)n + 1, sizeof *matrix->offset);
  status = arrays.failed || matrix->offset == NULL
               ? FAIL_NO_MEMORY(error)
               : expand(routing, n, threads, scratch, matrix, error);
  pool_release(&arrays);
  return status;
}

void columns_free(columns *matrix) {
  memory_free(matrix->offset);
  memory_free(matrix->row);
  memory_free(matrix->quanta);
  *matrix = (columns){0};
}
