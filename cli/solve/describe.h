/* The facts and the summary of a problem and its answer. */
#ifndef PSSSP_CLI_SOLVE_DESCRIBE_H
#define PSSSP_CLI_SOLVE_DESCRIBE_H

#include "cli/common/problem.h"
#include "cli/common/report.h"

/* The counts of vertices and edges. */
void describe_graph(report *said, const psssp_graph *g);

/* The same for a graph that is to be solved on, with the ways in which the files were changed. */
void describe_instance(report *said, const psssp_graph *g, uint32_t departures);

void describe_problem(report *said, const problem *given);
void describe_answer(report *said, const problem *given, const psssp_answer *found);

#endif
