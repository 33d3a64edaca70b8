/* A few shapes on a white page, which becomes a PNG or an SVG file. y grows downward. */
#ifndef PSSSP_CLI_PICTURE_CANVAS_H
#define PSSSP_CLI_PICTURE_CANVAS_H

#include "cli/picture/colour.h"
#include "formats/output/writer.h"

typedef struct point {
  double x;
  double y;
} point;

typedef enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } alignment;

typedef struct canvas canvas;
struct canvas {
  void (*line)(canvas *page, point from, point to, double width, colour ink); /* round ends */
  void (*box)(canvas *page, point corner, point size, colour ink);
  void (*disc)(canvas *page, point centre, double radius, colour ink);

  /* Text stands on the point. A PNG has only the letters of the legends, so it shows no names. */
  void (*text)(canvas *page, point at, alignment align, const char *text);
  bool shows_names;

  /* Writes the rest of the file and frees the canvas. False if memory ran out. */
  bool (*close)(canvas *page);
};

enum { TEXT_HEIGHT = 16 };

/* NULL if memory ran out. The writer stays the caller's. */
canvas *canvas_png(writer *out, int width, int height);
canvas *canvas_svg(writer *out, int width, int height);

#endif
