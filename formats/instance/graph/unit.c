#include "formats/instance/graph/unit.h"

#include "formats/instance/graph/forest_bound.h"
#include "spec/numbers/decimal_convert.h"

/* The weights above a gap of over GAP_DECADES become infinite if the unit that they need would
 * leave the median of the others under KEPT_DIGITS digits. They must also be the minority, or
 * be as large as a stand-in for infinity: the light side of a gap may be stand-ins for zero. */
enum { GAP_DECADES = 6, KEPT_DIGITS = 6, STAND_IN_DECADE = 16 };

typedef struct scale {
  int32_t unit;
  int32_t cut; /* weights of a greater decade are infinite */
} scale;

/* Finds the least and greatest weights, and returns the coarsest unit that holds all digits. */
static int32_t survey(const edge_list *list, graph_origin *origin) {
  int32_t exact = INT32_MAX;
  decimal least = list->count > 0 ? edge_list_weight(list, 0) : (decimal){0};
  decimal greatest = least;
  for (int64_t e = 0; e < list->count; e++) {
    decimal weight = edge_list_weight(list, e);
    if (weight.digits != 0 && weight.exponent < exact) {
      int32_t exponent = decimal_reduced(weight).exponent;
      exact = exponent < exact ? exponent : exact;
    }
    least = decimal_compare(weight, least) < 0 ? weight : least;
    greatest = decimal_compare(weight, greatest) > 0 ? weight : greatest;
  }
  origin->least_weight = decimal_reduced(least);
  origin->greatest_weight = decimal_reduced(greatest);
  return exact == INT32_MAX ? 0 : exact;
}

static int64_t count_up_to(const forest_bound *forest, int32_t decade) {
  return forest->lighter[decade - LEAST_DECADE + 1];
}

static bool crushes(const forest_bound *forest, int32_t unit, int32_t light, int32_t heavy) {
  int64_t count = count_up_to(forest, light);
  int32_t median = LEAST_DECADE;
  while (2 * count_up_to(forest, median) < count) {
    median++;
  }
  bool minority = 2 * count > count_up_to(forest, GREATEST_DECADE);
  return median - unit < KEPT_DIGITS && (minority || heavy >= STAND_IN_DECADE);
}

static scale scale_by_forest(const forest_bound *forest, int32_t exact) {
  scale best = {forest_bound_unit(forest, exact, GREATEST_DECADE), GREATEST_DECADE};
  int32_t heavy = INT32_MIN; /* the last decade passed that has a weight */
  for (int32_t decade = GREATEST_DECADE; decade >= LEAST_DECADE && best.unit > exact; decade--) {
    if (count_up_to(forest, decade) == count_up_to(forest, decade - 1)) {
      continue;
    }
    if (heavy > decade + GAP_DECADES && crushes(forest, best.unit, decade, heavy)) {
      int32_t unit = forest_bound_unit(forest, exact, decade);
      best = unit < best.unit ? (scale){unit, decade} : best;
    }
    heavy = decade;
  }
  return best;
}

int32_t unit_for_paths(int32_t exact, decimal greatest_weight, int32_t n) {
  while (decimal_ceiling(greatest_weight, exact) > (uint64_t)(LENGTH_LIMIT / (n > 1 ? n - 1 : 1))) {
    exact++;
  }
  return exact;
}

graph *graph_for_weights(int32_t n, int64_t m, int32_t unit, bool exact) {
  graph *g = graph_new(n, m);
  if (g == NULL) {
    return NULL;
  }
  g->exponent = unit;
  g->high = exact ? g->low : memory_array(m, sizeof *g->high);
  g->arcs = memory_zeroed(1, sizeof *g->arcs);
  if (g->high == NULL || g->arcs == NULL) {
    psssp_graph_free(g);
    return NULL;
  }
  return g;
}

static bool choose_scale(const edge_list *list, int32_t n, decimal greatest, scale *chosen) {
  if (unit_for_paths(chosen->unit, greatest, n) == chosen->unit) {
    return true;
  }
  forest_bound forest;
  bool ok = forest_bound_build(&forest, list, n);
  if (ok) {
    *chosen = scale_by_forest(&forest, chosen->unit);
  }
  pool_release(&forest.arrays);
  return ok;
}

static void round_outward(const edge_list *list, scale chosen, graph *g, graph_origin *origin) {
  for (int64_t e = 0; e < g->m; e++) {
    decimal weight = edge_list_weight(list, e);
    interval ends = decimal_interval(weight, chosen.unit);
    if (chosen.cut < GREATEST_DECADE && ends.high != 0 && decimal_decade(weight) > chosen.cut) {
      ends.high = LENGTH_INFINITE;
    }
    g->high[e] = ends.high;
    g->low[e] = ends.low;
    origin->infinite_weights += ends.high == LENGTH_INFINITE;
    origin->rounded_weights += ends.high != LENGTH_INFINITE && ends.low != ends.high;
  }
}

static bool all_exact(const edge_list *list, scale chosen, int32_t exact, decimal greatest) {
  bool truncated = false;
  for (int64_t e = 0; list->scale != NULL && e < list->count; e++) {
    truncated |= edge_list_weight(list, e).truncated;
  }
  return greatest.digits == 0 ||
         (!truncated && chosen.unit <= exact && chosen.cut == GREATEST_DECADE &&
          decimal_ceiling(greatest, chosen.unit) <= LENGTH_LIMIT);
}

bool weights_settle(const edge_list *list, const int32_t *fixed_unit, graph *g,
                    graph_origin *origin) {
  int32_t exact = survey(list, origin);
  scale chosen = {fixed_unit == NULL ? exact : *fixed_unit, GREATEST_DECADE};
  if (fixed_unit == NULL && !choose_scale(list, g->n, origin->greatest_weight, &chosen)) {
    return false;
  }
  g->exponent = chosen.unit;
  g->low = (int64_t *)list->digits;
  g->high = all_exact(list, chosen, exact, origin->greatest_weight)
                ? g->low
                : memory_array(g->m, sizeof *g->high);
  if (g->high == NULL) {
    return false;
  }
  if (g->high != g->low || list->scale != NULL || chosen.unit != 0) {
    round_outward(list, chosen, g, origin);
  }
  return true;
}
