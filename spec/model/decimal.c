#include "spec/model/decimal.h"

/* The least number of 19 digits. */
#define FULL UINT64_C(1000000000000000000)

static size_t sign_length(const char *text, size_t at, size_t length) {
  return at < length && (text[at] == '-' || text[at] == '+') ? 1 : 0;
}

/* Appends the digits from text[at] on to value, and returns where they end. */
static size_t take_digits(const char *text, size_t at, size_t length, decimal *value) {
  for (; at < length && text[at] >= '0' && text[at] <= '9'; at++) {
    if (value->digits < FULL) {
      value->digits = 10 * value->digits + (uint64_t)(text[at] - '0');
    } else {
      value->exponent++;
      value->truncated = value->truncated || text[at] != '0';
    }
  }
  return at;
}

static bool take_exponent(const char *text, size_t at, size_t length, int32_t *exponent) {
  size_t first = at + sign_length(text, at, length);
  decimal power = {0, 0, false, false};
  if (first == length || take_digits(text, first, length, &power) != length ||
      power.digits > DECIMAL_EXPONENT_LIMIT + DECIMAL_LENGTH_LIMIT) {
    return false;
  }
  *exponent = text[at] == '-' ? -(int32_t)power.digits : (int32_t)power.digits;
  return true;
}

bool decimal_parse(const char *text, size_t length, decimal *value) {
  if (length > DECIMAL_LENGTH_LIMIT) {
    return false;
  }
  decimal read = {0, 0, false, false};
  size_t first = sign_length(text, 0, length);
  size_t point = take_digits(text, first, length, &read);
  size_t fraction = point < length && text[point] == '.' ? point + 1 : point;
  size_t end = take_digits(text, fraction, length, &read);
  int32_t power = 0;
  if (point == first && end == fraction) {
    return false;
  }
  if (end < length &&
      ((text[end] != 'e' && text[end] != 'E') || !take_exponent(text, end + 1, length, &power))) {
    return false;
  }
  read.exponent = read.digits == 0 ? 0 : read.exponent - (int32_t)(end - fraction) + power;
  read.negative = read.digits != 0 && text[0] == '-';
  *value = read;
  return read.exponent >= -DECIMAL_EXPONENT_LIMIT && read.exponent <= DECIMAL_EXPONENT_LIMIT;
}

static uint64_t shift_up(uint64_t digits, int64_t places) {
  for (; places > 0 && digits != 0; places--) {
    if (digits >= FULL) {
      return UINT64_MAX;
    }
    digits *= 10;
  }
  return digits;
}

uint64_t decimal_floor(decimal value, int32_t unit) {
  uint64_t digits = value.digits;
  for (int64_t places = (int64_t)unit - value.exponent; places > 0 && digits != 0; places--) {
    digits /= 10;
  }
  return shift_up(digits, (int64_t)value.exponent - unit);
}

uint64_t decimal_ceiling(decimal value, int32_t unit) {
  uint64_t digits = value.digits + (value.truncated ? 1 : 0);
  for (int64_t places = (int64_t)unit - value.exponent; places > 0 && digits > 1; places--) {
    digits = (digits + 9) / 10;
  }
  return digits >= 10 * FULL ? UINT64_MAX : shift_up(digits, (int64_t)value.exponent - unit);
}
