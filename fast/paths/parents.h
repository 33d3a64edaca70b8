/* Parents from final labels, by a rule that looks at nothing else, so that the tree does not
 * depend on the order in which the labels were found. */
#ifndef PSSSP_FAST_PATHS_PARENTS_H
#define PSSSP_FAST_PATHS_PARENTS_H

#include "fast/paths/layout.h"

#define PARENT_UNDECIDED (-2)

/* Gives each vertex its first neighbour across a tight edge of positive weight, and NO_VERTEX if
 * its label is infinite. The others become PARENT_UNDECIDED. */
void parents_below(const path_layout *arcs, const int64_t *label, int32_t *parent, int threads);

/* Once the caller has set the roots to NO_VERTEX, hangs the undecided vertices from decided ones
 * of the same label, so that zero weights make no cycle. False if memory ran out. */
bool parents_level(const path_layout *arcs, const int64_t *label, int32_t *parent);

#endif
