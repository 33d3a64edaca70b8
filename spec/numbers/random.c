#include "spec/numbers/random.h"

#include "spec/numbers/int128.h"

#include <Random123/philox.h>

uint64_t random_bits(uint64_t seed, uint64_t stream, uint64_t index) {
  philox2x64_ctr_t counter = {{index, stream}};
  philox2x64_key_t key = {{seed}};
  return philox2x64(counter, key).v[0];
}

double random_unit(uint64_t seed, uint64_t stream, uint64_t index) {
  return (double)(random_bits(seed, stream, index) >> 11) * 0x1p-53;
}

uint64_t random_below(uint64_t seed, uint64_t stream, uint64_t index, uint64_t bound) {
  return (uint64_t)((uint128)random_bits(seed, stream, index) * bound >> 64);
}
