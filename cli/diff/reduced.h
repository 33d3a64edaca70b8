/* The paper's vertex reduction, held to Dijkstra. Inside the recursion its errors would only
 * blur an embedding a little, where no judge of answers could see them. */
#ifndef PSSSP_CLI_DIFF_REDUCED_H
#define PSSSP_CLI_DIFF_REDUCED_H

#include "cli/diff/exam.h"

/* An exact potential of the core must extend to the exact distances from the sources. */
psssp_status reduced_trial(const exam *e);

#endif
