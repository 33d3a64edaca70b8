/* From any values on a lattice's terminals to a potential that obeys every step of its fan. */
#ifndef PSSSP_FAST_TRANSPORT_ENVELOPE_H
#define PSSSP_FAST_TRANSPORT_ENVELOPE_H

#include "fast/transport/best.h"

/* Each receiver gets the most that the senders' values allow, and each other cell then the least
 * that the receivers' allow. `potential` is by vertex. False if memory ran out. */
bool envelope_settle(const transport *t, int64_t *potential);

#endif
