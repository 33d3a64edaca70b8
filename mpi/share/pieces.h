/* How the shares hang together.
 *
 * A piece is a component of one rank's local graph. A link joins a piece to another that owns a
 * vertex of which it has a copy. Every rank has the small graph of the links. */
#ifndef PSSSP_MPI_SHARE_PIECES_H
#define PSSSP_MPI_SHARE_PIECES_H

#include "mpi/share/share.h"

typedef struct pieces {
  graph *links;   /* each from the copy's piece, at weight 0; its vertices are the linked pieces */
  int32_t *place; /* by local vertex: its piece in `links`, or -1 if that has no link */
  int32_t *link;  /* by copy */
  PetscInt *root; /* by local vertex: the least number in its component of the whole graph */
} pieces;

pieces pieces_find(const share *s);
void pieces_free(pieces *p);

#endif
