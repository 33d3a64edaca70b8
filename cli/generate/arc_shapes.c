/* The shapes whose edges have a direction. */
#include "cli/generate/shapes.h"

static void reverse(sketch *s, int64_t e) {
  int32_t tail = s->tail[e];
  s->tail[e] = s->head[e];
  s->head[e] = tail;
}

void sketch_make_streets(sketch *s) {
  s->directed = true;
  for (int64_t e = 0, edges = s->m; e < edges && !s->failed; e++) {
    int32_t chance = draw_below(&s->random, 10);
    if (chance == 0) {
      reverse(s, e);
    } else if (chance > 1) {
      sketch_join(s, s->head[e], s->tail[e]);
    }
  }
}

/* Neighbouring rows run opposite ways, and so do columns. */
void shape_one_way_grid(sketch *s) {
  shape_grid(s);
  int32_t side = side_for(s->n, false);
  for (int64_t e = 0; e < s->m && !s->failed; e++) {
    bool in_row = s->head[e] / side == s->tail[e] / side;
    if (in_row ? s->tail[e] / side % 2 == 1 : s->tail[e] % side % 2 == 0) {
      reverse(s, e);
    }
  }
}

/* `count` arcs from each of the vertices first to end - 1, to random ones of the `size` at `to`. */
static void scatter(sketch *s, int32_t first, int32_t end, int count, int32_t to, int32_t size) {
  for (int32_t v = first; v < end && size > 0; v++) {
    for (int i = 0; i < count; i++) {
      sketch_join(s, v, to + draw_below(&s->random, size));
    }
  }
}

static void join_cycle(sketch *s, int32_t first, int32_t size) {
  for (int32_t i = 0; i < size; i++) {
    sketch_join(s, first + i, first + (i + 1) % size);
  }
}

void shape_digraph(sketch *s) {
  join_cycle(s, 0, s->n);
  scatter(s, 0, s->n, 7, 0, s->n);
}

static int32_t at_most(int32_t value, int32_t most) { return value < most ? value : most; }

void shape_layered(sketch *s) {
  int32_t width = at_most(4 * side_for(s->n, false), (s->n + 2) / 3);
  for (int32_t next = width; next < s->n; next += width) {
    scatter(s, next - width, next, 4, next, at_most(width, s->n - next));
  }
}

void shape_transport(sketch *s) { scatter(s, 0, s->n / 2, 12, s->n / 2, s->n - s->n / 2); }

/* Each piece is a cycle with chords, and each vertex has an arc to one of the next few pieces. */
void shape_strong_chain(sketch *s) {
  int32_t largest = side_for(s->n, false);
  for (int32_t first = 0; first < s->n;) {
    int32_t size = at_most(1 + draw_below(&s->random, largest), s->n - first);
    int32_t next = first + size;
    join_cycle(s, first, size);
    scatter(s, first, next, 2, first, size);
    scatter(s, first, next, 1, next, at_most(2 * largest, s->n - next));
    first = next;
  }
}
