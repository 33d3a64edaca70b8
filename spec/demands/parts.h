/* Demands that are held in parts, each a run of the vertices in their order.
 *
 * The rules run on all parts side by side, and meet in these calls. So they give each part the
 * integers that the whole would get. NULL stands for demands that are in one part. */
#ifndef PSSSP_SPEC_DEMANDS_PARTS_H
#define PSSSP_SPEC_DEMANDS_PARTS_H

#include "spec/numbers/int128.h"

#include <stdbool.h>
#include <stddef.h>

struct account;
struct enclosure;

typedef struct parts {
  int128 (*sum)(int128 own);
  int128 (*sum_before)(int128 own);
  int128 (*greatest)(int128 own);
  /* Gives all parts the value of the first that has one. False if none has. */
  bool (*take_first)(bool has, void *value, size_t size);

  /* The components of the whole graph that this part meets, in the order of their vertices here. */
  int32_t components;
  const int32_t *component; /* by vertex */
  const bool *continued;    /* by component: an earlier part meets it too */

  void *state;
  /* Adds up each component's account, and notes what earlier parts have of its heavier side. */
  void (*join_accounts)(void *state, struct account *by_component);
  /* Adds up the masses, of which each component has one for each side. */
  void (*join_masses)(void *state, struct enclosure *mass);
} parts;

static inline int128 parts_sum(const parts *p, int128 own) { return p == NULL ? own : p->sum(own); }

static inline int128 parts_sum_before(const parts *p, int128 own) {
  return p == NULL ? 0 : p->sum_before(own);
}

static inline int128 parts_greatest(const parts *p, int128 own) {
  return p == NULL ? own : p->greatest(own);
}

static inline int128 parts_least(const parts *p, int128 own) { return -parts_greatest(p, -own); }

static inline bool parts_any(const parts *p, bool own) { return parts_sum(p, own) > 0; }

static inline bool parts_all(const parts *p, bool own) { return !parts_any(p, !own); }

static inline bool parts_take_first(const parts *p, bool has, void *value, size_t size) {
  return p == NULL ? has : p->take_first(has, value, size);
}

/* True in just one of the parts that meet a component. */
static inline bool parts_lead(const parts *p, int32_t c) { return p == NULL || !p->continued[c]; }

#endif
