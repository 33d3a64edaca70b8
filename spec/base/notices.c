#include "spec/base/notices.h"

#include "spec/base/options.h"

#include <inttypes.h>
#include <stdio.h>

const char *departure_phrase(departure kind) {
  switch (kind) {
  case DEPARTURE_DIRECTION:
    return "arcs were read as undirected edges";
  case DEPARTURE_CAPACITIES:
    return "capacities or lower bounds were dropped";
  case DEPARTURE_THROUGH_ZONES:
    return "paths may pass through zones that the file closes to through traffic";
  case DEPARTURE_COLOUR:
    return "colour or opacity was turned into mass";
  case DEPARTURE_DEMANDS:
    return "the demands were rounded or balanced";
  case DEPARTURE_SKIPPED:
    return "rows or columns of the input were skipped";
  case DEPARTURE_GUESS:
    return "the reading of the input was a guess";
  case DEPARTURE_MERGED:
    return "self-loops were dropped or repeated entries merged";
  case DEPARTURE_INTERVALS:
    return "some weights are held as intervals";
  }
  return "the input was changed";
}

void message_at(char message[PSSSP_MESSAGE_SIZE], const char *file, int64_t line,
                const char *format, va_list arguments) {
  int length = 0;
  if (file != NULL) {
    length = line > 0 ? snprintf(message, PSSSP_MESSAGE_SIZE, "%.500s:%" PRId64 ": ", file, line)
                      : snprintf(message, PSSSP_MESSAGE_SIZE, "%.500s: ", file);
  }
  (void)vsnprintf(message + length, (size_t)(PSSSP_MESSAGE_SIZE - length), format, arguments);
}

void notices_add(notices *said, departure kind, int64_t line, const char *format, ...) {
  said->departures |= (uint32_t)kind;
  int place = 0;
  while (place < said->count && said->format[place] != format) {
    place++;
  }
  if (place == said->count && place < MOST_NOTICES) {
    said->format[said->count++] = format;
    va_list arguments;
    va_start(arguments, format);
    message_at(said->line[place], said->file, line, format, arguments);
    va_end(arguments);
  }
}

psssp_status notices_deliver(const notices *said, const psssp_read_options *options,
                             psssp_error *error) {
  psssp_read_options given = read_options_complete(options);
  if (given.strict && said->count > 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s; --strict refuses this", said->line[0]);
  }
  for (int i = 0; given.warn != NULL && i < said->count; i++) {
    given.warn(given.user, said->line[i]);
  }
  return PSSSP_OK;
}
