/* Lists of records of one size, and the ways in which they move between the ranks. */
#ifndef PSSSP_MPI_RECORDS_H
#define PSSSP_MPI_RECORDS_H

#include "mpi/ranks.h"

/* A growing array. Start from RECORDS(type). */
typedef struct records {
  void *item;
  int64_t count;
  int64_t capacity;
  size_t size;
} records;
#define RECORDS(type) ((records){.size = sizeof(type)})

typedef int record_order(const void *a, const void *b);

/* Not collective. The first returns the place of the new record. */
void *records_add(records *list);
void records_sort(records *list, record_order *order);
void records_free(records *list);

/* Sends each record to the rank that `owner` names. They arrive in the order of their senders. */
typedef int record_owner(const void *record, const void *rule);
void ranks_deal(records *list, record_owner *owner, const void *rule);

/* Gives every rank the records of all. */
void ranks_pool(records *list);

/* Sorts the records of all ranks as one list, which is cut into about even runs between unequal
 * records. */
void ranks_sort(records *list, record_order *order);

#endif
