/* A k-d tree over some places, each with a value, that finds the least values plus distance.
 *
 * In many dimensions nothing is pruned, and it becomes a scan of vectorised leaves. */
#ifndef PSSSP_FAST_TRANSPORT_TREE_H
#define PSSSP_FAST_TRANSPORT_TREE_H

#include "fast/parallel/vectors.h"
#include "spec/base/memory.h"
#include "spec/graph/space.h"

enum { LEAF_SIZE = 32, MOST_FOUND = 16 };

/* Node i has children 2i and 2i + 1, and the leaves are the last half of the nodes. */
typedef struct place_tree {
  int32_t dimensions;
  int32_t count;
  int32_t leaves;
  int32_t *item; /* as given, but by leaf, so that neighbours in the list lie near each other */
  double *coordinate; /* by leaf, then dimension, then slot */
  double *value;      /* by leaf, then slot; infinite in an empty one */
  double *box;        /* by node, then dimension: the least and the greatest */
  double *least;      /* by node: of its values */
  vector_level vectors;
} place_tree;

/* The coordinates of a place, which on a lattice are by the lower ends of the spacings. */
int32_t place_dimensions(const space *places);
void place_locate(const space *places, int32_t v, double *point);

/* Item i of `items`, which the tree keeps and reorders, lies at place[i]. The values start at 0. If
 * memory runs out the pool fails, and the tree must not be used. */
place_tree tree_build(const space *places, const int32_t *place, int32_t *items, int32_t count,
                      pool *arrays);

/* Item i gets `sign` times value[i]. */
void tree_set_values(const place_tree *tree, const int64_t *value, double sign);

typedef struct nearest {
  int count; /* how many to find; those not found are left as they were */
  int32_t item[MOST_FOUND];
  double total[MOST_FOUND]; /* ascending; start them at the most that is of interest */
} nearest;

void tree_search(const place_tree *tree, const double *point, nearest *found);

#endif
