/* Chooses the scene and the canvas. A name without an extension, such as "-", gets a PNG. */
#include "cli/picture/picture.h"

#include "cli/picture/scene.h"

#include <string.h>
#include <strings.h>

static const char *extension(const char *path) {
  const char *dot = strrchr(path, '.');
  return dot && !strchr(dot, '/') ? dot : ".png";
}

static bool is_svg(const char *path) { return strcasecmp(extension(path), ".svg") == 0; }

psssp_status picture_vet(const request *asked, psssp_error *error) {
  bool images = asked->command->id == COMMAND_EMD && !asked->points;
  const char *path = asked->picture;
  if (!path || strcasecmp(extension(path), ".png") == 0 || (is_svg(path) && !images)) {
    return PSSSP_OK;
  }
  return FAIL(error, PSSSP_BAD_INPUT, "%s: the picture of %s", path,
              images          ? "two images is a .png file"
              : asked->points ? "points is a .png or .svg file"
                              : "a graph is a .png or .svg file");
}

static bool has_points(const graph *g) { return g->space != NULL && g->space->coordinate != NULL; }

static bool is_flat(const graph *g) {
  return has_points(g)
             ? g->space->dimensions == 2
             : g->grid_rows == 0 || g->grid_rows * g->grid_columns == g->n - g->unbalanced;
}

/* False if memory ran out. */
static bool draw(const scene *shown, writer *out, bool svg) {
  bool images = shown->g->grid_rows > 0;
  point size = has_points(shown->g) ? point_scene_size(shown)
               : images             ? image_scene_size(shown)
                                    : graph_scene_size(shown);
  canvas *page = (svg ? canvas_svg : canvas_png)(out, (int)size.x, (int)size.y);
  if (!page) {
    return false;
  }
  (has_points(shown->g) ? point_scene_draw
   : images             ? image_scene_draw
                        : graph_scene_draw)(shown, page);
  return page->close(page) && !shown->scratch->failed;
}

psssp_status picture_write(const problem *given, const psssp_answer *found, const char *path,
                           psssp_error *error) {
  const graph *g = given->graph;
  if (!is_flat(g)) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s: a picture shows two dimensions, and no other number",
                path);
  }
  pool scratch = {0};
  double *potential = pool_array(&scratch, g->n, sizeof *potential);
  scene shown = {g, given->demands, found, given->target, given->x, given->y, potential, &scratch};
  psssp_array heights = given->demands ? PSSSP_POTENTIALS : PSSSP_DISTANCES;
  psssp_status status = potential ? psssp_answer_doubles(found, heights, potential, g->n, error)
                                  : FAIL_NO_MEMORY(error);
  writer *out = NULL;
  if (status == PSSSP_OK) {
    status = writer_open(path, &out, error);
  }
  if (status == PSSSP_OK && draw(&shown, out, is_svg(path))) {
    status = writer_commit(out, error);
  } else if (status == PSSSP_OK) {
    writer_discard(out);
    status = FAIL_NO_MEMORY(error);
  }
  pool_release(&scratch);
  return status;
}
