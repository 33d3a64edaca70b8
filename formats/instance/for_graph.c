#include "formats/instance/for_graph.h"

#include "spec/graph/origin.h"

static bool capacities_could_bind(const graph *g, const amounts *to, const demands *b) {
  const graph_origin *origin = g->origin;
  if (origin == NULL || !origin->has_capacities || (g->departures & DEPARTURE_CAPACITIES) ||
      (to == origin->demand && !b->normalized)) {
    return false;
  }
  uint64_t mass = 0;
  for (int32_t v = 0; v < b->n; v++) {
    mass += b->amount[v] > 0 ? (uint64_t)b->amount[v] : 0;
  }
  return mass > decimal_floor(origin->least_capacity, b->exponent);
}

psssp_status demands_for_graph(const graph *g, const amounts *from, const amounts *to,
                               uint32_t departures, const psssp_read_options *options,
                               demands **result, psssp_error *error) {
  psssp_status status = demands_from_amounts(g, from, to, options, result, error);
  if (status != PSSSP_OK) {
    return status;
  }
  notices said = {0};
  if (capacities_could_bind(g, to, *result)) {
    notices_add(
        &said, DEPARTURE_CAPACITIES, 0,
        "dropped the capacities of the graph's file, though they could bind under these demands");
  }
  (*result)->departures |= departures | said.departures;
  status = notices_deliver(&said, options, error);
  if (status != PSSSP_OK) {
    psssp_demands_free(*result);
    *result = NULL;
  }
  return status;
}
