/* The search behind paths.h: rounds of windows or sweeps over the labels, alone or in a team. */
#ifndef PSSSP_FAST_PATHS_STEPPING_H
#define PSSSP_FAST_PATHS_STEPPING_H

#include "fast/paths/round.h"

/* Lowers the labels as paths_lower_labels does, on at most so many threads. Unless sources is NULL,
 * their labels are 0 and all others infinite. Unless parent is NULL, it is as parents_below leaves
 * it, but at the sources. Returns the rounds taken, where a vertex that the heap scans counts as
 * one, or 0 if memory ran out. */
int64_t stepping_lower(const path_layout *arcs, int64_t *label, int32_t *parent,
                       const int32_t *sources, int32_t source_count, int threads);

#endif
