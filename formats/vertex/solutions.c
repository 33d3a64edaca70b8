#include "formats/vertex/solutions.h"

#include "formats/vertex/rows.h"
#include "spec/base/grow.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>

/* Solvers often list each vertex's parent too, which is not needed. */
static const table_kind DISTANCES = {.keys = 1,
                                     .required = 2,
                                     .roles = 3,
                                     .label = {"vertex", "distance", "parent"},
                                     .words = {VERTEX_WORDS " target",
                                               "distance dist d length cost value distance*",
                                               "parent predecessor pred previous prev"}};

static const table_kind POTENTIALS = {
    .keys = 1,
    .required = 2,
    .roles = 2,
    .label = {"vertex", "potential"},
    .words = {VERTEX_WORDS, "potential dual price phi pi y value potential*"}};

static const table_kind FLOWS = {.keys = 2,
                                 .required = 3,
                                 .roles = 3,
                                 .label = {"u", "v", "flow"},
                                 .words = {"u source src from tail origin i",
                                           "v target dst to head destination j",
                                           "flow amount mass quantity f x value flow*"}};

/* The number that follows the row's vertices. */
static psssp_status read_double(table *t, const row *fields, double *value) {
  int role = t->kind->keys;
  span text = table_text(t, fields, role);
  decimal number = {0};
  psssp_status status = input_number(t->in, text, t->kind->label[role], &number);
  *value =
      decimal_to_double(number.negative ? -(int128)number.digits : number.digits, number.exponent);
  return status;
}

/* A value is NaN until its vertex is listed. */
static psssp_status take_length(void *user, table *t, const row *fields, const int32_t *vertex) {
  double *entry = (double *)user + vertex[0];
  double value = INFINITY;
  bool infinite = span_is_among(table_text(t, fields, 1), "inf +inf infinity +infinity");
  psssp_status status = infinite ? PSSSP_OK : read_double(t, fields, &value);
  if (status == PSSSP_OK && !isnan(*entry) && *entry != value) {
    return INPUT_FAIL(t->in, "vertex \"%s\" is listed again, with another %s",
                      excerpt_of(table_text(t, fields, 0)).text, t->kind->label[1]);
  }
  *entry = value;
  return status;
}

psssp_status lengths_read(const graph *g, psssp_array which, input_source source,
                          const psssp_read_options *options, double *value, psssp_error *error) {
  for (int32_t v = 0; v < g->n; v++) {
    value[v] = NAN;
  }
  row_reader reader = {g, which == PSSSP_DISTANCES ? &DISTANCES : &POTENTIALS, take_length,
                       .user = value};
  psssp_status status = vertex_rows_read(&reader, source, options, error);
  for (int32_t v = 0; v < g->n; v++) {
    value[v] = isnan(value[v]) ? INFINITY : value[v];
  }
  return status;
}

static psssp_status take_flow(void *user, table *t, const row *fields, const int32_t *vertex) {
  flow_list *list = user;
  int64_t needed = list->count + 1;
  if (!grow_to(&list->from, &(int64_t){list->capacity}, needed, sizeof *list->from) ||
      !grow_to(&list->to, &(int64_t){list->capacity}, needed, sizeof *list->to) ||
      !grow_to(&list->amount, &list->capacity, needed, sizeof *list->amount)) {
    return FAIL_NO_MEMORY(t->in->error);
  }
  list->from[list->count] = vertex[0];
  list->to[list->count] = vertex[1];
  return read_double(t, fields, &list->amount[list->count++]);
}

psssp_status flows_read(const graph *g, input_source source, const psssp_read_options *options,
                        flow_list *list, psssp_error *error) {
  row_reader reader = {g, &FLOWS, take_flow, .user = list};
  return vertex_rows_read(&reader, source, options, error);
}

void flow_list_free(flow_list *list) {
  memory_free(list->from);
  memory_free(list->to);
  memory_free(list->amount);
}
