#include "spec/graph/origin.h"

#include <inttypes.h>

void origin_infer_direction(graph_origin *o) {
  o->directed |= !o->two_way && o->one_way_pairs > 0 && o->reverse_arcs >= o->one_way_pairs;
}

static void note_direction(const graph *g, const graph_origin *o, notices *said) {
  if (!g->directed && o->directed && o->one_way_pairs + o->unequal_pairs > 0) {
    notices_add(said, DEPARTURE_DIRECTION, 0,
                "arcs were read as undirected edges: %" PRId64 " one-way, and %" PRId64
                " unequal pairs, keeping the lighter; --directed keeps their direction",
                o->one_way_pairs, o->unequal_pairs);
  } else if (o->unequal_pairs > 0 && (o->two_way || !g->directed)) {
    notices_add(said, o->two_way ? DEPARTURE_MERGED : DEPARTURE_DIRECTION, 0,
                "pairs listed both ways with unequal weights, keeping the lighter: %" PRId64 "%s",
                o->unequal_pairs, o->two_way ? "" : "; --directed reads them as arcs");
  }
}

void origin_note_changes(const graph *g, const graph_origin *o, bool unit_was_chosen,
                         notices *said) {
  note_direction(g, o, said);
  if (o->self_loops > 0) {
    notices_add(said, DEPARTURE_MERGED, 0, "self-loops dropped: %" PRId64, o->self_loops);
  }
  if (o->parallel_edges > 0) {
    notices_add(said, DEPARTURE_MERGED, 0, "parallel edges merged into the lightest: %" PRId64,
                o->parallel_edges);
  }
  if (unit_was_chosen && o->rounded_weights > 0) {
    notices_add(said, DEPARTURE_INTERVALS, 0,
                "weights with digits below the unit 1e%d, held as intervals: %" PRId64, g->exponent,
                o->rounded_weights);
  }
  if (unit_was_chosen && o->infinite_weights > 0) {
    notices_add(said, DEPARTURE_INTERVALS, 0,
                "weights too large for the unit 1e%d, which no answer will use: %" PRId64,
                g->exponent, o->infinite_weights);
  }
}
