/* From the ids in the user's files to the numbers of the vertices.
 *
 * Each rank keeps the entries for one range of ids, in the order of docs/formats.md. The numbers
 * say which rank owns a vertex, and follow the ids until a partitioner changes them. */
#ifndef PSSSP_MPI_SHARE_DIRECTORY_H
#define PSSSP_MPI_SHARE_DIRECTORY_H

#include "mpi/records.h"
#include "spec/numbers/decimal.h"

/* Stands for the vertex that a price adds, which comes last. No file may use it. */
#define HUB_ID INT64_MAX

/* An edge with its weight or its flow. The ends are ids at first, and then numbers. */
typedef struct listed_edge {
  int64_t end[2];
  decimal value;
  bool reversed; /* the ends were exchanged, to put the lesser first */
} listed_edge;

typedef struct directory {
  int64_t least; /* of all ids but the hub's */
  int64_t most;
  int32_t count; /* of this rank's entries */
  int64_t *id;
  PetscInt *number;
  PetscLayout layout; /* of the numbers */
  bool plain;         /* every number is its id less the least */
} directory;

/* Takes the range of ids from the edges. Then directory_fill enters the ids that they have or, if
 * edges is NULL, all in the range. It is false if they are more than `limit`. */
directory directory_spanning(const records *edges);
bool directory_fill(directory *d, const records *edges, int64_t limit);
void directory_free(directory *d);

/* Makes this rank the owner of so many numbers, which follow those of the ranks before it. */
void directory_lay_out(directory *d, PetscInt owned);

/* Gives the last rank one more entry and one more number, once the owners are chosen. */
void directory_add_hub(directory *d);

/* Not collective. The rank that keeps an id, for a record that starts with one, and the entry
 * there, or -1. */
int directory_keeper(const void *record, const void *d);
int32_t directory_find(const directory *d, int64_t id);

/* Not collective. Where the range of ids that a rank keeps starts, and that of the one before ends.
 */
int64_t directory_first_id(const directory *d, int rank);

/* Puts the lesser end of each edge first, and the edges in order at the keepers of those ends. */
void edges_to_keepers(const directory *d, records *edges);

/* Replaces ids by numbers. False if one has no entry. The edges may change ranks. */
bool edges_number(const directory *d, records *edges);

/* As edges_to_keepers, for numbered edges and the owners of their lesser ends. */
void edges_to_owners(const directory *d, records *edges);

/* Orders records by the one or two 64-bit integers that they start with. */
int order_by_one(const void *a, const void *b);
int order_by_two(const void *a, const void *b);

/* Not collective. Sorts a list of 64-bit integers and drops repeats; finds one there, or gives -1.
 */
void keys_sort(records *keys);
int32_t keys_find(const int64_t *keys, int64_t count, int64_t key);

/* The rank that owns a number, for a record that starts with one. */
int number_owner(const void *record, const void *layout);

#endif
