/* Each cell's choice of the long edges along which the potential is steepest. */
#ifndef PSSSP_FAST_FLOW_GRID_POLISH_CHORDS_H
#define PSSSP_FAST_FLOW_GRID_POLISH_CHORDS_H

#include "fast/flow/grid/polish/passes.h"

/* Each strand of chords has its own share of the headings. A chord gives way to the steepest of
 * them unless it carries too much. Follows web_measure. False if memory ran out. */
bool chords_choose(const web *w, web_rule rule, const context *run);

#endif
