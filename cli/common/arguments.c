/* Command-line flags from a table. */
#include "cli/common/arguments.h"

#include "spec/base/error.h"
#include "spec/numbers/decimal_convert.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool spells(const char *name, const char *word, size_t length) {
  return name && strlen(name) == length && strncmp(name, word, length) == 0;
}

static flag *find_flag(flag *table, const char *word, size_t length) {
  for (flag *row = table; row->name; row++) {
    if (spells(row->name, word, length) || spells(row->alias, word, length)) {
      return row;
    }
  }
  return NULL;
}

static psssp_status store_choice(const flag *row, const char *value, psssp_error *error) {
  const char *word = row->value;
  for (int position = 0; *word; position++) {
    size_t length = strcspn(word, "|");
    if (spells(value, word, length)) {
      *row->choice = position;
      return PSSSP_OK;
    }
    word += length + (word[length] == '|');
  }
  return FAIL(error, PSSSP_BAD_INPUT, "%s takes one of %s, not \"%s\"", row->name, row->value,
              value);
}

psssp_status arguments_require_digits_kept(const char *name, span word, double value,
                                           psssp_error *error) {
  decimal written;
  decimal kept;
  if (decimal_parse(word.start, word.length, &written) && decimal_from_double(value, &kept) &&
      decimal_compare(written, kept) == 0) {
    return PSSSP_OK;
  }
  return FAIL(error, PSSSP_BAD_INPUT,
              "%s %.*s has more digits than a double keeps; give at most 15", name,
              (int)word.length, word.start);
}

static psssp_status store_real(const flag *row, const char *value, psssp_error *error) {
  char *end = NULL;
  errno = 0;
  double number = strtod(value, &end);
  if (end == value || *end || errno || !isfinite(number) || signbit(number) ||
      (row->positive && number == 0)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s takes a number %s, not \"%s\"", row->name,
                row->positive ? "above 0" : "of 0 or more", value);
  }
  *row->real = number;
  return row->exact ? arguments_require_digits_kept(row->name, span_of(value), number, error)
                    : PSSSP_OK;
}

static psssp_status store_integer(const flag *row, const char *value, psssp_error *error) {
  uint64_t most = row->int32 ? INT32_MAX : row->int64 ? INT64_MAX : UINT64_MAX;
  char *end = NULL;
  errno = 0;
  uint64_t number = strtoull(value, &end, 10);
  if (!isdigit((unsigned char)*value) || *end || errno || number > most ||
      (row->positive && number == 0)) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s takes a whole number from %d to %" PRIu64 ", not \"%s\"", row->name,
                row->positive, most, value);
  }
  if (row->int32) {
    *row->int32 = (int32_t)number;
  } else if (row->int64) {
    *row->int64 = (int64_t)number;
  } else {
    *row->uint64 = number;
  }
  return PSSSP_OK;
}

/* value is NULL if there was none. */
static psssp_status store(flag *row, const char *value, psssp_error *error) {
  bool repeated = row->given;
  row->given = true;
  if (row->on) {
    *row->on = true;
    return value ? FAIL(error, PSSSP_BAD_INPUT, "%s takes no value", row->name) : PSSSP_OK;
  }
  if (!value || !*value) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s needs a value: %s %s", row->name, row->name,
                row->value);
  }
  if (repeated) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s is given twice", row->name);
  }
  if (row->text) {
    *row->text = value;
    return PSSSP_OK;
  }
  if (row->choice) {
    return store_choice(row, value, error);
  }
  return row->real ? store_real(row, value, error) : store_integer(row, value, error);
}

/* Reads the flag at words[*at], and moves *at to its value if that is the next word. A known flag
 * is never taken as a value, so that `--cert --json` does not write a file called "--json". */
static psssp_status read_flag(flag *table, int count, char *const *words, int *at,
                              psssp_error *error) {
  const char *word = words[*at];
  size_t length = strcspn(word, "=");
  flag *row = find_flag(table, word, length);
  if (!row) {
    return FAIL(error, PSSSP_BAD_INPUT, "unknown flag %.*s; --help lists the flags", (int)length,
                word);
  }
  const char *value = word[length] ? word + length + 1 : NULL;
  const char *next = *at + 1 < count ? words[*at + 1] : NULL;
  if (!value && !row->on && next && !find_flag(table, next, strlen(next))) {
    value = next;
    ++*at;
  }
  return store(row, value, error);
}

psssp_status arguments_parse(flag *table, int count, char **words, operands *found,
                             psssp_error *error) {
  *found = (operands){.word = words};
  bool flags_ended = false;
  bool failed = false;
  for (int at = 0; at < count; at++) {
    const char *word = words[at];
    psssp_error *first_error = failed ? NULL : error;
    if (flags_ended || word[0] != '-' || word[1] == '\0') {
      words[found->count++] = words[at];
    } else if (strcmp(word, "--") == 0) {
      flags_ended = true;
    } else {
      failed |= read_flag(table, count, words, &at, first_error) != PSSSP_OK;
    }
  }
  return failed ? PSSSP_BAD_INPUT : PSSSP_OK;
}

void arguments_print_help(const flag *table, FILE *out) {
  for (const flag *row = table; row->name; row++) {
    char usage[80];
    snprintf(usage, sizeof usage, "%s%s%s %s", row->name, row->alias ? ", " : "",
             row->alias ? row->alias : "", row->value ? row->value : "");
    fprintf(out, "  %-26s  %s\n", usage, row->help);
  }
}

int exit_code(psssp_status status) {
  switch (status) {
  case PSSSP_OUT_OF_RANGE:
    return 2;
  case PSSSP_WRITE_FAILED:
    return 5;
  default:
    return (int)status;
  }
}
