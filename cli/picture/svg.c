/* The canvas as SVG. Lines of one style share a path, which keeps a large graph's file small. */
#include "cli/picture/canvas.h"
#include "spec/base/memory.h"

#include <math.h>
#include <string.h>

/* XML parsers limit the length of an attribute. */
enum { LINES_IN_A_PATH = 2000 };

typedef struct svg {
  canvas base;
  writer *out;
  int lines; /* in the path that is open, which has this width and ink */
  double width;
  colour ink;
} svg;

static writer *end_path(canvas *page) {
  svg *file = (svg *)page;
  if (file->lines > 0) {
    writer_text(file->out, "\"/>\n");
    file->lines = 0;
  }
  return file->out;
}

static void write_point(writer *out, char before, point at) {
  writer_char(out, before);
  writer_decimal(out, lround(10 * at.x), -1);
  writer_char(out, ' ');
  writer_decimal(out, lround(10 * at.y), -1);
}

static void draw_line(canvas *page, point from, point to, double width, colour ink) {
  svg *file = (svg *)page;
  if (file->lines == 0 || file->lines == LINES_IN_A_PATH || width != file->width ||
      ink != file->ink) {
    writer_format(end_path(page), "<path stroke=\"#%06x\" stroke-width=\"%.2f\" d=\"", ink, width);
    file->width = width;
    file->ink = ink;
  }
  write_point(file->out, 'M', from);
  write_point(file->out, 'L', to);
  file->lines++;
}

static void draw_box(canvas *page, point corner, point size, colour ink) {
  writer_format(end_path(page),
                "<rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" fill=\"#%06x\" "
                "shape-rendering=\"crispEdges\"/>\n",
                corner.x, corner.y, size.x, size.y, ink);
}

static void draw_disc(canvas *page, point centre, double radius, colour ink) {
  writer_format(end_path(page), "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"#%06x\"/>\n",
                centre.x, centre.y, radius, ink);
}

/* XML has no way to hold control characters, U+FFFE or U+FFFF. */
static void write_escaped(writer *out, const char *text) {
  for (; *text; text++) {
    if (strchr("<>&\"'", *text)) {
      writer_format(out, "&#%d;", *text);
    } else if ((unsigned char)*text < ' ') {
      writer_char(out, ' ');
    } else if (strncmp(text, "\xef\xbf\xbe", 3) == 0 || strncmp(text, "\xef\xbf\xbf", 3) == 0) {
      writer_char(out, '?');
      text += 2;
    } else {
      writer_char(out, *text);
    }
  }
}

/* A white outline keeps the text readable where it crosses a line. */
static void draw_text(canvas *page, point at, alignment align, const char *text) {
  static const char *const anchors[] = {"start", "middle", "end"};
  writer *out = end_path(page);
  writer_format(out,
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#%06x\" stroke=\"#fff\" "
                "stroke-width=\"3\" paint-order=\"stroke\">",
                at.x, at.y, anchors[align], (colour)INK);
  write_escaped(out, text);
  writer_text(out, "</text>\n");
}

static bool close_svg(canvas *page) {
  writer_text(end_path(page), "</svg>\n");
  memory_free(page);
  return true;
}

canvas *canvas_svg(writer *out, int width, int height) {
  svg *file = memory_array(1, sizeof *file);
  if (!file) {
    return NULL;
  }
  *file = (svg){{draw_line, draw_box, draw_disc, draw_text, true, close_svg}, .out = out};
  writer_format(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                "viewBox=\"0 0 %d %d\" fill=\"none\" stroke-linecap=\"round\" "
                "stroke-linejoin=\"round\" font-family=\"sans-serif\" font-size=\"%d\">\n",
                width, height, width, height, TEXT_HEIGHT);
  draw_box(&file->base, (point){0, 0}, (point){width, height}, WHITE);
  return &file->base;
}
