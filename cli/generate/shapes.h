/* The shapes of the graph families: which vertices are joined, and where they are drawn. */
#ifndef PSSSP_CLI_GENERATE_SHAPES_H
#define PSSSP_CLI_GENERATE_SHAPES_H

#include "cli/generate/draws.h"

/* A graph in the making. It may hold self-loops and parallel edges. */
typedef struct sketch {
  int32_t n;
  draws random;
  int64_t m;
  int64_t capacity;
  int32_t *tail;
  int32_t *head;
  int32_t *coordinates; /* NULL unless the shape has a drawing */
  bool directed;        /* each edge is an arc from its tail */
  bool failed;          /* memory ran out */
} sketch;

/* Each adds its edges to a sketch with none. */
void shape_grid(sketch *s);
void shape_grid3d(sketch *s);
void shape_geometric(sketch *s);
void shape_power_law(sketch *s);
void shape_kronecker(sketch *s);
void shape_expander(sketch *s);
void shape_tree(sketch *s);
void shape_tree_with_chords(sketch *s);
void shape_path(sketch *s);
void shape_cycle(sketch *s);
void shape_star(sketch *s);
void shape_barbell(sketch *s);
void shape_complete(sketch *s);
void shape_components(sketch *s);
void shape_no_edges(sketch *s);

/* These add arcs. */
void shape_digraph(sketch *s);
void shape_layered(sketch *s);
void shape_transport(sketch *s);
void shape_strong_chain(sketch *s);
void shape_one_way_grid(sketch *s);

/* Turns one edge in five into an arc of either direction, and each other into two arcs. */
void sketch_make_streets(sketch *s);

void sketch_join(sketch *s, int32_t u, int32_t v);

/* The least side of a square, or of a cube, that holds n points. */
int32_t side_for(int32_t n, bool cube);

/* The square of the distance between two vertices in the drawing. */
int64_t sketch_squared_distance(const sketch *s, int32_t u, int32_t v);

#endif
