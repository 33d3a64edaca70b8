/* Another solver's flow, laid on the graph's edges and held to the demands. */
#ifndef PSSSP_API_CERTIFY_SHIPMENT_H
#define PSSSP_API_CERTIFY_SHIPMENT_H

#include "api/solve.h"
#include "spec/base/memory.h"

/* The caller's arrays. */
typedef struct listing {
  int64_t count;
  const int32_t *from;
  const int32_t *to;
  const double *amount;
} listing;

/* The two ways along an edge are kept apart: opposed flows cancel, but both are paid for. */
enum { ALONG, AGAINST, WAYS };

typedef struct shipment {
  double (*carried)[WAYS]; /* by edge */
  int32_t unit;            /* the coarsest that holds those amounts and the demands */
  int32_t worst;           /* the vertex that misses its demand by most */
} shipment;

/* PSSSP_REJECTED names flow where there is no edge, or a vertex whose demand is not met. */
psssp_status shipment_gather(const job *task, const listing *listed, shipment *theirs,
                             pool *arrays);

/* What goes one way along an edge, as a whole number of the shipment's unit. */
long double shipment_units(const shipment *theirs, int64_t e, int way);

#endif
