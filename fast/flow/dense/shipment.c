#include "fast/flow/dense/shipment.h"

/* The sieve sees a potential of 0 at the receivers that still lack some, and this elsewhere. */
#define CLOSED (-BARRED)

/* The end that this exhausts hangs from the other. On a tie that is the supplier, so that the idle
 * arc of the star points away from the centre. */
static void ship(branch *by_vertex, pick arc, int64_t *gate) {
  int64_t lack = by_vertex[arc.head].down + by_vertex[arc.tail].down;
  int32_t spent = lack >= 0 ? arc.tail : arc.head;
  int32_t other = lack >= 0 ? arc.head : arc.tail;
  by_vertex[spent].parent = other + 1;
  by_vertex[spent].weight = arc.weight;
  by_vertex[other].down = lack;
  by_vertex[other].size += by_vertex[spent].size;
  gate[arc.head] = lack > 0 ? 0 : CLOSED;
}

void ship_greedily(const sieve *arcs, basis *star, int64_t *scratch) {
  branch *by_vertex = star->node + 1;
  int64_t *gate = scratch;
  for (int32_t v = 0; v < arcs->g->n; v++) {
    gate[v] = by_vertex[v].down > 0 ? 0 : CLOSED;
  }
  for (int32_t u = 0; u < arcs->g->n; u++) {
    /* A supplier with many receivers to fill cannot read all its arcs for each. */
    int64_t pieces = (picks_from(arcs, u) + 1) / 2;
    for (int64_t k = 0, misses = 0;
         misses < pieces && by_vertex[u].down < 0 && by_vertex[u].parent == STAR_CENTRE; k++) {
      pick nearest = sieve_best(arcs, u, k % pieces, pieces, gate, 0);
      misses = gate[nearest.head] == CLOSED ? misses + 1 : 0;
      if (misses == 0) {
        ship(by_vertex, nearest, gate);
      }
    }
  }
  basis_find_potential(star);
}
