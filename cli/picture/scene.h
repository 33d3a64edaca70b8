/* An answer laid out on a page: as a pair of images, as points in the plane or as a graph. */
#ifndef PSSSP_CLI_PICTURE_SCENE_H
#define PSSSP_CLI_PICTURE_SCENE_H

#include "cli/picture/marks.h"
#include "spec/answer/answer.h"
#include "spec/base/memory.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"
#include "spec/graph/space.h"

typedef struct scene {
  const graph *g;
  const demands *b; /* NULL for shortest paths */
  const answer *found;
  int32_t target;
  const double *x; /* by vertex; NaN where unknown */
  const double *y;
  const double *potential; /* by vertex, in the user's units; infinite where unreachable */
  pool *scratch;           /* a drawing gives up once this has failed */
} scene;

point image_scene_size(const scene *shown);
void image_scene_draw(const scene *shown, canvas *page);

point point_scene_size(const scene *shown);
void point_scene_draw(const scene *shown, canvas *page);

point graph_scene_size(const scene *shown);
void graph_scene_draw(const scene *shown, canvas *page);

#endif
