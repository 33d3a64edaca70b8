/* Weak duality between plans. */
#include "oracle/kernel/plan.h"

/*@ ghost void plan_theorem(const space *s, const graph *g, const int64_t *demand,
                            const int64_t *amount, const int64_t *phi, const fan *f,
                            flow_claim claim) {} */
