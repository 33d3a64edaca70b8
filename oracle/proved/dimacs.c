#include "oracle/proved/dimacs.h"

/* So that a short file cannot ask for much memory: an arc takes at least 8 bytes, and only so many
 * vertices may be beyond the ends of the arcs. */
#define SHORTEST_ARC 8
#define SPARE_VERTICES 2000000

typedef struct arc_line {
  fault_cause cause;
  int32_t tail;
  int32_t head;
  int64_t capacity;
  int64_t weight;
} arc_line;

typedef struct amount_line {
  fault_cause cause;
  int32_t vertex;
  int64_t demand;
} amount_line;

/*@ requires inside: Inside(d, line) && 0 <= words;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> IsRecord(d, line, words); */
static bool is_record(document d, int64_t line, int32_t words) {
  return word_end(d, line) - line == 1 && line_ends_after(d, line, words);
}

/* Other readers end a line at a lone CR, and would see what follows one in a comment. */
/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing; */
static bool is_lone_return(document d, int64_t i) {
  return d.bytes[i] == '\r' && byte_at(d, i + 1) != d.line_end;
}

/*@ requires inside: Inside(d, i);
    terminates \true;
    assigns \nothing;
    ensures exact: \result ==> (capacitated != 0 ? SaysMin(d, i) : SaysSp(d, i)); */
static bool names_problem(document d, int64_t i, bool capacitated) {
  int64_t length = word_end(d, i) - i;
  if (capacitated) {
    return length == 3 && byte_at(d, i) == 'm' && byte_at(d, i + 1) == 'i' &&
           byte_at(d, i + 2) == 'n';
  }
  return length == 2 && byte_at(d, i) == 's' && byte_at(d, i + 1) == 'p';
}

/* The first line that is no comment and not blank, or the end. */
/*@ requires readable: Readable(d);
    terminates \true;
    assigns \nothing;
    ensures line: 0 <= \result <= d.size && (\result < d.size ==> IsLine(d, \result)); */
static int64_t first_record(document d) {
  int64_t i = 0;
  /*@ loop invariant range: 0 <= i <= d.size;
      loop assigns i;
      loop variant d.size - i; */
  while (i < d.size && (!is_line(d, i) || d.bytes[i] == 'c' || line_ends_after(d, i, 0))) {
    i++;
  }
  return i;
}

dimacs_sizes dimacs_read_heading(document d) {
  int64_t line = first_record(d);
  int64_t problem = word_start(d, line, 1);
  bool capacitated = byte_at(d, problem) == 'm';
  int64_t n = field_number(d, line, 2, 0);
  int64_t m = field_number(d, line, 3, 0);
  dimacs_sizes sizes = {.found = FAULT(NO_FAULT, IN_GRAPH, line)};
  if (line == d.size || byte_at(d, line) != 'p' || !is_record(d, line, 4) ||
      !names_problem(d, problem, capacitated) || n < 0 || m < 0) {
    sizes.found.cause = FAULT_NO_HEADING;
  } else if (m > d.size / SHORTEST_ARC) {
    sizes.found.cause = FAULT_FEWER_ARCS;
  } else if (m > EDGE_LIMIT || n > VERTEX_LIMIT || n > 2 * m + SPARE_VERTICES) {
    sizes.found.cause = FAULT_SIZES;
  } else {
    //@ assert HeadingLine(d, line, capacitated, n, m);
    sizes.x = (listing){.heading = line, .capacitated = capacitated, .n = (int32_t)n, .m = m};
  }
  return sizes;
}

/*@ requires inside: Inside(d, line) && 0 <= x.length_places && 0 <= x.mass_places;
    terminates \true;
    assigns \nothing;
    ensures exact: \result.cause == NO_FAULT ==>
      ArcLine(d, x, line, \result.tail, \result.head, \result.capacity, \result.weight); */
static arc_line read_arc(document d, listing x, int64_t line) {
  int32_t last = x.capacitated ? 5 : 3;
  int32_t tail = field_vertex(d, line, 1, x.n);
  int32_t head = field_vertex(d, line, 2, x.n);
  int64_t capacity = x.capacitated ? field_number(d, line, 4, x.mass_places) : NUMBER_LIMIT;
  int64_t weight = field_number(d, line, last, x.length_places);
  fault_cause cause = NO_FAULT;
  if (!is_record(d, line, last + 1) || weight == NOT_A_NUMBER) {
    cause = x.capacitated ? FAULT_MIN_ARC : FAULT_SP_ARC;
  } else if (tail == -1 || head == -1) {
    cause = FAULT_VERTEX;
  } else if (weight < 0 || weight > LENGTH_LIMIT) {
    cause = FAULT_WEIGHT;
  } else if (x.capacitated && field_number(d, line, 3, 0) != 0) {
    cause = FAULT_LOWER_BOUND;
  } else if (capacity < 0) {
    cause = FAULT_CAPACITY;
  }
  return (arc_line){cause, tail, head, capacity, weight};
}

/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing;
    ensures known: \result == NO_FAULT && IsLine(d, i) ==> IsKnown(d, x, i); */
static fault_cause check_byte(document d, listing x, int64_t i) {
  char key = byte_at(d, i);
  if (is_line(d, i) && key != 'a' && key != 'c' && !(key == 'n' && x.capacitated) &&
      i != x.heading && !line_ends_after(d, i, 0)) {
    return FAULT_UNKNOWN_LINE;
  }
  return is_lone_return(d, i) ? FAULT_LONE_RETURN : NO_FAULT;
}

/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> Opens(d, i, key); */
static bool opens(document d, int64_t i, char key) { return byte_at(d, i) == key && is_line(d, i); }

fault dimacs_read_arcs(document d, listing x) {
  int64_t e = 0;
  /*@ loop invariant range: 0 <= i <= d.size && 0 <= e <= x.m;
      loop invariant count: e == ArcsBefore(d, i);
      loop invariant known: \forall integer line; line < i && IsLine(d, line) ==>
        IsKnown(d, x, line);
      loop invariant earlier: \forall integer line; line < i && Opens(d, line, 'a') ==>
        0 <= ArcsBefore(d, line) < e;
      loop invariant arcs: \forall integer line; line < i && Opens(d, line, 'a') ==>
        ListsArc(d, x, line, ArcsBefore(d, line));
      loop assigns i, e, ARCS(x);
      loop variant d.size - i; */
  for (int64_t i = 0; i < d.size; i++) {
    fault_cause cause = check_byte(d, x, i);
    if (cause != NO_FAULT) {
      return FAULT(cause, IN_GRAPH, i);
    }
    if (opens(d, i, 'a')) {
      arc_line arc = read_arc(d, x, i);
      if (arc.cause != NO_FAULT || e == x.m) {
        return FAULT(arc.cause != NO_FAULT ? arc.cause : FAULT_MORE_ARCS, IN_GRAPH, i);
      }
      x.tail[e] = arc.tail;
      x.head[e] = arc.head;
      x.capacity[e] = arc.capacity;
      x.weight[e] = arc.weight;
      //@ assert added: ListsArc(d, x, i, e);
      /*@ assert kept: \forall integer line, f; 0 <= f < e &&
            \at(ListsArc(d, x, line, f), LoopCurrent) ==> ListsArc(d, x, line, f); */
      e++;
    }
  }
  return FAULT(e == x.m ? NO_FAULT : FAULT_FEWER_ARCS, IN_GRAPH, x.heading);
}

/*@ requires inside: Readable(d) && 0 <= i < d.size;
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> HasAmount(d, x, i); */
static bool has_amount(document d, listing x, int64_t i) {
  if (x.capacitated) {
    return opens(d, i, 'n');
  }
  return is_line(d, i) && !line_ends_after(d, i, 0) && byte_at(d, i) != '#' && byte_at(d, i) != '%';
}

/*@ requires inside: Inside(d, line) && 0 <= x.mass_places;
    terminates \true;
    assigns \nothing;
    ensures exact: \result.cause == NO_FAULT ==>
      0 <= \result.vertex < x.n && \result.vertex == Named(d, x, line) &&
      AmountLine(d, x, line, \result.vertex, \result.demand); */
static amount_line read_amount(document d, listing x, int64_t line) {
  int32_t first = x.capacitated ? 1 : 0;
  int32_t vertex = field_vertex(d, line, first, x.n);
  int64_t amount = field_number(d, line, first + 1, x.mass_places);
  fault_cause cause = NO_FAULT;
  if (x.capacitated ? !is_record(d, line, 3) : !line_ends_after(d, line, 2)) {
    cause = x.capacitated ? FAULT_SUPPLY_LINE : FAULT_DEMAND_LINE;
  } else if (vertex == -1) {
    cause = FAULT_VERTEX;
  } else if (amount < -MASS_LIMIT || amount > MASS_LIMIT) {
    cause = FAULT_AMOUNT;
  }
  return (amount_line){cause, vertex, x.capacitated ? -amount : amount};
}

fault dimacs_read_demands(document d, listing x, uint8_t *scratch) {
  fault_place place = x.capacitated ? IN_GRAPH : IN_DEMANDS;
  /*@ loop invariant range: 0 <= v <= x.n;
      loop invariant zero: \forall integer u; 0 <= u < v ==> x.demand[u] == 0;
      loop assigns v, x.demand[0 .. x.n - 1], scratch[0 .. x.n - 1];
      loop variant x.n - v; */
  for (int32_t v = 0; v < x.n; v++) {
    x.demand[v] = 0;
    scratch[v] = 0;
  }
  /*@ loop invariant range: 0 <= i <= d.size;
      loop invariant marked: \forall integer line; line < i && HasAmount(d, x, line) ==>
        scratch[Named(d, x, line)] != 0;
      loop invariant listed: \forall integer line; line < i && HasAmount(d, x, line) ==>
        ListsAmount(d, x, line, Named(d, x, line));
      loop invariant once: \forall integer a, b;
        HasAmount(d, x, a) && HasAmount(d, x, b) && a < b < i ==> Named(d, x, a) != Named(d, x, b);
      loop invariant others: \forall integer v; 0 <= v < x.n && x.demand[v] != 0 ==>
        \exists integer line; HasAmount(d, x, line) && Named(d, x, line) == v;
      loop assigns i, x.demand[0 .. x.n - 1], scratch[0 .. x.n - 1];
      loop variant d.size - i; */
  for (int64_t i = 0; i < d.size; i++) {
    if (is_lone_return(d, i)) {
      return FAULT(FAULT_LONE_RETURN, place, i);
    }
    if (has_amount(d, x, i)) {
      amount_line amount = read_amount(d, x, i);
      if (amount.cause != NO_FAULT || scratch[amount.vertex] != 0) {
        return FAULT(amount.cause != NO_FAULT ? amount.cause : FAULT_REPEATED_VERTEX, place, i);
      }
      x.demand[amount.vertex] = amount.demand;
      scratch[amount.vertex] = 1;
    }
  }
  return PASSED;
}
