/* Small instances for the tests of the reference engine, and slow answers to compare with. */
#ifndef PSSSP_TESTS_SUPPORT_REFERENCE_CASES_H
#define PSSSP_TESTS_SUPPORT_REFERENCE_CASES_H

#include "api/solve.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#define LENGTH_OF(array) ((int32_t)(sizeof(array) / sizeof *(array)))

/* Its weight is at least low and at most high, or exactly low if high is 0. */
typedef struct listed_edge {
  int32_t tail;
  int32_t head;
  int64_t low;
  int64_t high;
} listed_edge;

/* The edges must already be in a graph's order. */
graph *graph_as_listed(int32_t n, const listed_edge *edges, int32_t m);

/* NULL weights are the family's own. */
graph *graph_of_family(const char *family, const char *weights, int32_t n, uint64_t seed);

/* Tries the property on every generated family, at 1, 2 and n vertices. */
void for_each_family(int32_t n, void (*property)(const graph *g));

/* Floyd-Warshall on the kept edges, or on all if kept is NULL. n * n entries, for test_free. */
int64_t *all_distances(const graph *g, const uint8_t *kept);

/* The optimum by the reference LP, whose certificate must have a gap of 0. */
double lp_optimum(const graph *g, const int64_t *amount);

/* Options whose run stops at once. */
psssp_options stopping_options(void);

#endif
