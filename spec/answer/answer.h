/* An answer is its own certificate: integer arrays, their units, and what they claim.
 *
 * An engine fills in the arrays. The claims are measured from them afterwards, and then the
 * kernel checks arrays and claims together. All arrays come from memory.h. */
#ifndef PSSSP_SPEC_ANSWER_ANSWER_H
#define PSSSP_SPEC_ANSWER_ANSWER_H

#include "psssp.h"
#include "spec/answer/plan.h"
#include "spec/answer/settings.h"
#include "spec/numbers/number.h"

#include <stdbool.h>

#define NO_VERTEX (-1)
#define NO_WALK (-1)

/* Walks in the graph, each built from earlier ones, so that long walks share their parts.
 * Walk i runs between from[i] and to[i], and serves in either direction.
 * - If second[i] is NO_WALK, it is the single edge first[i], or, if first[i] is NO_WALK too,
 *   the empty walk at from[i] == to[i].
 * - Otherwise it is walk first[i] followed by walk second[i], both below i. The first has an
 *   end at from[i], the second has an end at to[i], and their other ends meet. */
typedef struct walks {
  int32_t count;
  int32_t capacity;
  int32_t *from;
  int32_t *to;
  int32_t *first;
  int32_t *second;
} walks;

/* PSSSP_KIND_TREE, and with only sources and potential, PSSSP_KIND_POTENTIAL.
 * potential is 0 at the sources and LENGTH_INFINITE where no path leads, as distance is.
 * It may be the same pointer as distance. */
typedef struct tree_answer {
  int32_t source_count;
  int32_t *sources; /* ascending */
  int64_t *distance;
  int32_t *parent; /* NO_VERTEX at sources and where unreachable */
  int32_t *depth;  /* measured from parent */
  int64_t *potential;
  factor gap; /* claim: distance <= (1 + gap) potential at every vertex reached */
} tree_answer;

typedef struct flow_answer {
  int64_t *flow; /* by edge, positive from tail to head, in units of 10^mass_exponent */
  int64_t *potential;
  int32_t mass_exponent;
  total lower; /* claims, in units of 10^(length_exponent + mass_exponent) */
  total upper;
  factor gap;
  bool has_demand_error; /* the checker has found the next, which no certificate states */
  factor demand_error;   /* how far outside the bounds the optimum as written can lie */
} flow_answer;

typedef struct spanner_answer {
  uint8_t *kept;   /* by edge: 1 in the spanner */
  int32_t *detour; /* by edge: a walk between its ends, or NO_WALK if it is kept */
  walks paths;     /* on kept edges alone */
  int64_t size;    /* claims */
  factor stretch;
} spanner_answer;

/* Claims, for u and v in one component: |x_u - x_v|_1 <= expansion * d(u, v), and
 * d(u, v) <= contraction * |x_u - x_v|_1. */
typedef struct embedding_answer {
  int32_t dimensions;
  int64_t *coordinate; /* by vertex, then dimension */
  factor expansion;
  factor contraction;
  bool sampled; /* the contraction is claimed only for the pairs that the checker samples */
} embedding_answer;

/* R in factored form. Rows 0 to n - 1 are the vertices, each its own representative.
 * Vertex v starts 2^mass_bits quanta in its row, and each row passes what it holds, in equal
 * whole shares, to its successors, which are later rows and may repeat. A row with none is a
 * sink, and the two ends of an edge must leave the same mass in every sink.
 * R[x][v] = weight[x] * (quanta of v through x) / 2^mass_bits, where weight[x] is at least the
 * mean length of the walks from x's representative to those of its successors. */
typedef struct routing_answer {
  int32_t rows;
  int32_t mass_bits; /* at most 60 */
  int32_t *representative;
  int64_t *weight;
  int64_t *successor_offset; /* rows + 1 entries */
  int32_t *successor;
  int32_t *successor_walk; /* NO_WALK where the two representatives are one vertex */
  walks paths;
  int64_t nonzeros; /* claims */
  factor kappa;
} routing_answer;

struct psssp_answer {
  psssp_kind kind;
  int32_t n;
  int64_t m;
  int32_t length_exponent; /* the unit of distances, potentials, coordinates and row weights */
  settings settings;
  tree_answer tree;
  flow_answer flow;
  plan_answer plan;
  spanner_answer spanner;
  embedding_answer embedding;
  routing_answer routing;
  uint8_t *cut; /* PSSSP_KIND_CUT, by vertex: 1 in a set of positive demand that no arc enters */
  int64_t iterations;
  bool adopted;    /* it is another solver's answer */
  double rounding; /* then, the most that certifying moved an entry */
  double solve_seconds;
  double check_seconds;
};
typedef struct psssp_answer answer;

/* An answer about g, in g's unit, with no arrays yet. NULL if memory ran out. */
answer *answer_new(psssp_kind kind, const psssp_graph *g);

#define KIND_COUNT (PSSSP_KIND_PLAN + 1)

/* The word for a kind in certificates and messages, such as "tree". */
const char *kind_name(psssp_kind kind);

/* Whether answers of this kind are about demands, and whether they can be about a directed graph.
 */
bool kind_has_demands(psssp_kind kind);
bool kind_allows_direction(psssp_kind kind);

/* Whether they move mass at a cost, and so use the potential and the claims of flow_answer. */
bool kind_has_cost(psssp_kind kind);

/* Fails with `mismatch` unless the answer has g's settings and counts. */
psssp_status answer_match_graph(const answer *result, const psssp_graph *g, psssp_status mismatch,
                                psssp_error *error);

/* Sorts the sources and drops repeats. Returns how many are left. */
int32_t sort_sources(int32_t *sources, int32_t count);

/* Appends a walk and returns its number, or NO_WALK if memory ran out. */
int32_t walks_add(walks *list, int32_t from, int32_t to, int32_t first, int32_t second);
void walks_free(walks *list);

#endif
