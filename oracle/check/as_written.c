#include "oracle/check/as_written.h"

#include "oracle/check/demand_error.h"
#include "oracle/check/parcels.h"
#include "oracle/check/units.h"
#include "spec/base/notices.h"
#include "spec/demands/drift.h"
#include "spec/numbers/decimal_convert.h"

enum { NEGLIGIBLE_PLACES = 12, SCALE_PLACES = 18 };

/* Two numbers up to this can be added. */
static const int128 roomy = (int128)1 << 125;

/* The kernel wants a unit no coarser than the mass unit. This is the drift's own, or as near to the
 * mass unit as 64 bits allow. */
static int32_t residue_unit(const drift *moved, int32_t mass_exponent) {
  decimal sum = decimal_from_integer(moved->adjustment.digits, moved->adjustment.exponent);
  int32_t unit = moved->exponent;
  while (unit > mass_exponent && decimal_ceiling(sum, unit - 1) <= MASS_LIMIT / 8) {
    unit--;
  }
  return unit;
}

/* With no demand and no cost, a certificate is as true in a larger mass unit. */
static bool fits_any_unit(const graph *g, const int64_t *demand, const flow_answer *flow) {
  return total_value(flow->upper) == 0 && amounts_are_zero(demand, g->n);
}

static psssp_status find_error_on_edges(const graph *g, const drift *moved, const int64_t *demand,
                                        flow_answer *flow, psssp_error *error) {
  pool arrays = {0};
  int64_t *more = pool_array(&arrays, g->n, sizeof *more);
  int64_t *less = pool_array(&arrays, g->n, sizeof *less);
  int64_t *spare = moved->imbalance_count > 0 ? pool_zeroed(&arrays, g->n, sizeof *spare) : NULL;
  if (arrays.failed) {
    pool_release(&arrays);
    return FAIL_NO_MEMORY(error);
  }
  int32_t unit = residue_unit(moved, flow->mass_exponent);
  int64_t times = (int64_t)power_of_ten(moved->exponent - unit);
  for (int32_t v = 0; v < g->n; v++) {
    more[v] = moved->range[v].high > 0 ? times * moved->range[v].high : 0;
    less[v] = moved->range[v].low < 0 ? times * -moved->range[v].low : 0;
  }
  for (int32_t i = 0; i < moved->imbalance_count; i++) {
    spare[moved->imbalances[i].vertex] = times * moved->imbalances[i].most;
  }
  int32_t places = flow->mass_exponent - unit;
  int128 scale = power_of_ten(places < 0 ? 0 : places < SCALE_PLACES ? places : SCALE_PLACES);
  bool bounded = false;
  total bound = {0, 0};
  psssp_status status = demand_error_bound(g, demand, flow, (residue){more, less, (int64_t)scale},
                                           spare, &bounded, &bound, error);
  bounded &= places >= 0 || fits_any_unit(g, demand, flow);
  flow->demand_error =
      bounded ? factor_above(total_value(bound), unit + g->exponent) : FACTOR_UNBOUNDED;
  pool_release(&arrays);
  return status;
}

static int64_t size_of(drift_range range) {
  return range.high > -(int64_t)range.low ? range.high : -(int64_t)range.low;
}

/* Each difference goes straight to the vertex of the greatest, and an imbalance as far as any. */
static factor error_in_space(const graph *g, const drift *moved) {
  int32_t root = 0;
  for (int32_t v = 0; v < g->n; v++) {
    root = size_of(moved->range[v]) > size_of(moved->range[root]) ? v : root;
  }
  int128 sum = 0;
  int64_t farthest = 0;
  for (int32_t v = 0; v < g->n; v++) {
    int64_t length = parcel_length(g->space, v, root);
    sum += (int128)length * size_of(moved->range[v]);
    farthest = length > farthest ? length : farthest;
  }
  for (int32_t i = 0; i < moved->imbalance_count; i++) {
    sum += (int128)farthest * moved->imbalances[i].most;
  }
  return factor_above(sum, moved->exponent + g->exponent);
}

psssp_status find_demand_error(const graph *g, const demands *b, const int64_t *demand,
                               flow_answer *flow, psssp_error *error) {
  flow->demand_error = (factor){0, 0};
  flow->has_demand_error = true;
  if (b->drift == NULL || b->drift->mirrored) {
    return PSSSP_OK;
  }
  if (g->space != NULL) {
    flow->demand_error = error_in_space(g, b->drift);
    return PSSSP_OK;
  }
  return find_error_on_edges(g, b->drift, demand, flow, error);
}

bool demand_error_counts(const demands *b) {
  return b->drift != NULL && b->drift->worst <= BALANCE_UNDECIDED;
}

/* The bounds and the error in one unit, as fine as 128 bits allow. False if the error is too large
 * for any, and so above both bounds. */
static bool align(const answer *accepted, bracket *bounds, int128 *error) {
  const flow_answer *flow = &accepted->flow;
  int128 lower = total_value(flow->lower);
  *bounds = (bracket){lower > 0 ? lower : 0, total_value(flow->upper)};
  *error = flow->demand_error.digits;
  int32_t places = accepted->length_exponent + flow->mass_exponent - flow->demand_error.exponent;
  for (; bounds->upper > roomy; places++) {
    *bounds = (bracket){bounds->lower / 10, bounds->upper / 10 + 1};
  }
  for (; places > 0 && bounds->upper <= roomy / 10; places--) {
    *bounds = (bracket){10 * bounds->lower, 10 * bounds->upper};
  }
  for (; places > 0 && *error > 1; places--) {
    *error = (*error + 9) / 10;
  }
  for (; places < 0 && *error >= 0 && *error <= roomy / 10; places++) {
    *error *= 10;
  }
  return *error >= 0 && places >= 0;
}

bracket widened_bounds(const answer *accepted) {
  const flow_answer *flow = &accepted->flow;
  if (flow->demand_error.digits == 0) {
    return (bracket){total_value(flow->lower), total_value(flow->upper)};
  }
  bracket bounds;
  int128 error = 0;
  if (!align(accepted, &bounds, &error)) {
    return (bracket){0, 1};
  }
  return (bracket){bounds.lower > error ? bounds.lower - error : 0, bounds.upper + error};
}

bool demand_error_below(const answer *accepted, int32_t places) {
  bracket bounds;
  int128 error = 0;
  return align(accepted, &bounds, &error) && error <= bounds.lower / power_of_ten(places);
}

bool demand_error_is_negligible(const demands *b, const answer *accepted) {
  return b->drift == NULL ||
         (b->drift->worst != BALANCE_FAR_OFF && demand_error_below(accepted, NEGLIGIBLE_PLACES));
}

bool is_plainly_optimal(const graph *g, const demands *b, const answer *accepted) {
  const uint32_t another_problem =
      DEPARTURE_DIRECTION | DEPARTURE_CAPACITIES | DEPARTURE_THROUGH_ZONES;
  return accepted->flow.gap.digits == 0 && (instance_departures(g, b) & another_problem) == 0 &&
         demand_error_is_negligible(b, accepted);
}

/* Neither term leaves 128 bits: both units lie between the enclosures' and the whole mass. */
int128 least_need(const demands *b, const uint8_t *cut, int32_t *exponent) {
  const drift *moved = b->drift;
  int128 need = 0;
  int128 change = 0;
  for (int32_t v = 0; v < b->n; v++) {
    need += cut[v] != 0 ? b->amount[v] : 0;
    change += cut[v] != 0 && moved != NULL ? moved->range[v].low : 0;
  }
  *exponent = b->exponent;
  if (change == 0 || need <= 0) {
    return need;
  }
  *exponent = moved->exponent < b->exponent ? moved->exponent : b->exponent;
  return need * power_of_ten(b->exponent - *exponent) +
         change * power_of_ten(moved->exponent - *exponent);
}
