#include "formats/instance/graph/euclidean.h"

#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

uint64_t root_above(uint128 square) {
  uint64_t below = 0;
  for (uint64_t bit = UINT64_C(1) << 62; bit > 0; bit /= 2) {
    below += (uint128)(below + bit) * (below + bit) < square ? bit : 0;
  }
  return below + (square > 0);
}

bool space_fits(uint128 *square, int128 side) {
  if (side >= SPACE_LIMIT) {
    return false;
  }
  *square += (uint128)(side * side);
  return *square <= (uint128)(SPACE_LIMIT - 1) * (SPACE_LIMIT - 1);
}

int32_t space_unit_for_price(int32_t least, decimal price) {
  while (decimal_ceiling(price, least) > LENGTH_LIMIT) {
    least++;
  }
  return least;
}

graph *space_graph(int32_t places, int32_t dimensions, int32_t unit, decimal price) {
  graph *g = graph_new(places + (price.digits != 0), 0);
  space *where = g == NULL ? NULL : memory_array(1, sizeof *where);
  if (where == NULL) {
    psssp_graph_free(g);
    return NULL;
  }
  interval ends = decimal_interval(price, unit);
  *where = (space){
      .places = places, .dimensions = dimensions, .price_low = ends.low, .price_high = ends.high};
  g->space = where;
  g->exponent = unit;
  g->unbalanced = price.digits != 0;
  return g;
}
