#include "mpi/records.h"

#include "spec/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* The samples that place each cut of a sorted list. */
enum { SAMPLES_FOR_EACH_RANK = 32 };

static char *record_at(const records *list, int64_t i) {
  return (char *)list->item + (size_t)i * list->size;
}

void *records_add(records *list) {
  if (list->count == list->capacity) {
    list->capacity += list->capacity / 2 + 16;
    list->item = memory_resize(list->item, list->capacity, list->size);
    require_memory(list->item != NULL && list->count < INT32_MAX);
  }
  return record_at(list, list->count++);
}

void records_sort(records *list, record_order *order) {
  for (int64_t i = 1; i < list->count; i++) {
    if (order(record_at(list, i - 1), record_at(list, i)) > 0) {
      qsort(list->item, (size_t)list->count, list->size, order);
      return;
    }
  }
}

void records_free(records *list) {
  memory_free(list->item);
  *list = (records){.size = list->size};
}

/* A list with room for count[r] records of each rank r, which begin at start[r]. */
static records laid_out(size_t size, const int *count, int *start) {
  int64_t sum = 0;
  for (int r = 0; r < rank_count(); r++) {
    start[r] = (int)sum;
    sum += count[r];
  }
  require_memory(sum <= INT32_MAX);
  return (records){zeroed_array(sum, size), sum, sum, size};
}

static MPI_Datatype type_of(const records *list) {
  MPI_Datatype type = MPI_DATATYPE_NULL;
  MPI_Type_contiguous((int)list->size, MPI_BYTE, &type);
  MPI_Type_commit(&type);
  return type;
}

void ranks_deal(records *list, record_owner *owner, const void *rule) {
  size_t ranks = (size_t)rank_count();
  int *sent = ZEROED(int, 4 * (int64_t)ranks);
  int *sent_start = sent + ranks;
  int *got = sent + 2 * ranks;
  int *got_start = sent + 3 * ranks;
  for (int64_t i = 0; i < list->count; i++) {
    sent[owner(record_at(list, i), rule)]++;
  }
  if (ranks_join(list->count - sent[rank_number()], MPI_SUM) > 0) {
    records outgoing = laid_out(list->size, sent, sent_start);
    for (int64_t i = 0; i < list->count; i++) {
      int r = owner(record_at(list, i), rule);
      memcpy(record_at(&outgoing, sent_start[r] + got[r]++), record_at(list, i), list->size);
    }
    records_free(list);
    MPI_Alltoall(sent, 1, MPI_INT, got, 1, MPI_INT, MPI_COMM_WORLD);
    *list = laid_out(list->size, got, got_start);
    MPI_Datatype type = type_of(list);
    MPI_Alltoallv(outgoing.item, sent, sent_start, type, list->item, got, got_start, type,
                  MPI_COMM_WORLD);
    MPI_Type_free(&type);
    records_free(&outgoing);
  }
  memory_free(sent);
}

void ranks_pool(records *list) {
  int *count = ZEROED(int, 2 * (int64_t)rank_count());
  int *start = count + rank_count();
  int own = (int)list->count;
  MPI_Allgather(&own, 1, MPI_INT, count, 1, MPI_INT, MPI_COMM_WORLD);
  records all = laid_out(list->size, count, start);
  MPI_Datatype type = type_of(list);
  MPI_Allgatherv(list->item, own, type, all.item, count, start, type, MPI_COMM_WORLD);
  MPI_Type_free(&type);
  memory_free(count);
  records_free(list);
  *list = all;
}

typedef struct ruler {
  records samples; /* in order */
  record_order *order;
} ruler;

static int place_on_ruler(const void *record, const void *rule) {
  const ruler *by = rule;
  int64_t below = 0;
  for (int64_t end = by->samples.count; below < end;) {
    int64_t middle = below + (end - below) / 2;
    bool passed = by->order(record_at(&by->samples, middle), record) < 0;
    below = passed ? middle + 1 : below;
    end = passed ? end : middle;
  }
  return (int)(below * rank_count() / (by->samples.count + 1));
}

void ranks_sort(records *list, record_order *order) {
  records_sort(list, order);
  ruler by = {{.size = list->size}, order};
  int64_t stride = 1 + ranks_join(list->count, MPI_SUM) / rank_count() / SAMPLES_FOR_EACH_RANK;
  for (int64_t i = (int64_t)(ranks_sum_before(list->count) % stride); i < list->count;
       i += stride) {
    memcpy(records_add(&by.samples), record_at(list, i), list->size);
  }
  ranks_pool(&by.samples);
  records_sort(&by.samples, order);
  ranks_deal(list, place_on_ruler, &by);
  records_sort(list, order);
  records_free(&by.samples);
}
