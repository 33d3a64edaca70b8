/* Shortest paths where all weights are equal: breadth first, and from the unreached vertices
 * backwards while the frontier is large, after Beamer, Asanovic and Patterson. */
#ifndef PSSSP_FAST_PATHS_BREADTH_H
#define PSSSP_FAST_PATHS_BREADTH_H

#include "fast/paths/layout.h"

/* The weights must be equal and positive. Labels are 0 at the sources and otherwise infinite. Gives
 * the labels of stepping.h and the parents of parents.h. Returns the rounds taken, or 0 if memory
 * ran out. */
int64_t breadth_search(const path_layout *arcs, const int32_t *sources, int32_t count,
                       int64_t *label, int32_t *parent, int threads);

#endif
