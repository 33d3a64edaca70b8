/* One rank's share of an instance, and of its answer.
 *
 * Each edge is on one rank. The local graph has the rank's own vertices, and then copies of the
 * others that its edges reach. So the code for one machine runs on it as on any graph. */
#ifndef PSSSP_MPI_SHARE_SHARE_H
#define PSSSP_MPI_SHARE_SHARE_H

#include "mpi/share/directory.h"
#include "mpi/share/grouping.h"
#include "spec/graph/graph.h"
#include "spec/graph/origin.h"

typedef struct share {
  graph *g;
  int32_t owned;
  graph whole;         /* its counts, unit and settings, and no arrays */
  PetscLayout layout;  /* the directory's */
  PetscSF copies;      /* from the copies to the vertices that they stand for */
  PetscSF entries;     /* from the directory's entries to their vertices */
  grouping components; /* of the entries, by their roots */
  int64_t zero_scale;  /* as in a flow_instance */

  /* By local vertex. */
  PetscInt *number;
  PetscInt *root; /* the number of one vertex that stands for its component of the whole graph */
  int64_t *id;
  int64_t *demand; /* 0 at a copy */
  int64_t *potential;

  int64_t *flow;
  int32_t mass_exponent;
} share;

/* Merges the edges, completes the directory, and takes each edge, numbered, to its owner. `counts`
 * receives what was merged. The directory must span the ids, and has all of its range if
 * `declared`. False if there are more than `limit`. */
bool share_divide(directory *d, bool declared, int64_t limit, records *edges, graph_origin *counts);

/* Uses those edges up. A price above 0 joins each vertex to a hub, which is then the last local
 * vertex of every rank that has any. The unit is fine enough for the booster, and `counts` receives
 * what was rounded. */
void share_build(share *s, directory *d, decimal price, records *edges, graph_origin *counts);
void share_free(share *s);

/* The local vertex that is the hub or its copy, or -1. */
static inline int32_t share_hub(const share *s) { return s->whole.unbalanced ? s->g->n - 1 : -1; }

/* For arrays by local vertex: gives each copy the owner's value, or joins the copies' into it. */
void share_spread(const share *s, MPI_Datatype type, void *values);
void share_collect(const share *s, MPI_Datatype type, void *values, MPI_Op op);

/* Lowers each label to the least label[u] + d(u, v) in the whole graph, by g->low or g->high. */
void share_lower_labels(const share *s, const int64_t *weight, int64_t *label);

#endif
