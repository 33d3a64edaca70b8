/* Demands or masses as written: a list of exact decimals by vertex. */
#ifndef PSSSP_SPEC_NUMBERS_AMOUNTS_H
#define PSSSP_SPEC_NUMBERS_AMOUNTS_H

#include "psssp.h"
#include "spec/numbers/decimal.h"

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

#endif
