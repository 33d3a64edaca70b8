/* Generated instances for tests. A request that fails, fails the test. */
#ifndef PSSSP_TESTS_SUPPORT_GENERATED_H
#define PSSSP_TESTS_SUPPORT_GENERATED_H

#include "cli/generate/generate.h"

graph *generated_graph(const char *family, int32_t vertices, uint64_t seed);
demands *generated_demands(const graph *g, const char *kind, uint64_t seed);

#endif
