/* A column whose rows ascend holds each row at most once. */
#include "oracle/kernel/conservation.h"

/*@ ghost void first_mention(const routing_answer *r, const columns *c, int32_t v, int64_t k) {
      /@ loop invariant c->offset[v] <= j <= k && Held(c, v, c->row[k], j) == 0;
         loop assigns j;
         loop variant k - j; @/
      for (int64_t j = c->offset[v]; j < k; j++) {
        /@ assert Before(c, j, k); @/
      }
    } */

/*@ ghost void column_lemma(const routing_answer *r, const columns *c, int32_t v) {
      /@ loop invariant c->offset[v] <= k <= c->offset[v + 1];
         loop invariant listed: \forall integer x; Held(c, v, x, k) != 0 ==>
           \exists integer j; InColumn(c, v, j) && j < k && c->row[j] == x;
         loop invariant once: \forall integer j; InColumn(c, v, j) && j < k ==>
           Held(c, v, c->row[j], k) == c->quanta[j];
         loop assigns k;
         loop variant c->offset[v + 1] - k; @/
      for (int64_t k = c->offset[v]; k < c->offset[(int64_t)v + 1]; k++) {
        /@ assert InColumn(c, v, k); @/
        /@ assert \forall integer j; InColumn(c, v, j) && j < k ==> Before(c, j, k); @/
        first_mention(r, c, v, k);
        /@ assert \forall integer x; Held(c, v, x, k + 1) ==
             Held(c, v, x, k) + (c->row[k] == x ? c->quanta[k] : 0); @/
      }
    } */
