/* The canvas as pixels. Each takes ink by how much of it a shape covers, so edges are smooth. */
#include "cli/picture/lettering.h"
#include "spec/base/memory.h"

#include <math.h>
#include <png.h>

typedef struct raster {
  canvas base;
  writer *out;
  int width;
  int height;
  uint8_t *pixels; /* red, green and blue, row by row */
} raster;

static void paint(raster *image, int x, int y, colour ink, double cover) {
  uint8_t *pixel = image->pixels + 3 * ((size_t)y * (size_t)image->width + (size_t)x);
  colour mixed = colour_mix((colour)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]), ink, cover);
  pixel[0] = (uint8_t)(mixed >> 16);
  pixel[1] = (uint8_t)(mixed >> 8);
  pixel[2] = (uint8_t)mixed;
}

static int clamp(double position, int limit) { return (int)fmin(fmax(position, 0), limit); }

static double distance_to_segment(point at, point from, point to) {
  point along = {to.x - from.x, to.y - from.y};
  point offset = {at.x - from.x, at.y - from.y};
  double squared = along.x * along.x + along.y * along.y;
  double share = squared > 0 ? (offset.x * along.x + offset.y * along.y) / squared : 0;
  share = fmin(fmax(share, 0), 1);
  point gap = {offset.x - share * along.x, offset.y - share * along.y};
  return sqrt(gap.x * gap.x + gap.y * gap.y);
}

/* Where the segment comes closest to the height y. */
static double x_at_height(point from, point to, double y) {
  double rise = to.y - from.y;
  double share = rise != 0 ? (y - from.y) / rise : y > from.y;
  return from.x + fmin(fmax(share, 0), 1) * (to.x - from.x);
}

static void draw_line(canvas *page, point from, point to, double width, colour ink) {
  raster *image = (raster *)page;
  double reach = fmax(width, 1) / 2 + 0.5;
  int bottom = clamp(fmax(from.y, to.y) + reach + 1, image->height);
  for (int y = clamp(fmin(from.y, to.y) - reach, image->height); y < bottom; y++) {
    double a = x_at_height(from, to, y + 0.5 - reach);
    double b = x_at_height(from, to, y + 0.5 + reach);
    int right = clamp(fmax(a, b) + reach + 1, image->width);
    for (int x = clamp(fmin(a, b) - reach, image->width); x < right; x++) {
      double cover = reach - distance_to_segment((point){x + 0.5, y + 0.5}, from, to);
      if (cover > 0) {
        paint(image, x, y, ink, fmin(cover, 1) * fmin(width, 1));
      }
    }
  }
}

static void draw_disc(canvas *page, point centre, double radius, colour ink) {
  draw_line(page, centre, centre, 2 * radius, ink);
}

static void draw_box(canvas *page, point corner, point size, colour ink) {
  raster *image = (raster *)page;
  int right = clamp(corner.x + size.x, image->width);
  int bottom = clamp(corner.y + size.y, image->height);
  for (int y = clamp(corner.y, image->height); y < bottom; y++) {
    for (int x = clamp(corner.x, image->width); x < right; x++) {
      paint(image, x, y, ink, 1);
    }
  }
}

static bool close_png(canvas *page) {
  raster *image = (raster *)page;
  png_image header = {.version = PNG_IMAGE_VERSION,
                      .width = (png_uint_32)image->width,
                      .height = (png_uint_32)image->height,
                      .format = PNG_FORMAT_RGB};
  png_alloc_size_t size = 4 * (size_t)image->width * (size_t)image->height; /* a third to spare */
  void *bytes = memory_array((int64_t)size, 1);
  bool encoded =
      bytes && png_image_write_to_memory(&header, bytes, &size, 0, image->pixels, 0, NULL);
  if (encoded) {
    writer_bytes(image->out, bytes, size);
  }
  memory_free(bytes);
  memory_free(image->pixels);
  memory_free(image);
  return encoded;
}

canvas *canvas_png(writer *out, int width, int height) {
  raster *image = memory_array(1, sizeof *image);
  uint8_t *pixels = memory_zeroed((int64_t)width * height, 3);
  if (!image || !pixels) {
    memory_free(image);
    memory_free(pixels);
    return NULL;
  }
  *image = (raster){{draw_line, draw_box, draw_disc, lettering_draw, false, close_png},
                    out,
                    width,
                    height,
                    pixels};
  draw_box(&image->base, (point){0, 0}, (point){width, height}, WHITE);
  return &image->base;
}
