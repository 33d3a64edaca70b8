/* The lemmas that spec/numbers/decimal.c rests on, and the theorem that its contracts add up to. */
#include "spec/numbers/decimal.c" // NOLINT(bugprone-suspicious-include)

/*@ lemma induct_zero: \forall integer k; Scaled(0, k) == 0;
    lemma induct_order: \forall integer a, b, k; a <= b ==> Scaled(a, k) <= Scaled(b, k);
    lemma induct_tenfold: \forall integer a, b, k;
      b == 10 * a ==> Scaled(b, k) == 10 * Scaled(a, k);
    lemma tenfold: \forall integer a, b, e, f;
      b == 10 * a && f == e + 1 ==> Scaled(b, e) == Scaled(a, f);

    lemma induct_padded_grows: \forall integer a, k; 0 <= a ==> a <= Padded(a, k);
    lemma induct_padded_scaled: \forall integer a, e, k;
      0 <= k ==> Scaled(Padded(a, k), e) == Scaled(a, e + k);
    lemma grows: \forall integer a, e, f; 0 <= a && e <= f ==> Grows(a, e, f); */

/* The interval that a weight's text becomes holds the number that the text spells. */
/*@ requires readable: \valid_read(text + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures down: \result.low < 0 || Scaled(\result.low, unit) <= Magnitude(text, length);
    ensures up: \result.high == LENGTH_INFINITE ||
                Magnitude(text, length) <= Scaled(\result.high, unit); */
interval text_lies_in_its_interval(const char *text, size_t length, int32_t unit) {
  decimal value;
  if (!decimal_parse(text, length, &value)) {
    return (interval){-1, LENGTH_INFINITE};
  }
  return decimal_interval(value, unit);
}
