/* The rules that turn amounts as written into balanced integers.
 *
 * THE RULES ARE FROZEN. A stored certificate is about the integers that they give, and the checker
 * derives those again from the user's files. docs/formats.md states them. */
#ifndef PSSSP_SPEC_DEMANDS_RULES_H
#define PSSSP_SPEC_DEMANDS_RULES_H

#include "spec/demands/demands.h"
#include "spec/demands/parts.h"
#include "spec/graph/graph.h"
#include "spec/numbers/amounts.h"

/* How each maker of demands starts: refuses NULL arguments, and clears *result. */
psssp_status demands_begin(const graph *g, demands **result, psssp_error *error);

/* With from NULL, `to` holds signed demands. Otherwise both hold masses. */
psssp_status demands_from_amounts(const graph *g, const amounts *from, const amounts *to,
                                  const psssp_read_options *options, demands **result,
                                  psssp_error *error);

/* The same for one part. g has that part's vertices, with their names, and needs no edges. All
 * parts end alike, unless one runs out of memory, which leaves the others waiting. */
psssp_status demands_in_parts(const parts *all, const graph *g, const amounts *from,
                              const amounts *to, const psssp_read_options *options,
                              demands **result, psssp_error *error);

#endif
