/* DIMACS files: "p sp" with arcs, "p tw" with bare pairs, "p edge", "p min" with supplies and
 * capacities, and arcs with no problem line at all. */
#include "formats/graph/formats.h"
#include "formats/graph/plain.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

#define PAIR_PROBLEMS "tw td ds cep"
#define EDGE_PROBLEMS "edge edges col"

typedef struct dimacs {
  graph_builder *b;
  char letter; /* that starts a record; NUL for bare pairs */
  bool is_min;
  decimal least_capacity;
  int64_t capacity_line; /* 0 until there is one */
} dimacs;

static bool is_integer(span word) {
  int64_t value = 0;
  return integer_parse(word, &value);
}

static bool is_comment_line(span first_word) {
  return first_word.length == 0 || first_word.start[0] == 'c' || is_comment(first_word);
}

bool dimacs_recognise(sample s) {
  int64_t arcs = 0;
  int64_t others = 0;
  bool lettered = true;
  bool prose = false; /* a line that starts with c and is too long for an edge */
  for (span line; sample_line(&s, &line);) {
    span first = span_word(&line);
    span second = span_word(&line);
    span third = span_word(&line);
    bool four = span_word(&line).length > 0;
    if (span_is(first, "p") && (four || others == 0) &&
        span_is_among(second, "sp min max asn " PAIR_PROBLEMS " " EDGE_PROBLEMS)) {
      return four || !span_is_among(second, PAIR_PROBLEMS " " EDGE_PROBLEMS) ||
             !looks_numeric(third);
    }
    prose |= span_is(first, "c") && !is_integer(third) && span_word(&line).length > 0;
    bool arc = span_is(first, "a") && four && is_integer(second) && is_integer(third);
    lettered &= first.length == 1 && !is_digit(first.start[0]);
    arcs += arc;
    others += !arc && !span_is(first, "c");
  }
  return arcs > others || (prose && lettered) || (arcs + others == 0 && !s.complete);
}

static psssp_status read_problem(dimacs *d, span rest) {
  graph_builder *b = d->b;
  if (b->header_line > 0 || b->edges.records > 0) {
    return INPUT_FAIL(b->in, "a file has one problem line, before its arcs");
  }
  span problem = span_word(&rest);
  d->is_min = span_is_among(problem, "min");
  b->origin.weighted = b->origin.directed = d->is_min || span_is_among(problem, "sp");
  b->origin.two_way = !b->origin.directed;
  d->letter = (char)(b->origin.directed ? 'a' : span_is_among(problem, EDGE_PROBLEMS) ? 'e' : '\0');
  if (d->letter == '\0' && !span_is_among(problem, PAIR_PROBLEMS)) {
    return INPUT_FAIL(b->in, "\"p %s\" is another problem; psssp reads sp, tw, edge and min",
                      excerpt_of(problem).text);
  }
  (void)snprintf(b->origin.dialect, sizeof b->origin.dialect, "p %s", excerpt_of(problem).text);
  int64_t n = 0;
  int64_t m = 0;
  psssp_status status = input_count(b->in, span_word(&rest), "vertex count", &n);
  status = status == PSSSP_OK ? input_count(b->in, span_word(&rest), "edge count", &m) : status;
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  if (status == PSSSP_OK && d->is_min) {
    b->origin.demand = amounts_new();
    status = b->origin.demand == NULL ? FAIL_NO_MEMORY(b->in->error) : status;
  }
  return status == PSSSP_OK ? builder_declare(b, input_line_number(b->in), n, m, true) : status;
}

static psssp_status read_supply(graph_builder *b, span rest) {
  uint32_t v = 0;
  decimal supply = {0};
  psssp_status status = builder_declared_vertex(b, span_word(&rest), &v);
  status = status == PSSSP_OK ? input_number(b->in, span_word(&rest), "supply", &supply) : status;
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  supply.negative = !supply.negative;
  if (status == PSSSP_OK && !amounts_add(b->origin.demand, (int32_t)v - 1, supply)) {
    return FAIL_NO_MEMORY(b->in->error);
  }
  return status;
}

static psssp_status read_bounds(dimacs *d, span lower_text, span capacity_text) {
  input *in = d->b->in;
  decimal lower = {0};
  decimal capacity = {0};
  bool unbounded = span_is_among(capacity_text, "inf infinity");
  psssp_status status = input_number(in, lower_text, "lower bound", &lower);
  if (status == PSSSP_OK && !unbounded) {
    status = input_number(in, capacity_text, "capacity", &capacity);
  }
  if (status != PSSSP_OK || in->options.ignore_capacities) {
    return status;
  }
  if (lower.digits != 0 || capacity.negative) {
    return INPUT_FAIL(in,
                      "the %s %s makes this another problem than transshipment; "
                      "--ignore-capacities drops all bounds",
                      lower.digits != 0 ? "lower bound" : "capacity",
                      excerpt_of(lower.digits != 0 ? lower_text : capacity_text).text);
  }
  if (!unbounded && (d->capacity_line == 0 || decimal_compare(capacity, d->least_capacity) < 0)) {
    d->least_capacity = capacity;
    d->capacity_line = input_line_number(in);
  }
  return PSSSP_OK;
}

/* "u v lower capacity cost" */
static psssp_status read_bounded_arc(dimacs *d, span rest) {
  graph_builder *b = d->b;
  uint32_t u = 0;
  uint32_t v = 0;
  decimal cost = {0};
  psssp_status status = builder_declared_vertex(b, span_word(&rest), &u);
  status = status == PSSSP_OK ? builder_declared_vertex(b, span_word(&rest), &v) : status;
  span lower = span_word(&rest);
  status = status == PSSSP_OK ? read_bounds(d, lower, span_word(&rest)) : status;
  status = status == PSSSP_OK ? input_quantity(b->in, span_word(&rest), "cost", &cost) : status;
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  return status == PSSSP_OK ? builder_add(b, u, v, cost) : status;
}

/* An optimal flow without cycles puts at most the total supply on an arc. */
static psssp_status check_capacities(const dimacs *d) {
  const amounts *demand = d->b->origin.demand;
  decimal capacity = d->least_capacity;
  int32_t unit = decimal_decade(capacity) - DECIMAL_DIGITS;
  uint128 supply = 0;
  for (int64_t i = 0; i < demand->count; i++) {
    supply += demand->value[i].negative ? decimal_ceiling(demand->value[i], unit) : 0;
  }
  if (supply <= decimal_floor(capacity, unit)) {
    return PSSSP_OK;
  }
  char text[DECIMAL_TEXT_SIZE];
  decimal_print(text, capacity.digits, capacity.exponent);
  return INPUT_FAIL_AT(d->b->in, d->capacity_line,
                       "the capacity %s is below the total supply and could bind, which is another "
                       "problem than transshipment; --ignore-capacities drops all bounds",
                       text);
}

static psssp_status read_undeclared_arc(graph_builder *b, span rest) {
  uint32_t end[2] = {0};
  psssp_status status = PSSSP_OK;
  for (int i = 0; i < 2 && status == PSSSP_OK; i++) {
    int64_t id = 0;
    char plain[VERTEX_ID_SIZE];
    status = input_count(b->in, span_word(&rest), "vertex", &id);
    if (status == PSSSP_OK) {
      span name = {plain, decimal_print(plain, id, 0)};
      status = builder_named_vertex(b, name, &end[i], i == 1 ? &end[0] : NULL);
    }
  }
  decimal weight = {0};
  status = status == PSSSP_OK ? input_quantity(b->in, span_word(&rest), "weight", &weight) : status;
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  return status == PSSSP_OK ? builder_add(b, end[0], end[1], weight) : status;
}

static psssp_status read_line(dimacs *d, span line) {
  graph_builder *b = d->b;
  span rest = line;
  span first = span_word(&rest);
  if (is_comment_line(first)) {
    return PSSSP_OK;
  }
  if (span_is(first, "p")) {
    return read_problem(d, rest);
  }
  if (d->letter == '\0') {
    return builder_add_words(b, line);
  }
  if (d->is_min && span_is(first, "n")) {
    return read_supply(b, rest);
  }
  if (first.length != 1 || first.start[0] != d->letter) {
    return INPUT_FAIL(b->in, "\"%s\" is not a line of this DIMACS file, whose edges start with %c",
                      excerpt_of(line).text, d->letter);
  }
  if (d->letter == 'e' && b->edges.records == 0) {
    span words = rest;
    span_word(&words);
    span_word(&words);
    b->origin.weighted = span_word(&words).length > 0;
  }
  return d->is_min         ? read_bounded_arc(d, rest)
         : b->declared < 0 ? read_undeclared_arc(b, rest)
                           : builder_add_words(b, rest);
}

psssp_status dimacs_read(graph_builder *b) {
  dimacs d = {.b = b, .letter = 'a'};
  b->origin = (graph_origin){.format = "dimacs",
                             .dialect = "arcs with no problem line",
                             .weighted = true,
                             .directed = true};
  span line = span_of("");
  psssp_status status = PSSSP_OK;
  while (status == PSSSP_OK && line.start != NULL) {
    plain_layout layout = plain_words(b, d.letter);
    bool layout_is_known = b->edges.records > 0 && !d.is_min;
    status = layout_is_known ? plain_lines_then(b, &layout, &line) : input_line(b->in, &line);
    if (line.start != NULL) {
      status = read_line(&d, line);
    }
  }
  bool whole = b->edges.records >= b->promised;
  return status == PSSSP_OK && whole && d.capacity_line > 0 ? check_capacities(&d) : status;
}
