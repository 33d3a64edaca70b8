#include "formats/instance/graph/hub.h"

#include "formats/instance/graph/unit.h"
#include "spec/base/error.h"
#include "spec/base/options.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

decimal hub_price(const psssp_read_options *options) {
  decimal price = {0};
  (void)decimal_from_double(read_options_complete(options).unbalanced, &price);
  return price;
}

/* Nothing is further than two prices from anything else, but a path of arcs may be longer. */
static bool paths_fit(const graph *g, decimal price, uint128 longest, int32_t unit) {
  decimal path = decimal_from_integer((int64_t)longest, g->exponent);
  return (uint128)decimal_ceiling(path, unit) + (uint128)g->n +
             2 * (uint128)decimal_ceiling(price, unit) <=
         LENGTH_LIMIT;
}

/* The unit that holds the price exactly, or else the finest in which paths fit. A weight that was
 * too large for the graph's unit is no longer known, so then the unit cannot grow. */
static int32_t unit_with_price(const graph *g, decimal price) {
  uint128 sum = 0;
  int64_t greatest = 0;
  bool may_grow = true;
  for (int64_t e = 0; e < g->m; e++) {
    int64_t weight = g->high[e] == LENGTH_INFINITE ? 0 : g->high[e];
    may_grow &= g->high[e] != LENGTH_INFINITE;
    sum += (uint64_t)weight;
    greatest = weight > greatest ? weight : greatest;
  }
  uint128 longest = (uint128)greatest * (uint128)g->n;
  longest = sum < longest ? sum : longest;
  longest = longest < LENGTH_LIMIT ? longest : LENGTH_LIMIT;
  int32_t exact = decimal_reduced(price).exponent;
  int32_t unit = exact < g->exponent ? exact : g->exponent;
  while ((may_grow || unit < g->exponent) && !paths_fit(g, price, longest, unit)) {
    unit++;
  }
  return unit;
}

static interval weight_in(const graph *g, int64_t e, int32_t unit) {
  if (unit == g->exponent) {
    return (interval){g->low[e], g->high[e]};
  }
  decimal high = decimal_from_integer(g->high[e], g->exponent);
  return (interval){decimal_interval(decimal_from_integer(g->low[e], g->exponent), unit).low,
                    g->high[e] == LENGTH_INFINITE ? LENGTH_INFINITE
                                                  : decimal_interval(high, unit).high};
}

static void append(graph *joined, int32_t tail, int32_t head, interval weight) {
  joined->tail[joined->m] = tail;
  joined->head[joined->m] = head;
  joined->low[joined->m] = weight.low;
  joined->high[joined->m++] = weight.high;
}

static void copy_with_hub(const graph *g, interval price, graph *joined) {
  int64_t e = 0;
  joined->m = 0;
  for (int32_t v = 0; v < g->n; v++) {
    for (; e < g->m && g->tail[e] == v; e++) {
      append(joined, v, g->head[e], weight_in(g, e, joined->exponent));
    }
    append(joined, v, g->n, price);
  }
  for (int32_t v = 0; g->directed && v < g->n; v++) {
    append(joined, g->n, v, price);
  }
}

static void copy_edges(graph *to, const graph *from) {
  to->n = from->n;
  to->m = from->m;
  to->tail = from->tail;
  to->head = from->head;
  to->low = from->low;
  to->high = from->high;
  to->exponent = from->exponent;
}

psssp_status hub_attach(graph *g, decimal price, bool unit_is_fixed, psssp_error *error) {
  if (price.digits == 0) {
    return PSSSP_OK;
  }
  if (vertex_find(g, span_of(HUB_NAME)) >= 0) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "a price adds the vertex \"" HUB_NAME
                "\", so the graph may have none of that name");
  }
  int64_t m = g->m + (int64_t)g->n * (1 + g->directed);
  if (g->n == VERTEX_LIMIT || m > EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "with a price the graph would have over %d edges",
                EDGE_LIMIT);
  }
  int32_t unit = unit_is_fixed ? g->exponent : unit_with_price(g, price);
  interval ends = decimal_interval(price, unit);
  bool exact = g->high == g->low && unit <= g->exponent && ends.low == ends.high;
  graph *joined = graph_for_weights(g->n + 1, m, unit, exact);
  if (joined == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  copy_with_hub(g, ends, joined);
  graph old = *g;
  copy_edges(g, joined);
  copy_edges(joined, &old);
  psssp_graph_free(joined);
  g->unbalanced = true;
  return PSSSP_OK;
}
