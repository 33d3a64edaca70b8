#include "oracle/proved/arc_table.h"

/* A prime, and two multipliers that scatter the ends of an arc below it. */
#define MODULUS INT64_C(2147483647)
#define TAIL_STEP INT64_C(1327217885)
#define HEAD_STEP INT64_C(889516853)

/* A slot holds its arc plus 1. */
/*@ requires table: IsTable(x, slots) && 0 <= slot < SLOT_COUNT(x.m);
    terminates \true;
    assigns \nothing;
    ensures range: -1 <= \result < x.m; */
static int64_t arc_in(listing x, const int32_t *slots, int64_t slot) {
  return slots[slot] > 0 && slots[slot] <= x.m ? slots[slot] - 1 : -1;
}

/* The slot of the arcs from u to v, or the empty one where they belong. */
/*@ requires table: IsTable(x, slots);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result < SLOT_COUNT(x.m); */
static int64_t slot_of(listing x, const int32_t *slots, int32_t u, int32_t v) {
  int64_t count = SLOT_COUNT(x.m);
  int64_t hash = (u * TAIL_STEP + v * HEAD_STEP) % MODULUS;
  int64_t slot = hash > 0 ? hash % count : 0;
  /*@ loop invariant range: 0 <= probes <= count && 0 <= slot < count;
      loop assigns probes, slot;
      loop variant count - probes; */
  for (int64_t probes = 0; probes < count; probes++) {
    int64_t e = arc_in(x, slots, slot);
    if (e == -1 || (x.tail[e] == u && x.head[e] == v)) {
      break;
    }
    slot = slot + 1 < count ? slot + 1 : 0;
  }
  return slot;
}

void arc_table_fill(listing x, int32_t *slots) {
  /*@ loop invariant range: 0 <= e <= x.m;
      loop assigns e, slots[0 .. SLOT_COUNT(x.m) - 1];
      loop variant x.m - e; */
  for (int32_t e = 0; e < x.m; e++) {
    int64_t slot = slot_of(x, slots, x.tail[e], x.head[e]);
    int64_t rival = arc_in(x, slots, slot);
    if (rival == -1 || x.weight[e] < x.weight[rival]) {
      slots[slot] = e + 1;
    }
  }
}

int64_t arc_table_find(listing x, const int32_t *slots, int32_t u, int32_t v) {
  return arc_in(x, slots, slot_of(x, slots, u, v));
}

void arc_table_spill(listing x, const int32_t *slots, int64_t *flow) {
  /*@ loop invariant range: 0 <= e <= x.m;
      loop assigns e, flow[0 .. x.m - 1];
      loop variant x.m - e; */
  for (int64_t e = 0; e < x.m; e++) {
    int64_t first = arc_table_find(x, slots, x.tail[e], x.head[e]);
    if (first == -1 || first == e || x.weight[first] != x.weight[e]) {
      continue;
    }
    int64_t carried = flow[first];
    int64_t room = x.capacity[first];
    if (0 <= room && room < carried && 0 <= x.capacity[e]) {
      int64_t moved = carried - room < x.capacity[e] ? carried - room : x.capacity[e];
      flow[e] = moved;
      flow[first] = carried - moved;
    }
  }
}
