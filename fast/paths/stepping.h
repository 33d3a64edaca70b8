/* The search behind paths.h: rounds of windows over the labels, alone or in a team. */
#ifndef PSSSP_FAST_PATHS_STEPPING_H
#define PSSSP_FAST_PATHS_STEPPING_H

#include "fast/paths/layout.h"

enum { STEPPING_MOST_THREADS = 64 };

/* Lowers the labels as paths_lower_labels does, on at most so many threads. Unless seeds is NULL,
 * it lists every vertex with a finite label. Returns the rounds taken, where a vertex that the heap
 * scans counts as one, or 0 if memory ran out. */
int64_t stepping_lower(const path_layout *arcs, int64_t *label, const int32_t *seeds,
                       int32_t seed_count, int threads);

#endif
