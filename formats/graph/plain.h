/* The fast path for lines that are nothing but small ids and plain numbers, in parallel.
 *
 * It never reports a fault in the file. It stops before any line that it is not sure of, and the
 * format's own reader takes that line. So the graph and the first error are those of reading line
 * by line, at any thread count. */
#ifndef PSSSP_FORMATS_GRAPH_PLAIN_H
#define PSSSP_FORMATS_GRAPH_PLAIN_H

#include "formats/graph/builder.h"

typedef struct plain_layout {
  char prefix;    /* a letter that starts each line, or NUL */
  char delimiter; /* ' ' for any blanks */
  int width;      /* the fields after the prefix */
  int tail;       /* columns; weight is -1 if there is none */
  int head;
  int weight;
} plain_layout;

/* "u v" or "u v weight" between blanks, as the builder's origin says. */
plain_layout plain_words(const graph_builder *b, char prefix);

/* Adds the plain lines that come next, and then returns the line after them as input_line does. */
psssp_status plain_lines_then(graph_builder *b, const plain_layout *layout, span *line);

#endif
