#include "spec/numbers/amounts.h"

#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>

amounts *amounts_new(void) { return memory_zeroed(1, sizeof(amounts)); }

static bool grow(amounts *list) {
  int64_t capacity = 2 * list->capacity + 256;
  int32_t *vertex = memory_resize(list->vertex, capacity, sizeof *vertex);
  if (vertex == NULL) {
    return false;
  }
  list->vertex = vertex;
  decimal *value = memory_resize(list->value, capacity, sizeof *value);
  if (value == NULL) {
    return false;
  }
  list->value = value;
  list->capacity = capacity;
  return true;
}

bool amounts_add(amounts *list, int32_t vertex, decimal value) {
  if (value.digits == 0) {
    return true;
  }
  if (list->count == list->capacity && !grow(list)) {
    return false;
  }
  list->vertex[list->count] = vertex;
  list->value[list->count++] = value;
  return true;
}

void amounts_free(amounts *list) {
  if (list != NULL) {
    memory_free(list->vertex);
    memory_free(list->value);
    memory_free(list);
  }
}

psssp_status amounts_from_doubles(const double *values, int32_t n, const char *what,
                                  bool are_masses, amounts **list, psssp_error *error) {
  *list = amounts_new();
  if (*list == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  if (values == NULL && n > 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "the array of %s values is NULL", what);
  }
  for (int32_t v = 0; v < n; v++) {
    decimal value;
    if (!decimal_from_double(values[v], &value) || (are_masses && value.negative)) {
      return FAIL(error, PSSSP_BAD_INPUT, "%s %d is %s; it must be finite%s", what, v,
                  isnan(values[v])   ? "NaN"
                  : isinf(values[v]) ? "infinite"
                                     : "negative",
                  are_masses ? ", and 0 or more" : "");
    }
    if (!amounts_add(*list, v, value)) {
      return FAIL_NO_MEMORY(error);
    }
  }
  return PSSSP_OK;
}
