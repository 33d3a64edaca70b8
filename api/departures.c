/* The ways in which an instance differs from its input, as text. */
#include "spec/base/notices.h"
#include "spec/demands/demands.h"

#include <stdio.h>

size_t psssp_departures(const psssp_graph *g, const psssp_demands *b, char *buffer, size_t size) {
  uint32_t departures = g != NULL ? instance_departures(g, b) : 0;
  size_t length = (size_t)snprintf(buffer, size, "%s", "");
  for (uint32_t bit = 1; bit <= DEPARTURE_LAST; bit *= 2) {
    if ((departures & bit) != 0) {
      size_t room = length < size ? size - length : 0;
      length += (size_t)snprintf(room > 0 ? buffer + length : NULL, room, "%s\n",
                                 departure_phrase((departure)bit));
    }
  }
  return length;
}
