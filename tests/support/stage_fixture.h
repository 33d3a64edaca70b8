/* A graph, a context and a pool, for testing one stage of the paper's algorithm at a time. */
#ifndef PSSSP_TESTS_SUPPORT_STAGE_FIXTURE_H
#define PSSSP_TESTS_SUPPORT_STAGE_FIXTURE_H

#include "api/solve.h"
#include "fast/graph/graphs.h"
#include "fast/graph/search.h"
#include "tests/support/generated.h"
#include "tests/support/test.h"

#define COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof *(array)))

extern const exact_search by_stepping;

/* The context is for --method paper on one thread, and reports to no error. */
typedef struct fixture {
  graph *g;
  context run;
  pool arrays;
} fixture;

fixture fixture_generated(const char *family, int32_t vertices, uint64_t seed);

/* Each edge is {u, v, weight}. */
fixture fixture_listed(int32_t n, const int64_t (*edges)[3], int32_t m);

/* Fails the test if the pool ran out of memory. */
void fixture_free(fixture *f);

/* A zeroed array in the fixture's pool. */
void *fixture_array(fixture *f, int64_t count, size_t size);

/* Distances in any graph by the reference's Dijkstra, from the marked vertices or from one. */
int64_t *distances_from_set(fixture *f, const graph *g, const uint8_t *is_source);
int64_t *distances_from(fixture *f, const graph *g, int32_t source);

/* Marks vertex 0 and about one in `spacing` of the rest. */
uint8_t *random_set(fixture *f, int32_t spacing, uint64_t seed);

bool is_feasible_potential(const graph *g, const int64_t *potential);

/* The optimum by the reference's linear program. */
double optimum_of(const graph *g, const demands *b);

/* Fails the test unless the flow meets the demands exactly. */
void assert_flow_meets(fixture *f, const int64_t *flow, const int64_t *demand);

#endif
