#include "spec/numbers/decimal.h"

/* The least number of 19 digits. */
#define FULL UINT64_C(1000000000000000000)

/* No greater power after an e can give an exponent within the limit. */
#define POWER_LIMIT (DECIMAL_EXPONENT_LIMIT + DECIMAL_LENGTH_LIMIT)
#define NO_POWER INT32_MAX

/* The leading digits of a run, and what is known of those that did not fit. */
typedef struct run {
  uint64_t digits;
  int32_t dropped;
  bool truncated;
  size_t end;
} run;

/*@ predicate Grows(integer a, integer e, integer f) =
      Scaled(a, e) <= Scaled(Padded(a, f - e), e) == Scaled(a, f);

    predicate Holds(integer digits, integer dropped, integer truncated, integer m) =
      Padded(digits, dropped) <= m < Padded(digits + 1, dropped) &&
      (truncated == 0 ==> m == Padded(digits, dropped));

    predicate Sane(integer digits, integer dropped, integer truncated) =
      digits < 10 * FULL && 0 <= dropped && (digits < FULL ==> dropped == 0 && truncated == 0); */

/*@ requires readable: \valid_read(text + (0 .. length - 1)) && length <= DECIMAL_LENGTH_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == SignEnd(text, at, length); */
static inline size_t skip_sign(const char *text, size_t at, size_t length) {
  return at < length && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
}

/* Appends to `before` the digits from text[at] on. */
/*@ requires readable: \valid_read(text + (0 .. length - 1));
    requires range: before.dropped <= at <= length <= DECIMAL_LENGTH_LIMIT;
    requires sane: Sane(before.digits, before.dropped, before.truncated);
    terminates \true;
    assigns \nothing;
    ensures end: \result.end == RunEnd(text, at, length);
    ensures range: at <= \result.end <= length && \result.dropped <= \result.end;
    ensures sane: Sane(\result.digits, \result.dropped, \result.truncated);
    ensures holds: \forall integer m; Holds(before.digits, before.dropped, before.truncated, m) ==>
      Holds(\result.digits, \result.dropped, \result.truncated, Appended(m, text, at, \result.end));
*/
static inline run take_digits(const char *text, size_t at, size_t length, run before) {
  uint64_t digits = before.digits;
  int32_t dropped = before.dropped;
  bool truncated = before.truncated;
  size_t end = at;
  /*@ loop invariant range: at <= end <= length && dropped <= end;
      loop invariant end: RunEnd(text, end, length) == RunEnd(text, at, length);
      loop invariant sane: Sane(digits, dropped, truncated);
      loop invariant holds: \forall integer m;
        Holds(before.digits, before.dropped, before.truncated, m) ==>
        Holds(digits, dropped, truncated, Appended(m, text, at, end));
      loop assigns end, digits, dropped, truncated;
      loop variant length - end; */
  for (; end < length && text[end] >= '0' && text[end] <= '9'; end++) {
    if (digits < FULL) {
      digits = 10 * digits + (uint64_t)(text[end] - '0');
    } else {
      dropped++;
      truncated = truncated || text[end] != '0';
    }
  }
  return (run){digits, dropped, truncated, end};
}

/*@ requires readable: \valid_read(text + (0 .. length - 1)) && length <= DECIMAL_LENGTH_LIMIT;
    requires place: at == WholeEnd(text, length) && at <= length;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == FractionStart(text, length) && at <= \result <= length; */
static inline size_t skip_point(const char *text, size_t at, size_t length) {
  return at < length && text[at] == '.' ? at + 1 : at;
}

/* Reads the rest of the text, from text[at] on, as an e and a small integer. */
/*@ requires readable: \valid_read(text + (0 .. length - 1));
    requires range: at < length <= DECIMAL_LENGTH_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures syntax: \result == NO_POWER ||
      ((text[at] == 'e' || text[at] == 'E') && IsInteger(text, at + 1, length));
    ensures exact: \result == NO_POWER ||
      (\result == Integer(text, at + 1, length) && -POWER_LIMIT <= \result <= POWER_LIMIT); */
static int32_t take_power(const char *text, size_t at, size_t length) {
  size_t first = skip_sign(text, at + 1, length);
  //@ assert Holds(0, 0, 0, 0);
  run power = take_digits(text, first, length, (run){0, 0, false, 0});
  if ((text[at] != 'e' && text[at] != 'E') || first == length || power.end != length ||
      power.digits > POWER_LIMIT) {
    return NO_POWER;
  }
  //@ assert power.digits == Appended(0, text, first, length);
  return text[at + 1] == '-' ? -(int32_t)power.digits : (int32_t)power.digits;
}

/*@ requires sane: Sane(all.digits, all.dropped, all.truncated);
    requires range: all.dropped <= DECIMAL_LENGTH_LIMIT && power <= POWER_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures formed: IsDecimal(\result);
    ensures sign: \forall integer m; Holds(all.digits, all.dropped, all.truncated, m) ==>
      (\result.negative != 0 <==> first == '-' && m != 0);
    ensures least: \forall integer m; Holds(all.digits, all.dropped, all.truncated, m) ==>
      Least(\result) <= Scaled(m, power);
    ensures most: \forall integer m; Holds(all.digits, all.dropped, all.truncated, m) ==>
      Scaled(m, power) <= Most(\result); */
static inline decimal decimal_of(run all, int32_t power, char first) {
  if (all.digits == 0) {
    return (decimal){0, 0, false, false};
  }
  int32_t exponent = power + all.dropped;
  //@ assert Scaled(all.digits, exponent) == Scaled(Padded(all.digits, all.dropped), power);
  //@ assert Scaled(all.digits + 1, exponent) == Scaled(Padded(all.digits + 1, all.dropped), power);
  return (decimal){all.digits, exponent, first == '-', all.truncated};
}

bool decimal_parse(const char *text, size_t length, decimal *value) {
  if (length > DECIMAL_LENGTH_LIMIT) {
    return false;
  }
  size_t first = skip_sign(text, 0, length);
  //@ assert Holds(0, 0, 0, 0);
  run whole = take_digits(text, first, length, (run){0, 0, false, 0});
  size_t fraction = skip_point(text, whole.end, length);
  run all = take_digits(text, fraction, length, whole);
  //@ assert holds: Holds(all.digits, all.dropped, all.truncated, Mantissa(text, length));
  int32_t power = all.end < length ? take_power(text, all.end, length) : 0;
  size_t places = all.end - fraction;
  if (power == NO_POWER || whole.end - first + places == 0) {
    return false;
  }
  //@ assert power: power - places == Power(text, length);
  decimal read = decimal_of(all, power - (int32_t)places, text[0]);
  //@ assert sign: read.negative != 0 <==> text[0] == '-' && Mantissa(text, length) != 0;
  //@ assert encloses: Least(read) <= Magnitude(text, length) <= Most(read);
  *value = read;
  return read.exponent >= -DECIMAL_EXPONENT_LIMIT && read.exponent <= DECIMAL_EXPONENT_LIMIT;
}

/* The same number in a unit that is no coarser. */
/*@ requires formed: digits < 10 * FULL;
    requires finer: digits == 0 || unit <= exponent;
    terminates \true;
    assigns \nothing;
    ensures exact: \result < 10 * FULL ? Scaled(\result, unit) == Scaled(digits, exponent) :
      \result == UINT64_MAX && Scaled(10 * FULL, unit) <= Scaled(digits, exponent); */
static inline uint64_t refine(uint64_t digits, int32_t exponent, int32_t unit) {
  /*@ loop invariant formed: digits < 10 * FULL && (digits == 0 || unit <= exponent);
      loop invariant exact: Scaled(digits, exponent) == \at(Scaled(digits, exponent), Pre);
      loop assigns digits, exponent;
      loop variant exponent - unit; */
  for (; exponent > unit && digits != 0; exponent--) {
    //@ assert Scaled(10 * digits, exponent - 1) == Scaled(digits, exponent);
    if (digits >= FULL) {
      //@ assert Grows(10 * FULL, unit, exponent - 1);
      return UINT64_MAX;
    }
    digits *= 10;
  }
  return digits;
}

uint64_t decimal_floor(decimal value, int32_t unit) {
  uint64_t digits = value.digits;
  int32_t exponent = value.exponent;
  /*@ loop invariant down: digits < 10 * FULL && Scaled(digits, exponent) <= Least(value);
      loop assigns digits, exponent;
      loop variant unit - exponent; */
  for (; exponent < unit && digits != 0; exponent++) {
    //@ assert Scaled(digits / 10, exponent + 1) == Scaled(10 * (digits / 10), exponent);
    digits /= 10;
  }
  return refine(digits, exponent, unit);
}

uint64_t decimal_ceiling(decimal value, int32_t unit) {
  uint64_t digits = value.truncated ? value.digits + 1 : value.digits;
  int32_t exponent = value.exponent;
  /*@ loop invariant up: digits <= 10 * FULL && Most(value) <= Scaled(digits, exponent);
      loop assigns digits, exponent;
      loop variant unit - exponent; */
  for (; exponent < unit && digits > 1; exponent++) {
    /*@ assert Scaled((digits + 9) / 10, exponent + 1) ==
               Scaled(10 * ((digits + 9) / 10), exponent); */
    digits = (digits + 9) / 10;
  }
  if (exponent < unit) {
    //@ assert Grows(digits, exponent, unit);
    return digits;
  }
  return digits == 10 * FULL ? UINT64_MAX : refine(digits, exponent, unit);
}

interval decimal_interval(decimal value, int32_t unit) {
  uint64_t low = decimal_floor(value, unit);
  uint64_t high = decimal_ceiling(value, unit);
  return (interval){low > LENGTH_LIMIT ? LENGTH_LIMIT : (int64_t)low,
                    high > LENGTH_LIMIT ? LENGTH_INFINITE : (int64_t)high};
}
