#include "reference/units.h"

#include "spec/model/int128.h"

int32_t ref_refine_values(const int64_t *value, int64_t count, int32_t digits, int64_t room,
                          int64_t *refined) {
  int128 sum = 0;
  for (int64_t i = 0; i < count; i++) {
    sum += value[i] < 0 ? -value[i] : value[i];
  }
  int32_t gained = 0;
  int64_t scale = 1;
  for (; gained < digits && 10 * sum * scale <= room; gained++) {
    scale *= 10;
  }
  for (int64_t i = 0; i < count; i++) {
    refined[i] = value[i] * scale;
  }
  return gained;
}

graph ref_refine_graph(const graph *g, int32_t digits, pool *scratch) {
  graph fine = *g;
  fine.low = pool_array(scratch, g->m, sizeof *fine.low);
  fine.high = pool_array(scratch, g->m, sizeof *fine.high);
  if (!scratch->failed) {
    int32_t gained = ref_refine_values(g->high, g->m, digits, LENGTH_LIMIT, fine.high);
    fine.exponent -= ref_refine_values(g->low, g->m, gained, LENGTH_LIMIT, fine.low);
  }
  return fine;
}
