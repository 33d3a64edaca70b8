#include "spec/numbers/decimal_convert.h"

#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { PADDING_LIMIT = 40, INT128_DIGITS = 39, SIX_DIGITS = 1000000 };

static const uint64_t POWER_OF_TEN[DECIMAL_DIGITS + 1] = {1U,
                                                          10U,
                                                          100U,
                                                          1000U,
                                                          10000U,
                                                          100000U,
                                                          1000000U,
                                                          10000000U,
                                                          100000000U,
                                                          1000000000U,
                                                          10000000000U,
                                                          100000000000U,
                                                          1000000000000U,
                                                          10000000000000U,
                                                          100000000000000U,
                                                          1000000000000000U,
                                                          10000000000000000U,
                                                          100000000000000000U,
                                                          1000000000000000000U,
                                                          10000000000000000000U};

/* Writes the digits so that they stop just before end, and returns their start. */
static char *digits_before(char *end, uint128 value) {
  for (; value > UINT64_MAX; value /= 10) {
    *--end = (char)('0' + (int)(value % 10));
  }
  uint64_t rest = (uint64_t)value;
  do {
    *--end = (char)('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  return end;
}

static char *put(char *at, const char *source, int64_t count) {
  memcpy(at, source, (size_t)count);
  return at + count;
}

static char *put_zeros(char *at, int64_t count) {
  memset(at, '0', (size_t)count);
  return at + count;
}

static char *put_integer(char *at, int128 value) {
  char buffer[INT128_DIGITS];
  char *end = buffer + sizeof buffer;
  char *first = digits_before(end, value < 0 ? -(uint128)value : (uint128)value);
  return put(put(at, "-", value < 0), first, end - first);
}

/* Turns the digits from first to end into their product with 10^exponent. */
static char *place_point(char *first, char *end, int64_t exponent) {
  for (; end[-1] == '0'; end--) {
    exponent++;
  }
  int64_t whole = end - first + exponent;
  if (exponent > PADDING_LIMIT || whole < -PADDING_LIMIT) {
    return put_integer(put(end, "e", 1), exponent);
  }
  if (exponent >= 0) {
    return put_zeros(end, exponent);
  }
  if (whole > 0) {
    memmove(first + whole + 1, first + whole, (size_t)-exponent);
    first[whole] = '.';
    return end + 1;
  }
  memmove(first + 2 - whole, first, (size_t)(end - first));
  put_zeros(put(first, "0.", 2), -whole);
  return end + 2 - whole;
}

size_t decimal_print(char *text, int128 digits, int32_t exponent) {
  char *end = put_integer(text, digits);
  if (exponent != 0 && digits != 0) {
    end = place_point(text + (digits < 0), end, exponent);
  }
  *end = '\0';
  return (size_t)(end - text);
}

int128 power_of_ten(int32_t places) {
  return (int128)POWER_OF_TEN[places / 2] * POWER_OF_TEN[places - places / 2];
}

factor factor_above(int128 digits, int32_t exponent) {
  for (; digits >= SIX_DIGITS || (digits > 0 && digits % 10 == 0); exponent++) {
    digits = digits / 10 + (digits % 10 != 0);
  }
  return (factor){(int64_t)digits, digits == 0 ? 0 : exponent};
}

/* strtod follows the thread's rounding mode, and a text with no decimal point has no locale. */
static double read_as_double(int128 digits, int32_t exponent) {
  char text[DECIMAL_TEXT_SIZE];
  *put_integer(put(put_integer(text, digits), "e", 1), exponent) = '\0';
  return strtod(text, NULL);
}

double decimal_to_double(int128 digits, int32_t exponent) {
  const int64_t exact = INT64_C(1) << DBL_MANT_DIG;
  if (digits >= -exact && digits <= exact && exponent >= -DECIMAL_DIGITS &&
      exponent <= DECIMAL_DIGITS) {
    double x = (double)(int64_t)digits;
    return exponent < 0 ? x / (double)POWER_OF_TEN[-exponent] : x * (double)POWER_OF_TEN[exponent];
  }
  return read_as_double(digits, exponent);
}

double decimal_to_double_toward(int128 digits, int32_t exponent, bool upward) {
  int mode = fegetround();
  (void)fesetround(upward ? FE_UPWARD : FE_DOWNWARD);
  double rounded = read_as_double(digits, exponent);
  (void)fesetround(mode);
  return rounded;
}

/* Tries each precision in turn. Just above a power of two the doubles are spaced twice as widely
 * as below it, so the decimal after the nearest may read back when the nearest does not. */
static decimal shortest_by_trial(double x) {
  for (int places = x < DBL_MIN ? 1 : DBL_DIG;; places++) {
    char text[DECIMAL_TEXT_SIZE];
    (void)snprintf(text, sizeof text, "%.*e", places - 1, x);
    const char *mark = strrchr(text, 'e');
    decimal value = {.exponent = (int32_t)strtol(mark + 1, NULL, 10) - places + 1};
    for (const char *at = text; at < mark; at++) {
      value.digits = is_digit(*at) ? 10 * value.digits + (uint64_t)(*at - '0') : value.digits;
    }
    double nearest = decimal_to_double(value.digits, value.exponent);
    if (nearest == x || places == DBL_DECIMAL_DIG) {
      return value;
    }
    if (nearest < x && decimal_to_double(++value.digits, value.exponent) == x) {
      return value;
    }
  }
}

/* For 2^-43 <= x < 2^53, where 128 bits hold x and the ends of its rounding interval exactly once
 * they are scaled to 17 or 18 whole digits. Drops digits while the interval has a whole number. */
static decimal shortest_by_interval(double x) {
  int power = 0;
  uint64_t mantissa = (uint64_t)(frexp(x, &power) * 0x1p53);
  int places = 16 - (int)floor((power - 1) * 0.30102999566398120);
  int shift = DBL_MANT_DIG + 2 - power - places;
  int half = places / 2;
  uint128 scale =
      (uint128)(POWER_OF_TEN[half] >> half) * (POWER_OF_TEN[places - half] >> (places - half));
  uint128 middle = scale * mantissa * 4;
  uint128 open = mantissa & 1;
  uint128 below = mantissa == UINT64_C(1) << (DBL_MANT_DIG - 1) ? scale : 2 * scale;
  uint64_t least = (uint64_t)((middle - below + open - 1) >> shift) + 1;
  uint64_t most = (uint64_t)((middle + 2 * scale - open) >> shift);
  int dropped = 0;
  for (; (least + 9) / 10 <= most / 10; dropped++) {
    least = (least + 9) / 10;
    most /= 10;
  }
  uint128 step = (uint128)POWER_OF_TEN[dropped] << shift;
  uint64_t digits = (uint64_t)(middle >> shift) / POWER_OF_TEN[dropped];
  digits += 2 * (middle - digits * step) + (digits & 1) > step;
  digits = digits < least ? least : digits;
  return (decimal){.digits = digits > most ? most : digits, .exponent = dropped - places};
}

bool decimal_from_double(double x, decimal *value) {
  if (!isfinite(x)) {
    return false;
  }
  double size = fabs(x);
  if (size < 0x1p53 && size == (double)(int64_t)size) {
    *value = (decimal){.digits = (uint64_t)size};
  } else if (size < 0x1p53 && size >= 0x1p-43) {
    *value = shortest_by_interval(size);
  } else {
    *value = decimal_reduced(shortest_by_trial(size));
  }
  value->negative = x < 0;
  return true;
}

bool integer_parse(span text, int64_t *value) {
  bool negative = text.length > 0 && text.start[0] == '-';
  uint64_t size = 0;
  for (size_t i = negative; i < text.length; i++) {
    if (!is_digit(text.start[i]) || size > INT64_MAX / 10) {
      return false;
    }
    size = 10 * size + (uint64_t)(text.start[i] - '0');
  }
  if (text.length == (size_t)negative || size > (uint64_t)INT64_MAX + negative) {
    return false;
  }
  *value = (int64_t)(negative ? -size : size);
  return true;
}

decimal decimal_reduced(decimal value) {
  while (!value.truncated && value.digits != 0 && value.digits % 10 == 0) {
    value.digits /= 10;
    value.exponent++;
  }
  return value;
}

static int digit_count(uint64_t digits) {
  int at_least = (64 - __builtin_clzll(digits | 1)) * 1233 >> 12; /* 1233 / 4096 is log10(2) */
  return at_least + (digits >= POWER_OF_TEN[at_least]);
}

int32_t decimal_decade(decimal value) { return value.exponent + digit_count(value.digits); }

int decimal_compare(decimal a, decimal b) {
  if (a.exponent != b.exponent && a.digits != 0 && b.digits != 0) {
    int32_t apart = decimal_decade(a) - decimal_decade(b);
    if (apart != 0) {
      return apart;
    }
    a.digits *= POWER_OF_TEN[DECIMAL_DIGITS - digit_count(a.digits)];
    b.digits *= POWER_OF_TEN[DECIMAL_DIGITS - digit_count(b.digits)];
  }
  return a.digits == b.digits ? a.truncated - b.truncated : a.digits < b.digits ? -1 : 1;
}
