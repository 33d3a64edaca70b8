/* Every shape takes any number of vertices from 1 up, in time linear in its edges. */
#include "cli/generate/shapes.h"

#include "spec/base/grow.h"

void sketch_join(sketch *s, int32_t u, int32_t v) {
  s->failed = s->failed || !grow_to(&s->tail, &(int64_t){s->capacity}, s->m + 1, sizeof *s->tail) ||
              !grow_to(&s->head, &s->capacity, s->m + 1, sizeof *s->head);
  if (!s->failed) {
    s->tail[s->m] = u;
    s->head[s->m++] = v;
  }
}

static bool start_drawing(sketch *s) {
  s->coordinates = memory_array(s->n, 2 * sizeof *s->coordinates);
  s->failed |= s->coordinates == NULL;
  return !s->failed;
}

static void place(sketch *s, int64_t v, int32_t x, int32_t y) {
  s->coordinates[2 * v] = x;
  s->coordinates[2 * v + 1] = y;
}

int64_t sketch_squared_distance(const sketch *s, int32_t u, int32_t v) {
  const int32_t *p = s->coordinates + 2 * (int64_t)u;
  const int32_t *q = s->coordinates + 2 * (int64_t)v;
  int64_t dx = p[0] - q[0];
  int64_t dy = p[1] - q[1];
  return dx * dx + dy * dy;
}

int32_t side_for(int32_t n, bool cube) {
  int64_t side = 1;
  while (side * side * (cube ? side : 1) < n) {
    side++;
  }
  return (int32_t)side;
}

/* The first n points of a stack of square grids. */
static void join_lattice(sketch *s, int32_t side) {
  int64_t layer = (int64_t)side * side;
  for (int32_t v = 1; v < s->n; v++) {
    if (v % side > 0) {
      sketch_join(s, v - 1, v);
    }
    if (v % layer >= side) {
      sketch_join(s, v - side, v);
    }
    if (v >= layer) {
      sketch_join(s, (int32_t)(v - layer), v);
    }
  }
}

void shape_grid(sketch *s) {
  int32_t side = side_for(s->n, false);
  join_lattice(s, side);
  if (start_drawing(s)) {
    for (int32_t v = 0; v < s->n; v++) {
      place(s, v, v % side, v / side);
    }
  }
}

void shape_grid3d(sketch *s) { join_lattice(s, side_for(s->n, true)); }

/* Points fall in square cells, about 2.6 to a cell, and see as far as a cell is wide. That gives
 * a mean degree of about 8. The points of a cell are the list first[cell], next[...], ... */
enum { CELL_WIDTH = 1000 };

static void join_near_points(sketch *s, int32_t v, int32_t first, const int32_t *next) {
  for (int32_t u = first; u >= 0; u = next[u]) {
    if (sketch_squared_distance(s, u, v) <= (int64_t)CELL_WIDTH * CELL_WIDTH) {
      sketch_join(s, u, v);
    }
  }
}

void shape_geometric(sketch *s) {
  int32_t cells = side_for((int32_t)(s->n * INT64_C(5) / 13), false);
  int32_t stride = cells + 2; /* with an empty border */
  pool scratch = {0};
  int32_t *first = pool_array(&scratch, (int64_t)stride * stride, sizeof *first);
  int32_t *next = pool_array(&scratch, s->n, sizeof *next);
  s->failed |= scratch.failed;
  if (start_drawing(s)) {
    for (int32_t cell = 0; cell < stride * stride; cell++) {
      first[cell] = -1;
    }
    for (int32_t v = 0; v < s->n; v++) {
      int32_t x = draw_below(&s->random, cells * CELL_WIDTH);
      int32_t y = draw_below(&s->random, cells * CELL_WIDTH);
      int32_t cell = (y / CELL_WIDTH + 1) * stride + x / CELL_WIDTH + 1;
      place(s, v, x, y);
      for (int32_t around = 0; around < 9; around++) {
        join_near_points(s, v, first[cell + (around / 3 - 1) * stride + around % 3 - 1], next);
      }
      next[v] = first[cell];
      first[cell] = v;
    }
  }
  pool_release(&scratch);
}

/* Preferential attachment: a random end of a random edge is a vertex drawn by its degree. */
void shape_power_law(sketch *s) {
  enum { EDGES_PER_VERTEX = 4 };
  if (s->n > 1) {
    sketch_join(s, 0, 1);
  }
  for (int32_t v = 2; v < s->n && !s->failed; v++) {
    int64_t ends = 2 * s->m;
    for (int i = 0; i < EDGES_PER_VERTEX; i++) {
      int64_t end = draw_between(&s->random, 0, ends - 1);
      sketch_join(s, end % 2 ? s->head[end / 2] : s->tail[end / 2], v);
    }
  }
}

/* Graph500's initiator (0.57, 0.19, 0.19, 0.05) and edge factor, with shuffled labels. Where n
 * is no power of two, the labels of the next power fold onto 0 to n - 1. */
void shape_kronecker(sketch *s) {
  enum { EDGE_FACTOR = 16, WHOLE = 1 << 16 };
  enum { A = WHOLE * 57 / 100, AB = WHOLE * 76 / 100, ABC = WHOLE * 95 / 100 };
  int32_t *label = memory_array(s->n, sizeof *label);
  if (label == NULL) {
    s->failed = true;
    return;
  }
  draw_permutation(&s->random, s->n, label);
  for (int64_t e = 0; e < (int64_t)EDGE_FACTOR * s->n && !s->failed; e++) {
    int32_t u = 0;
    int32_t v = 0;
    uint64_t bits = 0;
    for (int level = 0; (1 << level) < s->n; level++) {
      bits = level % 4 == 0 ? draw_bits(&s->random) : bits / WHOLE;
      uint64_t chance = bits % WHOLE;
      u = 2 * u + (chance >= AB);
      v = 2 * v + ((chance >= A) ^ (chance >= AB) ^ (chance >= ABC));
    }
    sketch_join(s, label[u % s->n], label[v % s->n]);
  }
  memory_free(label);
}

/* The union of three random cycles through all vertices. */
void shape_expander(sketch *s) {
  int32_t *order = memory_array(s->n, sizeof *order);
  if (order == NULL) {
    s->failed = true;
    return;
  }
  for (int cycle = 0; cycle < 3; cycle++) {
    draw_permutation(&s->random, s->n, order);
    for (int32_t i = 0; i < s->n; i++) {
      sketch_join(s, order[i], order[(i + 1) % s->n]);
    }
  }
  memory_free(order);
}

/* A random tree on `size` vertices from `first` on, and some random chords. */
static void join_tree(sketch *s, int32_t first, int32_t size, int32_t chords) {
  for (int32_t v = 1; v < size; v++) {
    sketch_join(s, first + draw_below(&s->random, v), first + v);
  }
  for (int32_t i = 0; i < chords; i++) {
    int32_t u = draw_below(&s->random, size);
    sketch_join(s, first + u, first + draw_below(&s->random, size));
  }
}

void shape_tree(sketch *s) { join_tree(s, 0, s->n, 0); }

void shape_tree_with_chords(sketch *s) { join_tree(s, 0, s->n, 1 + s->n / 10); }

static void join_path(sketch *s, int32_t first, int32_t last) {
  for (int32_t v = first; v < last; v++) {
    sketch_join(s, v, v + 1);
  }
}

void shape_path(sketch *s) { join_path(s, 0, s->n - 1); }

void shape_cycle(sketch *s) {
  shape_path(s);
  sketch_join(s, 0, s->n - 1);
}

void shape_star(sketch *s) {
  for (int32_t v = 1; v < s->n; v++) {
    sketch_join(s, 0, v);
  }
}

static void join_clique(sketch *s, int32_t first, int32_t size) {
  for (int32_t u = first; u < first + size; u++) {
    for (int32_t v = u + 1; v < first + size; v++) {
      sketch_join(s, u, v);
    }
  }
}

/* Cliques of about 2 sqrt(n) vertices keep the number of edges linear. */
void shape_barbell(sketch *s) {
  int32_t bell = 2 * side_for(s->n, false);
  if (bell > (s->n + 2) / 3) {
    bell = (s->n + 2) / 3;
  }
  join_clique(s, 0, bell);
  join_path(s, bell - 1, s->n - bell);
  join_clique(s, s->n - bell, bell);
}

void shape_complete(sketch *s) { join_clique(s, 0, s->n); }

/* Half of the pieces are tiny, lone vertices among them. The rest have up to sqrt(n) vertices. */
void shape_components(sketch *s) {
  int32_t largest = side_for(s->n, false);
  for (int32_t first = 0; first < s->n;) {
    int32_t size = 1 + draw_below(&s->random, draw_below(&s->random, 2) ? largest : 3);
    if (size > s->n - first) {
      size = s->n - first;
    }
    join_tree(s, first, size, size / 2);
    first += size;
  }
}

void shape_no_edges(sketch *s) { (void)s; }
