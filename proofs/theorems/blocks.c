/* A product grows with its factor, which the provers see at once only in so small a goal. */
#include "oracle/kernel/blocks.h"

/*@ ghost void block_fits(int64_t v, int64_t n, int64_t length) {} */
