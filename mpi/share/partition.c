#include "mpi/share/partition.h"

#include "spec/base/memory.h"

#include <petscmat.h>

/* Partitioning costs about as much as a solve, so the ids serve unless they cut one edge in this
 * many or give a rank twice its share. A small graph is not worth it at all. */
enum { EDGES_FOR_EACH_CUT = 20, LEAST_SHARE = 1000 };

static bool is_worth_partitioning(const directory *d, const records *edges) {
  const listed_edge *edge = edges->item;
  int64_t cut = 0;
  int here = rank_number();
  for (int64_t e = 0; e < edges->count; e++) {
    cut += directory_keeper(&edge[e].end[1], d) != here;
  }
  int64_t fair = d->layout->N / rank_count();
  return fair >= LEAST_SHARE &&
         (ranks_join(cut, MPI_SUM) * EDGES_FOR_EACH_CUT > ranks_join(edges->count, MPI_SUM) ||
          ranks_join(d->count, MPI_MAX) > 2 * fair);
}

/* Each edge from both of its ends, in even blocks of numbers. */
static Mat adjacency_of(const directory *d, const records *edges, PetscLayout blocks) {
  records numbered = {memory_copy(edges->item, edges->count, edges->size), edges->count,
                      edges->count, edges->size};
  require_memory(numbered.item != NULL);
  edges_number(d, &numbered);
  records pairs = RECORDS(int64_t[2]);
  const listed_edge *edge = numbered.item;
  for (int64_t i = 0; i < 2 * numbered.count; i++) {
    int64_t *pair = records_add(&pairs);
    pair[0] = edge[i / 2].end[i % 2];
    pair[1] = edge[i / 2].end[1 - i % 2];
  }
  records_free(&numbered);
  ranks_deal(&pairs, number_owner, blocks);
  records_sort(&pairs, order_by_two);
  PetscInt *offset = NULL;
  PetscInt *neighbour = NULL;
  require_petsc(PetscCalloc1((size_t)blocks->n + 1, &offset));
  require_petsc(PetscMalloc1((size_t)pairs.count + 1, &neighbour));
  int64_t(*pair)[2] = pairs.item;
  for (int64_t i = 0; i < pairs.count; i++) {
    offset[pair[i][0] - blocks->rstart + 1]++;
    neighbour[i] = (PetscInt)pair[i][1];
  }
  for (PetscInt v = 0; v < blocks->n; v++) {
    offset[v + 1] += offset[v];
  }
  records_free(&pairs);
  Mat adjacency = NULL;
  require_petsc(
      MatCreateMPIAdj(PETSC_COMM_WORLD, blocks->n, blocks->N, offset, neighbour, NULL, &adjacency));
  return adjacency;
}

static IS choose_owners(Mat adjacency) {
  MatPartitioning method = NULL;
  IS owner = NULL;
  require_petsc(MatPartitioningCreate(PETSC_COMM_WORLD, &method));
  require_petsc(MatPartitioningSetAdjacency(method, adjacency));
  require_petsc(MatPartitioningSetType(method, MATPARTITIONINGPTSCOTCH));
  require_petsc(MatPartitioningPTScotchSetStrategy(method, MP_PTSCOTCH_SPEED));
  require_petsc(MatPartitioningSetFromOptions(method));
  require_petsc(MatPartitioningApply(method, &owner));
  require_petsc(MatPartitioningDestroy(&method));
  return owner;
}

static void renumber(directory *d, PetscLayout blocks, IS owner) {
  IS numbering = NULL;
  const PetscInt *number = NULL;
  require_petsc(ISPartitioningToNumbering(owner, &numbering));
  require_petsc(ISGetIndices(numbering, &number));
  PetscSF entries = ranks_point_at(blocks, d->number, d->count);
  leaves_from_roots(entries, MPIU_INT, number, d->number);
  require_petsc(PetscSFDestroy(&entries));
  require_petsc(ISRestoreIndices(numbering, &number));
  require_petsc(ISDestroy(&numbering));

  PetscInt *owned = ZEROED(PetscInt, rank_count());
  require_petsc(ISPartitioningCount(owner, rank_count(), owned));
  directory_lay_out(d, owned[rank_number()]);
  memory_free(owned);
}

void directory_partition(directory *d, const records *edges) {
  if (!is_worth_partitioning(d, edges)) {
    return;
  }
  PetscLayout blocks = NULL;
  require_petsc(
      PetscLayoutCreateFromSizes(PETSC_COMM_WORLD, PETSC_DECIDE, d->layout->N, 1, &blocks));
  Mat adjacency = adjacency_of(d, edges, blocks);
  IS owner = choose_owners(adjacency);
  require_petsc(MatDestroy(&adjacency));
  renumber(d, blocks, owner);
  require_petsc(ISDestroy(&owner));
  require_petsc(PetscLayoutDestroy(&blocks));
}
