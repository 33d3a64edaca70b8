#include "oracle/proved/entries.h"

int64_t line_after(document d, int64_t line) {
  int64_t i = line;
  /*@ loop invariant range: line <= i <= d.size;
      loop assigns i;
      loop variant d.size - i; */
  while (i < d.size && d.bytes[i] != d.line_end) {
    i++;
  }
  return i < d.size ? i + 1 : i;
}

bool field_is(document d, int64_t line, int32_t k, document word) {
  int64_t start = word_start(d, line, k);
  if (word_end(d, start) - start != word.size) {
    return false;
  }
  /*@ loop invariant range: 0 <= i <= word.size;
      loop assigns i;
      loop variant word.size - i; */
  for (int64_t i = 0; i < word.size; i++) {
    if (d.bytes[start + i] != word.bytes[i]) {
      return false;
    }
  }
  return true;
}

/*@ requires inside: Inside(d, line) && Readable(key);
    terminates \true;
    assigns \nothing; */
static bool is_entry(document d, int64_t line, document key) {
  return field_is(d, line, 0, key) && line_ends_after(d, line, 2);
}

/*@ requires inside: Inside(d, line) && Readable(key) && Readable(word);
    terminates \true;
    assigns \nothing; */
static bool entry_is(document d, int64_t line, document key, document word) {
  return is_entry(d, line, key) && field_is(d, line, 1, word);
}

int64_t entry_number(document d, int64_t line, document key) {
  return is_entry(d, line, key) ? field_number(d, line, 1, 0) : NOT_A_NUMBER;
}

/* Each step below reads from the line found.at on. It moves past what it has read, or records a
 * fault. After a fault the steps still run, but the first fault stays. */

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal pass_line(document d, proposal said, fault_cause cause) {
  if (said.found.cause == NO_FAULT) {
    said.found.cause = cause;
  }
  if (said.found.cause == NO_FAULT) {
    said.found.at = line_after(d, said.found.at);
  }
  return said;
}

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_kind(document d, proposal said) {
  int64_t at = said.found.at;
  if (!is_entry(d, at, LITERAL("kind"))) {
    return pass_line(d, said, FAULT_MALFORMED);
  }
  bool flow = field_is(d, at, 1, LITERAL("flow"));
  bool cut = field_is(d, at, 1, LITERAL("cut"));
  bool tree = field_is(d, at, 1, LITERAL("tree"));
  said.kind = flow ? PSSSP_KIND_FLOW : cut ? PSSSP_KIND_CUT : PSSSP_KIND_TREE;
  return pass_line(d, said, flow || cut || tree ? NO_FAULT : FAULT_OTHER_KIND);
}

/* The edges are counted after merging, so their number says nothing of the arcs as written. */
/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_counts(document d, proposal said, int32_t n) {
  int64_t vertices = entry_number(d, said.found.at, LITERAL("vertices"));
  said = pass_line(d, said,
                   vertices < 0    ? FAULT_MALFORMED
                   : vertices != n ? FAULT_VERTEX_COUNT
                                   : NO_FAULT);
  int64_t edges = entry_number(d, said.found.at, LITERAL("edges"));
  return pass_line(d, said, edges < 0 ? FAULT_MALFORMED : NO_FAULT);
}

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_unit(document d, proposal said, bool of_mass) {
  int64_t exponent = entry_number(d, said.found.at,
                                  of_mass ? LITERAL("mass-exponent") : LITERAL("length-exponent"));
  if (exponent < -PLACES_LIMIT || exponent > PLACES_LIMIT) {
    return pass_line(d, said, exponent == NOT_A_NUMBER ? FAULT_MALFORMED : FAULT_UNIT);
  }
  scale unit = {exponent < 0 ? (int32_t)-exponent : 0, exponent > 0 ? (int32_t)exponent : 0};
  if (of_mass) {
    said.mass = unit;
  } else {
    said.length = unit;
  }
  return pass_line(d, said, NO_FAULT);
}

/* Whether the solver ignored the capacities does not matter, as the flow is held to them here. */
/*@ requires inside: Inside(d, at);
    terminates \true;
    assigns \nothing; */
static bool changes_nothing(document d, int64_t at) {
  return entry_is(d, at, LITERAL("direction"), LITERAL("undirected")) ||
         entry_is(d, at, LITERAL("metric"), LITERAL("graph")) ||
         entry_is(d, at, LITERAL("normalize"), LITERAL("no")) ||
         entry_is(d, at, LITERAL("ignore-capacities"), LITERAL("no")) ||
         entry_is(d, at, LITERAL("ignore-capacities"), LITERAL("yes"));
}

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_settings(document d, proposal said) {
  int64_t count = entry_number(d, said.found.at, LITERAL("instance"));
  said = pass_line(d, said, count < 0 ? FAULT_MALFORMED : NO_FAULT);
  /*@ loop invariant range: 0 <= i && InRange(d, said);
      loop assigns i, said;
      loop variant count - i; */
  for (int64_t i = 0; i < count && said.found.cause == NO_FAULT; i++) {
    bool directed = entry_is(d, said.found.at, LITERAL("direction"), LITERAL("directed"));
    bool known = directed || changes_nothing(d, said.found.at);
    said.directed = said.directed || directed;
    said = pass_line(d, said, known ? NO_FAULT : FAULT_SETTING);
  }
  return said;
}

/* The digits from `start` up to `end`, and then zeros. high is -1 if they are none, or too many. */
/*@ requires range: Inside(d, end) && 0 <= start <= end && 0 <= zeros <= 2 * PLACES_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures range: \result.high == -1 || IsFigure(\result); */
static figure figure_between(document d, int64_t start, int64_t end, int32_t zeros) {
  const int64_t top = BILLION_BILLION / 10;
  int64_t high = start < end ? 0 : -1;
  int64_t low = 0;
  /*@ loop invariant range: start - end <= i <= zeros && -1 <= high && 0 <= low < BILLION_BILLION;
      loop assigns i, high, low;
      loop variant zeros - i; */
  for (int64_t i = start - end; i < zeros && high != -1; i++) {
    int32_t digit = i < 0 ? d.bytes[end + i] - '0' : 0;
    if (digit < 0 || digit > 9 || high >= INT64_MAX / 10) {
      return (figure){-1, 0};
    }
    high = 10 * high + low / top;
    low = 10 * (low % top) + digit;
  }
  return (figure){high, low};
}

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_bound(document d, proposal said, bool upper) {
  int64_t start = word_start(d, said.found.at, 1);
  figure bound = figure_between(d, start, word_end(d, start), said.length.zeros + said.mass.zeros);
  if (!is_entry(d, said.found.at, upper ? LITERAL("upper") : LITERAL("lower")) || bound.high < 0) {
    return pass_line(d, said, FAULT_MALFORMED);
  }
  if (upper) {
    said.upper = bound;
  } else {
    said.lower = bound;
  }
  return pass_line(d, said, NO_FAULT);
}

typedef struct gap_word {
  bool valid;
  uint64_t gap;
} gap_word;

/*@ requires range: Inside(d, end) && 0 <= start <= end;
    terminates \true;
    assigns \nothing; */
static gap_word gap_between(document d, int64_t start, int64_t end) {
  decimal value;
  if (!decimal_parse(d.bytes + start, (size_t)(end - start), &value) || value.negative) {
    return (gap_word){false, NO_GAP};
  }
  return (gap_word){true, decimal_ceiling(value, -PLACES_LIMIT)};
}

/*@ requires range: Readable(d) && InRange(d, said);
    terminates \true;
    assigns \nothing;
    ensures range: InRange(d, \result); */
static proposal read_gap(document d, proposal said) {
  int64_t at = said.found.at;
  int64_t start = word_start(d, at, 1);
  gap_word word = gap_between(d, start, word_end(d, start));
  bool valid =
      is_entry(d, at, LITERAL("gap")) && (word.valid || field_is(d, at, 1, LITERAL("inf")));
  said.gap = word.gap;
  return pass_line(d, said, valid ? NO_FAULT : FAULT_MALFORMED);
}

proposal proposal_read(document d, int32_t n) {
  proposal said = {.found = FAULT(NO_FAULT, IN_CERTIFICATE, 0), .gap = NO_GAP};
  int64_t version = entry_number(d, 0, LITERAL("psssp-certificate"));
  said = pass_line(d, said, version == 1 || version == 2 ? NO_FAULT : FAULT_VERSION);
  said = read_unit(d, read_counts(d, read_kind(d, said), n), false);
  if (version == 2) {
    said = read_settings(d, said);
  }
  if (said.kind == PSSSP_KIND_FLOW) {
    said = read_bound(d, read_bound(d, read_unit(d, said, true), false), true);
  }
  return said.kind == PSSSP_KIND_CUT ? said : read_gap(d, said);
}
