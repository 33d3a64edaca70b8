/* A graph as lists of arcs. Arc e runs along edge e from tail to head, and arc m + e runs back.
 * Self-loops and parallel edges are allowed, so a contracted graph is a network too. */
#ifndef PSSSP_REFERENCE_NETWORK_H
#define PSSSP_REFERENCE_NETWORK_H

#include "reference/core/frames.acsl"
#include "spec/graph/graph.h"

#define END_OF_LIST (-1)

typedef struct network {
  int32_t n;
  int32_t m;
  int32_t *origin; /* by arc */
  int32_t *first;  /* by vertex: the greatest arc out of it */
  int32_t *next;   /* by arc: the greatest lesser arc of the same origin */
} network;

/*@ logic integer EdgeOf(network net, integer a) = a < net.m ? a : a - net.m;
    logic integer Target(network net, integer a) = net.origin[a < net.m ? a + net.m : a - net.m];

    predicate IsNode(network net, integer v) = 0 <= v < net.n;
    predicate IsArc(network net, integer a) = 0 <= a < 2 * net.m;

    predicate NetworkArrays(network net) =
      0 <= net.n <= VERTEX_LIMIT && 0 <= net.m <= EDGE_LIMIT &&
      \valid(net.origin + (0 .. 2 * net.m - 1)) && \valid(net.first + (0 .. net.n - 1)) &&
      \valid(net.next + (0 .. 2 * net.m - 1)) &&
      \separated(net.origin + (0 .. 2 * net.m - 1), net.first + (0 .. net.n - 1),
                 net.next + (0 .. 2 * net.m - 1));

    predicate Arcs(network net) =
      NetworkArrays(net) &&
      \forall integer a; 0 <= a < 2 * net.m ==> 0 <= net.origin[a] < net.n;

    // Among the arcs below `end`, a link skips none of its own origin, and leads to no other.
    predicate Linked(network net, integer end) =
      (\forall integer v; 0 <= v < net.n ==> END_OF_LIST <= net.first[v] < end) &&
      (\forall integer a; 0 <= a < end ==> END_OF_LIST <= net.next[a] < a) &&
      (\forall integer v, b; 0 <= v < net.n && 0 <= b < end && net.first[v] <= b ==>
         (net.origin[b] == v <==> net.first[v] == b)) &&
      (\forall integer a, b; 0 <= b < a < end && net.next[a] <= b ==>
         (net.origin[b] == net.origin[a] <==> net.next[a] == b));

    predicate HasEdges(network net, int32_t *tail, int32_t *head, integer end) =
      \forall integer a; 0 <= a < end ==>
        net.origin[a] == (a < net.m ? tail[a] : head[a - net.m]);

    predicate Holds(network net, graph *g) =
      net.n == g->n && net.m == g->m && HasEdges(net, g->tail, g->head, 2 * net.m);

    predicate Ends(network net, int32_t *end) =
      \valid_read(end + (0 .. net.m - 1)) &&
      \separated(end + (0 .. net.m - 1), net.origin + (0 .. 2 * net.m - 1),
                 net.first + (0 .. net.n - 1), net.next + (0 .. 2 * net.m - 1)) &&
      \forall integer e; 0 <= e < net.m ==> 0 <= end[e] < net.n; */

/*@ requires arc: 0 <= net.m <= EDGE_LIMIT && IsArc(net, arc);
    terminates \true;
    assigns \nothing;
    ensures edge: \result == EdgeOf(net, arc) && 0 <= \result < net.m; */
static inline int32_t arc_edge(network net, int32_t arc) { return arc < net.m ? arc : arc - net.m; }

/*@ requires arc: Arcs(net) && IsArc(net, arc);
    terminates \true;
    assigns \nothing;
    ensures target: \result == Target(net, arc) && 0 <= \result < net.n; */
static inline int32_t arc_target(network net, int32_t arc) {
  return net.origin[arc < net.m ? arc + net.m : arc - net.m];
}

/* Builds the lists from the origins. */
/*@ requires arcs: Arcs(net);
    terminates \true;
    assigns net.first[0 .. net.n - 1], net.next[0 .. 2 * net.m - 1];
    ensures linked: Arcs(net) && Linked(net, 2 * net.m); */
void ref_network_link(network net);

/* Builds the network whose edge e runs from tail[e] to head[e]. */
/*@ requires edges: NetworkArrays(net) && Ends(net, tail) && Ends(net, head);
    terminates \true;
    assigns net.origin[0 .. 2 * net.m - 1], net.first[0 .. net.n - 1], net.next[0 .. 2 * net.m - 1];
    ensures linked: Arcs(net) && Linked(net, 2 * net.m);
    ensures edges: HasEdges(net, tail, head, 2 * net.m); */
void ref_network_load(network net, const int32_t *tail, const int32_t *head);

#endif
