/* The places that send or receive, and the searches among them that build a sparse graph. */
#ifndef PSSSP_FAST_TRANSPORT_TERMINALS_H
#define PSSSP_FAST_TRANSPORT_TERMINALS_H

#include "fast/transport/best.h"
#include "fast/transport/tree.h"

enum { SENDERS, RECEIVERS };

/* Terminals are numbered so that neighbours lie near each other. An unbalanced instance's last
 * vertex is the one after them. */
typedef struct terminal_set {
  const transport *t;
  int32_t count;
  int32_t *place;
  place_tree side[2];
  double *points; /* room for one on each thread */
  pool arrays;
} terminal_set;

/* Start from {0}. */
typedef struct pair_list {
  int32_t *tail;
  int32_t *head;
  int64_t count;
  int64_t room;
} pair_list;

/* False if memory ran out. */
bool pairs_reserve(pair_list *pairs, int64_t more);

/* Finds the terminals, and lists the pairs that a connected graph of near neighbours starts with.
 * False if memory ran out; release set->arrays either way. */
bool terminals_start(const transport *t, terminal_set *set, pair_list *pairs);

/* For each terminal of a side, finds the one of the other side that binds its potential most.
 * Sets `bound` to the farthest that the potential may go that way, which for a receiver is up, but
 * no farther than `ceiling` if that is not NULL. Sets `partner`, to NO_VERTEX if the ceiling binds.
 */
void terminals_price(const terminal_set *set, int side, const int64_t *potential,
                     const int64_t *ceiling, int64_t *bound, int32_t *partner);

#endif
