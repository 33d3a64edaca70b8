/* The flow as a transport plan.
 *
 * Each rank breaks its own flow into parcels, of which some start or end at its border. A parcel
 * into a vertex and one out of it are then joined, in rounds, until no vertex has both. */
#ifndef PSSSP_MPI_ANSWER_PLAN_H
#define PSSSP_MPI_ANSWER_PLAN_H

#include "mpi/share/share.h"

typedef struct shipment {
  int64_t end[2]; /* from and to */
  int64_t amount;
} shipment;

/* Lists this rank's run of the plan, by ids in ascending order, with one shipment for each pair. */
psssp_status share_plan(const share *s, records *plan, psssp_error *error);

#endif
