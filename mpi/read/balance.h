/* The rules of docs/formats.md that turn amounts into balanced integers, over all ranks.
 * They must give the very integers of spec/demands/rules.c, which the checker derives again. */
#ifndef PSSSP_MPI_READ_BALANCE_H
#define PSSSP_MPI_READ_BALANCE_H

#include "mpi/share/pieces.h"
#include "spec/numbers/amounts.h"

typedef struct demand_change {
  int64_t rounded; /* entries */
  int64_t spread;  /* the imbalance removed, in units of 10^exponent */
  int64_t most;    /* at least the sum of all changes, in those units */
  int32_t exponent;
} demand_change;

/* Sets the share's demands and mass unit. The lists are by entry of the directory. With `from`
 * NULL, `to` holds signed demands. */
psssp_status share_take_demands(share *s, const directory *d, const pieces *p, const amounts *from,
                                const amounts *to, bool normalize, demand_change *change,
                                psssp_error *error);

/* The most that the change can do to the optimum: no mass need go farther than across a component.
 */
factor demand_change_cost(const share *s, const pieces *p, demand_change change);

#endif
