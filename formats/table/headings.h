/* What the words of a header announce. Case, punctuation and a unit in brackets do not matter. */
#ifndef PSSSP_FORMATS_TABLE_HEADINGS_H
#define PSSSP_FORMATS_TABLE_HEADINGS_H

#include "formats/table/fields.h"

enum { NO_COLUMN = -1 };

/* The headings of a column that names one vertex, and of those that place it. */
#define VERTEX_WORDS "vertex node vertexid nodeid name id city station stop label v"
#define X_WORDS "x lon lng long longitude easting xcoord*"
#define Y_WORDS "y lat latitude northing ycoord*"

/* Headings of columns that are never a role by default, however numeric they are. */
#define BOOKKEEPING_WORDS                                                                          \
  "id index idx no nr row edge edgeid key osmid fid timestamp date year type label class "         \
  "capacity lanes unnamed0"

/* Words are in lower case, best first and between spaces. One that ends in * is a prefix. */
bool heading_is_among(span heading, const char *words);

/* The column with the best of these headings, or NO_COLUMN. */
int column_headed(const row *header, const char *words);

/* The same for a column of vertices, where "FromNodeId" says "from". */
int vertex_column_headed(const row *header, const char *words);

/* The column that a user means by a heading, or else by a number from 1; or NO_COLUMN. */
int column_called(const row *header, int width, const char *name);

/* True if the heading is blank, or is what pandas calls a column that had none. */
bool heading_is_blank(span heading);

/* True if the fields from column `from` on are `first`, `first` + 1 and so on. */
bool row_counts_up(const row *fields, int from, int first);

/* For messages: "a", "b", "c". Start from {""}. */
typedef struct heading_list {
  char text[512];
} heading_list;

/* Adds the column's heading, or its number if it has none. */
void heading_list_add(heading_list *list, const row *header, int column);

#endif
