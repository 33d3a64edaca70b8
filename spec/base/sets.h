/* Disjoint sets in one array, which starts as link[v] = v. A set's root is its least member. */
#ifndef PSSSP_SPEC_BASE_SETS_H
#define PSSSP_SPEC_BASE_SETS_H

#include <stdbool.h>
#include <stdint.h>

static inline int32_t sets_find(int32_t *link, int32_t v) {
  while (link[v] != v) {
    link[v] = link[link[v]];
    v = link[v];
  }
  return v;
}

/* True if u and v were in different sets. */
static inline bool sets_join(int32_t *link, int32_t u, int32_t v) {
  int32_t a = sets_find(link, u);
  int32_t b = sets_find(link, v);
  link[a > b ? a : b] = a > b ? b : a;
  return a != b;
}

/* Replaces the links by set numbers, in order of least member, and returns their count. */
static inline int32_t sets_number(int32_t *link, int32_t n) {
  int32_t count = 0;
  for (int32_t v = 0; v < n; v++) {
    link[v] = link[v] == v ? count++ : link[link[v]];
  }
  return count;
}

#endif
