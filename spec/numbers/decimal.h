/* Decimal text to integers, and from there to an interval in any power-of-ten unit.
 *
 * Every weight and demand of a file passes through here. The code allocates nothing and uses
 * neither floating point nor the locale, and proofs/decimal.part proves its contracts. */
#ifndef PSSSP_SPEC_NUMBERS_DECIMAL_H
#define PSSSP_SPEC_NUMBERS_DECIMAL_H

#include "spec/numbers/number.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DECIMAL_DIGITS 19
#define DECIMAL_EXPONENT_LIMIT 1000
#define DECIMAL_LENGTH_LIMIT 2000

/* The magnitude is digits * 10^exponent, with digits below 10^19. If truncated, digits has all 19
 * places and the magnitude lies strictly between that and (digits + 1) * 10^exponent.
 * Zero is never negative and has exponent 0. */
typedef struct decimal {
  uint64_t digits;
  int32_t exponent;
  bool negative;
  bool truncated;
} decimal;

typedef struct interval {
  int64_t low;
  int64_t high;
} interval;

/*@ // a * 10^e
    logic real Scaled(integer a, integer e) =
      e == 0 ? (real)a : e > 0 ? 10 * Scaled(a, e - 1) : Scaled(a, e + 1) / 10;

    // The same among the integers, for 0 or more zeros.
    logic integer Padded(integer digits, integer zeros) =
      zeros <= 0 ? digits : 10 * Padded(digits, zeros - 1);

    logic real Least(decimal d) = Scaled(d.digits, d.exponent);
    logic real Most(decimal d) = Scaled(d.digits + (d.truncated ? 1 : 0), d.exponent);

    predicate IsDecimal(decimal d) = d.digits < 10000000000000000000; */

/*@ // Where a sign, or a run of digits, that may start at s[i] ends, in a text of length n.
    logic integer SignEnd(char *s, integer i, integer n) =
      i < n && (s[i] == '-' || s[i] == '+') ? i + 1 : i;
    logic integer RunEnd(char *s, integer i, integer n) =
      i < n && '0' <= s[i] <= '9' ? RunEnd(s, i + 1, n) : i;

    // The number m with the digits s[i .. j - 1] written after it.
    logic integer Appended(integer m, char *s, integer i, integer j) =
      j <= i ? m : 10 * Appended(m, s, i, j - 1) + (s[j - 1] - '0');

    // The parts of a number, in order: whole digits, fraction digits, and the power after an e.
    logic integer WholeEnd(char *s, integer n) = RunEnd(s, SignEnd(s, 0, n), n);
    logic integer FractionStart(char *s, integer n) =
      WholeEnd(s, n) < n && s[WholeEnd(s, n)] == '.' ? WholeEnd(s, n) + 1 : WholeEnd(s, n);
    logic integer FractionEnd(char *s, integer n) = RunEnd(s, FractionStart(s, n), n);

    predicate IsInteger(char *s, integer i, integer n) =
      SignEnd(s, i, n) < n && RunEnd(s, SignEnd(s, i, n), n) == n;
    logic integer Integer(char *s, integer i, integer n) =
      s[i] == '-' ? -Appended(0, s, i + 1, n) : Appended(0, s, SignEnd(s, i, n), n);

    predicate IsNumber(char *s, integer n) = \let end = FractionEnd(s, n);
      (SignEnd(s, 0, n) < WholeEnd(s, n) || FractionStart(s, n) < end) &&
      (end == n || ((s[end] == 'e' || s[end] == 'E') && IsInteger(s, end + 1, n)));

    logic integer Mantissa(char *s, integer n) =
      Appended(Appended(0, s, SignEnd(s, 0, n), WholeEnd(s, n)),
               s, FractionStart(s, n), FractionEnd(s, n));
    logic integer Power(char *s, integer n) = \let end = FractionEnd(s, n);
      (end < n ? Integer(s, end + 1, n) : 0) - (end - FractionStart(s, n));

    logic real Magnitude(char *s, integer n) = Scaled(Mantissa(s, n), Power(s, n)); */

/* Reads all of text as [+-] digits [. digits] [e [+-] digits]; "5." and ".5" are numbers too.
 * False if it is anything else, or is past the limits above. */
/*@ requires readable: \valid_read(text + (0 .. length - 1));
    requires writable: \valid(value);
    terminates \true;
    assigns *value;
    ensures syntax: \result ==> IsNumber(text, length);
    ensures formed: \result ==> IsDecimal(*value);
    ensures sign: \result ==>
      (value->negative != 0 <==> text[0] == '-' && Mantissa(text, length) != 0);
    ensures encloses: \result ==> Least(*value) <= Magnitude(text, length) <= Most(*value); */
bool decimal_parse(const char *text, size_t length, decimal *value);

/* The magnitude in units of 10^unit, rounded down and up.
 * Either is UINT64_MAX in place of a result of 10^19 or more. */
/*@ requires formed: IsDecimal(value);
    terminates \true;
    assigns \nothing;
    ensures down: Scaled(\min(\result, 10000000000000000000), unit) <= Least(value); */
uint64_t decimal_floor(decimal value, int32_t unit);

/*@ requires formed: IsDecimal(value);
    terminates \true;
    assigns \nothing;
    ensures up: \result == UINT64_MAX || Most(value) <= Scaled(\result, unit); */
uint64_t decimal_ceiling(decimal value, int32_t unit);

/* The magnitude as a weight: both of those, within the range of lengths. */
/*@ requires formed: IsDecimal(value);
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result.low <= LENGTH_LIMIT &&
                   (0 <= \result.high <= LENGTH_LIMIT || \result.high == LENGTH_INFINITE);
    ensures down: Scaled(\result.low, unit) <= Least(value);
    ensures up: \result.high == LENGTH_INFINITE || Most(value) <= Scaled(\result.high, unit); */
interval decimal_interval(decimal value, int32_t unit);

#endif
