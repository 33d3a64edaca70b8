#include "oracle/proved/witness.h"

#include "spec/answer/answer.h"

/* Each function here reads from the line `at` on, and if it passes says where the next begins. */

/*@ predicate Ready(document d, integer at, listing x, witness w) =
      Inside(d, at) && Writable(x) && Holds(w, x.n, x.m); */

#define MALFORMED(at) FAULT(FAULT_MALFORMED, IN_CERTIFICATE, at)
#define UP_TO(at) FAULT(NO_FAULT, IN_CERTIFICATE, at)

/*@ requires inside: Inside(d, line) && 0 <= k && 0 <= zeros;
    terminates \true;
    assigns \nothing; */
static int64_t field_length(document d, int64_t line, int32_t k, int32_t zeros) {
  return field_is(d, line, k, LITERAL("inf")) ? LENGTH_INFINITE : field_number(d, line, k, zeros);
}

/* A list of vertices, which it marks. */
/*@ requires ready: Ready(d, at, x, w) && Readable(key);
    terminates \true;
    assigns w.mark[0 .. x.n - 1];
    ensures range: 0 <= \result.at <= d.size; */
static fault read_set(document d, int64_t at, listing x, witness w, document key) {
  int64_t count = entry_number(d, at, key);
  if (count < 1) {
    return MALFORMED(at);
  }
  /*@ loop invariant range: 0 <= i <= count && 0 <= at <= d.size;
      loop assigns i, at, w.mark[0 .. x.n - 1];
      loop variant count - i; */
  for (int64_t i = 0; i < count; i++) {
    at = line_after(d, at);
    int32_t v = field_vertex(d, at, 0, x.n);
    if (v == -1 || w.mark[v] != 0 || !line_ends_after(d, at, 1)) {
      return MALFORMED(at);
    }
    w.mark[v] = 1;
  }
  return UP_TO(line_after(d, at));
}

/* Moves the marked vertices to w.sources, in order, and counts them. */
/*@ requires ready: Writable(x) && Holds(w, x.n, x.m);
    terminates \true;
    assigns w.mark[0 .. x.n - 1], w.sources[0 .. x.n - 1];
    ensures range: 0 <= \result <= x.n; */
static int32_t collect_sources(listing x, witness w) {
  int32_t count = 0;
  /*@ loop invariant range: 0 <= count <= v <= x.n;
      loop assigns v, count, w.mark[0 .. x.n - 1], w.sources[0 .. x.n - 1];
      loop variant x.n - v; */
  for (int32_t v = 0; v < x.n; v++) {
    if (w.mark[v] != 0) {
      w.sources[count++] = v;
      w.mark[v] = 0;
    }
  }
  return count;
}

/* DISTANCE POTENTIAL DEPTH [PARENT], after the vertex v. */
/*@ requires ready: Ready(d, at, x, w) && 0 <= zeros && 0 <= v < x.n;
    terminates \true;
    assigns w.distance[v], w.potential[v], w.depth[v], w.parent[v]; */
static bool read_tree_row(document d, int64_t at, listing x, witness w, int32_t zeros, int32_t v) {
  int64_t distance = field_length(d, at, 1, zeros);
  int64_t potential = field_length(d, at, 2, zeros);
  int64_t depth = field_number(d, at, 3, 0);
  int32_t parent = field_vertex(d, at, 4, x.n);
  if (distance == NOT_A_NUMBER || potential == NOT_A_NUMBER || depth < 0 || depth > INT32_MAX) {
    return false;
  }
  w.distance[v] = distance;
  w.potential[v] = potential;
  w.depth[v] = (int32_t)depth;
  w.parent[v] = parent;
  return line_ends_after(d, at, parent == NO_VERTEX ? 4 : 5);
}

/*@ requires ready: Inside(d, at) && 0 <= zeros && \valid(potential);
    terminates \true;
    assigns *potential; */
static bool read_potential(document d, int64_t at, int32_t zeros, int64_t *potential) {
  *potential = field_length(d, at, 1, zeros);
  return *potential != NOT_A_NUMBER && line_ends_after(d, at, 2);
}

/* A list with a line for each vertex: a tree, or the potentials of a flow. */
/*@ requires ready: Ready(d, at, x, w) && 0 <= zeros;
    terminates \true;
    assigns TREE_ARRAYS(w, x), SHARED_ARRAYS(w, x);
    ensures range: 0 <= \result.at <= d.size; */
static fault read_rows(document d, int64_t at, listing x, witness w, int32_t zeros, bool tree) {
  if (entry_number(d, at, tree ? LITERAL("tree") : LITERAL("potentials")) != x.n) {
    return MALFORMED(at);
  }
  /*@ loop invariant range: 0 <= i <= x.n && 0 <= at <= d.size;
      loop assigns i, at, TREE_ARRAYS(w, x), SHARED_ARRAYS(w, x);
      loop variant x.n - i; */
  for (int32_t i = 0; i < x.n; i++) {
    at = line_after(d, at);
    int32_t v = field_vertex(d, at, 0, x.n);
    if (v == -1 || w.mark[v] != 0 ||
        !(tree ? read_tree_row(d, at, x, w, zeros, v)
               : read_potential(d, at, zeros, w.potential + v))) {
      return MALFORMED(at);
    }
    w.mark[v] = 1;
  }
  return UP_TO(line_after(d, at));
}

/* U V AMOUNT. In an undirected certificate a negative amount takes the arc from V to U. */
/*@ requires ready: Ready(d, at, x, w) && 0 <= zeros;
    terminates \true;
    assigns w.flow[0 .. x.m - 1]; */
static fault_cause read_flow(document d, int64_t at, listing x, witness w, int32_t zeros,
                             bool directed) {
  int32_t u = field_vertex(d, at, 0, x.n);
  int32_t v = field_vertex(d, at, 1, x.n);
  int64_t amount = field_number(d, at, 2, zeros);
  if (u == -1 || v == -1 || amount == NOT_A_NUMBER || !line_ends_after(d, at, 3)) {
    return FAULT_MALFORMED;
  }
  bool back = amount < 0 && !directed;
  int64_t e = arc_table_find(x, w.slots, back ? v : u, back ? u : v);
  if (e == -1) {
    return amount == 0 ? NO_FAULT : FAULT_NO_SUCH_ARC;
  }
  if (w.flow[e] != 0) {
    return FAULT_MALFORMED;
  }
  w.flow[e] = back ? -amount : amount;
  return NO_FAULT;
}

/*@ requires ready: Ready(d, at, x, w) && 0 <= zeros;
    terminates \true;
    assigns FLOW_ARRAYS(w, x);
    ensures range: 0 <= \result.at <= d.size; */
static fault read_flows(document d, int64_t at, listing x, witness w, int32_t zeros,
                        bool directed) {
  int64_t count = entry_number(d, at, LITERAL("flows"));
  if (count < 0) {
    return MALFORMED(at);
  }
  arc_table_fill(x, w.slots);
  /*@ loop invariant range: 0 <= i <= count && 0 <= at <= d.size;
      loop assigns i, at, w.flow[0 .. x.m - 1];
      loop variant count - i; */
  for (int64_t i = 0; i < count; i++) {
    at = line_after(d, at);
    fault_cause cause = read_flow(d, at, x, w, zeros, directed);
    if (cause != NO_FAULT) {
      return FAULT(cause, IN_CERTIFICATE, at);
    }
  }
  if (x.capacitated) {
    arc_table_spill(x, w.slots, w.flow);
  }
  return UP_TO(line_after(d, at));
}

/* Whether the word "end" is all that is left. */
/*@ requires inside: Inside(d, at);
    terminates \true;
    assigns \nothing; */
static bool is_last(document d, int64_t at) {
  bool last = field_is(d, at, 0, LITERAL("end")) && line_ends_after(d, at, 1);
  /*@ loop invariant range: 0 <= i <= d.size;
      loop assigns i, last;
      loop variant d.size - i; */
  for (int64_t i = line_after(d, at); last && i < d.size; i++) {
    last = !is_line(d, i) || line_ends_after(d, i, 0);
  }
  return last;
}

fault witness_read(document d, proposal said, listing x, witness w) {
  bool tree = said.kind == PSSSP_KIND_TREE;
  bool flow = said.kind == PSSSP_KIND_FLOW;
  fault read = flow ? read_rows(d, said.found.at, x, w, said.length.zeros, false)
                    : read_set(d, said.found.at, x, w, tree ? LITERAL("sources") : LITERAL("cut"));
  int32_t source_count = 0;
  if (read.cause == NO_FAULT && tree) {
    source_count = collect_sources(x, w);
    read = read_rows(d, read.at, x, w, said.length.zeros, true);
  } else if (read.cause == NO_FAULT && flow) {
    read = read_flows(d, read.at, x, w, said.mass.zeros, said.directed);
  }
  if (read.cause != NO_FAULT) {
    return read;
  }
  return is_last(d, read.at) ? FAULT(NO_FAULT, NOWHERE, source_count) : MALFORMED(read.at);
}
