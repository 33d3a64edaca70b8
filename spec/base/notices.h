/* The ways in which an instance differs from its input, and the guesses behind it.
 *
 * Whoever builds an instance notes them as they arise, and delivers them once it stands. So a
 * refusal comes alone, with its real cause, and `strict` refuses just what would be a warning. */
#ifndef PSSSP_SPEC_BASE_NOTICES_H
#define PSSSP_SPEC_BASE_NOTICES_H

#include "spec/base/error.h"

#include <stdarg.h>

/* One bit each. Graphs, images and demands keep the set of theirs. */
typedef enum departure {
  DEPARTURE_DIRECTION = 1 << 0,
  DEPARTURE_CAPACITIES = 1 << 1,
  DEPARTURE_THROUGH_ZONES = 1 << 2,
  DEPARTURE_COLOUR = 1 << 3,
  DEPARTURE_DEMANDS = 1 << 4,
  DEPARTURE_SKIPPED = 1 << 5,
  DEPARTURE_GUESS = 1 << 6,
  DEPARTURE_MERGED = 1 << 7,    /* changes no distance and no optimum */
  DEPARTURE_INTERVALS = 1 << 8, /* bounds still hold for the weights as written */
  DEPARTURE_LAST = DEPARTURE_INTERVALS
} departure;

/* For claims and summaries, as in "arcs were read as undirected edges". */
const char *departure_phrase(departure kind);

enum { MOST_NOTICES = 24 };

/* Start from {0}, or name the file. */
typedef struct notices {
  const char *file;
  uint32_t departures;
  int count;
  const char *format[MOST_NOTICES];
  char line[MOST_NOTICES][PSSSP_MESSAGE_SIZE];
} notices;

/* Notes a departure, at a line of the file or at 0. Each format is said once, at its first use. */
void notices_add(notices *said, departure kind, int64_t line, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Warns of each notice or, if the options are strict, fails with the first. options may be NULL. */
psssp_status notices_deliver(const notices *said, const psssp_read_options *options,
                             psssp_error *error);

/* Writes "file:line: " and the message, leaving out a file that is NULL and a line that is 0. */
void message_at(char message[PSSSP_MESSAGE_SIZE], const char *file, int64_t line,
                const char *format, va_list arguments);

#endif
