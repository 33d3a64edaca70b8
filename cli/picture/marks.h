/* What both kinds of picture draw: arrowheads, colour scales and legends. */
#ifndef PSSSP_CLI_PICTURE_MARKS_H
#define PSSSP_CLI_PICTURE_MARKS_H

#include "cli/picture/canvas.h"

#include <math.h>

enum { LEGEND_HEIGHT = 56 };

typedef struct range {
  double least;
  double most;
} range;

#define EMPTY_RANGE ((range){INFINITY, -INFINITY})

static inline void range_include(range *values, double value) {
  values->least = fmin(values->least, value);
  values->most = fmax(values->most, value);
}

/* 0 at the least value and 1 at the most; a half if those do not differ. */
double range_share(range values, double value);

/* Two strokes of the given length that meet at the tip and point away from the tail. */
void draw_arrowhead(canvas *page, point tail, point tip, double length, double width, colour ink);

/* Each legend is about 400 wide, and stands on the point at its left end. */
void draw_potential_legend(canvas *page, point at, const char *title, range values);
void draw_flow_legend(canvas *page, point at);

#endif
