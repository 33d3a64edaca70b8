#include "oracle/check/faults.h"

#include "oracle/check/reasons.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdio.h>

enum { LEAST_PLAIN_POWER = -4, GREATEST_PLAIN_POWER = 15 };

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

excerpt brief_label(factor value) {
  int32_t power = decimal_decade(decimal_from_integer(value.digits, value.exponent)) - 1;
  if (value.digits <= 0 || (power >= LEAST_PLAIN_POWER && power <= GREATEST_PLAIN_POWER)) {
    return factor_label(value);
  }
  excerpt label = number_label(value.digits, value.exponent - power);
  size_t length = strlen(label.text);
  (void)snprintf(label.text + length, sizeof label.text - length, "e%+03d", power);
  return label;
}

static void name_place(char *text, size_t size, reason_place where, int64_t at, const graph *g) {
  if (where == VERTEX) {
    (void)snprintf(text, size, "vertex %s: ", vertex_label(g, (int32_t)at).text);
  } else if (where == EDGE) {
    (void)snprintf(text, size,
                   g->space != NULL ? "parcel %s -> %s: "
                   : g->directed    ? "arc %s -> %s: "
                                    : "edge %s - %s: ",
                   vertex_label(g, g->tail[at]).text, vertex_label(g, g->head[at]).text);
  } else if (where != WHOLE) {
    static const char *const noun[] = {[SOURCE] = "source number",
                                       [WALK] = "walk",
                                       [ROW] = "row",
                                       [STEP] = "step",
                                       [CONE] = "cone"};
    (void)snprintf(text, size, "%s %" PRId64 ": ", noun[where], at);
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
    const int64_t *potential = kind_has_cost(claimed->kind) ? flow->potential : tree->potential;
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
  reason_words known = kernel_reason_words(found.reason);
  char where[PSSSP_MESSAGE_SIZE / 2] = "";
  char numbers[PSSSP_MESSAGE_SIZE / 2] = "";
  name_place(where, sizeof where, known.where, found.at, g);
  give_numbers(numbers, sizeof numbers, found, g, claimed);
  return FAIL(error, PSSSP_REJECTED, "%s%s%s", where, known.text, numbers);
}
