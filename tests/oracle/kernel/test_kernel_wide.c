/* GMP judges the wide arithmetic, on operands made of the limbs where carries happen. */
#include "oracle/kernel/wide.h"
#include "tests/support/test.h"

#include <gmp.h>

enum { ROUNDS = 50000 };

typedef struct judge {
  gmp_randstate_t random;
  mpz_t a;
  mpz_t b;
  mpz_t expected;
  mpz_t got;
} judge;

static int set_up(void **state) {
  judge *j = test_malloc(sizeof *j);
  gmp_randinit_default(j->random);
  mpz_inits(j->a, j->b, j->expected, j->got, NULL);
  *state = j;
  return 0;
}

static int tear_down(void **state) {
  judge *j = *state;
  gmp_randclear(j->random);
  mpz_clears(j->a, j->b, j->expected, j->got, NULL);
  test_free(j);
  return 0;
}

static uint64_t draw_half(judge *j) {
  static const uint64_t edges[] = {0, 0, 1, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff};
  uint64_t choice = gmp_urandomm_ui(j->random, 10);
  return choice < 7 ? edges[choice] : gmp_urandomb_ui(j->random, 32);
}

static uint64_t draw_limb(judge *j) {
  uint64_t high = draw_half(j);
  return high << 32 | draw_half(j);
}

static void set_total(mpz_t value, total a) {
  mpz_set_si(value, a.high);
  mpz_mul_2exp(value, value, 64);
  mpz_add_ui(value, value, a.low);
}

/* The high limb is a drawn one over divisor, so that sums stay in range. */
static total draw_total(judge *j, int64_t divisor, mpz_t value) {
  total a = {.low = draw_limb(j)};
  a.high = (int64_t)draw_limb(j) / divisor;
  set_total(value, a);
  return a;
}

static total draw_nonnegative(judge *j, mpz_t value) {
  total a = draw_total(j, 1, value);
  a.high &= INT64_MAX;
  set_total(value, a);
  return a;
}

static ratio draw_ratio(judge *j) {
  uint64_t numerator = draw_limb(j);
  return (ratio){numerator, draw_limb(j)};
}

static void assert_expected(judge *j, total got) {
  set_total(j->got, got);
  assert_int_equal(mpz_cmp(j->got, j->expected), 0);
}

static bool judge_within(judge *j, mpz_t a, ratio bound, mpz_t b) {
  mpz_mul_ui(j->got, a, bound.denominator);
  mpz_mul_ui(j->expected, b, bound.numerator);
  return mpz_cmp(j->got, j->expected) <= 0;
}

static void sums_and_order(void **state) {
  judge *j = *state;
  for (int round = 0; round < ROUNDS; round++) {
    total a = draw_total(j, 3, j->a);
    total b = draw_total(j, 3, j->b);
    mpz_add(j->expected, j->a, j->b);
    assert_expected(j, total_add(a, b));
    mpz_neg(j->expected, j->a);
    assert_expected(j, total_negate(a));
    assert_int_equal(total_at_most(a, b), mpz_cmp(j->a, j->b) <= 0);
  }
}

static void products(void **state) {
  judge *j = *state;
  for (int round = 0; round < ROUNDS; round++) {
    int64_t a = (int64_t)draw_limb(j);
    int64_t b = (int64_t)draw_limb(j);
    mpz_set_si(j->expected, a);
    assert_expected(j, total_from(a));
    if (a != INT64_MIN && b != INT64_MIN) {
      mpz_mul_si(j->expected, j->expected, b);
      assert_expected(j, total_product(a, b));
    }
  }
}

static void factors(void **state) {
  judge *j = *state;
  for (int round = 0; round < ROUNDS; round++) {
    total a = draw_nonnegative(j, j->a);
    total b = draw_nonnegative(j, j->b);
    ratio bound = draw_ratio(j);
    assert_int_equal(total_within(a, bound, b), judge_within(j, j->a, bound, j->b));
  }
}

static void gaps(void **state) {
  judge *j = *state;
  for (int round = 0; round < ROUNDS; round++) {
    total upper = draw_nonnegative(j, j->a);
    total lower = draw_total(j, 1, j->b);
    ratio gap = draw_ratio(j);
    mpz_sub(j->a, j->a, j->b);
    bool expected = gap.denominator == 0 || judge_within(j, j->a, gap, j->b);
    assert_int_equal(total_within_gap(upper, gap, lower), expected);
  }
}

/* Products of 191 bits that are equal, or differ in their lowest limb alone. */
static void ties(void **state) {
  (void)state;
  ratio bound = {UINT64_MAX, UINT64_MAX - 1};
  total a = total_product(INT64_MAX, INT64_MAX);
  assert_true(total_within(a, (ratio){UINT64_MAX, UINT64_MAX}, a));
  assert_false(total_within(total_add(a, total_from(1)), (ratio){3, 3}, a));
  assert_true(total_within((total){UINT64_MAX, 0}, bound, (total){UINT64_MAX - 1, 0}));
  assert_false(total_within((total){0, 1}, bound, (total){UINT64_MAX - 1, 0}));
}

static void room(void **state) {
  judge *j = *state;
  total largest = {UINT64_MAX, TOTAL_HIGH_LIMIT - 1};
  assert_true(total_has_room(largest));
  assert_false(total_has_room(total_add(largest, total_from(1))));
  assert_false(total_has_room((total){UINT64_MAX, -TOTAL_HIGH_LIMIT - 1}));
  set_total(j->expected, largest);
  mpz_set_si(j->a, MASS_LIMIT);
  mpz_addmul_ui(j->expected, j->a, LENGTH_LIMIT);
  assert_expected(j, total_add(largest, total_product(MASS_LIMIT, LENGTH_LIMIT)));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(sums_and_order), cmocka_unit_test(products),
                                     cmocka_unit_test(factors),        cmocka_unit_test(gaps),
                                     cmocka_unit_test(ties),           cmocka_unit_test(room)};
  return cmocka_run_group_tests(tests, set_up, tear_down);
}
