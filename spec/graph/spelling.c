#include "spec/graph/spelling.h"

#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

/* The plain form of the character at the front of rest, which it takes: '\0' for an accent. Only
 * Latin-1 letters and full-width ASCII have one; any other byte stands for itself. */
static char take_plain(span *rest) {
  static const char latin[] = "aaaaaaaceeeeiiiidnoooooxouuuuypsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
  const unsigned char *byte = (const unsigned char *)rest->start;
  bool accent = rest->length > 1 && byte[0] == 0xCC;
  bool letter = rest->length > 1 && byte[0] == 0xC3;
  bool wide = rest->length > 2 && byte[0] == 0xEF &&
              (byte[1] == 0xBC || (byte[1] == 0xBD && byte[2] < 0x9F));
  *rest = span_from(*rest, wide ? 3 : accent || letter ? 2 : 1);
  if (wide) {
    return lower_case((char)(' ' + (byte[1] & 1) * 64 + (byte[2] & 63)));
  }
  return (char)(accent ? '\0' : letter ? latin[byte[1] & 63] : lower_case((char)byte[0]));
}

span name_folded(span name, char buffer[FOLDED_SIZE]) {
  if (name.length >= FOLDED_SIZE) {
    return name;
  }
  int64_t id = 0;
  if (id_parse(name, &id)) {
    return (span){buffer, decimal_print(buffer, id, 0)};
  }
  size_t length = 0;
  while (name.length > 0) {
    char c = take_plain(&name);
    buffer[length] = c;
    length += c != '\0' && !is_blank(c) && !(c == '.' && name.length == 0);
  }
  return (span){buffer, length};
}

vertex_hint hint_for_missing_vertex(const graph *g, span name) {
  vertex_hint hint = {""};
  char buffer[2][FOLDED_SIZE];
  if (vertex_ids_are_numbers(g)) {
    if (g->n > 0) {
      (void)snprintf(hint.text, sizeof hint.text, "; its ids lie from %s to %s",
                     vertex_name(g, 0, buffer[0]).start, vertex_name(g, g->n - 1, buffer[1]).start);
    }
    return hint;
  }
  span wanted = name_folded(name, buffer[0]);
  for (int32_t v = 0; v < g->n && hint.text[0] == '\0'; v++) {
    if (span_equal(wanted, name_folded(names_text(g->names, v), buffer[1]))) {
      (void)snprintf(hint.text, sizeof hint.text,
                     "; it has \"%.256s\", which is spelled or encoded differently",
                     names_text(g->names, v).start);
    }
  }
  return hint;
}
