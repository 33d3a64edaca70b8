/* The status of an answer that the checker has accepted. */
#ifndef PSSSP_API_JUDGE_H
#define PSSSP_API_JUDGE_H

#include "api/solve.h"

#define DEFAULT_FLOW_EPS 0.01

/* What is certified decides, whatever the engine believed. `stopped` is whether it gave up. */
psssp_status judge_answer(const job *task, bool stopped);

#endif
