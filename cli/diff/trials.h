/* A trial is one solver, run in one way, and judged. Its name is PROBLEM/SOLVER. */
#ifndef PSSSP_CLI_DIFF_TRIALS_H
#define PSSSP_CLI_DIFF_TRIALS_H

#include "cli/diff/exam.h"

typedef enum trial_solver {
  BY_REFERENCE,
  BY_REFERENCE_MWU,
  BY_AUTO,
  BY_PREPARED, /* on the layout of psssp_graph_prepare */
  BY_BOOSTER,  /* even where auto would choose an exact method */
  BY_SIFTED,   /* on any digraph, however sparse */
  BY_WARM,     /* from the answer to other demands */
  BY_STOPPED,  /* stopped early, when any gap will do */
  BY_REDUCED,  /* through the vertex reduction alone */
  BY_PAPER,
  BY_MWU,
  BY_COMMAND,
  BY_WRITTEN, /* from the text of demands that no unit holds */
  BY_REGION,
  BY_TABLE,
  BY_PAIRS,
  BY_CURVATURE,
  BY_PLAN
} trial_solver;

typedef struct trial {
  const char *name;
  psssp_kind kind;
  trial_solver solver;
  double least_eps;        /* 0: exact; else a case's eps is raised to this */
  int32_t one_in;          /* a slow trial takes one generated case in so many */
  int64_t generated_edges; /* and no generated graph with more edges */
  int64_t own_edges;       /* nor a user's graph with more, unless it is asked for by name */
} trial;

enum { TRIAL_COUNT = 31 };
extern const trial trials[TRIAL_COUNT];

/* Whether it serves directed graphs too. */
bool trial_takes_arcs(const trial *t);

/* PSSSP_REJECTED if the solver fails it. */
psssp_status trial_run(const trial *t, exam *e);

#endif
