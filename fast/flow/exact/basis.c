#include "fast/flow/exact/basis.h"

#include "fast/flow/leaves.h"
#include "fast/flow/ranking.h"
#include "spec/base/sets.h"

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

static void hang(basis *forest, const flow_instance *instance, const leaf_state *leaves,
                 int32_t peeled) {
  const graph *g = instance->g;
  branch *node = forest->node;
  for (int32_t v = 0; v < g->n; v++) {
    node[v] = (branch){.parent = NO_VERTEX, .size = 1};
    forest->vertex[v] = v;
  }
  for (int32_t i = 0; i < peeled; i++) {
    int32_t v = forest->order[i];
    int32_t e = leaves[v].edges;
    bool forward = (v == g->head[e]) == (leaves[v].need >= 0);
    node[v] = (branch){g->tail[e] ^ g->head[e] ^ v, node[v].size, leaves[v].need,
                       weight_along(instance, e, forward)};
    if (instance->back != NULL) {
      forest->node_other[v] = weight_along(instance, e, !forward);
    }
    node[node[v].parent].size += node[v].size;
  }
  for (int64_t e = 0; e < g->m; e++) {
    int32_t u = g->tail[e];
    int32_t v = g->head[e];
    forest->chords[forest->chord_count] = (chord){{u, v}, g->low[e]};
    if (instance->back != NULL) {
      forest->chord_other[forest->chord_count] = instance->back[e];
    }
    forest->chord_count += (node[u].parent != v) & (node[v].parent != u);
  }
}

bool basis_plant(basis *forest, const flow_instance *instance, const uint16_t *rank) {
  const graph *g = instance->g;
  *forest = (basis){.n = g->n, .penalty = BARRED};
  pool *arrays = &forest->arrays;
  forest->node = pool_array(arrays, g->n, sizeof(branch));
  forest->spare_node = pool_array(arrays, g->n, sizeof(branch));
  forest->chords = pool_array(arrays, g->m + 1, sizeof(chord));
  forest->vertex = pool_array(arrays, g->n, sizeof(int32_t));
  forest->potential = pool_array(arrays, g->n, sizeof(uint64_t));
  forest->order = pool_array(arrays, g->n, sizeof(int32_t));
  forest->stack = pool_array(arrays, g->n, sizeof(int32_t));
  forest->place = pool_array(arrays, g->n, sizeof(int32_t));
  if (instance->back != NULL) {
    forest->node_other = pool_zeroed(arrays, g->n, sizeof(int64_t));
    forest->chord_other = pool_array(arrays, g->m + 1, sizeof(int64_t));
    forest->wide = pool_array(arrays, g->n, sizeof(int128));
  }
  pool scratch = {0};
  int32_t *order = pool_array(&scratch, g->m, sizeof *order);
  int64_t *flow = pool_zeroed(&scratch, g->m, sizeof *flow);
  leaf_state *leaves = pool_array(&scratch, g->n, sizeof *leaves);
  bool enough = !arrays->failed && !scratch.failed;
  if (enough) {
    for (int32_t v = 0; v < g->n; v++) {
      leaves[v] = (leaf_state){.need = instance->demand[v]};
    }
    rank_order(rank, (int32_t)g->m, order);
    split_edges(forest, g, order, leaves);
    protect_roots(forest, instance->demand, leaves);
    hang(forest, instance, leaves, leaves_peel(g, leaves, flow, forest->order));
  }
  pool_release(&scratch);
  return enough;
}

void basis_free(basis *forest) { pool_release(&forest->arrays); }

bool basis_is_penalised(const basis *forest) {
  bool penalised = false;
  for (int32_t v = 0; v < forest->n; v++) {
    penalised |= forest->node[v].weight == forest->penalty && forest->node[v].down != 0;
  }
  return penalised;
}

static void replace(int64_t *weight, int64_t old, int64_t by) {
  *weight = *weight == old ? by : *weight;
}

void basis_set_penalty(basis *forest, int64_t penalty) {
  for (int32_t v = 0; v < forest->n; v++) {
    replace(&forest->node[v].weight, forest->penalty, penalty);
    replace(&forest->node_other[v], forest->penalty, penalty);
  }
  for (int32_t c = 0; c < forest->chord_count; c++) {
    replace(&forest->chords[c].weight, forest->penalty, penalty);
    replace(&forest->chord_other[c], forest->penalty, penalty);
  }
  forest->penalty = penalty;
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

void basis_export(basis *forest, const graph *g, int64_t *flow, int64_t *potential) {
  for (int32_t i = 0; forest->wide != NULL && i < forest->n; i++) {
    int32_t v = forest->order[i];
    const branch *b = &forest->node[v];
    forest->wide[forest->vertex[v]] =
        b->parent == NO_VERTEX ? 0 : forest->wide[forest->vertex[b->parent]] + branch_rise(b);
  }
  branch *by_vertex = forest->spare_node;
  for (int32_t i = 0; i < forest->n; i++) {
    branch b = forest->node[i];
    b.parent = b.parent == NO_VERTEX ? NO_VERTEX : forest->vertex[b.parent];
    by_vertex[forest->vertex[i]] = b;
    potential[forest->vertex[i]] = (int64_t)forest->potential[i];
  }
  for (int64_t e = 0; e < g->m; e++) {
    const branch *tail = &by_vertex[g->tail[e]];
    const branch *head = &by_vertex[g->head[e]];
    flow[e] = (head->parent == g->tail[e]) * head->down - (tail->parent == g->head[e]) * tail->down;
  }
}
