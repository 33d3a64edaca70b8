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
        span_is_among(second, "sp min max asn aux " PAIR_PROBLEMS " " EDGE_PROBLEMS)) {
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
  if (span_is(problem, "aux")) {
    return INPUT_FAIL(b->in, POSITIONS_ADVICE);
  }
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

static psssp_status read_cost(graph_builder *b, span text, decimal *cost) {
  psssp_status status =
      (b->bounds.only_describing ? input_number : input_quantity)(b->in, text, "cost", cost);
  if (status == PSSSP_OK && cost->negative) {
    b->origin.negative_costs++;
    *cost = (decimal){0};
  }
  return status;
}

/* "u v lower capacity cost" */
static psssp_status read_bounded_arc(graph_builder *b, span rest) {
  uint32_t u = 0;
  uint32_t v = 0;
  psssp_status status = builder_declared_vertex(b, span_word(&rest), &u);
  status = status == PSSSP_OK ? builder_declared_vertex(b, span_word(&rest), &v) : status;
  bounded_arc arc = {.tail = (int32_t)u - 1, .head = (int32_t)v - 1};
  span lower = span_word(&rest);
  span capacity = span_word(&rest);
  status = status == PSSSP_OK ? read_cost(b, span_word(&rest), &arc.cost) : status;
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  if (status == PSSSP_OK) {
    status = arc_bounds_read(&b->bounds, b->in, &b->origin, lower, capacity, arc);
  }
  return status == PSSSP_OK ? builder_add(b, u, v, arc.cost) : status;
}

static psssp_status read_undeclared_arc(graph_builder *b, span rest) {
  span tail = span_word(&rest);
  span head = span_word(&rest);
  decimal weight = {0};
  psssp_status status = input_quantity(b->in, span_word(&rest), "weight", &weight);
  status = status == PSSSP_OK ? builder_end_of_line(b, rest) : status;
  return status == PSSSP_OK ? builder_add_by_ids(b, tail, head, weight) : status;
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
  return d->is_min         ? read_bounded_arc(b, rest)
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
  return status;
}
