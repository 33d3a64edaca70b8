/* Making the fan of a lattice. plan.h says what one is. */
#ifndef PSSSP_SPEC_ANSWER_FAN_H
#define PSSSP_SPEC_ANSWER_FAN_H

#include "spec/answer/plan.h"

#include <stdbool.h>

/* A fan in which each step weighs at least 1 - loss times its length, but for rounding. It has
 * about loss^(-1/2) steps in the plane and 1 / loss in space, and no more than fit in the lattice.
 * False if memory ran out; the fan can be freed either way. */
bool fan_build(const lattice_shape *cells, double loss, fan *directions);
void fan_free(fan *directions);

/* Whether any two cells of the lattice are this step apart. */
bool fan_step_fits(const lattice_shape *cells, const fan_step *step);

#endif
