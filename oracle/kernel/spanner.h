/* Spanners: a subgraph, its size, and a short detour for each edge that it drops. */
#ifndef PSSSP_KERNEL_SPANNER_H
#define PSSSP_KERNEL_SPANNER_H

#include "oracle/kernel/walks.h"
#include "oracle/kernel/wide.h"
#include "spec/acsl/stretch.acsl"

/*@ predicate ReadableSpanner(graph *g, spanner_answer *h) =
      ReadableGraph(g) && \valid_read(h) && ReadableWalks(&h->paths) &&
      \valid_read(h->kept + (0 .. g->m - 1)) && \valid_read(h->detour + (0 .. g->m - 1));

    predicate Spanned(graph *g, spanner_answer *h, ratio stretch, integer e) =
      h->kept[e] != 0 ? Within(1, stretch, 1)
                      : WalkJoins(&h->paths, h->detour[e], g->tail[e], g->head[e]) &&
                        Within(WalkLength(g, &h->paths, h->detour[e]), stretch, g->low[e]);

    predicate SpannerChecked(graph *g, spanner_answer *h, ratio stretch) =
      WalksChecked(g, h->kept, &h->paths) &&
      \forall integer e; 0 <= e < g->m ==> Spanned(g, h, stretch, e); */

/*@ ghost /@ requires \valid_read(g) && \valid_read(h) && SpannerChecked(g, h, stretch);
             requires WalksPromise(g, h->kept, &h->paths);
             terminates \true;
             assigns \nothing;
             ensures stretch.denominator > 0 ==> Stretch(g, h->kept, Factor(stretch)); @/
    void spanner_theorem(const graph *g, const spanner_answer *h, ratio stretch); */

/* Accepts if spanner->size edges are kept, and each edge has a walk on them within the stretch.
 * scratch has an entry for each walk. */
/*@ requires readable: ReadableSpanner(g, spanner);
    requires scratch: \valid(scratch + (0 .. spanner->paths.count - 1));
    terminates \true;
    assigns scratch[0 .. spanner->paths.count - 1];
    ensures checked: Accepted(\result) ==> SpannerChecked(g, spanner, stretch);
    ensures size: Accepted(\result) ==> Size(spanner->kept, g->m) == spanner->size;
    ensures theorem: Accepted(\result) && stretch.denominator > 0 ==>
      Stretch(g, spanner->kept, Factor(stretch)); */
verdict kernel_check_spanner(const graph *g, const spanner_answer *spanner, ratio stretch,
                             uint64_t *scratch);

#endif
