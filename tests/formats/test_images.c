/* Images in each format, and the grids between them. */
#include "tests/support/test.h"

#include "formats/instance/image.h"
#include "spec/numbers/decimal_convert.h"
#include "tests/support/reading.h"

#include <math.h>
#include <png.h>
#include <stdio.h>

/* The transcript is "ROWSxCOLUMNS" and then "vertex:mass" for each pixel with mass. */
static void assert_image_with(psssp_header header, const void *bytes, size_t size,
                              const char *expected) {
  transcript t;
  transcript_start_with(&t, (psssp_read_options){.header = header});
  psssp_image *picture = NULL;
  transcribe_failure(&t,
                     image_read((input_source){"i", bytes, size}, &t.options, &picture, &t.error));
  if (picture != NULL) {
    char *at = t.text + sprintf(t.text, "%dx%d", picture->rows, picture->columns);
    for (int64_t i = 0; i < picture->mass->count; i++) {
      at += sprintf(at, " %d:", picture->mass->vertex[i]);
      at += decimal_print(at, picture->mass->value[i].digits, picture->mass->value[i].exponent);
    }
  }
  assert_transcript(&t, "an image", expected);
  psssp_image_free(picture);
}

static void assert_image(const void *bytes, size_t size, const char *expected) {
  assert_image_with(PSSSP_HEADER_DETECT, bytes, size, expected);
}

#define ASSERT_TOLD(header, text, expected) assert_image_with(header, text, strlen(text), expected)
#define ASSERT_LITERAL(bytes, expected) assert_image(bytes, sizeof(bytes) - 1, expected)

static void csv_images(void **state) {
  (void)state;
  ASSERT_LITERAL("0,2.5,0\r\n\r\n1e3,0,7", "2x3 1:2.5 3:1000 5:7");
  ASSERT_LITERAL("Scan 1;;\nV1;V2;V3\n0;2,5;0\n1;0;7;\n", "2x3 1:2.5 3:1 5:7 | as a title");
  ASSERT_LITERAL("# x\n1,5 2,5\n3,5 0\n", "2x2 0:1.5 1:2.5 2:3.5");
  ASSERT_LITERAL("4,0,\n5,0,\n", "2x2 0:4 2:5 | empty cells");
  ASSERT_LITERAL("4\n5\n", "2x1 0:4 1:5");
  ASSERT_LITERAL("1,2\n3\n", "error: i:2: the row has 1 pixels");
  ASSERT_LITERAL(",4,1\n0,5,6\n", "error: i:1: the pixel is missing");
  ASSERT_LITERAL("nan,nan\n1,2\n", "error: i:1: pixel \"nan\"");
  ASSERT_LITERAL("1,-2\n", "error: is negative");
  ASSERT_LITERAL("", "error: no pixel");
}

static void no_row_of_pixels_goes_in_silence(void **state) {
  (void)state;
  ASSERT_LITERAL("1,0\n,\n0,0\n", "error: i:2: every pixel of the row is missing");
  ASSERT_LITERAL("1\t0\n\t\n0\t0\n", "error: i:2: every pixel");
  ASSERT_LITERAL("1\n\"\"\n0\n", "error: i:2: every pixel");
  ASSERT_LITERAL(";\n1;0\n", "1x2 0:1 | all empty");
  ASSERT_LITERAL("1\n\n2\n", "2x1 0:1 1:2 | a missing pixel");
  ASSERT_LITERAL("1,0\n#N/A,5\n0,0\n", "error: i:2: pixel \"#N/A\"");
  ASSERT_LITERAL("#DIV/0!,5\n0,0\n", "error: i:1: pixel");
  ASSERT_LITERAL("1,0\n####,5\n0,0\n", "2x2 0:1 | as a comment");
}

static void labels_are_no_pixels(void **state) {
  (void)state;
  ASSERT_LITERAL("0,1,2\n5,0,0\n", "2x3 1:1 2:2 3:5 | --header yes");
  ASSERT_LITERAL("0,1\n5.0,0.0\n", "2x2 1:1 2:5 | --header yes");
  ASSERT_LITERAL("0,1\n1,0\n", "2x2 1:1 2:1");
  ASSERT_TOLD(PSSSP_HEADER_YES, "0,1,2\n5,0,0\n", "1x3 0:5");
  ASSERT_TOLD(PSSSP_HEADER_NO, "0,1,2\n5,0,0\n", "2x3 1:1 2:2 3:5");
  ASSERT_LITERAL(",0,1\n0,1,0\n1,0,0\n", "2x2 0:1 | the first column as labels");
  ASSERT_LITERAL("\"\",\"V1\",\"V2\"\n\"1\",7,0\n", "1x2 0:7 | the first column");
  ASSERT_LITERAL("\"V1\" \"V2\"\n\"1\" 7 0\n", "1x2 0:7 | the first column");
  ASSERT_LITERAL("north,7,0\nsouth,0,0\n", "2x2 0:7 | the first column");
  ASSERT_LITERAL("V1,V2\n0,7\n1,0\n", "2x2 1:7 2:1 | as labels");
  ASSERT_TOLD(PSSSP_HEADER_YES, ",0.5,1.5\n2.5,7,0\n", "1x2 0:7");
  ASSERT_LITERAL("x,y,weight\n0,0,1\n3,4,0\n", "error: a list of points");
  ASSERT_LITERAL("n;Lat;Lon\n1;0;1\n", "error: a list of points");
  ASSERT_LITERAL("II*\0", "error: a TIFF image");
}

static void pgm_images(void **state) {
  (void)state;
  ASSERT_LITERAL("P2\n# x\n3 2 # y\n9\n0 2 0\n1 0 7", "2x3 1:2 3:1 5:7");
  ASSERT_LITERAL("P5 2 2 255\n\n\0#\xff", "2x2 0:10 2:35 3:255");
  ASSERT_LITERAL("P5 1 1 999\n\1\2", "1x1 0:258");
  ASSERT_LITERAL("P5 2 1 255\r\n\1\2", "error: goes on after");
  ASSERT_LITERAL("P5 2 1 255\n\1", "error: cut off");
  ASSERT_LITERAL("P2 2 1 9\n1", "error: cut off");
  ASSERT_LITERAL("P2 1 1 9\n10", "error: above the header's maximum");
  ASSERT_LITERAL("P2 1 1 9\n1.5", "error: whole number");
  ASSERT_LITERAL("P2 1 1 0\n0", "error: a maximum of 1 to");
  ASSERT_LITERAL("P5 99999 99999 255\n", "error: past the limit");
  ASSERT_LITERAL("P6 1 1 255\n123", "error: not a grey image");
}

static size_t png_of(char *bytes, png_uint_32 format, const void *pixels) {
  png_image picture = {.version = PNG_IMAGE_VERSION, .width = 2, .height = 1, .format = format};
  png_alloc_size_t size = 512;
  assert_true(png_image_write_to_memory(&picture, bytes, &size, 0, pixels, 0, NULL));
  return size;
}

static void png_images(void **state) {
  (void)state;
  char bytes[512];
  assert_image(bytes, png_of(bytes, PNG_FORMAT_LINEAR_Y, (uint16_t[]){258, 65535}),
               "1x2 0:258 1:65535");
  assert_image(bytes, png_of(bytes, PNG_FORMAT_RGBA, "\7\7\7\xff\0\0\0\xff"), "1x2 0:7");
  assert_image(bytes, png_of(bytes, PNG_FORMAT_RGB, "\1\0\0\0\1\1"),
               "1x2 0:0.299 1:0.701 | colour");
  assert_image(bytes, png_of(bytes, PNG_FORMAT_GA, "\xff\0\xff\x33"), "1x2 1:51 | opacity");
  size_t size = png_of(bytes, PNG_FORMAT_GRAY, "\3\xff");
  assert_image(bytes, size, "1x2 0:3 1:255");
  assert_image(bytes, size - 1, "error: cut off");
  bytes[size - 20] ^= 1;
  assert_image(bytes, size, "error: damaged");
}

/* One row of 8-bit pixels, which with a palette are indices into two greys, the first of them
 * clear. */
static size_t write_png(char *bytes, size_t room, png_bytep pixels, png_uint_32 width,
                        bool palette) {
  FILE *file = fmemopen(bytes, room, "w");
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
  png_infop info = png_create_info_struct(png);
  png_init_io(png, file);
  png_set_user_limits(png, width, 1);
  png_set_check_for_invalid_index(png, 0);
  png_set_IHDR(png, info, width, 1, 8, palette ? PNG_COLOR_TYPE_PALETTE : PNG_COLOR_TYPE_GRAY,
               PNG_INTERLACE_NONE, 0, 0);
  if (palette) {
    png_set_PLTE(png, info, (png_color[]){{9, 9, 9}, {7, 7, 7}}, 2);
    png_set_tRNS(png, info, (png_byte[]){0}, 1, NULL);
  }
  png_set_rows(png, info, &pixels);
  png_write_png(png, info, PNG_TRANSFORM_IDENTITY, NULL);
  png_destroy_write_struct(&png, &info);
  size_t size = (size_t)ftell(file);
  assert_int_equal(fclose(file), 0);
  return size;
}

static void damage_that_libpng_lets_by(void **state) {
  (void)state;
  char bytes[512];
  assert_image(bytes, write_png(bytes, sizeof bytes, (png_byte[]){0, 2}, 2, true),
               "error: not in the palette");
  size_t size = write_png(bytes, sizeof bytes, (png_byte[]){0, 1}, 2, true);
  assert_image(bytes, size, "1x2 1:7 | opacity");
  bytes[span_find((span){bytes, size}, "tRNS") - bytes + 5] ^= 1;
  assert_image(bytes, size, "error: damaged");
}

static void a_png_image_may_be_very_wide(void **state) {
  (void)state;
  enum { WIDTH = 1000001 };
  static png_byte pixels[WIDTH];
  char bytes[8192];
  pixels[WIDTH - 1] = 3;
  assert_image(bytes, write_png(bytes, sizeof bytes, pixels, WIDTH, false), "1x1000001 1000000:3");
}

static void interlaced_png_images_of_two_bits(void **state) {
  (void)state;
  char bytes[512];
  FILE *file = fmemopen(bytes, sizeof bytes, "w");
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
  png_infop info = png_create_info_struct(png);
  png_init_io(png, file);
  png_set_IHDR(png, info, 3, 2, 2, PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_ADAM7, 0, 0);
  png_set_rows(png, info, (png_bytep[]){(png_byte[]){1, 0, 3}, (png_byte[]){0, 2, 0}});
  png_write_png(png, info, PNG_TRANSFORM_PACKING, NULL);
  png_destroy_write_struct(&png, &info);
  size_t size = (size_t)ftell(file);
  assert_int_equal(fclose(file), 0);
  assert_image(bytes, size, "2x3 0:85 2:255 4:170");
}

/* The greatest ratio of grid distance to Euclidean distance from a corner of a 40 x 40 grid. */
static double worst_ratio(int32_t neighbours) {
  enum { SIDE = 40, N = SIDE * SIDE };
  static const double mass[N];
  psssp_image *blank = NULL;
  graph *g = NULL;
  demands *b = NULL;
  psssp_read_options options = {.size = sizeof options, .neighbours = neighbours};
  assert_int_equal(psssp_image_from_array(SIDE, SIDE, mass, &blank, NULL), PSSSP_OK);
  assert_int_equal(psssp_image_instance(blank, blank, &options, &g, &b, NULL), PSSSP_OK);
  /* Shortest paths from the corner only ascend, so one pass over the sorted edges finds them. */
  int64_t distance[N] = {0};
  for (int64_t e = 0; e < g->m; e++) {
    int64_t length = distance[g->tail[e]] + g->low[e];
    int64_t *known = &distance[g->head[e]];
    *known = *known == 0 || length < *known ? length : *known;
  }
  double worst = 0;
  for (int32_t v = 1; v < N; v++) {
    int32_t down = v / SIDE;
    double ratio = decimal_to_double(distance[v], g->exponent) / hypot(down, v % SIDE);
    assert_true(ratio >= 1);
    worst = fmax(worst, ratio);
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
  psssp_image_free(blank);
  return worst;
}

static void grids_have_their_documented_error(void **state) {
  (void)state;
  assert_float_equal(worst_ratio(4), 1.41421, 1e-5);
  assert_float_equal(worst_ratio(8), 1.08239, 1e-5);
  assert_float_equal(worst_ratio(16), 1.02749, 1e-5);
}

static void a_pair_must_agree(void **state) {
  (void)state;
  const double mass[] = {1, 0, 3};
  psssp_image *picture[3] = {NULL};
  psssp_image_from_array(1, 2, mass, &picture[0], NULL);
  psssp_image_from_array(1, 2, mass + 1, &picture[1], NULL);
  psssp_image_from_array(2, 1, mass, &picture[2], NULL);
  graph *g = NULL;
  demands *b = NULL;
  psssp_read_options options = {.size = sizeof options, .neighbours = 6, .normalize = 1};
  assert_int_equal(psssp_image_instance(picture[0], picture[2], NULL, &g, &b, NULL),
                   PSSSP_BAD_INPUT);
  assert_int_equal(psssp_image_instance(picture[0], picture[1], NULL, &g, &b, NULL),
                   PSSSP_INFEASIBLE);
  assert_int_equal(psssp_image_instance(picture[0], picture[1], &options, &g, &b, NULL),
                   PSSSP_BAD_INPUT);
  assert_true(g == NULL && b == NULL);
  options.neighbours = 8;
  assert_int_equal(psssp_image_instance(picture[0], picture[1], &options, &g, &b, NULL), PSSSP_OK);
  assert_true(b->amount[0] == -1 && b->amount[1] == 1 && b->exponent == 0 && b->normalized);
  psssp_demands_free(b);
  psssp_graph_free(g);
  for (int i = 0; i < 3; i++) {
    psssp_image_free(picture[i]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(csv_images),
      cmocka_unit_test(no_row_of_pixels_goes_in_silence),
      cmocka_unit_test(labels_are_no_pixels),
      cmocka_unit_test(pgm_images),
      cmocka_unit_test(damage_that_libpng_lets_by),
      cmocka_unit_test(a_png_image_may_be_very_wide),
      cmocka_unit_test(png_images),
      cmocka_unit_test(interlaced_png_images_of_two_bits),
      cmocka_unit_test(grids_have_their_documented_error),
      cmocka_unit_test(a_pair_must_agree),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
