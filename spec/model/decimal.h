/* Decimal text to integers, and from there to an interval in any power-of-ten unit.
 *
 * Every weight and demand of a file passes through here. The code allocates nothing and uses
 * neither floating point nor the locale. */
#ifndef PSSSP_MODEL_DECIMAL_H
#define PSSSP_MODEL_DECIMAL_H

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

/* Reads all of text as [+-] digits [. digits] [e [+-] digits]; "5." and ".5" are numbers too.
 * False if it is anything else, or is past the limits above. */
bool decimal_parse(const char *text, size_t length, decimal *value);

/* The magnitude in units of 10^unit, rounded down and up.
 * Either is UINT64_MAX in place of a result of 10^19 or more. */
uint64_t decimal_floor(decimal value, int32_t unit);
uint64_t decimal_ceiling(decimal value, int32_t unit);

#endif
