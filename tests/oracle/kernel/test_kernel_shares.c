/* The shares of a flow must add up to the whole, in their demands and in their bounds. */
#include "tests/oracle/kernel/verdicts.h"

typedef struct example {
  int64_t count;
  vertex_copy copy[3];
  int32_t shares;
  flow_claim share[2];
  flow_claim whole;
} example;

static const example sound = {
    .count = 3,
    .copy = {{0, -4, 7}, {1, 6, 9}, {1, -2, 9}},
    .shares = 2,
    .share = {{{13, 0}, {6, 0}, {1, 0}}, {{UINT64_MAX, -1}, {9, 0}, {1, 0}}},
    .whole = {{12, 0}, {15, 0}, {1, 4}}};

static verdict check_copies(const example *x) {
  uint64_t dirty[2] = {7, 7};
  return kernel_check_copies(2, (int64_t[]){-4, 4}, (int64_t[]){7, 9}, x->count, x->copy, dirty);
}

static verdict check_claims(const example *x) {
  return kernel_check_claims(x->shares, x->share, x->whole);
}

static void copies(void **state) {
  (void)state;
  example x = sound;
  assert_accepted(check_copies(&x));
  assert_tampered(x.count, -1, check_copies(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.count, 2, check_copies(&x), KERNEL_DEMAND_UNMET, 1);
  assert_tampered(x.copy[2].vertex, 2, check_copies(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.copy[2].potential, 8, check_copies(&x), KERNEL_COPY_DIFFERS, 1);
  assert_tampered(x.copy[0].share, INT64_MIN, check_copies(&x), KERNEL_DEMAND_RANGE, 0);
}

static void claims(void **state) {
  (void)state;
  example x = sound;
  assert_accepted(check_claims(&x));
  assert_tampered(x.shares, -1, check_claims(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.share[1].upper.high, INT64_MAX, check_claims(&x), KERNEL_BAD_SIZE, -1);
  assert_tampered(x.whole.lower.low, 13, check_claims(&x), KERNEL_LOWER_CLAIM, -1);
  assert_tampered(x.whole.upper.low, 14, check_claims(&x), KERNEL_UPPER_CLAIM, -1);
  assert_tampered(x.whole.upper.low, 16, check_claims(&x), KERNEL_FLOW_GAP, -1);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(copies), cmocka_unit_test(claims)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
