#include "mpi/share/weights.h"

#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>

/* Rounding a potential moves it by a unit, so the lightest weight should have this many digits. */
enum { LIGHTEST_DIGITS = 6, LENGTH_DIGITS = 18 };

/* A zero weight counts as this share of a typical one. */
#define ZERO_SHARE 0.1

/* The unit is exact and fine, as far as a path through every vertex on the heaviest edge allows.
 * No shortest path passes the hub twice. */
static int32_t choose_unit(const graph *whole, const listed_edge *edge, int64_t m) {
  int32_t path_digits = decimal_decade(decimal_from_integer(whole->n, 0));
  int64_t wanted = INT32_MAX;
  int64_t longest = INT32_MIN;
  for (int64_t e = 0; e < m; e++) {
    if (edge[e].value.digits != 0) {
      decimal weight = decimal_reduced(edge[e].value);
      int32_t decade = decimal_decade(weight);
      int32_t fine = decade - LIGHTEST_DIGITS;
      fine = weight.exponent < fine ? weight.exponent : fine;
      wanted = fine < wanted ? fine : wanted;
      int32_t path =
          decade + (whole->unbalanced && edge[e].end[1] == whole->n - 1 ? 1 : path_digits);
      longest = path > longest ? path : longest;
    }
  }
  wanted = ranks_join(wanted, MPI_MIN);
  longest = ranks_join(longest, MPI_MAX);
  if (wanted == INT32_MAX) {
    return 0;
  }
  int64_t fitting = longest - LENGTH_DIGITS;
  return (int32_t)(wanted > fitting ? wanted : fitting);
}

int64_t weights_take(graph *g, graph *whole, const listed_edge *edge, graph_origin *counts) {
  g->exponent = whole->exponent = choose_unit(whole, edge, g->m);
  int64_t *high = ZEROED(int64_t, g->m);
  int64_t rounded = 0;
  int64_t bits = 0;
  int64_t positive = 0;
  for (int64_t e = 0; e < g->m; e++) {
    interval weight = decimal_interval(edge[e].value, g->exponent);
    g->low[e] = weight.low;
    high[e] = weight.high;
    rounded += weight.low != weight.high;
    positive += weight.low > 0;
    bits += weight.low > 0 ? 63 - __builtin_clzll((uint64_t)weight.low) : 0;
  }
  if (rounded > 0) {
    g->high = high;
  } else {
    memory_free(high);
  }
  counts->rounded_weights = ranks_join(rounded, MPI_SUM);
  positive = ranks_join(positive, MPI_SUM);
  bits = ranks_join(bits, MPI_SUM);
  return positive == 0 ? 1 : (int64_t)ceil(ZERO_SHARE * exp2((double)bits / (double)positive));
}
