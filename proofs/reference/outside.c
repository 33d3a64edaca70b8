/* What the reference's proofs take on trust about the functions of spec/ that it calls. */
#include "spec/base/context.h"
#include "spec/numbers/random.h"

/* NOLINTBEGIN(readability-redundant-declaration): each one is here to carry a contract. */

/* The caller's callback must return, and leave the solver's memory alone. */
/*@ requires run: \valid(run);
    terminates \true;
    assigns run->stopping; */
bool context_should_stop(context *run);

/*@ terminates \true;
    assigns \nothing; */
uint64_t random_bits(uint64_t seed, uint64_t stream, uint64_t index);

/*@ terminates \true;
    assigns \nothing; */
double random_unit(uint64_t seed, uint64_t stream, uint64_t index);

/*@ requires positive: bound > 0;
    terminates \true;
    assigns \nothing;
    ensures below: \result < bound; */
uint64_t random_below(uint64_t seed, uint64_t stream, uint64_t index, uint64_t bound);

/* NOLINTEND(readability-redundant-declaration) */
