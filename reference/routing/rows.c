#include "reference/routing/rows.h"

#include "reference/trusted/arrays.h"

/* The same counts, with new arrays. */
/*@ requires pool: \valid(scratch) && 0 <= r.room < INT64_MAX;
    assigns scratch->failed, ref_newest;
    ensures sizes: ref_newest >= \old(ref_newest) && \result.count == r.count &&
      \result.links == r.links && \result.room == r.room && \result.newest == r.newest &&
      \result.sites == r.sites;
    ensures arrays: !scratch->failed ==> !\old(scratch->failed) && RowArrays(\result) &&
      \old(ref_newest) < SERIAL(\result.representative) && RowsUpTo(\result, ref_newest); */
static rows rows_new(rows r, pool *scratch) {
  r.representative = ref_int32s(scratch, r.room);
  r.offset = ref_int64s(scratch, r.room + 1);
  r.successor = ref_int32s(scratch, r.room);
  return r;
}

rows ref_rows_of_vertices(site *vertices, int32_t n, pool *scratch) {
  rows r = rows_new((rows){.count = n, .room = n, .newest = n, .sites = vertices}, scratch);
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

/*@ requires arrays: count >= 0 && \valid(to + (0 .. count - 1)) &&
                     \valid_read(from + (0 .. count - 1)) && SERIAL(to) != SERIAL(from);
    assigns to[0 .. count - 1];
    ensures copied: \forall integer i; 0 <= i < count ==> to[i] == \old(from[i]); */
static void copy_int32s(int32_t *to, const int32_t *from, int32_t count) {
  /*@ loop invariant range: 0 <= i <= count;
      loop invariant copied: \forall integer j; 0 <= j < i ==> to[j] == \at(from[j], Pre);
      loop assigns i, to[0 .. count - 1]; */
  for (int32_t i = 0; i < count; i++) {
    to[i] = from[i];
  }
}

/* Doubling the room copies each row about once in all. */
/*@ requires rows: Rows(old) && RowsUpTo(old, ref_newest) && \valid(scratch);
    requires room: 0 <= needed <= ROW_LIMIT;
    ensures kept: Kept{Pre, Post}(\old(ref_newest));
    ensures rows: !scratch->failed ==> NewRows(\result, SERIAL(old.representative) - 1) &&
      \result.room >= needed && \result.count == old.count && \result.links == old.links;
    ensures place: !scratch->failed ==>
      \result == old || SERIAL(\result.representative) > \old(ref_newest); */
static rows make_room(rows old, int32_t needed, pool *scratch) {
  if (needed <= old.room) {
    return old;
  }
  rows r = old;
  r.room = 2 * (int64_t)needed;
  r = rows_new(r, scratch);
  if (!scratch->failed) {
    copy_int32s(r.representative, old.representative, old.count);
    ref_copy(r.offset, old.offset, old.count + 1);
    copy_int32s(r.successor, old.successor, old.links);
  }
  return r;
}

/* The rows that were the newest get `fanout` links each, and the rows after them none. */
/*@ requires rows: RowArrays(r) && 0 <= old.newest <= old.count <= r.count <= r.room &&
                   r.count <= ROW_LIMIT && 0 <= old.links <= r.links && fanout >= 0;
    requires offsets: \forall integer x; 0 <= x <= old.count ==> 0 <= r.offset[x] <= old.links;
    assigns r.offset[0 .. r.count];
    ensures offsets: \forall integer x; 0 <= x <= r.count ==> 0 <= r.offset[x] <= r.links; */
static void extend_offsets(rows old, int32_t fanout, rows r) {
  int64_t link = old.links;
  /*@ loop invariant range: 0 <= x <= r.count + 1 && 0 <= link <= r.links;
      loop invariant offsets: \forall integer y; 0 <= y < x ==> 0 <= r.offset[y] <= r.links;
      loop assigns x, link, r.offset[0 .. r.count]; */
  for (int32_t x = old.count - old.newest; x <= r.count; x++) {
    r.offset[x] = link;
    link = clamp(link + fanout, 0, r.links);
  }
}

/*@ requires rows: RowArrays(r) && 0 <= old.count <= r.count &&
                   0 <= old.links <= r.links <= r.room && Below(r.successor, old.links, old.count);
    requires links: \valid_read(successor + (0 .. r.links - old.links - 1)) &&
                    Below(successor, r.links - old.links, r.count - old.count);
    requires apart: SERIAL(successor) != SERIAL(r.successor);
    assigns r.successor[0 .. r.links - 1];
    ensures successors: Below(r.successor, r.links, r.count); */
static void extend_successors(rows old, const int32_t *successor, rows r) {
  /*@ loop invariant range: old.links <= i <= r.links;
      loop invariant successors: Below(r.successor, i, r.count);
      loop assigns i, r.successor[0 .. r.links - 1]; */
  for (int32_t i = old.links; i < r.links; i++) {
    r.successor[i] = old.count + successor[i - old.links];
  }
}

/*@ requires rows: RowArrays(r) && 0 <= r.newest <= r.count <= r.room &&
                   \valid_read(r.sites + (0 .. r.newest - 1));
    assigns r.representative[0 .. r.count - 1]; */
static void extend_representatives(rows r) {
  /*@ loop invariant range: i >= 0;
      loop assigns i, r.representative[0 .. r.count - 1]; */
  for (int32_t i = 0; i < r.newest; i++) {
    r.representative[r.count - r.newest + i] = (int32_t)r.sites[i].representative;
  }
}

rows ref_rows_append(rows old, level step, int32_t cells, pool *scratch) {
  if (cells > ROW_LIMIT - old.count || step.links > EDGE_LIMIT - old.links) {
    scratch->failed = true;
    return old;
  }
  int32_t count = old.count + cells;
  int32_t links = old.links + step.links;
  rows r = make_room(old, count > links ? count : links, scratch);
  r.count = count;
  r.links = links;
  r.newest = cells;
  r.sites = step.cells;
  if (!scratch->failed) {
    extend_offsets(old, step.fanout, r);
    extend_successors(old, step.successor, r);
    extend_representatives(r);
  }
  return r;
}
