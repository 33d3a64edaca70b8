#include "fast/flow/exact/basis.h"

#include "fast/flow/leaves.h"
#include "fast/flow/ranking.h"
#include "spec/base/sets.h"

#include <stdlib.h>

/* Kruskal's algorithm. Leaves the components in forest->place. */
static void split_edges(basis *forest, const graph *g, const int32_t *order, leaf_state *leaves) {
  int32_t *link = forest->place;
  for (int32_t v = 0; v < g->n; v++) {
    link[v] = v;
  }
  for (int64_t i = 0; i < g->m; i++) {
    int32_t e = order[i];
    if (sets_join(link, g->tail[e], g->head[e])) {
      leaves_add_edge(g, e, leaves);
    }
  }
}

/* Each component is rooted at its largest supplier, so that idle edges point away from supply. */
static void protect_roots(basis *forest, const int64_t *demand, leaf_state *leaves) {
  int32_t *component = forest->place;
  int32_t *root = forest->stack;
  int32_t count = sets_number(component, forest->n);
  for (int32_t c = 0; c < count; c++) {
    root[c] = NO_VERTEX;
  }
  for (int32_t v = 0; v < forest->n; v++) {
    int32_t *best = &root[component[v]];
    *best = *best == NO_VERTEX || demand[v] < demand[*best] ? v : *best;
  }
  for (int32_t c = 0; c < count; c++) {
    leaves[root[c]].degree += 2;
  }
}

static void hang(basis *forest, const graph *g, const leaf_state *leaves, int32_t peeled) {
  branch *node = forest->node;
  for (int32_t v = 0; v < g->n; v++) {
    node[v] = (branch){.parent = NO_VERTEX, .size = 1};
    forest->vertex[v] = v;
  }
  for (int32_t i = 0; i < peeled; i++) {
    int32_t v = forest->order[i];
    int32_t e = leaves[v].edges;
    node[v] = (branch){g->tail[e] ^ g->head[e] ^ v, node[v].size, leaves[v].need, 0};
    node[node[v].parent].size += node[v].size;
  }
  forest->chord_count = (int32_t)(g->m - peeled);
}

static void make_room(basis *forest, int32_t n, int64_t chords, bool one_way) {
  *forest = (basis){.n = n};
  pool *arrays = &forest->arrays;
  forest->node = pool_array(arrays, n, sizeof(branch));
  forest->spare_node = pool_array(arrays, n, sizeof(branch));
  forest->chords = pool_array(arrays, chords, sizeof(chord));
  forest->vertex = pool_array(arrays, n, sizeof(int32_t));
  forest->potential = pool_array(arrays, n, sizeof(uint64_t));
  forest->order = pool_array(arrays, n, sizeof(int32_t));
  forest->stack = pool_array(arrays, n, sizeof(int32_t));
  forest->place = pool_array(arrays, n, sizeof(int32_t));
  if (one_way) {
    forest->node_other = pool_zeroed(arrays, n, sizeof(int64_t));
    forest->chord_other = pool_array(arrays, chords, sizeof(int64_t));
  }
}

bool basis_plant(basis *forest, const flow_instance *instance, const uint16_t *rank) {
  const graph *g = instance->g;
  make_room(forest, g->n, g->m + 1, instance->back != NULL);
  forest->wide = instance->back == NULL ? NULL : pool_array(&forest->arrays, g->n, sizeof(int128));
  pool scratch = {0};
  int32_t *order = pool_array(&scratch, g->m, sizeof *order);
  int64_t *flow = pool_zeroed(&scratch, g->m, sizeof *flow);
  leaf_state *leaves = pool_array(&scratch, g->n, sizeof *leaves);
  bool enough = !forest->arrays.failed && !scratch.failed;
  if (enough) {
    for (int32_t v = 0; v < g->n; v++) {
      leaves[v] = (leaf_state){.need = instance->demand[v]};
    }
    rank_order(rank, (int32_t)g->m, order);
    split_edges(forest, g, order, leaves);
    protect_roots(forest, instance->demand, leaves);
    hang(forest, g, leaves, leaves_peel(g, leaves, flow, forest->order));
  }
  pool_release(&scratch);
  return enough;
}

bool basis_plant_star(basis *forest, int32_t n, const int64_t *demand, int64_t chords) {
  make_room(forest, n + 1, chords, true);
  if (forest->arrays.failed) {
    return false;
  }
  forest->node[STAR_CENTRE] = (branch){.parent = NO_VERTEX, .size = n + 1};
  forest->vertex[STAR_CENTRE] = n;
  for (int32_t v = 0; v < n; v++) {
    forest->node[v + 1] = (branch){STAR_CENTRE, 1, demand[v], demand[v] < 0 ? LENGTH_LIMIT : 0};
    forest->node_other[v + 1] = BARRED;
    forest->vertex[v + 1] = v;
  }
  return true;
}

void basis_free(basis *forest) { pool_release(&forest->arrays); }

static inline int64_t flow_between(const branch *node, int32_t from, int32_t to) {
  return (node[to].parent == from) * node[to].down - (node[from].parent == to) * node[from].down;
}

const int32_t *basis_nodes_by_vertex(basis *forest) {
  for (int32_t v = 0; v < forest->n; v++) {
    forest->place[forest->vertex[v]] = v;
  }
  return forest->place;
}

static int64_t softened(int64_t weight, int128 soft) {
  return weight == BARRED && soft < BARRED ? (int64_t)soft : weight;
}

static void weigh_branch(basis *forest, int32_t v, int64_t down, int64_t up, int128 margin) {
  branch *b = &forest->node[v];
  if (forest->wide != NULL) {
    int128 rise = forest->wide[v] - forest->wide[b->parent];
    down = softened(down, margin + rise);
    up = softened(up, margin - rise);
    forest->node_other[v] = b->down >= 0 ? up : down;
  }
  b->weight = b->down >= 0 ? down : up;
}

void basis_weigh(basis *forest, const flow_instance *instance, int128 margin) {
  const graph *g = instance->g;
  const int64_t *back = back_weights(instance);
  const int32_t *node_of = basis_nodes_by_vertex(forest);
  for (int64_t e = 0, c = 0; e < g->m; e++) {
    int32_t u = node_of[g->tail[e]];
    int32_t v = node_of[g->head[e]];
    if (forest->node[v].parent == u) {
      weigh_branch(forest, v, g->low[e], back[e], margin);
    } else if (forest->node[u].parent == v) {
      weigh_branch(forest, u, back[e], g->low[e], margin);
    } else {
      if (forest->chord_other != NULL) {
        forest->chord_other[c] = back[e];
      }
      forest->chords[c++] = (chord){{u, v}, g->low[e]};
    }
  }
}

static void find_wide_potential(basis *forest) {
  int128 *wide = forest->wide;
  for (int32_t i = 0; i < forest->n; i++) {
    int32_t v = forest->order[i];
    const branch *b = &forest->node[v];
    wide[v] = b->parent == NO_VERTEX ? 0 : wide[b->parent] + branch_rise(b);
  }
}

/* Most parents have lower numbers than their children, and are known by the time they are
 * needed. Also lists in `order` the nodes, each after its parent. */
void basis_find_potential(basis *forest) {
  const branch *node = forest->node;
  uint64_t *potential = forest->potential;
  int32_t *stack = forest->stack;
  int32_t *out = forest->order;
  uint8_t *early = (uint8_t *)forest->place;
  memset(early, 0, (size_t)forest->n);
  for (int32_t next = 0, n = forest->n; next < n; next++) {
    if (early[next]) {
      continue;
    }
    int32_t count = 0;
    int32_t v = next;
    for (; node[v].parent > next && !early[node[v].parent]; v = node[v].parent) {
      stack[count++] = v;
      early[node[v].parent] = 1;
    }
    uint64_t level = node[v].parent == NO_VERTEX ? 0 : potential[node[v].parent];
    for (;; v = stack[--count]) {
      level += (uint64_t)branch_rise(&node[v]);
      potential[v] = level;
      *out++ = v;
      if (count == 0) {
        break;
      }
    }
  }
  if (forest->wide != NULL) {
    find_wide_potential(forest);
  }
}

static void place_in_preorder(basis *forest) {
  const branch *node = forest->node;
  int32_t *place = forest->place;
  int32_t *below = forest->stack; /* where the children placed so far begin */
  int32_t next_root = 0;
  for (int32_t i = 0; i < forest->n; i++) {
    int32_t v = forest->order[i];
    int32_t parent = node[v].parent;
    if (parent == NO_VERTEX) {
      place[v] = next_root;
      next_root += node[v].size;
    } else if (2 * node[v].size >= node[parent].size) {
      place[v] = place[parent] + 1;
    } else {
      below[parent] -= node[v].size;
      place[v] = below[parent];
    }
    below[v] = place[v] + node[v].size;
  }
}

void basis_renumber(basis *forest) {
  place_in_preorder(forest);
  const int32_t *place = forest->place;
  branch *moved = forest->spare_node;
  int32_t *vertex = forest->stack;
  for (int32_t v = 0; v < forest->n; v++) {
    branch b = forest->node[v];
    b.parent = b.parent == NO_VERTEX ? NO_VERTEX : place[b.parent];
    moved[place[v]] = b;
    vertex[place[v]] = forest->vertex[v];
  }
  for (int32_t c = 0; c < forest->chord_count; c++) {
    forest->chords[c].end[0] = place[forest->chords[c].end[0]];
    forest->chords[c].end[1] = place[forest->chords[c].end[1]];
  }
  if (forest->node_other != NULL) {
    int64_t *other = (int64_t *)forest->potential;
    for (int32_t v = 0; v < forest->n; v++) {
      other[place[v]] = forest->node_other[v];
    }
    forest->potential = (uint64_t *)forest->node_other;
    forest->node_other = other;
  }
  forest->spare_node = forest->node;
  forest->node = moved;
  forest->stack = forest->vertex;
  forest->vertex = vertex;
  basis_find_potential(forest);
}

void basis_snap(basis *forest, const flow_instance *instance, int64_t *potential) {
  enum { NEARLY = 100 }; /* a slack of one part in so many */
  basis_weigh(forest, instance, 0);
  for (int32_t v = 0; v < forest->n; v++) {
    branch *b = &forest->node[v];
    b->down = b->parent == NO_VERTEX ? 0 : potential[v] - potential[b->parent];
    b->weight =
        b->weight - llabs(b->down) <= b->weight / (int64_t)NEARLY ? b->weight : llabs(b->down);
  }
  basis_find_potential(forest);
  for (int32_t v = 0; v < forest->n; v++) {
    potential[v] = length_clamped((int64_t)forest->potential[v], LENGTH_LIMIT);
  }
}

void basis_export(basis *forest, const graph *g, int64_t *flow, int64_t *potential) {
  const int32_t *node_of = basis_nodes_by_vertex(forest);
  for (int32_t v = 0; v < forest->n; v++) {
    potential[v] = (int64_t)forest->potential[node_of[v]];
  }
  for (int64_t e = 0; e < g->m; e++) {
    flow[e] = flow_between(forest->node, node_of[g->tail[e]], node_of[g->head[e]]);
  }
}

const int128 *basis_wide_by_vertex(basis *forest) {
  int128 *wide = (int128 *)(void *)forest->spare_node;
  for (int32_t v = 0; v < forest->n; v++) {
    wide[forest->vertex[v]] = forest->wide[v];
  }
  return wide;
}
