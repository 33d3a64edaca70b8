/* Demands or masses as written, and the rules that turn them into balanced integers.
 *
 * THE RULES ARE FROZEN. A stored certificate is about the integers that they give, and the checker
 * derives those again from the user's files. docs/formats.md states them. */
#ifndef PSSSP_MODEL_AMOUNTS_H
#define PSSSP_MODEL_AMOUNTS_H

#include "spec/model/decimal.h"
#include "spec/model/demands.h"
#include "spec/model/graph.h"

/* A vertex may have any number of entries. */
typedef struct amounts {
  int64_t count;
  int64_t capacity;
  int32_t *vertex;
  decimal *value;
} amounts;

/* NULL, and false, if memory ran out. Zeros are not stored. */
amounts *amounts_new(void);
bool amounts_add(amounts *list, int32_t vertex, decimal value);
void amounts_free(amounts *list);

/* Entry v of values for each vertex v. `what` names one in messages; only masses cannot be
 * negative. The caller frees *list whatever happens. */
psssp_status amounts_from_doubles(const double *values, int32_t n, const char *what,
                                  bool are_masses, amounts **list, psssp_error *error);

/* How each maker of demands starts: refuses NULL arguments, and clears *result. */
psssp_status demands_begin(const graph *g, demands **result, psssp_error *error);

/* With from NULL, `to` holds signed demands. Otherwise both hold masses. */
psssp_status demands_from_amounts(const graph *g, const amounts *from, const amounts *to,
                                  const psssp_read_options *options, demands **result,
                                  psssp_error *error);

#endif
