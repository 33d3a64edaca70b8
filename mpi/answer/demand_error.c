#include "mpi/answer/demand_error.h"

#include "spec/numbers/decimal_convert.h"

/* How much more, and how much less, the demand as written may be. It is below 2^32. */
static int64_t residue_of(drift_range range) {
  return (range.high > 0 ? (int64_t)range.high : 0) - (range.low < 0 ? range.low : 0);
}

/* A great residue is best left where it is. No two entries have the same claim. */
static int64_t claim_to_be_root(const directory *d, const drift *moved, int32_t entry) {
  return residue_of(moved->range[entry]) * VERTEX_LIMIT + (VERTEX_LIMIT - 1 - d->number[entry]);
}

/* By component, the greatest of the values of its entries on all ranks. The caller frees it. */
static int64_t *greatest_of(const grouping *components, const int64_t *value, int32_t entries) {
  int64_t *greatest = ZEROED(int64_t, components->count);
  for (int32_t i = 0; i < entries; i++) {
    int64_t *most = &greatest[components->of[i]];
    *most = value[i] > *most ? value[i] : *most;
  }
  grouping_join(components, greatest, MPI_MAX);
  return greatest;
}

/* By entry. The caller frees it. */
static int64_t *distances_to_roots(const share *s, const directory *d, const grouping *components,
                                   const drift *moved) {
  int64_t *by_entry = ZEROED(int64_t, d->count);
  for (int32_t i = 0; i < d->count; i++) {
    by_entry[i] = claim_to_be_root(d, moved, i);
  }
  int64_t *best = greatest_of(components, by_entry, d->count);
  for (int32_t i = 0; i < d->count; i++) {
    by_entry[i] = by_entry[i] == best[components->of[i]] ? 0 : LENGTH_INFINITE;
  }
  int64_t *label = ZEROED(int64_t, s->g->n);
  roots_from_leaves(s->entries, MPI_INT64_T, by_entry, label, MPI_REPLACE);
  share_spread(s, MPI_INT64_T, label);
  share_lower_labels(s, s->g->high, label);
  leaves_from_roots(s->entries, MPI_INT64_T, label, by_entry);
  memory_free(label);
  memory_free(best);
  return by_entry;
}

factor share_demand_error(const share *s, const directory *d, const drift *moved) {
  if (moved == NULL) {
    return (factor){0, 0};
  }
  int64_t *distance = distances_to_roots(s, d, &s->components, moved);
  int64_t *radius = greatest_of(&s->components, distance, d->count);
  int128 price = 0;
  for (int32_t i = 0; i < d->count; i++) {
    price += (int128)residue_of(moved->range[i]) * distance[i];
  }
  for (int32_t i = 0; i < moved->imbalance_count; i++) {
    drift_imbalance spare = moved->imbalances[i];
    price += (int128)spare.most * radius[s->components.of[spare.vertex]];
  }
  memory_free(radius);
  memory_free(distance);
  return factor_above(ranks_wide_sum(price), moved->exponent + s->g->exponent);
}
