/* Two panels: the difference of the images with the flow as arrows, and the potential.
 *
 * An optimal flow on a grid is far from unique and jumps from edge to edge, so each arrow shows
 * the sum over a square of pixels. */
#include "cli/picture/scene.h"

enum { PANEL_SIDE = 640, MARGIN = 20, LEAST_COLUMN = 420, ARROW_SPACING = 24, CONTOURS = 20 };

typedef struct panel {
  const scene *shown;
  point corner;
  double zoom; /* page pixels for each image pixel */
  int width;
  int height;
  bool *open; /* under a mask, by pixel: it has an edge to another */
} panel;

static panel first_panel(const scene *shown) {
  const graph *g = shown->g;
  double zoom = (double)PANEL_SIDE / fmax(g->grid_rows, g->grid_columns);
  return (panel){shown,
                 {MARGIN, MARGIN},
                 zoom,
                 (int)fmax(1, round(zoom * g->grid_columns)),
                 (int)fmax(1, round(zoom * g->grid_rows)),
                 NULL};
}

static double column_width(const panel *area) {
  return fmax(area->width, LEAST_COLUMN) + (double)MARGIN;
}

point image_scene_size(const scene *shown) {
  panel area = first_panel(shown);
  return (point){(double)MARGIN + 2 * column_width(&area), MARGIN + area.height + LEGEND_HEIGHT};
}

/* The image pixel under a page pixel, along an axis that has `count` of them. */
static int32_t pixel_under(const panel *area, int position, int32_t count) {
  return (int32_t)fmin(position / area->zoom, count - 1);
}

/* The mean, since a page pixel may cover many of the image's. */
static double demand_under(const panel *area, int x, int y) {
  const graph *g = area->shown->g;
  int more = area->zoom < 1;
  int32_t top = pixel_under(area, y, g->grid_rows);
  int32_t left = pixel_under(area, x, g->grid_columns);
  int32_t bottom = pixel_under(area, y + more, g->grid_rows);
  int32_t right = pixel_under(area, x + more, g->grid_columns);
  double sum = 0;
  for (int32_t row = top; row <= bottom; row++) {
    for (int32_t column = left; column <= right; column++) {
      sum += (double)area->shown->b->amount[row * g->grid_columns + column];
    }
  }
  return sum / ((double)(bottom - top + 1) * (right - left + 1));
}

static bool is_wall(const panel *area, int32_t v) { return area->open != NULL && !area->open[v]; }

static void draw_pixel(canvas *page, const panel *area, int x, int y, colour ink) {
  const graph *g = area->shown->g;
  int32_t v =
      pixel_under(area, y, g->grid_rows) * g->grid_columns + pixel_under(area, x, g->grid_columns);
  ink = is_wall(area, v) ? FAINT : ink;
  page->box(page, (point){area->corner.x + x, area->corner.y + y}, (point){1, 1}, ink);
}

static void draw_demands(canvas *page, const panel *area) {
  range amounts = {0, 0};
  for (int at = 0; at < area->width * area->height; at++) {
    range_include(&amounts, demand_under(area, at % area->width, at / area->width));
  }
  for (int y = 0; y < area->height; y++) {
    for (int x = 0; x < area->width; x++) {
      double amount = demand_under(area, x, y);
      double share = amount == 0 ? 0 : amount / (amount < 0 ? amounts.least : amounts.most);
      draw_pixel(page, area, x, y,
                 colour_mix(WHITE, amount < 0 ? SENDS : RECEIVES, 0.9 * sqrt(share)));
    }
  }
}

/* Between the centres of the four nearest image pixels, so that contours come out smooth. */
static double potential_under(const panel *area, int x, int y) {
  const graph *g = area->shown->g;
  double column = fmin(fmax((x + 0.5) / area->zoom - 0.5, 0), g->grid_columns - 1);
  double row = fmin(fmax((y + 0.5) / area->zoom - 0.5, 0), g->grid_rows - 1);
  const double *above = area->shown->potential + (int64_t)row * g->grid_columns;
  const double *below = area->shown->potential + (int64_t)ceil(row) * g->grid_columns;
  int64_t left = (int64_t)column;
  int64_t right = (int64_t)ceil(column);
  double across = column - floor(column);
  double upper = above[left] + across * (above[right] - above[left]);
  double lower = below[left] + across * (below[right] - below[left]);
  return upper + (row - floor(row)) * (lower - upper);
}

/* The steepest slope, which is the one where flow passes, sets the width of a contour. */
static range draw_potential(canvas *page, const panel *area) {
  range values = EMPTY_RANGE;
  const graph *g = area->shown->g;
  const double *potential = area->shown->potential;
  double steepest = 0;
  for (int32_t v = 0; v < g->grid_rows * g->grid_columns; v++) {
    if (!is_wall(area, v)) {
      range_include(&values, potential[v]);
      bool has_left = v % g->grid_columns > 0 && !is_wall(area, v - 1);
      bool has_above = v >= g->grid_columns && !is_wall(area, v - g->grid_columns);
      steepest = fmax(steepest, has_left ? fabs(potential[v] - potential[v - 1]) : 0);
      steepest =
          fmax(steepest, has_above ? fabs(potential[v] - potential[v - g->grid_columns]) : 0);
    }
  }
  double spacing =
      steepest > 0 ? area->zoom * (values.most - values.least) / steepest / (double)CONTOURS : 0;
  for (int y = 0; y < area->height; y++) {
    for (int x = 0; x < area->width; x++) {
      double share = range_share(values, potential_under(area, x, y));
      double off_contour = spacing * fabs(fmod(share * (double)CONTOURS, 1) - 0.5);
      double shine = spacing > 0 ? 0.45 * fmax(0, 1 - off_contour / 1.5) : 0;
      draw_pixel(page, area, x, y, colour_mix(colour_of_potential(share), WHITE, shine));
    }
  }
  return values;
}

typedef struct squares {
  int32_t side;
  int32_t across;
  point *sum;
} squares;

/* A move counts in the squares along its line. One to or from the outside has no line. */
static void add_move(const graph *g, const squares *grid, int32_t from, int32_t to, double amount) {
  if (from >= g->grid_rows * g->grid_columns || to >= g->grid_rows * g->grid_columns) {
    return;
  }
  int32_t column[] = {from % g->grid_columns, to % g->grid_columns};
  int32_t row[] = {from / g->grid_columns, to / g->grid_columns};
  point move = {column[1] - column[0], row[1] - row[0]};
  int32_t pieces = 1 + (int32_t)(2 * hypot(move.x, move.y) / grid->side);
  for (int32_t i = 0; i <= pieces; i++) {
    int32_t at_row = row[0] + (int32_t)(move.y * i / pieces);
    int32_t at_column = column[0] + (int32_t)(move.x * i / pieces);
    point *square = &grid->sum[at_row / grid->side * grid->across + at_column / grid->side];
    square->x += amount * move.x / (pieces + 1);
    square->y += amount * move.y / (pieces + 1);
  }
}

static void sum_flows(const scene *shown, const squares *grid) {
  const graph *g = shown->g;
  const plan_answer *plan = &shown->found->plan;
  for (int64_t e = 0; e < g->m; e++) {
    add_move(g, grid, g->tail[e], g->head[e], (double)shown->found->flow.flow[e]);
  }
  for (int64_t i = 0; i < plan->count; i++) {
    add_move(g, grid, plan->parcels[i].from, plan->parcels[i].to, (double)plan->parcels[i].amount);
  }
}

static void draw_arrow(canvas *page, point centre, point direction, double share, double room) {
  double length = room * (0.3 + 0.65 * sqrt(share));
  double scale = length / 2 / hypot(direction.x, direction.y);
  point tail = {centre.x - scale * direction.x, centre.y - scale * direction.y};
  point tip = {centre.x + scale * direction.x, centre.y + scale * direction.y};
  double width = 0.6 + 1.8 * sqrt(share);
  page->line(page, tail, tip, width, INK);
  draw_arrowhead(page, tail, tip, fmin(0.35 * length, 12), width, INK);
}

static void draw_flow(canvas *page, const panel *area) {
  const double least_share = 0.01;
  const graph *g = area->shown->g;
  int32_t side = (int32_t)ceil((double)ARROW_SPACING / area->zoom);
  int32_t across = (g->grid_columns + side - 1) / side;
  int32_t count = across * ((g->grid_rows + side - 1) / side);
  point *sum = pool_zeroed(area->shown->scratch, count, sizeof *sum);
  if (!sum) {
    return;
  }
  sum_flows(area->shown, &(squares){side, across, sum});
  double most = 0;
  for (int32_t square = 0; square < count; square++) {
    most = fmax(most, hypot(sum[square].x, sum[square].y));
  }
  double room = side * area->zoom;
  for (int32_t square = 0; square < count; square++) {
    int32_t row = square / across;
    point from = {square % across * room, row * room};
    point centre = {area->corner.x + (from.x + fmin(from.x + room, area->width)) / 2,
                    area->corner.y + (from.y + fmin(from.y + room, area->height)) / 2};
    double size = hypot(sum[square].x, sum[square].y);
    if (size > least_share * most) {
      draw_arrow(page, centre, sum[square], size / most, room);
    }
  }
}

void image_scene_draw(const scene *shown, canvas *page) {
  panel area = first_panel(shown);
  const graph *g = shown->g;
  area.open = g->masked ? pool_zeroed(shown->scratch, g->n, sizeof *area.open) : NULL;
  for (int64_t e = 0; e < g->m && area.open != NULL; e++) {
    if (g->head[e] < g->grid_rows * g->grid_columns) {
      area.open[g->tail[e]] = area.open[g->head[e]] = true;
    }
  }
  double legend_y = MARGIN + area.height + LEGEND_HEIGHT - 12;
  page->box(page, (point){MARGIN - 1, MARGIN - 1}, (point){area.width + 2, area.height + 2}, FAINT);
  draw_demands(page, &area);
  draw_flow(page, &area);
  draw_flow_legend(page, (point){area.corner.x, legend_y});
  area.corner.x += column_width(&area);
  range values = draw_potential(page, &area);
  draw_potential_legend(page, (point){area.corner.x, legend_y}, "potential", values);
}
