/* Arrays that hold a block of equal length for each vertex. */
#ifndef PSSSP_KERNEL_BLOCKS_H
#define PSSSP_KERNEL_BLOCKS_H

#include <stdint.h>

/*@ ghost /@ requires 0 <= v < n && 0 <= length;
             terminates \true;
             assigns \nothing;
             ensures 0 <= v * length && v * length + length <= n * length; @/
    void block_fits(int64_t v, int64_t n, int64_t length); */

/*@ requires nonnegative: 0 <= a && 0 <= b;
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result == a * b; */
static inline int64_t narrow_product(int32_t a, int32_t b) { return (int64_t)a * b; }

#endif
