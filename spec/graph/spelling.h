/* Names that differ only as typing or an operating system makes them differ. They are never taken
 * for one another, but messages point them out. */
#ifndef PSSSP_SPEC_GRAPH_SPELLING_H
#define PSSSP_SPEC_GRAPH_SPELLING_H

#include "spec/graph/names.h"

enum { FOLDED_SIZE = 256 };

/* A number in its plain spelling; a word without case, accents, blanks, invisible characters and a
 * final full stop, and with Latin letters and plain punctuation for their doubles. A name too long
 * for the buffer stays as it is. */
span name_folded(span name, char buffer[FOLDED_SIZE]);

/* True if a spreadsheet would run the name, but for any apostrophes before it. A number is safe. */
bool name_is_formula(span name);

/* Without the apostrophe that keeps a formula text, if it has one. */
span name_unguarded(span name);

/* To follow "the graph has no vertex X": the range of the ids, a name that is close, or nothing. */
typedef struct vertex_hint {
  char text[2 * FOLDED_SIZE];
} vertex_hint;
vertex_hint hint_for_missing_vertex(const graph *g, span name);

#endif
