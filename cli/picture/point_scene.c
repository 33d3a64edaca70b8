/* Points in the plane, as large as their masses, and a line for each parcel. */
#include "cli/picture/scene.h"

enum { SIDE = 1000, MARGIN = 40, LEAST_WIDTH = 480, FEW_POINTS = 400 };

/* Coordinates start at 0, so these are the width and height of the cloud. */
static point extent_of(const space *places) {
  point extent = {1, 1};
  for (int64_t v = 0; v < places->places; v++) {
    extent.x = fmax(extent.x, places->coordinate[2 * v]);
    extent.y = fmax(extent.y, places->coordinate[2 * v + 1]);
  }
  return extent;
}

/* North is up. */
static point position(const space *places, point extent, int64_t v) {
  double zoom = (double)SIDE / fmax(extent.x, extent.y);
  return (point){(double)MARGIN + zoom * places->coordinate[2 * v],
                 (double)MARGIN + zoom * (extent.y - places->coordinate[2 * v + 1])};
}

point point_scene_size(const scene *shown) {
  point extent = extent_of(shown->g->space);
  double zoom = (double)SIDE / fmax(extent.x, extent.y);
  return (point){fmax(round(zoom * extent.x) + 2 * MARGIN, LEAST_WIDTH),
                 round(zoom * extent.y) + 2 * MARGIN + (double)LEGEND_HEIGHT};
}

void point_scene_draw(const scene *shown, canvas *page) {
  const space *places = shown->g->space;
  const plan_answer *plan = &shown->found->plan;
  point extent = extent_of(places);
  double largest = 1;
  for (int32_t v = 0; v < places->places; v++) {
    largest = fmax(largest, fabs((double)shown->b->amount[v]));
  }
  double heaviest = largest * pow(10, shown->b->exponent - shown->found->flow.mass_exponent);
  double size = fmax(0.2, fmin(1, sqrt((double)FEW_POINTS / places->places)));
  for (int64_t i = 0; i < plan->count; i++) {
    parcel one = plan->parcels[i];
    if (one.from < places->places && one.to < places->places) {
      page->line(page, position(places, extent, one.from), position(places, extent, one.to),
                 2 * size * sqrt((double)one.amount / heaviest), INK);
    }
  }
  for (int32_t v = 0; v < places->places; v++) {
    double amount = (double)shown->b->amount[v];
    page->disc(page, position(places, extent, v), 1 + 6 * size * sqrt(fabs(amount) / largest),
               amount < 0   ? SENDS
               : amount > 0 ? RECEIVES
                            : FAINT);
  }
  draw_flow_legend(page, (point){MARGIN, point_scene_size(shown).y - 12});
}
