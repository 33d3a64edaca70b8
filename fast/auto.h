/* --method auto: picks a solver from cheap features of the instance. */
#ifndef PSSSP_FAST_AUTO_H
#define PSSSP_FAST_AUTO_H

#include "spec/answer/engine.h"

psssp_status flow_auto(const graph *g, const demands *b, answer *result, context *run);

#endif
