#include "fast/transport/tree.h"

#include <math.h>

int32_t place_dimensions(const space *places) {
  return places->coordinate != NULL ? places->dimensions : AXES - (places->cells.size[0] == 1);
}

static double coordinate_of(const space *places, int32_t v, int32_t i) {
  if (places->coordinate != NULL) {
    return places->coordinate[(int64_t)v * places->dimensions + i];
  }
  const lattice_shape *cells = &places->cells;
  int32_t cell = i == 0 ? v : v / cells->size[2] / (i == 1 ? 1 : cells->size[1]);
  return (double)(cell % cells->size[2 - i] * cells->low[2 - i]);
}

void place_locate(const space *places, int32_t v, double *point) {
  for (int32_t i = 0; i < place_dimensions(places); i++) {
    point[i] = coordinate_of(places, v, i);
  }
}

static double *box_of(const place_tree *tree, int64_t node) {
  return tree->box + 2 * node * tree->dimensions;
}

static int32_t leaf_start(const place_tree *tree, int64_t leaf) {
  return (int32_t)(leaf * tree->count / tree->leaves);
}

/* Hoare's selection: afterwards no key before `middle` is above one from there on. */
static void split_at(int32_t *item, double *key, int32_t first, int32_t end, int32_t middle) {
  for (int32_t low = first, high = end - 1; low < high;) {
    double pivot = key[middle];
    int32_t i = low;
    int32_t j = high;
    while (i <= j) {
      while (key[i] < pivot) {
        i++;
      }
      while (key[j] > pivot) {
        j--;
      }
      if (i <= j) {
        double moved_key = key[i];
        int32_t moved = item[i];
        key[i] = key[j];
        item[i++] = item[j];
        key[j] = moved_key;
        item[j--] = moved;
      }
    }
    low = j < middle ? i : low;
    high = middle < i ? j : high;
  }
}

/* Fills in the node's box, and returns the dimension in which it is widest. */
static int32_t enclose(const place_tree *tree, const space *places, const int32_t *place,
                       int32_t node, int32_t first, int32_t end) {
  double *box = box_of(tree, node);
  int32_t widest = 0;
  for (int64_t d = 0; d < tree->dimensions; d++) {
    double least = INFINITY;
    double most = -INFINITY;
    for (int32_t i = first; i < end; i++) {
      double x = coordinate_of(places, place[tree->item[i]], (int32_t)d);
      least = x < least ? x : least;
      most = x > most ? x : most;
    }
    box[2 * d] = least;
    box[2 * d + 1] = most;
    widest = most - least > box[2 * (int64_t)widest + 1] - box[2 * (int64_t)widest] ? (int32_t)d
                                                                                    : widest;
  }
  return widest;
}

static void fill_leaf(const place_tree *tree, const space *places, const int32_t *place,
                      int64_t leaf) {
  int32_t first = leaf_start(tree, leaf);
  for (int32_t slot = 0; slot < LEAF_SIZE; slot++) {
    bool used = first + slot < leaf_start(tree, leaf + 1);
    tree->value[leaf * LEAF_SIZE + slot] = used ? 0 : INFINITY;
    for (int32_t d = 0; d < tree->dimensions; d++) {
      tree->coordinate[(leaf * tree->dimensions + d) * LEAF_SIZE + slot] =
          used ? coordinate_of(places, place[tree->item[first + slot]], d) : 0;
    }
  }
}

place_tree tree_build(const space *places, const int32_t *place, int32_t *items, int32_t count,
                      pool *arrays) {
  place_tree tree = {place_dimensions(places), count, 1, items, .vectors = vectors_supported()};
  while ((int64_t)tree.leaves * LEAF_SIZE < count) {
    tree.leaves *= 2;
  }
  int64_t slots = (int64_t)tree.leaves * LEAF_SIZE;
  tree.coordinate = pool_array(arrays, slots * tree.dimensions, sizeof(double));
  tree.value = pool_array(arrays, slots, sizeof(double));
  tree.box = pool_array(arrays, 4 * (int64_t)tree.leaves * tree.dimensions, sizeof(double));
  tree.least = pool_zeroed(arrays, 2 * (int64_t)tree.leaves, sizeof(double));
  double *key = tree.value; /* until the leaves are filled */
  for (int32_t nodes = 1, span = tree.leaves; span > 0 && !arrays->failed; nodes *= 2, span /= 2) {
    for (int32_t node = nodes, leaf = 0; node < 2 * nodes; node++, leaf += span) {
      int32_t first = leaf_start(&tree, leaf);
      int32_t end = leaf_start(&tree, leaf + span);
      int32_t widest = enclose(&tree, places, place, node, first, end);
      for (int32_t i = first; i < end && span > 1; i++) {
        key[i] = coordinate_of(places, place[items[i]], widest);
      }
      if (span > 1) {
        split_at(items, key, first, end, leaf_start(&tree, leaf + span / 2));
      }
    }
  }
  for (int32_t leaf = 0; leaf < tree.leaves && !arrays->failed; leaf++) {
    fill_leaf(&tree, places, place, leaf);
  }
  return tree;
}

void tree_set_values(const place_tree *tree, const int64_t *value, double sign) {
  for (int64_t leaf = 0; leaf < tree->leaves; leaf++) {
    double *slot = tree->value + leaf * LEAF_SIZE;
    double least = INFINITY;
    for (int32_t i = leaf_start(tree, leaf); i < leaf_start(tree, leaf + 1); i++, slot++) {
      *slot = sign * (double)value[tree->item[i]];
      least = *slot < least ? *slot : least;
    }
    tree->least[tree->leaves + leaf] = least;
  }
  for (int64_t node = tree->leaves - 1; node > 0; node--) {
    tree->least[node] = fmin(tree->least[2 * node], tree->least[2 * node + 1]);
  }
}

VECTOR_BODY double bound_of(const place_tree *tree, int64_t node, const double *point) {
  const double *box = box_of(tree, node);
  double square = 0;
  for (int64_t d = 0; d < tree->dimensions; d++) {
    double outside = box[2 * d] - point[d] > point[d] - box[2 * d + 1] ? box[2 * d] - point[d]
                                                                       : point[d] - box[2 * d + 1];
    square += outside > 0 ? outside * outside : 0;
  }
  return tree->least[node] + sqrt(square);
}

static void keep(nearest *found, int32_t item, double total) {
  int at = found->count - 1;
  for (; at > 0 && total < found->total[at - 1]; at--) {
    found->total[at] = found->total[at - 1];
    found->item[at] = found->item[at - 1];
  }
  found->total[at] = total;
  found->item[at] = item;
}

/* Squares tell whether a leaf has anything to offer, so most leaves cost no root. */
VECTOR_BODY void scan_leaf(const place_tree *tree, int64_t leaf, const double *point,
                           nearest *found) {
  double square[LEAF_SIZE] = {0};
  for (int64_t d = 0; d < tree->dimensions; d++) {
    const double *x = tree->coordinate + (leaf * tree->dimensions + d) * LEAF_SIZE;
#pragma omp simd
    for (int slot = 0; slot < LEAF_SIZE; slot++) {
      square[slot] += (x[slot] - point[d]) * (x[slot] - point[d]);
    }
  }
  const double *value = tree->value + leaf * LEAF_SIZE;
  double worst = found->total[found->count - 1];
  uint64_t promising = 0;
#pragma omp simd reduction(| : promising)
  for (uint64_t slot = 0; slot < LEAF_SIZE; slot++) {
    double room = worst - value[slot];
    promising |= (uint64_t)(square[slot] < room * fabs(room)) << slot;
  }
  for (; promising != 0; promising &= promising - 1) {
    int slot = __builtin_ctzll(promising);
    double total = value[slot] + sqrt(square[slot]);
    if (total < found->total[found->count - 1]) {
      keep(found, tree->item[leaf_start(tree, leaf) + slot], total);
    }
  }
}

VECTOR_BODY void search(const place_tree *tree, const double *point, nearest *found) {
  struct {
    int64_t node;
    double bound;
  } stack[32] = {{1, -INFINITY}};
  for (int depth = 1; depth > 0;) {
    int64_t node = stack[--depth].node;
    if (stack[depth].bound >= found->total[found->count - 1]) {
      continue;
    }
    if (node >= tree->leaves) {
      scan_leaf(tree, node - tree->leaves, point, found);
      continue;
    }
    double bound[2] = {bound_of(tree, 2 * node, point), bound_of(tree, 2 * node + 1, point)};
    for (int side = bound[1] > bound[0], left = 2; left > 0; side ^= 1, left--) {
      stack[depth].node = 2 * node + side;
      stack[depth++].bound = bound[side];
    }
  }
}

FOR_AVX2 static void search_avx2(const place_tree *tree, const double *point, nearest *found) {
  search(tree, point, found);
}

FOR_AVX512 static void search_avx512(const place_tree *tree, const double *point, nearest *found) {
  search(tree, point, found);
}

void tree_search(const place_tree *tree, const double *point, nearest *found) {
  if (tree->vectors == VECTORS_AVX512) {
    search_avx512(tree, point, found);
  } else if (tree->vectors == VECTORS_AVX2) {
    search_avx2(tree, point, found);
  } else {
    search(tree, point, found);
  }
}
