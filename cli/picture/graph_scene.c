/* A map: the colour of an edge is its potential, and its width the flow on it.
 *
 * A shortest-path tree is drawn as the flow that brings one unit to every vertex. Small graphs
 * also get arrows, marks on the vertices and names. */
#include "cli/picture/scene.h"
#include "spec/graph/names.h"

#include <stdlib.h>

enum { MAP_SIDE = 1400, SMALL_MAP_SIDE = 1000, LEAST_WIDTH = 900, MARGIN = 60 };
enum { NAMED_VERTICES = 150, MARKED_VERTICES = 1200, WIDTHS = 32, SHADES = 64 };

typedef struct map {
  const scene *shown;
  range x;
  range y;
  point size;     /* of the drawing, in pixels */
  double spacing; /* the typical distance between neighbouring vertices, in pixels */
  double *height; /* by vertex; infinite in a component without flow */
  range heights;
} map;

static bool is_placed(const scene *shown, int32_t v) {
  return isfinite(shown->x[v]) && isfinite(shown->y[v]);
}

static map lay_out(const scene *shown) {
  map view = {shown, EMPTY_RANGE, EMPTY_RANGE, .heights = EMPTY_RANGE};
  for (int32_t v = 0; v < shown->g->n; v++) {
    if (is_placed(shown, v)) {
      range_include(&view.x, shown->x[v]);
      range_include(&view.y, shown->y[v]);
    }
  }
  point extent = {view.x.most / 2 - view.x.least / 2, view.y.most / 2 - view.y.least / 2};
  double longest = fmax(extent.x, extent.y);
  double side = shown->g->n <= NAMED_VERTICES ? SMALL_MAP_SIDE : MAP_SIDE;
  if (longest > 0) {
    view.size = (point){round(extent.x / longest * side), round(extent.y / longest * side)};
  }
  view.spacing = side / sqrt(shown->g->n);
  return view;
}

static point page_size(const map *view) {
  return (point){fmax(view->size.x + 2 * MARGIN, LEAST_WIDTH),
                 view->size.y + 2 * MARGIN + (double)LEGEND_HEIGHT};
}

point graph_scene_size(const scene *shown) {
  map view = lay_out(shown);
  return page_size(&view);
}

/* North is up. */
static point position(const map *view, int32_t v) {
  double left = (page_size(view).x - view->size.x) / 2;
  return (point){left + view->size.x * range_share(view->x, view->shown->x[v]),
                 (double)MARGIN + view->size.y * (1 - range_share(view->y, view->shown->y[v]))};
}

/* Each vertex passes its subtree's count to its parent once its own children have. */
static const int64_t *tree_flow(const scene *shown) {
  const graph *g = shown->g;
  const int32_t *parent = shown->found->tree.parent;
  int64_t *flow = pool_zeroed(shown->scratch, g->m, sizeof *flow);
  int32_t *below = pool_zeroed(shown->scratch, g->n, sizeof *below);
  int32_t *waiting = pool_zeroed(shown->scratch, g->n, sizeof *waiting);
  if (shown->scratch->failed) {
    return NULL;
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (parent[v] != NO_VERTEX) {
      waiting[parent[v]]++;
    }
  }
  for (int32_t first = 0; first < g->n; first++) {
    for (int32_t v = first; waiting[v] == 0 && parent[v] != NO_VERTEX; v = parent[v]) {
      int32_t served = below[v] + 1;
      flow[graph_find_edge(g, v, parent[v])] = parent[v] < v ? served : -served;
      below[parent[v]] += served;
      waiting[parent[v]]--;
      waiting[v] = -1;
    }
  }
  return flow;
}

/* A potential is known only up to a constant in each component, so each is drawn from its own
 * least value. Only vertices that flow touches count: elsewhere a potential is free to stray.
 * Fills in each vertex's height above that value, and returns the range of those that count. */
static range measure_heights(const scene *shown, const int64_t *flow, double *height) {
  const graph *g = shown->g;
  const double *potential = shown->potential;
  int32_t *component = pool_array(shown->scratch, g->n, sizeof *component);
  range *values = pool_array(shown->scratch, g->n, sizeof *values);
  range heights = {0, 0};
  if (shown->scratch->failed) {
    return heights;
  }
  for (int32_t c = graph_components(g, true, component) - 1; c >= 0; c--) {
    values[c] = EMPTY_RANGE;
  }
  for (int64_t e = 0; e < g->m; e++) {
    if (flow[e] != 0) {
      range_include(&values[component[g->tail[e]]], potential[g->tail[e]]);
      range_include(&values[component[g->head[e]]], potential[g->head[e]]);
    }
  }
  for (int32_t v = 0; v < g->n; v++) {
    range own = values[component[v]];
    height[v] = potential[v] - own.least;
    heights.most = fmax(heights.most, own.most - own.least);
  }
  return heights;
}

/* Edges are drawn in the order of this, so wide ones lie on top and like ones come together. */
typedef struct stroke {
  int16_t width; /* 0 without flow, else 1 to WIDTHS */
  int16_t shade; /* -1 in a component without flow, else 0 to SHADES */
  int32_t edge;
} stroke;

static int compare_strokes(const void *left, const void *right) {
  const stroke *a = left;
  const stroke *b = right;
  return a->width != b->width   ? a->width - b->width
         : a->shade != b->shade ? a->shade - b->shade
                                : a->edge - b->edge;
}

static int64_t list_strokes(const map *view, const int64_t *flow, stroke *strokes) {
  const scene *shown = view->shown;
  const graph *g = shown->g;
  double most = 1;
  for (int64_t e = 0; e < g->m; e++) {
    most = fmax(most, fabs((double)flow[e]));
  }
  int64_t count = 0;
  for (int32_t e = 0; e < g->m; e++) {
    if (is_placed(shown, g->tail[e]) && is_placed(shown, g->head[e])) {
      double middle = view->height[g->tail[e]] / 2 + view->height[g->head[e]] / 2;
      double share = fmin(fmax(range_share(view->heights, middle), 0), 1);
      strokes[count++] =
          (stroke){(int16_t)ceil((double)WIDTHS * sqrt(fabs((double)flow[e]) / most)),
                   (int16_t)(isfinite(middle) ? lround((double)SHADES * share) : -1), e};
    }
  }
  qsort(strokes, (size_t)count, sizeof *strokes, compare_strokes);
  return count;
}

static double thinnest(const map *view) { return fmin(fmax(view->spacing / 30, 0.45), 1.5); }

static double widest(const map *view) { return fmin(fmax(view->spacing / 4, 5), 12); }

static void draw_edge(canvas *page, const map *view, stroke style, bool forward) {
  const graph *g = view->shown->g;
  point from = position(view, forward ? g->tail[style.edge] : g->head[style.edge]);
  point to = position(view, forward ? g->head[style.edge] : g->tail[style.edge]);
  colour ink = style.shade < 0 ? FAINT : colour_of_potential((double)style.shade / (double)SHADES);
  if (style.width == 0) {
    page->line(page, from, to, thinnest(view), colour_mix(ink, WHITE, 0.65));
    return;
  }
  double width = thinnest(view) + widest(view) * (style.width - 1) / (double)WIDTHS;
  page->line(page, from, to, width, ink);
  double head = 7 + 1.8 * width;
  double length = hypot(to.x - from.x, to.y - from.y);
  if (g->n <= MARKED_VERTICES && length > 2.5 * head) {
    double share = 0.5 + head / 2 / length;
    point tip = {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
    draw_arrowhead(page, from, tip, head, 1 + width / 2.5, ink);
  }
}

static void draw_path(canvas *page, const map *view) {
  const scene *shown = view->shown;
  const int32_t *parent = shown->found->tree.parent;
  for (int32_t v = shown->target; parent[v] != NO_VERTEX; v = parent[v]) {
    if (is_placed(shown, v) && is_placed(shown, parent[v])) {
      page->line(page, position(view, v), position(view, parent[v]), 3, HIGHLIGHT);
    }
  }
}

/* What a vertex receives. In a tree, the sources send and only the target is said to receive. */
static double role(const scene *shown, int32_t v) {
  if (shown->b) {
    return (double)shown->b->amount[v];
  }
  return shown->found->tree.depth[v] == 0 && isfinite(shown->potential[v]) ? -1
                                                                           : v == shown->target;
}

/* Senders and receivers are marked by amount, unless there are so many that marks hide the map.
 * True if they were. */
static bool draw_vertices(canvas *page, const map *view) {
  const scene *shown = view->shown;
  double most = 1;
  int32_t terminals = 0;
  for (int32_t v = 0; v < shown->g->n; v++) {
    most = fmax(most, fabs(role(shown, v)));
    terminals += role(shown, v) != 0;
  }
  if (terminals > MARKED_VERTICES) {
    return false;
  }
  bool small = shown->g->n <= NAMED_VERTICES;
  double largest = fmin(small ? 14 : 9, 150 / sqrt(terminals + 1));
  for (int32_t v = 0; v < shown->g->n; v++) {
    double amount = role(shown, v);
    if (!is_placed(shown, v) || (amount == 0 && !small)) {
      continue;
    }
    point at = position(view, v);
    double radius = largest * (0.3 + 0.7 * sqrt(fabs(amount) / most));
    page->disc(page, at, radius + 1, WHITE);
    page->disc(page, at, radius, amount < 0 ? SENDS : amount > 0 ? RECEIVES : INK);
    if (page->shows_names && (small || terminals <= 10)) {
      char id[VERTEX_ID_SIZE];
      page->text(page, (point){at.x, at.y - radius - 6}, ALIGN_CENTRE,
                 vertex_name(shown->g, v, id).start);
    }
  }
  return true;
}

void graph_scene_draw(const scene *shown, canvas *page) {
  const int64_t *flow = shown->b ? shown->found->flow.flow : tree_flow(shown);
  stroke *strokes = pool_array(shown->scratch, shown->g->m, sizeof *strokes);
  map view = lay_out(shown);
  view.height = pool_array(shown->scratch, shown->g->n, sizeof *view.height);
  view.heights = measure_heights(shown, flow, view.height);
  if (!flow || shown->scratch->failed) {
    return;
  }
  int64_t count = list_strokes(&view, flow, strokes);
  for (int64_t i = 0; i < count; i++) {
    draw_edge(page, &view, strokes[i], flow[strokes[i].edge] > 0);
  }
  if (shown->target != NO_VERTEX) {
    draw_path(page, &view);
  }
  bool marked = draw_vertices(page, &view);
  point size = page_size(&view);
  if (marked && shown->b) {
    draw_flow_legend(page, (point){30, size.y - 20});
  }
  draw_potential_legend(page, (point){size.x - 430, size.y - 20},
                        shown->b ? "potential" : "distance", view.heights);
}
