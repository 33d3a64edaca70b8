/* A potential between points, checked for every pair of a sender and a receiver. */
#ifndef PSSSP_KERNEL_SENDERS_H
#define PSSSP_KERNEL_SENDERS_H

#include "oracle/kernel/places.h"

/*@ predicate Obeys(space *s, int64_t *phi, integer u, integer v) =
      AtLeast(s, u, v, phi[v] - phi[u]);

    predicate SenderObeys(space *s, int64_t *demand, int64_t *phi, integer u) =
      \forall integer v; 0 <= v < s->places && demand[v] > 0 ==> Obeys(s, phi, u, v);

    predicate SendersObey(space *s, int64_t *demand, int64_t *phi, integer first, integer end) =
      \forall integer u; first <= u < end && demand[u] < 0 ==> SenderObeys(s, demand, phi, u); */

/* Accepts if, from each sender among places first to end - 1, the potential rises to no receiver
 * by more than their distance. Each call also makes one pass over all the places. */
/*@ requires readable: ReadableSpace(s) && \valid_read(potential + (0 .. s->places - 1));
    requires demand: \valid_read(demand + (0 .. s->places - 1));
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> SendersObey(s, demand, potential, first, end); */
verdict kernel_check_senders(const space *s, const int64_t *demand, const int64_t *potential,
                             int32_t first, int32_t end);

#endif
