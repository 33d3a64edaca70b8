/* The reference implementation: sequential, plain, and with a contract on every function. */
#include "reference/solvers.h"

const engine reference_engine = {
    .name = "reference",
    .sssp = reference_sssp,
    .flow = reference_flow,
    .spanner = reference_spanner,
    .embed = reference_embed,
    .routing = reference_routing,
};
