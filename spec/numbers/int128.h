/* The compiler's 128-bit integers. Frama-C cannot parse them, so proved code never includes this.
 */
#ifndef PSSSP_SPEC_NUMBERS_INT128_H
#define PSSSP_SPEC_NUMBERS_INT128_H

#include "spec/numbers/number.h"

__extension__ typedef __int128 int128;
__extension__ typedef unsigned __int128 uint128;

static inline int128 total_value(total sum) {
  return (int128)((uint128)(uint64_t)sum.high << 64 | sum.low);
}

static inline total total_of(int128 value) {
  return (total){.low = (uint64_t)value, .high = (int64_t)(value >> 64)};
}

#endif
