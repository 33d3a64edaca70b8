/* Reads a certificate into an answer. It settles only what the text means: that every name and
 * edge exists, and that none is listed twice. Whether it is true is for the checker to say. */
#include "formats/certificate/certificate.h"
#include "formats/certificate/plan.h"
#include "formats/certificate/scanner.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"

static void *new_array(scanner *s, int64_t count, size_t size) {
  return scan_ok(s) ? scan_allocated(s, memory_zeroed(count, size)) : NULL;
}

static int32_t read_count(scanner *s, const char *key) {
  return (int32_t)scan_integer_field(s, key, 0, INT32_MAX);
}

/* Each starts a line, and marks its vertex or edge as listed. They return scan_ok. */
static bool next_vertex(scanner *s, uint8_t *listed, int32_t *v) {
  *v = scan_line(s) ? scan_vertex(s) : 0;
  if (scan_ok(s) && listed[*v]++ != 0) {
    char id[VERTEX_ID_SIZE];
    scan_fail(s, "vertex %s is listed twice", excerpt_of(vertex_name(s->g, *v, id)).text);
  }
  return scan_ok(s);
}

static bool next_edge(scanner *s, uint8_t *listed, int64_t *e, bool *forward) {
  int32_t u = scan_line(s) ? scan_vertex(s) : 0;
  int32_t v = scan_vertex(s);
  *e = scan_edge(s, u, v);
  *forward = s->g->directed || u < v;
  if (scan_ok(s) && listed[*e]++ != 0) {
    scan_fail(s, "this edge is listed twice");
  }
  return scan_ok(s);
}

/* The heading of a table with a line for each vertex. Returns the marks for next_vertex. */
static uint8_t *open_table(scanner *s, const char *key) {
  scan_integer_field(s, key, s->g->n, s->g->n);
  return new_array(s, s->g->n, sizeof(uint8_t));
}

static void read_sources(scanner *s, tree_answer *tree) {
  int32_t count = (int32_t)scan_integer_field(s, "sources", 1, s->g->n);
  uint8_t *listed = new_array(s, s->g->n, sizeof *listed);
  tree->sources = new_array(s, count, sizeof *tree->sources);
  for (int32_t i = 0, v = 0; i < count && next_vertex(s, listed, &v); i++) {
    tree->sources[i] = v;
  }
  tree->source_count = scan_ok(s) ? sort_sources(tree->sources, count) : 0;
  memory_free(listed);
}

static int64_t *read_potentials(scanner *s) {
  uint8_t *listed = open_table(s, "potentials");
  int64_t *potential = new_array(s, s->g->n, sizeof *potential);
  for (int32_t i = 0, v = 0; i < s->g->n && next_vertex(s, listed, &v); i++) {
    potential[v] = scan_length(s, "a potential");
  }
  memory_free(listed);
  return potential;
}

static int32_t read_walk_number(scanner *s, int32_t least) {
  return (int32_t)scan_integer(s, "a walk's number", least, INT32_MAX);
}

static void read_walks(scanner *s, walks *paths) {
  int32_t count = read_count(s, "walks");
  for (int32_t i = 0; i < count && scan_line(s); i++) {
    int32_t from = scan_vertex(s);
    int32_t to = scan_vertex(s);
    int32_t first = NO_WALK;
    int32_t second = NO_WALK;
    if (scan_has_word(s)) {
      first = read_walk_number(s, 0);
      second = read_walk_number(s, 0);
    } else if (from != to) {
      first = (int32_t)scan_edge(s, from, to);
    }
    if (scan_ok(s) && walks_add(paths, from, to, first, second) == NO_WALK) {
      s->status = FAIL_NO_MEMORY(s->error);
    }
  }
}

static void read_potential(scanner *s, answer *result) {
  read_sources(s, &result->tree);
  result->tree.potential = read_potentials(s);
}

static void read_tree(scanner *s, answer *result) {
  tree_answer *tree = &result->tree;
  int32_t n = s->g->n;
  tree->gap = scan_factor_field(s, "gap");
  read_sources(s, tree);
  uint8_t *listed = open_table(s, "tree");
  tree->distance = new_array(s, n, sizeof *tree->distance);
  tree->potential = new_array(s, n, sizeof *tree->potential);
  tree->depth = new_array(s, n, sizeof *tree->depth);
  tree->parent = new_array(s, n, sizeof *tree->parent);
  for (int32_t i = 0, v = 0; i < n && next_vertex(s, listed, &v); i++) {
    tree->distance[v] = scan_length(s, "a distance");
    tree->potential[v] = scan_length(s, "a potential");
    tree->depth[v] = (int32_t)scan_integer(s, "a depth", 0, INT32_MAX);
    tree->parent[v] = scan_has_word(s) ? scan_vertex(s) : NO_VERTEX;
  }
  memory_free(listed);
}

static void read_bounds(scanner *s, flow_answer *flow) {
  flow->mass_exponent = scan_exponent_field(s, "mass-exponent");
  flow->lower = scan_total_field(s, "lower");
  flow->upper = scan_total_field(s, "upper");
  flow->gap = scan_factor_field(s, "gap");
  flow->potential = read_potentials(s);
}

static void read_plan(scanner *s, answer *result) {
  read_bounds(s, &result->flow);
  plan_read_lists(s, &result->plan);
}

static void read_flow(scanner *s, answer *result) {
  flow_answer *flow = &result->flow;
  read_bounds(s, flow);
  int64_t count = scan_integer_field(s, "flows", 0, s->g->m);
  uint8_t *listed = new_array(s, s->g->m, sizeof *listed);
  flow->flow = new_array(s, s->g->m, sizeof *flow->flow);
  bool forward = true;
  for (int64_t i = 0, e = 0; i < count && next_edge(s, listed, &e, &forward); i++) {
    int64_t amount = scan_integer(s, "a flow", -MASS_LIMIT, MASS_LIMIT);
    flow->flow[e] = forward ? amount : -amount;
  }
  memory_free(listed);
}

static void read_spanner(scanner *s, answer *result) {
  spanner_answer *spanner = &result->spanner;
  int64_t m = s->g->m;
  spanner->stretch = scan_factor_field(s, "stretch");
  spanner->size = scan_integer_field(s, "kept", 0, m);
  uint8_t *listed = new_array(s, m, sizeof *listed);
  spanner->kept = new_array(s, m, sizeof *spanner->kept);
  spanner->detour = new_array(s, m, sizeof *spanner->detour);
  bool forward = true;
  for (int64_t i = 0, e = 0; i < spanner->size && next_edge(s, listed, &e, &forward); i++) {
    spanner->kept[e] = 1;
    spanner->detour[e] = NO_WALK;
  }
  read_walks(s, &spanner->paths);
  int64_t dropped = scan_integer_field(s, "detours", m - spanner->size, m - spanner->size);
  for (int64_t i = 0, e = 0; i < dropped && next_edge(s, listed, &e, &forward); i++) {
    spanner->detour[e] = read_walk_number(s, 0);
  }
  memory_free(listed);
}

/* The points are gathered as they come, and put in order once the text has shown that they are as
 * many and as long as the header says. */
static void read_points(scanner *s, embedding_answer *embedding) {
  int32_t n = s->g->n;
  int64_t width = embedding->dimensions;
  uint8_t *listed = open_table(s, "coordinates");
  int32_t *order = new_array(s, n, sizeof *order);
  int64_t *gathered = NULL;
  for (int32_t i = 0, v = 0; i < n && next_vertex(s, listed, &v); i++) {
    order[i] = v;
    for (int64_t at = i * width; at < (i + 1) * width && scan_ok(s); at++) {
      gathered = scan_room(s, gathered, at, sizeof *gathered);
      if (scan_ok(s)) {
        gathered[at] = scan_integer(s, "a coordinate", -LENGTH_LIMIT, LENGTH_LIMIT);
      }
    }
  }
  embedding->coordinate = new_array(s, n * width, sizeof *gathered);
  for (int32_t i = 0; i < n && gathered != NULL && scan_ok(s); i++) {
    memcpy(embedding->coordinate + order[i] * width, gathered + i * width,
           (size_t)width * sizeof *gathered);
  }
  memory_free(gathered);
  memory_free(order);
  memory_free(listed);
}

static void read_embedding(scanner *s, answer *result) {
  embedding_answer *embedding = &result->embedding;
  embedding->dimensions = read_count(s, "dimensions");
  embedding->expansion = scan_factor_field(s, "expansion");
  embedding->contraction = scan_factor_field(s, "contraction");
  span pairs = scan_word_field(s, "pairs");
  embedding->sampled = span_is(pairs, "sampled");
  if (!embedding->sampled && !span_is(pairs, "all")) {
    scan_fail(s, "pairs must be all or sampled, not \"%s\"", excerpt_of(pairs).text);
  }
  read_points(s, embedding);
}

/* Returns the count of all successors so far. */
static int64_t read_successors(scanner *s, routing_answer *routing, int64_t count) {
  for (; scan_has_word(s); count++) {
    routing->successor = scan_room(s, routing->successor, count, sizeof(int32_t));
    routing->successor_walk = scan_room(s, routing->successor_walk, count, sizeof(int32_t));
    if (scan_ok(s)) {
      routing->successor[count] = (int32_t)scan_integer(s, "a successor's row", 0, INT32_MAX);
      routing->successor_walk[count] = read_walk_number(s, NO_WALK);
    }
  }
  return count;
}

static void read_routing(scanner *s, answer *result) {
  routing_answer *routing = &result->routing;
  routing->kappa = scan_factor_field(s, "kappa");
  routing->nonzeros = scan_integer_field(s, "nonzeros", 0, INT64_MAX);
  routing->mass_bits = read_count(s, "mass-bits");
  read_walks(s, &routing->paths);
  routing->rows = read_count(s, "rows");
  int64_t successors = 0;
  for (int64_t x = 0; x <= routing->rows && scan_ok(s); x++) {
    routing->successor_offset = scan_room(s, routing->successor_offset, x, sizeof(int64_t));
    routing->representative = scan_room(s, routing->representative, x, sizeof(int32_t));
    routing->weight = scan_room(s, routing->weight, x, sizeof(int64_t));
    if (scan_ok(s)) {
      routing->successor_offset[x] = successors;
    }
    if (x < routing->rows && scan_line(s)) {
      routing->representative[x] = scan_vertex(s);
      routing->weight[x] = scan_integer(s, "a row's weight", 0, LENGTH_LIMIT);
      successors = read_successors(s, routing, successors);
    }
  }
}

static void read_cut(scanner *s, answer *result) {
  int32_t count = (int32_t)scan_integer_field(s, "cut", 1, s->g->n);
  result->cut = new_array(s, s->g->n, sizeof *result->cut);
  for (int32_t i = 0, v = 0; i < count && next_vertex(s, result->cut, &v); i++) {
    /* To be listed is to be in the cut. */
  }
}

static void (*const bodies[KIND_COUNT])(scanner *,
                                        answer *) = {[PSSSP_KIND_POTENTIAL] = read_potential,
                                                     [PSSSP_KIND_TREE] = read_tree,
                                                     [PSSSP_KIND_FLOW] = read_flow,
                                                     [PSSSP_KIND_SPANNER] = read_spanner,
                                                     [PSSSP_KIND_EMBEDDING] = read_embedding,
                                                     [PSSSP_KIND_ROUTING] = read_routing,
                                                     [PSSSP_KIND_CUT] = read_cut,
                                                     [PSSSP_KIND_PLAN] = read_plan};

psssp_status certificate_read_body(const certificate_reader *reader, const graph *g,
                                   answer **result) {
  *result = NULL;
  const answer header = {.kind = reader->kind,
                         .length_exponent = reader->length_exponent,
                         .n = reader->n,
                         .m = reader->m,
                         .settings = reader->settings};
  scanner s = {reader->in, reader->error, g, span_of(""),
               answer_match_graph(&header, g, PSSSP_REJECTED, reader->error)};
  answer *read = scan_ok(&s) ? scan_allocated(&s, answer_new(reader->kind, g)) : NULL;
  if (read != NULL) {
    read->length_exponent = reader->length_exponent;
    read->settings = reader->settings;
    bodies[reader->kind](&s, read);
    scan_end(&s);
  }
  if (scan_ok(&s)) {
    *result = read;
  } else {
    psssp_answer_free(read);
  }
  return s.status;
}

psssp_status certificate_read(input_source source, const graph *g, answer **result,
                              psssp_error *error) {
  *result = NULL;
  certificate_reader reader;
  psssp_status status = certificate_open(source, NULL, &reader, error);
  if (status == PSSSP_OK) {
    status = certificate_read_body(&reader, g, result);
  }
  certificate_close(&reader);
  return status;
}

psssp_status psssp_answer_read(const char *path, const psssp_graph *g, psssp_answer **result,
                               psssp_error *error) {
  HOST_GUARD;
  if (result != NULL) {
    *result = NULL;
  }
  if (path == NULL || g == NULL || result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "reading a certificate needs a path, a graph, and a place for the answer");
  }
  return certificate_read((input_source){.path = path}, g, result, error);
}
