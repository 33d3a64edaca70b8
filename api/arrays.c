/* Copies of an answer's arrays, exact or as doubles. */
#include "spec/answer/answer.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

typedef struct array_view {
  int64_t length; /* -1 if the answer has no such array */
  const void *entries;
  enum { NUMBERS, VERTICES, MARKS } type;
  int32_t exponent;
} array_view;

static array_view view_of(const answer *result, psssp_array array) {
  const array_view none = {.length = -1};
  if (result == NULL) {
    return none;
  }
  psssp_kind kind = result->kind;
  array_view view = {.length = result->n, .exponent = result->length_exponent};
  if (array == PSSSP_DISTANCES && kind == PSSSP_KIND_TREE) {
    view.entries = result->tree.distance;
  } else if (array == PSSSP_PARENTS && kind == PSSSP_KIND_TREE) {
    view = (array_view){result->n, result->tree.parent, VERTICES, 0};
  } else if (array == PSSSP_POTENTIALS && (kind <= PSSSP_KIND_TREE || kind_has_cost(kind))) {
    view.entries = kind_has_cost(kind) ? result->flow.potential : result->tree.potential;
  } else if (array == PSSSP_FLOWS && kind == PSSSP_KIND_FLOW) {
    view = (array_view){result->m, result->flow.flow, NUMBERS, result->flow.mass_exponent};
  } else if (array == PSSSP_KEPT_EDGES && kind == PSSSP_KIND_SPANNER) {
    view = (array_view){result->m, result->spanner.kept, MARKS, 0};
  } else if (array == PSSSP_CUT && kind == PSSSP_KIND_CUT) {
    view = (array_view){result->n, result->cut, MARKS, 0};
  } else if (array == PSSSP_COORDINATES && kind == PSSSP_KIND_EMBEDDING) {
    view.length *= result->embedding.dimensions;
    view.entries = result->embedding.coordinate;
  } else {
    return none;
  }
  return view;
}

static int64_t entry_of(const array_view *view, int64_t i) {
  return view->type == VERTICES ? ((const int32_t *)view->entries)[i]
         : view->type == MARKS  ? ((const uint8_t *)view->entries)[i]
                                : ((const int64_t *)view->entries)[i];
}

static psssp_status match_buffer(const array_view *view, const void *values, int64_t length,
                                 psssp_error *error) {
  if (view->length < 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "the answer has no such array");
  }
  if (length != view->length || (values == NULL && length > 0)) {
    return FAIL(error, PSSSP_BAD_INPUT, "the array needs a buffer of %" PRId64 " entries",
                view->length);
  }
  return PSSSP_OK;
}

int64_t psssp_answer_length(const psssp_answer *result, psssp_array array) {
  return view_of(result, array).length;
}

psssp_status psssp_answer_doubles(const psssp_answer *result, psssp_array array, double *values,
                                  int64_t length, psssp_error *error) {
  HOST_GUARD;
  array_view view = view_of(result, array);
  psssp_status status = match_buffer(&view, values, length, error);
  for (int64_t i = 0; i < length && status == PSSSP_OK; i++) {
    int64_t entry = entry_of(&view, i);
    values[i] = entry == LENGTH_INFINITE ? INFINITY : decimal_to_double(entry, view.exponent);
  }
  return status;
}

psssp_status psssp_answer_integers(const psssp_answer *result, psssp_array array, int64_t *values,
                                   int64_t length, int32_t *exponent, psssp_error *error) {
  HOST_GUARD;
  array_view view = view_of(result, array);
  psssp_status status = match_buffer(&view, values, length, error);
  for (int64_t i = 0; i < length && status == PSSSP_OK; i++) {
    values[i] = entry_of(&view, i);
  }
  if (exponent != NULL) {
    *exponent = view.exponent;
  }
  return status;
}
