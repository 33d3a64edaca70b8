#include "reference/routing/rows.h"

#include "reference/trusted/arrays.h"

/*@ predicate RowArrays(rows r) =
      \valid(r.representative + (0 .. r.count - 1)) && \valid(r.offset + (0 .. r.count)) &&
      \valid(r.successor + (0 .. r.links - 1)); */

/*@ requires pool: \valid(scratch);
    assigns scratch->failed, ref_newest;
    ensures sizes: ref_newest >= \old(ref_newest) && \result.count == count &&
      \result.links == links && \result.newest == newest && \result.sites == sites;
    ensures arrays: !scratch->failed ==> !\old(scratch->failed) && RowArrays(\result) &&
      \old(ref_newest) < SERIAL(\result.representative) < SERIAL(\result.offset) <
        SERIAL(\result.successor) <= ref_newest; */
static rows rows_new(int32_t count, int32_t links, int32_t newest, site *sites, pool *scratch) {
  rows r = {.count = count, .links = links, .newest = newest, .sites = sites};
  r.representative = ref_int32s(scratch, count);
  r.offset = ref_int64s(scratch, (int64_t)count + 1);
  r.successor = ref_int32s(scratch, links);
  return r;
}

rows ref_rows_of_vertices(site *vertices, int32_t n, pool *scratch) {
  rows r = rows_new(n, 0, n, vertices, scratch);
  if (scratch->failed) {
    return r;
  }
  ref_fill(r.offset, n + 1, 0);
  /*@ loop invariant range: v >= 0;
      loop assigns v, r.representative[0 .. n - 1]; */
  for (int32_t v = 0; v < n; v++) {
    r.representative[v] = v;
  }
  return r;
}

/*@ requires rows: Rows(old) && RowArrays(r) && old.count <= r.count <= ROW_LIMIT &&
                   old.links <= r.links && fan >= 0 && SERIAL(old.offset) != SERIAL(r.offset);
    assigns r.offset[0 .. r.count];
    ensures offsets: \forall integer x; 0 <= x <= r.count ==> 0 <= r.offset[x] <= r.links; */
static void extend_offsets(rows old, int32_t fan, rows r) {
  int64_t link = old.links;
  /*@ loop invariant range: 0 <= x <= r.count + 1 && 0 <= link <= r.links;
      loop invariant offsets: \forall integer y; 0 <= y < x ==> 0 <= r.offset[y] <= r.links;
      loop assigns x, link, r.offset[0 .. r.count]; */
  for (int32_t x = 0; x <= r.count; x++) {
    if (x < old.count - old.newest) {
      r.offset[x] = old.offset[x];
    } else {
      r.offset[x] = link;
      link = clamp(link + fan, 0, r.links);
    }
  }
}

/*@ requires rows: Rows(old) && RowArrays(r) && old.count <= r.count && old.links <= r.links;
    requires links: \valid_read(successor + (0 .. r.links - old.links - 1)) &&
                    Below(successor, r.links - old.links, r.count - old.count);
    requires apart: SERIAL(old.successor) != SERIAL(r.successor) &&
                    SERIAL(successor) != SERIAL(r.successor);
    assigns r.successor[0 .. r.links - 1];
    ensures successors: Below(r.successor, r.links, r.count); */
static void extend_successors(rows old, const int32_t *successor, rows r) {
  /*@ loop invariant range: 0 <= i <= r.links;
      loop invariant successors: Below(r.successor, i, r.count);
      loop assigns i, r.successor[0 .. r.links - 1]; */
  for (int32_t i = 0; i < r.links; i++) {
    r.successor[i] = i < old.links ? old.successor[i] : old.count + successor[i - old.links];
  }
}

/*@ requires rows: RowArrays(old) && RowArrays(r) && old.count >= 0 &&
                   \valid_read(r.sites + (0 .. r.count - old.count - 1));
    assigns r.representative[0 .. r.count - 1]; */
static void extend_representatives(rows old, rows r) {
  /*@ loop invariant range: x >= 0;
      loop assigns x, r.representative[0 .. r.count - 1]; */
  for (int32_t x = 0; x < r.count; x++) {
    r.representative[x] =
        x < old.count ? old.representative[x] : (int32_t)r.sites[x - old.count].representative;
  }
}

rows ref_rows_append(rows old, level step, int32_t cells, pool *scratch) {
  if (cells > ROW_LIMIT - old.count || step.links > EDGE_LIMIT - old.links) {
    scratch->failed = true;
    return old;
  }
  rows r = rows_new(old.count + cells, old.links + step.links, cells, step.cells, scratch);
  if (!scratch->failed) {
    extend_offsets(old, step.fan, r);
    extend_successors(old, step.successor, r);
    extend_representatives(old, r);
  }
  return r;
}
