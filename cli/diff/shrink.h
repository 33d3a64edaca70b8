/* Shrinking: a failing instance is cut down for as long as it keeps failing. */
#ifndef PSSSP_CLI_DIFF_SHRINK_H
#define PSSSP_CLI_DIFF_SHRINK_H

#include "cli/diff/instance.h"

typedef bool (*instance_test)(void *user, const instance *candidate);

/* Gives an instance that still fails, with exact weights and vertices called 1 to n. Unless time
 * ran out, no single step keeps it failing: dropping a vertex, an edge, a source or a demand,
 * contracting an edge, or making a number smaller.
 * False if even such a plain copy of the original does not fail. */
bool shrink(const instance *original, instance_test fails, void *user, double seconds,
            instance *smallest);

#endif
