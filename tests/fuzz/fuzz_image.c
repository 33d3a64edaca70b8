/* The readers of images and points, and the instances between two of them. An input that is no
 * image as a whole is tried as two, divided by a form feed. */
#include "formats/instance/image.h"
#include "spec/graph/space.h"
#include "tests/fuzz/fuzz.h"

static psssp_image *image_of(input_source source) {
  psssp_read_options options = fuzz_read_options();
  options.header = (psssp_header)(source.size % 3);
  options.strict = source.size % 11 == 0;
  psssp_error error;
  psssp_image *image = NULL;
  psssp_status status = image_read(source, &options, &image, &error);
  return fuzz_was_read(status, image, &error) ? image : NULL;
}

static void pair_up(const psssp_image *from, const psssp_image *to, size_t choice) {
  psssp_read_options options = fuzz_read_options();
  options.normalize = (int32_t)(choice % 2);
  options.neighbours = 4 << choice % 4;
  options.mask = choice % 5 == 0 ? to : NULL;
  options.unbalanced = choice % 7 == 0 ? 1.5 : 0;
  psssp_error error;
  graph *grid = NULL;
  demands *b = NULL;
  psssp_status status = image_instance(from, to, &options, NULL, &grid, &b, &error);
  if (fuzz_was_read(status, grid, &error)) {
    fuzz_require_sound_graph(grid);
    fuzz_require_sound_demands(grid, b);
  }
  psssp_demands_free(b);
  psssp_graph_free(grid);
}

static psssp_points *points_of(input_source source) {
  psssp_read_options options = fuzz_read_options();
  options.weight = source.size % 5 == 0 ? "2" : NULL;
  psssp_error error;
  psssp_points *points = NULL;
  psssp_status status = points_read(source, &options, &points, &error);
  return fuzz_was_read(status, points, &error) ? points : NULL;
}

static void place_points(const psssp_points *points) {
  psssp_error error;
  graph *g = NULL;
  demands *b = NULL;
  psssp_status status = psssp_points_instance(points, points, NULL, &g, &b, &error);
  if (fuzz_was_read(status, g, &error)) {
    fuzz_require_sound_demands(g, b);
    for (int32_t i = 0; i < g->n * g->space->dimensions; i++) {
      fuzz_require(g->space->coordinate[i] >= 0, "coordinates count from 0");
    }
  }
  psssp_demands_free(b);
  psssp_graph_free(g);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input_source halves[2];
  fuzz_split(data, size, &halves[0], &halves[1]);
  psssp_image *from = image_of(fuzz_source(data, size));
  psssp_image *to = NULL;
  if (from == NULL && halves[1].size > 0) {
    from = image_of(halves[0]);
    to = image_of(halves[1]);
  }
  if (from != NULL) {
    pair_up(from, to != NULL ? to : from, size);
  }
  psssp_image_free(from);
  psssp_image_free(to);
  psssp_points *points = points_of(fuzz_source(data, size));
  if (points != NULL) {
    place_points(points);
  }
  psssp_points_free(points);
  return 0;
}
