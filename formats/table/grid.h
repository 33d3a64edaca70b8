/* A rectangle of numbers, as images and adjacency matrices are, with any title and labels. */
#ifndef PSSSP_FORMATS_TABLE_GRID_H
#define PSSSP_FORMATS_TABLE_GRID_H

#include "formats/table/sample.h"

/* The samples and the headings are valid until grid_next is first called. */
typedef struct grid {
  input *in;
  char delimiter;
  sample top;         /* from the first title on */
  sample data;        /* the rows of numbers */
  int64_t titles_end; /* the line after the last title */
  span headings;      /* the line of labels above the columns; its start is NULL if there is none */
  bool corner;        /* it has a cell above the labels of the rows */
  bool row_labels;
  bool mirrored; /* the labels of the rows are among those of the columns */
} grid;

/* Works out the layout from the sample, and neither reads nor notes anything. */
grid grid_find(input *in, sample s);

/* Walks the labels of the columns. */
field_cursor grid_headings(const grid *g);

/* Notes the titles, and takes the grid's way of writing numbers for the input's. */
void grid_begin(const grid *g);

typedef struct grid_row {
  span line; /* its start is NULL after the last row */
  field label;
  field_cursor cells; /* after the label */
  int width;          /* of those cells, up to the last that is not empty */
  int all_cells;
} grid_row;

/* The next row below the headings that is no comment. It may be blank. */
psssp_status grid_next(const grid *g, grid_row *next);

/* True for the ways in which a matrix says "no edge": empty, 0, infinite, missing or a dash. */
bool cell_is_nothing(span cell);

#endif
