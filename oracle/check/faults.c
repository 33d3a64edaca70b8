#include "oracle/check/faults.h"

#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdio.h>

typedef enum place { WHOLE, SOURCE, VERTEX, EDGE, WALK, ROW } place;

typedef struct fault {
  place where;
  const char *text;
} fault;

static const fault faults[] = {
    [KERNEL_BAD_SIZE] = {WHOLE, "a count, the dimensions or the mass bits are out of range"},
    [KERNEL_LOWER_CLAIM] = {WHOLE, "the potential is worth less than the claimed lower bound"},
    [KERNEL_UPPER_CLAIM] = {WHOLE, "the flow costs more than the claimed upper bound"},
    [KERNEL_FLOW_GAP] = {WHOLE, "the bounds are farther apart than the gap allows"},
    [KERNEL_SPANNER_SIZE] = {WHOLE, "the number of kept edges is not the claimed size"},
    [KERNEL_BAD_SOURCE] = {SOURCE, "it is not a vertex, or is listed twice"},
    [KERNEL_POTENTIAL_RANGE] = {VERTEX, "its potential is beyond 2^60 units"},
    [KERNEL_SOURCE_POTENTIAL] = {VERTEX, "it is a source, but its potential is not 0"},
    [KERNEL_SOURCE_NOT_ROOT] = {VERTEX, "it is a source, but has a parent or a distance"},
    [KERNEL_DISTANCE_RANGE] = {VERTEX, "its distance is negative or beyond 2^60 units"},
    [KERNEL_UNREACHED_PARENT] = {VERTEX, "it is called unreachable, but has a parent"},
    [KERNEL_NO_PARENT_EDGE] = {VERTEX, "it is not a source, and no edge joins it to a parent"},
    [KERNEL_PARENT_DISTANCE] = {VERTEX, "its distance is below its parent's plus their edge"},
    [KERNEL_PARENT_DEPTH] = {VERTEX, "it is not deeper than its parent, as on a cycle of parents"},
    [KERNEL_REACH_MISMATCH] = {VERTEX, "only one of its distance and its potential is infinite"},
    [KERNEL_TREE_GAP] = {VERTEX, "its distance is farther above its potential than the gap allows"},
    [KERNEL_DEMAND_RANGE] = {VERTEX, "its demand is beyond 2^61 units"},
    [KERNEL_DEMAND_UNMET] = {VERTEX, "the flow does not meet its demand"},
    [KERNEL_WORTH_OVERFLOW] = {VERTEX, "the sum of demand times potential leaves 127 bits here"},
    [KERNEL_COORDINATE_RANGE] = {VERTEX, "a coordinate is beyond 2^60 units"},
    [KERNEL_CONTRACTION] = {VERTEX, "it lies closer than the claimed contraction allows"},
    [KERNEL_BAD_COLUMN] = {VERTEX, "its column is out of range or out of order"},
    [KERNEL_NOT_CONSERVED] = {VERTEX, "its column is not what the rows pass on"},
    [KERNEL_BAD_EDGE] = {EDGE, "its weight is out of range"},
    [KERNEL_INFEASIBLE] = {EDGE, "the potential changes by more than its weight"},
    [KERNEL_REACH_CROSSED] = {EDGE, "it joins a reached vertex to one called unreachable"},
    [KERNEL_FLOW_RANGE] = {EDGE, "its flow is beyond 2^61 units"},
    [KERNEL_INFINITE_EDGE] = {EDGE, "it carries flow, but is too heavy for the length unit"},
    [KERNEL_EDGE_OVERFLOW] = {EDGE, "a running sum leaves its range here"},
    [KERNEL_BAD_KEPT] = {EDGE, "it is neither kept nor dropped"},
    [KERNEL_BAD_DETOUR] = {EDGE, "it must be either kept or given a walk between its ends"},
    [KERNEL_STRETCH] = {EDGE, "it is stretched by more than is claimed"},
    [KERNEL_EXPANSION] = {EDGE, "its ends lie farther apart than the claimed expansion allows"},
    [KERNEL_SINKS_DIFFER] = {EDGE, "its ends leave different masses in a sink"},
    [KERNEL_KAPPA] = {EDGE, "routing one end to the other costs more than kappa allows"},
    [KERNEL_BAD_WALK] = {WALK, "its edge or its parts do not exist, or do not join its ends"},
    [KERNEL_WALK_EDGE] = {WALK, "its edge is not kept, or is too heavy for the length unit"},
    [KERNEL_WALK_TOO_LONG] = {WALK, "its length is beyond 63 bits"},
    [KERNEL_BAD_ROW] = {ROW, "its representative or its weight is out of range"},
    [KERNEL_BAD_SUCCESSOR] = {ROW, "a successor is not a later row"},
    [KERNEL_SUCCESSOR_WALK] = {ROW, "a walk does not join its representative to a successor's"},
    [KERNEL_ROW_WEIGHT] = {ROW, "its weight is below the mean length of its walks"},
};

excerpt vertex_label(const graph *g, int32_t v) {
  char id[VERTEX_ID_SIZE];
  return excerpt_of(vertex_name(g, v, id));
}

excerpt number_label(int128 digits, int32_t exponent) {
  excerpt label;
  _Static_assert(sizeof label.text >= DECIMAL_TEXT_SIZE, "any number fits a label");
  decimal_print(label.text, digits, exponent);
  return label;
}

excerpt factor_label(factor value) {
  return value.digits < 0 ? (excerpt){"inf"} : number_label(value.digits, value.exponent);
}

static void name_place(char *text, size_t size, place where, int64_t at, const graph *g) {
  if (where == VERTEX) {
    (void)snprintf(text, size, "vertex %s: ", vertex_label(g, (int32_t)at).text);
  } else if (where == EDGE) {
    (void)snprintf(text, size, "edge %s - %s: ", vertex_label(g, g->tail[at]).text,
                   vertex_label(g, g->head[at]).text);
  } else if (where != WHOLE) {
    const char *noun = where == SOURCE ? "source number" : where == WALK ? "walk" : "row";
    (void)snprintf(text, size, "%s %" PRId64 ": ", noun, at);
  }
}

/* The numbers behind the faults that an honest solver's author meets most. */
static void give_numbers(char *text, size_t size, verdict found, const graph *g,
                         const answer *claimed) {
  int32_t unit = claimed->length_exponent;
  int32_t cost_unit = unit + claimed->flow.mass_exponent;
  const tree_answer *tree = &claimed->tree;
  const flow_answer *flow = &claimed->flow;
  if (found.reason == KERNEL_INFEASIBLE) {
    const int64_t *potential = claimed->kind == PSSSP_KIND_FLOW ? flow->potential : tree->potential;
    (void)snprintf(text, size, " (from %s to %s, on a weight of %s)",
                   number_label(potential[g->tail[found.at]], unit).text,
                   number_label(potential[g->head[found.at]], unit).text,
                   number_label(g->low[found.at], unit).text);
  } else if (found.reason == KERNEL_TREE_GAP) {
    (void)snprintf(text, size, " (distance %s, potential %s, gap %s)",
                   number_label(tree->distance[found.at], unit).text,
                   number_label(tree->potential[found.at], unit).text,
                   factor_label(tree->gap).text);
  } else if (found.reason == KERNEL_FLOW_GAP) {
    (void)snprintf(text, size, " (lower %s, upper %s, gap %s)",
                   number_label(total_value(flow->lower), cost_unit).text,
                   number_label(total_value(flow->upper), cost_unit).text,
                   factor_label(flow->gap).text);
  }
}

psssp_status verdict_status(verdict found, const graph *g, const answer *claimed,
                            psssp_error *error) {
  if (found.reason == KERNEL_ACCEPTED) {
    return PSSSP_OK;
  }
  fault known = {WHOLE, "the kernel refused it"};
  if (found.reason < sizeof faults / sizeof *faults && faults[found.reason].text != NULL) {
    known = faults[found.reason];
  }
  char where[PSSSP_MESSAGE_SIZE / 2] = "";
  char numbers[PSSSP_MESSAGE_SIZE / 2] = "";
  name_place(where, sizeof where, known.where, found.at, g);
  give_numbers(numbers, sizeof numbers, found, g, claimed);
  return FAIL(error, PSSSP_REJECTED, "%s%s%s", where, known.text, numbers);
}
