#include "formats/graph/arc_bounds.h"

#include "formats/instance/graph/flow_bounds.h"
#include "spec/base/grow.h"
#include "spec/numbers/decimal_convert.h"

static psssp_status refuse_or_drop(const arc_bounds *bounds, input *in, int64_t line,
                                   const char *what, decimal bound, const char *effect) {
  char text[DECIMAL_TEXT_SIZE];
  decimal_print(text, bound.negative ? -(int128)bound.digits : bound.digits, bound.exponent);
  if (in->options.ignore_capacities || bounds->only_describing) {
    INPUT_NOTE(in, DEPARTURE_CAPACITIES, line, "dropped all bounds, though the %s %s %s", what,
               text, effect);
    return PSSSP_OK;
  }
  return INPUT_FAIL_AT(in, line,
                       "the %s %s %s, which is another problem than transshipment; "
                       "--ignore-capacities drops all bounds",
                       what, text, effect);
}

static double size_of(decimal value) { return decimal_to_double(value.digits, value.exponent); }

/* Only saves memory: arc_bounds_judge weighs exactly whatever this leaves out. */
static bool seems_ample(arc_bounds *bounds, const amounts *demand, decimal capacity) {
  const bounded_arc *least = &bounds->least_other;
  if (bounds->supplies == demand->count && least->line > 0 &&
      decimal_compare(capacity, least->capacity) >= 0) {
    return true;
  }
  for (; bounds->supplies < demand->count; bounds->supplies++) {
    decimal value = demand->value[bounds->supplies];
    bounds->supply += value.negative ? size_of(value) : 0;
  }
  return bounds->supply > 0 && size_of(capacity) >= bounds->supply;
}

psssp_status arc_bounds_read(arc_bounds *bounds, input *in, graph_origin *origin, span lower,
                             span capacity, bounded_arc arc) {
  decimal least = {0};
  bool unbounded = span_is_among(capacity, "inf infinity");
  arc.line = input_line_number(in);
  psssp_status status = input_number(in, lower, "lower bound", &least);
  if (status == PSSSP_OK && !unbounded) {
    status = input_number(in, capacity, "capacity", &arc.capacity);
  }
  if (status == PSSSP_OK && (least.digits != 0 || arc.capacity.negative)) {
    return refuse_or_drop(bounds, in, arc.line, least.digits != 0 ? "lower bound" : "capacity",
                          least.digits != 0 ? least : arc.capacity, "constrains the flow");
  }
  if (status != PSSSP_OK || unbounded) {
    return status;
  }
  if (!origin->has_capacities || decimal_compare(arc.capacity, origin->least_capacity) < 0) {
    origin->has_capacities = true;
    origin->least_capacity = arc.capacity;
  }
  /* What is dropped anyway needs no close look. */
  if (in->options.ignore_capacities || seems_ample(bounds, origin->demand, arc.capacity)) {
    bool less = bounds->least_other.line == 0 ||
                decimal_compare(arc.capacity, bounds->least_other.capacity) < 0;
    bounds->least_other = less ? arc : bounds->least_other;
    return PSSSP_OK;
  }
  if (!grow_to(&bounds->tight, &bounds->room, bounds->count + 1, sizeof arc)) {
    return FAIL_NO_MEMORY(in->error);
  }
  bounds->tight[bounds->count++] = arc;
  return PSSSP_OK;
}

static bool covers_all_supply(const amounts *demand, decimal capacity) {
  int32_t unit = decimal_decade(capacity) - DECIMAL_DIGITS;
  uint128 supply = 0;
  for (int64_t i = 0; i < demand->count; i++) {
    supply += demand->value[i].negative ? decimal_ceiling(demand->value[i], unit) : 0;
  }
  return supply <= decimal_floor(capacity, unit);
}

/* A self-loop, or an arc beside a cheaper one, need carry nothing. */
static bool could_bind(const flow_bounds *flows, const bounded_arc *arc) {
  const graph *g = flows->g;
  int64_t e = graph_find_edge(g, arc->tail, arc->head);
  return e >= 0 && decimal_interval(arc->cost, g->exponent).low <= g->high[e] &&
         !flow_bounds_within(flows, e, arc->capacity);
}

psssp_status arc_bounds_judge(const arc_bounds *bounds, input *in, const graph *g) {
  const graph_origin *origin = g->origin;
  if (!origin->has_capacities || covers_all_supply(origin->demand, origin->least_capacity)) {
    return PSSSP_OK;
  }
  const bounded_arc *culprit = &bounds->least_other;
  if (culprit->line == 0 || covers_all_supply(origin->demand, culprit->capacity)) {
    flow_bounds flows;
    bool found = flow_bounds_find(&flows, g, origin->demand);
    culprit = NULL;
    for (int64_t i = 0; found && culprit == NULL && i < bounds->count; i++) {
      culprit = could_bind(&flows, &bounds->tight[i]) ? &bounds->tight[i] : NULL;
    }
    pool_release(&flows.arrays);
    if (culprit == NULL) {
      return found ? PSSSP_OK : FAIL_NO_MEMORY(in->error);
    }
  }
  return refuse_or_drop(bounds, in, culprit->line, "capacity", culprit->capacity,
                        g->directed
                            ? "could bind"
                            : "could bind (without --directed, flow may also run against arcs)");
}
