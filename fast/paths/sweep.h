/* Stepping rounds for a frontier that covers much of a large graph, as in a small world.
 *
 * There a window misses the cache at every step, and its threads fight over the labels. A sweep
 * scans in the order of the vertices, so the arcs stream in. It looks at no neighbour's label, but
 * posts offers to the one part that owns that label, and a bit for each vertex stops most of them.
 * An offer names its sender, so the parents need no pass of their own. */
#ifndef PSSSP_FAST_PATHS_SWEEP_H
#define PSSSP_FAST_PATHS_SWEEP_H

#include "fast/paths/round.h"

typedef struct sweeper sweeper;

/* Makes every vertex with a finite label pending, in a part for each thread. Unless parent is NULL,
 * it is as parents_below leaves it once nothing is pending, but for a source, which may have
 * NO_VERTEX. Returns NULL if memory ran out. */
sweeper *sweeper_new(const path_layout *arcs, int64_t *label, int32_t *parent, int threads);
void sweeper_free(sweeper *s);

/* One round: scans once each pending vertex whose label is below the threshold. */
round_tally sweeper_run(sweeper *s, int64_t threshold);

bool sweeper_has_pending(const sweeper *s, int32_t v);

#endif
