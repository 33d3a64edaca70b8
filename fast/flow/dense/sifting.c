/* One basis of the simplex lasts throughout. Each turn drops its slackest chords, adds the sieve's
 * violated picks, and pivots for a while. It ends when the sieve has found no violation in any arc.
 */
#include "fast/flow/dense/sifting.h"

#include "fast/flow/dense/shipment.h"
#include "fast/flow/exact/simplex.h"
#include "fast/flow/ranking.h"
#include "fast/parallel/blocks.h"
#include "fast/paths/paths.h"

#include <stdlib.h>

enum { KEPT_CHORDS = 2, STEPS_A_TURN = 100 }; /* both for each vertex */

typedef struct sifting {
  basis forest;
  candidates list;
  sieve arcs;
  int64_t *potential; /* by vertex */
} sifting;

/* False if it passes the limit, as only infinite arcs in the forest can make it. No branch is long
 * enough to wrap round from within the limit to within it. */
static bool read_potential(sifting *s, int64_t limit) {
  bool within = true;
  for (int32_t i = STAR_CENTRE + 1; i < s->forest.n; i++) {
    int64_t level = s->potential[s->forest.vertex[i]] = (int64_t)s->forest.potential[i];
    within &= level >= -limit && level <= limit;
  }
  return within;
}

/* An arc of the star goes for good once it has left the forest. */
static void drop_slack_chords(sifting *s) {
  basis *forest = &s->forest;
  for (int32_t c = 0; c < forest->chord_count; c++) {
    const chord *edge = &forest->chords[c];
    int64_t rise =
        (int64_t)forest->potential[edge->end[1]] - (int64_t)forest->potential[edge->end[0]];
    int64_t slack = lesser(edge->weight - rise, forest->chord_other[c] + rise);
    s->list.rank[c] = rank_of(slack > 0 ? 1 / (float)slack : 2);
  }
  rank_order(s->list.rank, forest->chord_count, s->list.order);
  for (int64_t i = (int64_t)KEPT_CHORDS * forest->n; i < forest->chord_count; i++) {
    forest->chords[s->list.order[i]].end[0] = STAR_CENTRE;
  }
  int32_t kept = 0;
  for (int32_t c = 0; c < forest->chord_count; c++) {
    chord edge = forest->chords[kept] = forest->chords[c];
    forest->chord_other[kept] = forest->chord_other[c];
    kept += edge.end[0] != STAR_CENTRE && edge.end[1] != STAR_CENTRE;
  }
  forest->chord_count = kept;
}

/* False if there is none. */
static bool add_violated_picks(sifting *s) {
  basis *forest = &s->forest;
  const int32_t *node = basis_nodes_by_vertex(forest);
  int32_t before = forest->chord_count;
  for (const pick *arc = s->arcs.picks; arc < s->arcs.picks + s->arcs.pick_count; arc++) {
    forest->chords[forest->chord_count] = (chord){{node[arc->tail], node[arc->head]}, arc->weight};
    forest->chord_other[forest->chord_count] = BARRED;
    forest->chord_count += s->potential[arc->head] - s->potential[arc->tail] > arc->weight;
  }
  return forest->chord_count > before;
}

static psssp_status sift(sifting *s, context *run) {
  ship_greedily(&s->arcs, &s->forest, s->potential);
  for (int64_t turn = 0, clean = 0; clean < SIEVE_TURNS; turn++) {
    if (clean == 0 && !read_potential(s, BARRED)) {
      return PSSSP_INFEASIBLE;
    }
    if (context_should_stop(run)) {
      return PSSSP_STOPPED;
    }
    sieve_pick(&s->arcs, s->potential, turn, run);
    if (clean == 0) {
      drop_slack_chords(s);
    }
    clean = add_violated_picks(s) ? 0 : clean + 1;
    if (clean == 0) {
      simplex_advance(&s->forest, &s->list, (int64_t)STEPS_A_TURN * s->forest.n);
    }
  }
  return read_potential(s, LENGTH_LIMIT) ? PSSSP_OK : PSSSP_INFEASIBLE;
}

/* False if some passes through the centre, or takes a way that it may not. */
static bool read_flow(const basis *forest, const graph *g, int64_t *flow) {
  for (int32_t i = STAR_CENTRE + 1; i < forest->n; i++) {
    const branch *b = &forest->node[i];
    if (b->down != 0) {
      int32_t below = forest->vertex[i];
      int32_t above = forest->vertex[b->parent];
      int64_t a = b->down > 0 ? graph_find_edge(g, above, below) : graph_find_edge(g, below, above);
      if (a < 0 || b->weight == BARRED || g->high[a] == LENGTH_INFINITE) {
        return false;
      }
      flow[a] = llabs(b->down);
    }
  }
  return true;
}

static psssp_status solve(sifting *s, int64_t *flow, context *run) {
  const graph *g = s->arcs.g;
  psssp_status status = sift(s, run);
  if (status == PSSSP_INFEASIBLE || !read_flow(&s->forest, g, flow)) {
    return PSSSP_INFEASIBLE;
  }
  if (status == PSSSP_OK) {
    return status;
  }
  for (int32_t v = 0; v < g->n; v++) {
    s->potential[v] = length_clamped(s->potential[v], LENGTH_LIMIT);
  }
  status = paths_lower_once(g, s->potential, run);
  return status == PSSSP_OK ? PSSSP_STOPPED : status;
}

psssp_status flow_sifted(const graph *g, const demands *b, answer *result, context *run) {
  pool scratch = {0};
  sifting s = {.arcs = sieve_new(g, &scratch), .potential = memory_array(g->n, sizeof(int64_t))};
  int64_t chords = KEPT_CHORDS * ((int64_t)g->n + 1) + s.arcs.pick_count;
  s.list = candidates_new(chords, true, &scratch);
  int64_t *flow = memory_zeroed(g->m, sizeof *flow);
  bool enough = basis_plant_star(&s.forest, g->n, b->amount, chords) && !scratch.failed &&
                s.potential != NULL && flow != NULL;
  psssp_status status = enough ? solve(&s, flow, run) : FAIL_NO_MEMORY(run->error);
  if (status == PSSSP_OK || status == PSSSP_STOPPED) {
    result->flow.flow = flow;
    result->flow.potential = s.potential;
  } else {
    memory_free(flow);
    memory_free(s.potential);
  }
  basis_free(&s.forest);
  pool_release(&scratch);
  return status;
}
