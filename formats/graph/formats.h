/* The readers of each graph format, and the tests by which their files are recognised. */
#ifndef PSSSP_FORMATS_GRAPH_FORMATS_H
#define PSSSP_FORMATS_GRAPH_FORMATS_H

#include "formats/graph/builder.h"
#include "formats/table/words.h"

#define POSITIONS_ADVICE                                                                           \
  "the file gives the positions of vertices, which --coordinates takes, and no edges"

/* The name of the file's format, or "auto" for a table of edges, whose own reader tells its
 * dialect. */
psssp_status graph_detect_format(input *in, const char **name);

psssp_status dimacs_read(graph_builder *b);
bool dimacs_recognise(sample s);

psssp_status matrix_market_read(graph_builder *b);
bool matrix_market_recognise(span first_line);

/* Warns where the sample could also be an edge list and the file's name does not decide. */
psssp_status metis_read(graph_builder *b);
bool metis_recognise(input *in, sample s);

/* An edge list under a line "n m". */
psssp_status counted_read(graph_builder *b);
bool counted_recognise(sample s);

/* Counts of the same width as the edges look like one more edge. The first of these keeps a first
 * row that could be counts, and the second notes it if it fits the n vertices, once numbered. */
void counted_suspect(graph_builder *b, sample rows, char delimiter);
void counted_doubt(const graph_builder *b, int32_t n);
void counted_note(notices *said, counts top);

psssp_status tntp_read(graph_builder *b);
bool tntp_recognise(sample s);

/* Only a matrix with labels on its rows and columns is recognised. */
psssp_status adjacency_matrix_read(graph_builder *b);
bool adjacency_matrix_recognise(input *in, sample s);

typedef enum edge_dialect {
  DIALECT_DETECT,
  DIALECT_PLAIN, /* comments are only comments */
  DIALECT_SNAP,
  DIALECT_KONECT,
  DIALECT_CEDGE,
  DIALECT_COUNTED, /* the rows below the counts */
  DIALECT_CSV,
  DIALECT_TSV
} edge_dialect;

psssp_status edge_table_read(graph_builder *b, edge_dialect dialect);

/* Only its first step: finds the layout and what the file declares, and notes any doubt of them. */
psssp_status edge_table_survey(graph_builder *b, edge_dialect dialect, word_layout *layout);

/* True if the file's name ends in one of the extensions, which stand between spaces, or in that
 * and then .gz or .xz. */
bool has_extension(const input *in, const char *extensions);

/* Reads up to `most` integers of 0 or more that make up the whole line, and returns their count.
 * 0 if the line is anything else. */
int line_of_counts(span line, int64_t *counts, int most);

#endif
