#include "spec/graph/spelling.h"

#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

/* Runs of characters from `first` on, with the plain form of each. A blank stands for nothing. */
static const struct plain_run {
  uint32_t first;
  const char *plain;
} PLAIN_RUNS[] = {{0xA0, " "},
                  {0xAD, " "},
                  {0xB4, "'"},
                  {0xC0, "aaaaaaaceeeeiiiidnoooooxouuuuypsaaaaaaaceeeeiiiidnooooo/ouuuuypy"},
                  {0x100,
                   "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnn"
                   "oooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs"},
                  {0x218, "sstt"},
                  {0x2BB, "''"},
                  {0x391, "ab"},
                  {0x395, "ezh"},
                  {0x399, "ik"},
                  {0x39C, "mn"},
                  {0x39F, "o"},
                  {0x3A1, "p"},
                  {0x3A4, "ty"},
                  {0x3A7, "x"},
                  {0x3BF, "o"},
                  {0x410, "a"},
                  {0x412, "b"},
                  {0x415, "e"},
                  {0x41A, "k"},
                  {0x41C, "mho"},
                  {0x420, "pcty"},
                  {0x425, "x"},
                  {0x430, "a"},
                  {0x432, "b"},
                  {0x435, "e"},
                  {0x43A, "k"},
                  {0x43C, "mho"},
                  {0x440, "pcty"},
                  {0x445, "x"},
                  {0x456, "i"},
                  {0x2000, "                ------"},
                  {0x2018, "''''\"\"\"\""},
                  {0x2028, "        "},
                  {0x205F, "  "},
                  {0x2212, "-"},
                  {0x3000, " "},
                  {0xFE0E, "  "},
                  {0xFEFF, " "}};

/* The plain form of a character: a blank for an accent, and '\0' if it has none. */
static char plain_form(uint32_t code) {
  enum { ACCENTS = 0x300, ACCENTS_END = 0x370, WIDE = 0xFF01, WIDE_END = 0xFF5F };
  if (code < 0x80 || (code >= WIDE && code < WIDE_END)) {
    return lower_case((char)(code < 0x80 ? code : code - WIDE + '!'));
  }
  for (size_t i = 0; i < sizeof PLAIN_RUNS / sizeof *PLAIN_RUNS; i++) {
    if (code - PLAIN_RUNS[i].first < strlen(PLAIN_RUNS[i].plain)) {
      return PLAIN_RUNS[i].plain[code - PLAIN_RUNS[i].first];
    }
  }
  return code >= ACCENTS && code < ACCENTS_END ? ' ' : '\0';
}

/* Takes the first character off rest, which need not be valid UTF-8, and returns its bytes. */
static span take_character(span *rest, uint32_t *code) {
  const unsigned char *byte = (const unsigned char *)rest->start;
  size_t length = 1;
  while (length < rest->length && length < 4 && byte[0] >= 0xC0 && (byte[length] & 0xC0) == 0x80) {
    length++;
  }
  *code = length == 1 ? byte[0] : byte[0] & 0xFFU >> (length + 1);
  for (size_t i = 1; i < length; i++) {
    *code = *code << 6 | (byte[i] & 0x3FU);
  }
  span taken = {rest->start, length};
  *rest = span_from(*rest, length);
  return taken;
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
    uint32_t code = 0;
    span character = take_character(&name, &code);
    char c = plain_form(code);
    if (c == '\0') {
      memcpy(buffer + length, character.start, character.length);
      length += character.length;
    } else if (!is_blank(c) && !(c == '.' && name.length == 0)) {
      buffer[length++] = c;
    }
  }
  return (span){buffer, length};
}

bool name_is_formula(span name) {
  while (name.length > 0 && (name.start[0] == '\'' || is_blank(name.start[0]))) {
    name = span_from(name, 1);
  }
  decimal number;
  return name.length > 0 && strchr("=+-@", name.start[0]) != NULL &&
         !decimal_parse(name.start, name.length, &number);
}

span name_unguarded(span name) {
  return span_from(name, span_starts(name, "'") && name_is_formula(name));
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
