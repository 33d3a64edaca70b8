/* Which columns of a table of points hold coordinates, and which the mass. */
#ifndef PSSSP_FORMATS_IMAGE_POINT_COLUMNS_H
#define PSSSP_FORMATS_IMAGE_POINT_COLUMNS_H

#include "formats/table/grid.h"
#include "spec/graph/names.h"

/* A column's role is one of these, or the number of its coordinate. */
enum { ROLE_MASS = -1, ROLE_SKIPPED = -2 };

typedef struct point_columns {
  int32_t width;
  int32_t dimensions;
  bool has_mass;
  int32_t *role;      /* by column; for the caller to free, whatever happens */
  vertex_names *axes; /* likewise: the headings of the first coordinates, or NULL */
} point_columns;

/* Both obey the weight option. The first notes what it guesses or skips, and may find that the
 * titles end sooner. */
psssp_status point_columns_of_grid(grid *g, point_columns *columns);
psssp_status point_columns_of_array(input *in, int32_t width, point_columns *columns);

#endif
