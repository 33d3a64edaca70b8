/* Copies of an answer's arrays, exact or as doubles. */
#include "spec/model/answer.h"
#include "spec/model/decimal_convert.h"
#include "spec/model/error.h"

#include <inttypes.h>
#include <math.h>

/* One of the three pointers is set, unless the answer has no such array. */
typedef struct array_view {
  int64_t length;
  const int64_t *numbers;
  const int32_t *vertices;
  const uint8_t *marks;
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
    view.numbers = result->tree.distance;
  } else if (array == PSSSP_PARENTS && kind == PSSSP_KIND_TREE) {
    view = (array_view){result->n, .vertices = result->tree.parent};
  } else if (array == PSSSP_POTENTIALS && kind <= PSSSP_KIND_FLOW) {
    view.numbers = kind == PSSSP_KIND_FLOW ? result->flow.potential : result->tree.potential;
  } else if (array == PSSSP_FLOWS && kind == PSSSP_KIND_FLOW) {
    view = (array_view){result->m, result->flow.flow, .exponent = result->flow.mass_exponent};
  } else if (array == PSSSP_KEPT_EDGES && kind == PSSSP_KIND_SPANNER) {
    view = (array_view){result->m, .marks = result->spanner.kept};
  } else if (array == PSSSP_COORDINATES && kind == PSSSP_KIND_EMBEDDING) {
    view.length *= result->embedding.dimensions;
    view.numbers = result->embedding.coordinate;
  } else {
    return none;
  }
  return view;
}

static int64_t entry_of(const array_view *view, int64_t i) {
  return view->vertices != NULL ? view->vertices[i]
         : view->marks != NULL  ? view->marks[i]
                                : view->numbers[i];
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
