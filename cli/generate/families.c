/* A family is a shape with a kind of weights. Any other kind may be asked for in its place. */
#include "cli/generate/shapes.h"
#include "spec/base/error.h"
#include "spec/base/memory.h"
#include "spec/base/options.h"

#include <math.h>

typedef enum weight_kind { UNIT, UNIFORM, BYTE, ZERO, WIDE, DECIMAL, EUCLIDEAN } weight_kind;

/* Euclidean weights need a drawing, so they are not on offer. */
static const generate_choice weight_kinds[] = {
    [UNIT] = {"unit", "all 1"},
    [UNIFORM] = {"uniform", "1 to 1000"},
    [BYTE] = {"byte", "1 to 255"},
    [ZERO] = {"zero", "0 on three edges in ten, else 1 to 100"},
    [WIDE] = {"wide", "1 to 10^12, each decade equally likely"},
    [DECIMAL] = {"decimal", "0.001 to 10 in steps of 0.001"},
};
enum { DECIMAL_EXPONENT = -3 };

typedef struct family {
  generate_choice choice;
  void (*shape)(sketch *s);
  weight_kind weights;
  int edges_per_vertex; /* at most, on large graphs; 0 where that grows with n */
} family;

/* The families of edges, and then those of arcs. */
enum { UNDIRECTED_FAMILIES = 19 };
static const family families[] = {
    {{"grid", "square grid, unit weights"}, shape_grid, UNIT, 2},
    {{"weighted-grid", "square grid, weights 1 to 1000"}, shape_grid, UNIFORM, 2},
    {{"grid3d", "cubic grid, weights 1 to 1000"}, shape_grid3d, UNIFORM, 3},
    {{"geometric", "near pairs of random points, by distance"}, shape_geometric, EUCLIDEAN, 5},
    {{"power-law", "preferential attachment, 4 edges a vertex"}, shape_power_law, UNIFORM, 4},
    {{"kronecker", "Graph500's generator, weights 1 to 255"}, shape_kronecker, BYTE, 16},
    {{"expander", "three random cycles through all vertices"}, shape_expander, UNIFORM, 3},
    {{"tree", "each vertex hangs from a random earlier one"}, shape_tree, UNIFORM, 1},
    {{"tree-chords", "such a tree with n/10 random chords"}, shape_tree_with_chords, UNIFORM, 2},
    {{"path", "one path"}, shape_path, UNIFORM, 1},
    {{"cycle", "one cycle"}, shape_cycle, UNIFORM, 1},
    {{"star", "one vertex joined to all others"}, shape_star, UNIFORM, 1},
    {{"barbell", "two cliques of 2 sqrt(n) joined by a path"}, shape_barbell, UNIFORM, 5},
    {{"complete", "all pairs"}, shape_complete, UNIFORM, 0},
    {{"zero-weights", "square grid, three weights in ten are 0"}, shape_grid, ZERO, 2},
    {{"wide-weights", "square grid, weights over twelve decades"}, shape_grid, WIDE, 2},
    {{"decimal-weights", "square grid, weights 0.001 to 10"}, shape_grid, DECIMAL, 2},
    {{"components", "many small components and lone vertices"}, shape_components, UNIFORM, 2},
    {{"no-edges", "lone vertices only"}, shape_no_edges, UNIT, 1},
    {{"digraph", "a cycle and 7 n random arcs"}, shape_digraph, UNIFORM, 8},
    {{"layered", "acyclic: sqrt(n) / 4 layers, 4 arcs a vertex"}, shape_layered, UNIFORM, 4},
    {{"transport", "bipartite: 12 arcs from each supplier"}, shape_transport, UNIFORM, 6},
    {{"strong-chain", "many strong components in an acyclic order"},
     shape_strong_chain,
     UNIFORM,
     4},
    {{"zero-cycles", "a grid of one-way streets, three weights in ten are 0"},
     shape_one_way_grid,
     ZERO,
     2},
};

const generate_choice *generate_family(int index) {
  return index < UNDIRECTED_FAMILIES ? generate_any_family(index) : NULL;
}

const generate_choice *generate_directed_family(int index) {
  return index < 0 ? NULL : generate_any_family(UNDIRECTED_FAMILIES + index);
}

const generate_choice *generate_any_family(int index) {
  return (size_t)index < sizeof families / sizeof *families ? &families[index].choice : NULL;
}

const generate_choice *generate_weight_kind(int index) {
  return (size_t)index < sizeof weight_kinds / sizeof *weight_kinds ? &weight_kinds[index] : NULL;
}

static int64_t draw_weight(draws *random, weight_kind kind, const sketch *s, int64_t e) {
  switch (kind) {
  case UNIFORM:
    return draw_between(random, 1, 1000);
  case BYTE:
    return draw_between(random, 1, 255);
  case ZERO:
    return draw_below(random, 10) < 3 ? 0 : draw_between(random, 1, 100);
  case WIDE:
    return draw_over_decades(random, 12);
  case DECIMAL:
    return draw_between(random, 1, 10000);
  case EUCLIDEAN:
    return (int64_t)ceil(sqrt((double)sketch_squared_distance(s, s->tail[e], s->head[e])));
  default:
    return 1;
  }
}

static graph *graph_of(const sketch *s, const int64_t *weight) {
  if (!s->directed) {
    return graph_from_list(s->n, s->m, s->tail, s->head, weight, NULL);
  }
  psssp_read_options options = read_options_complete(NULL);
  options.directed = 1;
  graph *g = NULL;
  (void)psssp_graph_build_integers(s->n, s->m, s->tail, s->head, weight, 0, &options, &g, NULL);
  return g;
}

static psssp_status weigh(const sketch *s, weight_kind kind, graph **result, psssp_error *error) {
  int64_t *weight = s->failed ? NULL : memory_array(s->m, sizeof *weight);
  if (weight == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  draws random = {.seed = s->random.seed, .stream = STREAM_WEIGHTS};
  int64_t sum = 0;
  for (int64_t e = 0; e < s->m && sum <= LENGTH_LIMIT; e++) {
    weight[e] = draw_weight(&random, kind, s, e);
    sum += weight[e];
  }
  if (sum > LENGTH_LIMIT) {
    memory_free(weight);
    return FAIL(error, PSSSP_OUT_OF_RANGE, "the weights would sum past 2^60; use fewer vertices");
  }
  graph *g = graph_of(s, weight);
  memory_free(weight);
  if (g == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  g->exponent += kind == DECIMAL ? DECIMAL_EXPONENT : 0;
  g->first_id = 1;
  *result = g;
  return PSSSP_OK;
}

static psssp_status check_size(const family *chosen, int64_t n, psssp_error *error) {
  if (n < 1) {
    return FAIL(error, PSSSP_BAD_INPUT, "a generated graph needs at least 1 vertex");
  }
  int64_t edges = chosen->edges_per_vertex > 0 ? chosen->edges_per_vertex * n : n * (n - 1) / 2;
  if (edges > GENERATE_EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "%s on %lld vertices needs room for %lld edges, and the limit is %lld",
                chosen->choice.name, (long long)n, (long long)edges,
                (long long)GENERATE_EDGE_LIMIT);
  }
  return PSSSP_OK;
}

static psssp_status generate(const graph_request *request, bool directed, graph **result,
                             int32_t **coordinates, psssp_error *error) {
  *result = NULL;
  if (coordinates != NULL) {
    *coordinates = NULL;
  }
  int index = 0;
  psssp_status status =
      generate_find(generate_any_family, "family", request->family, &index, error);
  const family *chosen = &families[index];
  int weights = (int)chosen->weights;
  if (status == PSSSP_OK && request->weights != NULL) {
    status =
        generate_find(generate_weight_kind, "kind of weights", request->weights, &weights, error);
  }
  if (status == PSSSP_OK) {
    status = check_size(chosen, request->vertices, error);
  }
  if (status != PSSSP_OK) {
    return status;
  }
  sketch s = {.n = request->vertices, .random = {.seed = request->seed, .stream = STREAM_SHAPE}};
  s.directed = index >= UNDIRECTED_FAMILIES;
  chosen->shape(&s);
  if (directed && !s.directed) {
    sketch_make_streets(&s);
  }
  status = weigh(&s, (weight_kind)weights, result, error);
  if (status == PSSSP_OK && coordinates != NULL) {
    *coordinates = s.coordinates;
  } else {
    memory_free(s.coordinates);
  }
  memory_free(s.tail);
  memory_free(s.head);
  return status;
}

psssp_status generate_graph(const graph_request *request, graph **result, int32_t **coordinates,
                            psssp_error *error) {
  return generate(request, false, result, coordinates, error);
}

psssp_status generate_directed(const graph_request *request, graph **result, int32_t **coordinates,
                               psssp_error *error) {
  return generate(request, true, result, coordinates, error);
}
