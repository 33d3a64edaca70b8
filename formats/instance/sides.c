#include "formats/instance/sides.h"

#include "formats/instance/graph/hub.h"
#include "spec/base/error.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

psssp_status instance_end(psssp_status status, graph **g) {
  if (status != PSSSP_OK) {
    psssp_graph_free(*g);
    *g = NULL;
  }
  return status;
}

psssp_status refuse_grid_options(const psssp_read_options *options, psssp_error *error) {
  psssp_read_options given = read_options_complete(options);
  if (given.mask != NULL || given.neighbours > 4 ||
      given.spacing[0] + given.spacing[1] + given.spacing[2] != 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "only images take a mask, a spacing or neighbours");
  }
  return PSSSP_OK;
}

/* 1 / count, as if it were written out in full. */
static decimal share_of(int32_t count) {
  int32_t places = DECIMAL_DIGITS - 1;
  while (power_of_ten(places) / count < power_of_ten(DECIMAL_DIGITS - 1)) {
    places++;
  }
  return (decimal){.digits = (uint64_t)(power_of_ten(places) / count),
                   .exponent = -places,
                   .truncated = power_of_ten(places) % count != 0};
}

/* One side's masses on the vertices from `first` on. NULL if memory ran out. */
static amounts *placed(const amounts *given, int32_t first, int32_t count, bool normalized) {
  decimal share = normalized ? (decimal){.digits = 1} : share_of(count);
  amounts *list = amounts_new();
  bool ok = list != NULL;
  for (int32_t i = 0; ok && i < (given != NULL ? given->count : count); i++) {
    ok = given != NULL ? amounts_add(list, first + given->vertex[i], given->value[i])
                       : amounts_add(list, first + i, share);
  }
  if (!ok) {
    amounts_free(list);
  }
  return ok ? list : NULL;
}

/* Where both sides are equal shares, normalizing counts of 1 says exactly that. */
psssp_status demands_between(const graph *g, int32_t senders, const amounts *from,
                             const amounts *to, const psssp_read_options *options, demands **b,
                             psssp_error *error) {
  psssp_read_options given = read_options_complete(options);
  given.normalize |= from == NULL && to == NULL;
  amounts *sent = placed(from, 0, senders, given.normalize);
  amounts *received = placed(to, senders, listed_vertices(g) - senders, given.normalize);
  psssp_status status = sent == NULL || received == NULL
                            ? FAIL_NO_MEMORY(error)
                            : demands_from_amounts(g, sent, received, &given, b, error);
  amounts_free(sent);
  amounts_free(received);
  return status;
}
