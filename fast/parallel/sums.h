/* Floating-point sums by trees. No item adds more than FAN_IN terms, and the order of the additions
 * is fixed, so the threads change no bit. */
#ifndef PSSSP_FAST_PARALLEL_SUMS_H
#define PSSSP_FAST_PARALLEL_SUMS_H

#include "fast/parallel/loops.h"

enum { SUM_LAYERS = 6 }; /* FAN_IN to this power is past any count */

/* Run i of a layer adds the terms from start[i] to start[i + 1] - 1. */
typedef struct sum_layer {
  int32_t runs;
  int32_t *start;
  double *sum; /* the terms of the next layer */
} sum_layer;

/* A plan for summing each of some groups. Its last layer has one run for each. */
typedef struct sum_tree {
  const int32_t *item;
  int32_t layers;
  sum_layer layer[SUM_LAYERS];
} sum_tree;

/* The groups must outlive the result, and their items may change meanwhile. */
sum_tree sum_tree_of(groups terms, int32_t count, pool *arrays, const context *run);

/* Sets sum[k] to base[k], or 0 for a NULL base, plus factor times the values of group k's items. */
void sum_groups(const sum_tree *tree, const double *value, double factor, const double *base,
                double *sum, const context *run);

/* Adds up `count` rows of `width` values, into the first row. */
void sum_into_first(double *rows, int32_t count, int32_t width, const context *run);

#endif
