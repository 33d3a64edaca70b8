/* Arrowheads, colour scales and legends. Sizes are in pixels. */
#include "cli/picture/marks.h"

#include <stdio.h>

double range_share(range values, double value) {
  double width = values.most / 2 - values.least / 2; /* halved, lest it overflow */
  return width > 0 ? (value / 2 - values.least / 2) / width : 0.5;
}

void draw_arrowhead(canvas *page, point tail, point tip, double length, double width, colour ink) {
  double scale = length / hypot(tip.x - tail.x, tip.y - tail.y);
  point back = {(tail.x - tip.x) * scale, (tail.y - tip.y) * scale};
  for (int side = -1; side <= 1; side += 2) {
    point end = {tip.x + 0.85 * back.x + 0.5 * side * back.y,
                 tip.y + 0.85 * back.y - 0.5 * side * back.x};
    page->line(page, tip, end, width, ink);
  }
}

static void draw_number(canvas *page, point at, alignment align, double value) {
  char text[32];
  snprintf(text, sizeof text, fabs(value) >= 1e3 && fabs(value) < 1e9 ? "%.0f" : "%.4g", value);
  page->text(page, at, align, text);
}

void draw_potential_legend(canvas *page, point at, const char *title, range values) {
  enum { STEPS = 80, STEP_WIDTH = 5, BAR_HEIGHT = 12 };
  for (int step = 0; step < STEPS; step++) {
    page->box(
        page,
        (point){at.x + step * STEP_WIDTH, at.y - (double)TEXT_HEIGHT - 4 - (double)BAR_HEIGHT},
        (point){STEP_WIDTH, BAR_HEIGHT}, colour_of_potential(step / ((double)STEPS - 1.0)));
  }
  double width = STEPS * STEP_WIDTH;
  draw_number(page, at, ALIGN_LEFT, values.least);
  page->text(page, (point){at.x + width / 2, at.y}, ALIGN_CENTRE, title);
  draw_number(page, (point){at.x + width, at.y}, ALIGN_RIGHT, values.most);
}

void draw_flow_legend(canvas *page, point at) {
  double baseline = at.y - 10;
  double middle = baseline - 5;
  page->disc(page, (point){at.x + 8, middle}, 8, SENDS);
  page->text(page, (point){at.x + 24, baseline}, ALIGN_LEFT, "sends");
  page->disc(page, (point){at.x + 128, middle}, 8, RECEIVES);
  page->text(page, (point){at.x + 144, baseline}, ALIGN_LEFT, "receives");
  point tail = {at.x + 265, middle};
  point tip = {at.x + 295, middle};
  page->line(page, tail, tip, 2, INK);
  draw_arrowhead(page, tail, tip, 8, 2, INK);
  page->text(page, (point){at.x + 306, baseline}, ALIGN_LEFT, "flow");
}
