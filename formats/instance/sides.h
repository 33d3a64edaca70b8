/* What the calls that make both a graph and its demands share. */
#ifndef PSSSP_FORMATS_INSTANCE_SIDES_H
#define PSSSP_FORMATS_INSTANCE_SIDES_H

#include "spec/base/error.h"
#include "spec/base/options.h"
#include "spec/demands/rules.h"

/* Clears the results, and refuses NULL arguments and bad options. */
static inline psssp_status instance_begin(bool has_inputs, const psssp_read_options *options,
                                          graph **g, demands **b, psssp_error *error) {
  if (g != NULL) {
    *g = NULL;
  }
  if (b != NULL) {
    *b = NULL;
  }
  if (!has_inputs || g == NULL || b == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "an input or the place for a result is NULL");
  }
  return read_options_vet(options, error);
}

/* Passes the status on, having freed and cleared *g if it is a failure. */
psssp_status instance_end(psssp_status status, graph **g);

/* Refuses the options that only images can honour. */
psssp_status refuse_grid_options(const psssp_read_options *options, psssp_error *error);

/* The demands where the first `senders` vertices send to the others. Each list numbers its own side
 * from 0, and a NULL list is equal shares of 1. */
psssp_status demands_between(const graph *g, int32_t senders, const amounts *from,
                             const amounts *to, const psssp_read_options *options, demands **b,
                             psssp_error *error);

#endif
