#include "mpi/share/directory.h"

#include "spec/base/memory.h"

#include <stdlib.h>

int order_by_one(const void *a, const void *b) {
  int64_t left = *(const int64_t *)a;
  int64_t right = *(const int64_t *)b;
  return (left > right) - (left < right);
}

int order_by_two(const void *a, const void *b) {
  int order = order_by_one(a, b);
  return order != 0 ? order : order_by_one((const int64_t *)a + 1, (const int64_t *)b + 1);
}

void keys_sort(records *keys) {
  records_sort(keys, order_by_one);
  int64_t *key = keys->item;
  int64_t kept = 0;
  for (int64_t i = 0; i < keys->count; i++) {
    if (kept == 0 || key[i] != key[kept - 1]) {
      key[kept++] = key[i];
    }
  }
  keys->count = kept;
}

int32_t keys_find(const int64_t *keys, int64_t count, int64_t key) {
  if (count == 0 || key < keys[0] || key > keys[count - 1]) {
    return -1;
  }
  if ((int128)keys[count - 1] - keys[0] == count - 1) {
    return (int32_t)(key - keys[0]);
  }
  const int64_t *found = bsearch(&key, keys, (size_t)count, sizeof key, order_by_one);
  return found == NULL ? -1 : (int32_t)(found - keys);
}

int number_owner(const void *record, const void *layout) {
  PetscMPIInt owner = 0;
  require_petsc(
      PetscLayoutFindOwner((PetscLayout)layout, (PetscInt) * (const int64_t *)record, &owner));
  return owner;
}

static int128 span_of_ids(const directory *d) { return (int128)d->most - d->least + 1; }

int directory_keeper(const void *record, const void *rule) {
  const directory *d = rule;
  int64_t id = *(const int64_t *)record;
  return id < d->least || id > d->most
             ? rank_count() - 1
             : (int)(((int128)id - d->least) * rank_count() / span_of_ids(d));
}

int64_t directory_first_id(const directory *d, int rank) {
  return (int64_t)(d->least + (span_of_ids(d) * rank + rank_count() - 1) / rank_count());
}

int32_t directory_find(const directory *d, int64_t id) { return keys_find(d->id, d->count, id); }

directory directory_spanning(const records *edges) {
  const listed_edge *edge = edges->item;
  int64_t least = INT64_MAX;
  int64_t most = INT64_MIN;
  for (int64_t i = 0; i < 2 * edges->count; i++) {
    int64_t id = edge[i / 2].end[i % 2];
    least = id < least ? id : least;
    most = id > most ? id : most;
  }
  return (directory){.least = ranks_join(least, MPI_MIN), .most = ranks_join(most, MPI_MAX)};
}

static records ids_in_range(const directory *d) {
  records ids = RECORDS(int64_t);
  int64_t end = directory_first_id(d, rank_number() + 1);
  for (int64_t id = directory_first_id(d, rank_number()); id < end; id++) {
    *(int64_t *)records_add(&ids) = id;
  }
  return ids;
}

static records ids_of_edges(const directory *d, const records *edges) {
  records ids = RECORDS(int64_t);
  const listed_edge *edge = edges->item;
  for (int64_t i = 0; i < 2 * edges->count; i++) {
    *(int64_t *)records_add(&ids) = edge[i / 2].end[i % 2];
  }
  keys_sort(&ids);
  ranks_deal(&ids, directory_keeper, d);
  keys_sort(&ids);
  return ids;
}

void directory_lay_out(directory *d, PetscInt owned) {
  require_petsc(PetscLayoutDestroy(&d->layout));
  require_petsc(PetscLayoutCreateFromSizes(PETSC_COMM_WORLD, owned, PETSC_DECIDE, 1, &d->layout));
  d->plain = false;
}

bool directory_fill(directory *d, const records *edges, int64_t limit) {
  if (edges == NULL && span_of_ids(d) > limit) {
    return false;
  }
  records ids = edges == NULL ? ids_in_range(d) : ids_of_edges(d, edges);
  d->count = (int32_t)ids.count;
  d->id = memory_resize(ids.item, ids.count, sizeof *d->id);
  require_memory(d->id != NULL);
  int64_t n = ranks_join(d->count, MPI_SUM);
  if (n > limit) {
    return false;
  }
  directory_lay_out(d, d->count);
  d->plain = n == span_of_ids(d);
  d->number = ZEROED(PetscInt, d->count);
  for (int32_t i = 0; i < d->count; i++) {
    d->number[i] = d->layout->rstart + i;
  }
  return true;
}

void directory_add_hub(directory *d) {
  PetscInt owned = d->layout->n;
  PetscInt hub = d->layout->N;
  if (rank_number() == rank_count() - 1) {
    d->id = memory_resize(d->id, d->count + 1, sizeof *d->id);
    d->number = memory_resize(d->number, d->count + 1, sizeof *d->number);
    require_memory(d->id != NULL && d->number != NULL);
    d->id[d->count] = HUB_ID;
    d->number[d->count++] = hub;
    owned++;
  }
  directory_lay_out(d, owned);
}

void directory_free(directory *d) {
  memory_free(d->id);
  memory_free(d->number);
  require_petsc(PetscLayoutDestroy(&d->layout));
  *d = (directory){0};
}

static void reverse(listed_edge *edge) {
  *edge = (listed_edge){{edge->end[1], edge->end[0]}, edge->value, !edge->reversed};
}

static void deal_by_lesser_end(records *edges, record_owner *owner, const void *rule) {
  listed_edge *edge = edges->item;
  for (int64_t e = 0; e < edges->count; e++) {
    if (edge[e].end[0] > edge[e].end[1]) {
      reverse(&edge[e]);
    }
  }
  ranks_deal(edges, owner, rule);
  records_sort(edges, order_by_two);
}

void edges_to_keepers(const directory *d, records *edges) {
  deal_by_lesser_end(edges, directory_keeper, d);
}

void edges_to_owners(const directory *d, records *edges) {
  deal_by_lesser_end(edges, number_owner, d->layout);
}

/* Each end in turn comes first, visits its keeper, and is numbered there. */
bool edges_number(const directory *d, records *edges) {
  bool known = true;
  for (int pass = 0; pass < 2; pass++) {
    if (!d->plain) {
      ranks_deal(edges, directory_keeper, d);
    }
    listed_edge *edge = edges->item;
    for (int64_t e = 0; e < edges->count; e++) {
      int64_t id = edge[e].end[0];
      int64_t entry = d->plain ? 0 : directory_find(d, id);
      bool found = d->plain ? id >= d->least && id <= d->most : entry >= 0;
      edge[e].end[0] = !found ? 0 : d->plain ? id - d->least : d->number[entry];
      known &= found;
      reverse(&edge[e]);
    }
  }
  return ranks_join(known, MPI_MIN) != 0;
}
