/* Most cases are tiny, since most bugs show on a few vertices and tiny cases are cheap. A few
 * are large enough for the parallel loops and for the methods that auto keeps for large graphs. */
#include "cli/diff/cases.h"

#include "cli/generate/draws.h"
#include "spec/base/memory.h"
#include "spec/base/sets.h"

#include <math.h>

/* A prime, so that the large cases meet every family in turn. */
enum { LARGE_PERIOD = 53 };

static const generate_choice images = {"images", "the grid between two images"};

const generate_choice *case_family(int index) {
  bool just_past = generate_family(index) == NULL && generate_family(index - 1) != NULL;
  return just_past ? &images : generate_family(index);
}

/* The choice in the list whose turn it is. */
static const char *pick(const generate_choice *(*choices)(int), const char *list, int64_t turn) {
  int64_t count = 0;
  for (int i = 0; choices(i) != NULL; i++) {
    count += list_has(list, choices(i)->name);
  }
  for (int i = 0; count > 0; i++) {
    if (list_has(list, choices(i)->name) && turn-- % count == 0) {
      return choices(i)->name;
    }
  }
  return NULL;
}

static case_settings draw_settings(const plan *p, draws *random) {
  static const double gaps[] = {0.1, 0.01, 0.01, 0.001};
  static const int32_t spanner_ks[] = {2, 3, 8, 30, 200, 5000};
  case_settings asked = {.eps_fixed = p->eps >= 0,
                         .lp_edges = p->graph_path == NULL ? 1000 : 10000,
                         .timeout = p->timeout,
                         .command = p->command,
                         .tolerance = p->tolerance};
  asked.seed = draw_bits(random);
  asked.eps = gaps[draw_below(random, 4)];
  asked.k = spanner_ks[draw_below(random, 6)];
  asked.threads = 1 + draw_below(random, 3);
  asked.base_case_edges = 1 + draw_below(random, 4) * 4;
  asked.polls_before_stop = (int32_t)draw_over_decades(random, 2) - 1;
  asked.eps = asked.eps_fixed ? p->eps : asked.eps;
  asked.threads = p->threads > 0 ? p->threads : asked.threads;
  return asked;
}

static int32_t draw_vertices(const plan *p, const test_case *c, draws *random) {
  int32_t chance = draw_below(random, 100);
  int32_t most = chance < 45 ? 10 : chance < 90 ? 40 : 300;
  int32_t least = 1 + most / 11;
  if (c->request.family == images.name && chance % 3 == 0) {
    least = 4200; /* where auto starts to solve images from coarse to fine */
    most = 6000;
  }
  if (c->number % LARGE_PERIOD == 0) {
    bool largest = c->number / LARGE_PERIOD % 3 == 0;
    least = largest ? 17000 : 2000;
    most = largest ? 30000 : 10000;
  }
  if (p->max_vertices > 0 && most > p->max_vertices) {
    most = p->max_vertices;
    least = least > most ? 1 : least;
  }
  int32_t n = (int32_t)draw_between(random, least, most);
  if (strcmp(c->request.family, "complete") == 0) {
    return (int32_t)fmin(n, 2 * sqrt(n));
  }
  return strcmp(c->request.family, "kronecker") == 0 && n > 300 ? n / 4 : n;
}

static void write_title(const plan *p, test_case *c) {
  const char *demands_name = p->demands_path != NULL ? "the given" : c->demand_kind;
  if (p->graph_path != NULL) {
    snprintf(c->title, sizeof c->title, "the given graph, %s demands", demands_name);
    return;
  }
  snprintf(c->title, sizeof c->title, "%s, n = %d, %s%s weights, %s%s demands", c->request.family,
           c->request.vertices, c->real_weights ? "real " : "",
           c->request.weights != NULL ? c->request.weights : "usual",
           c->real_demands ? "real " : "", demands_name);
}

/* Someone else's solver gets one source, and numbers that a short decimal holds. */
test_case case_draw(const plan *p, int64_t number) {
  draws random = {.seed = random_bits(p->seed, STREAM_CASES, (uint64_t)number),
                  .stream = STREAM_CASES};
  test_case c = {.number = number, .asked = draw_settings(p, &random)};
  bool plain = p->command != NULL || p->weight_kinds != NULL || p->graph_path != NULL;
  c.request.seed = draw_bits(&random);
  c.request.family = pick(p->directed ? generate_any_family : case_family, p->families, number);
  c.request.vertices = draw_vertices(p, &c, &random);
  if (c.request.family != images.name) {
    if (p->weight_kinds != NULL || draw_below(&random, 3) == 0) {
      c.request.weights = pick(generate_weight_kind, p->weight_kinds, draw_below(&random, 720));
    }
    c.real_weights = !plain && draw_below(&random, 12) == 0;
  }
  c.real_demands = !plain && draw_below(&random, 12) == 0;
  c.demand_kind = pick(generate_demand_kind, p->demand_kinds,
                       p->graph_path != NULL ? number - 1 : draw_below(&random, 720));
  c.source_count = p->command != NULL || draw_below(&random, 3) > 0 ? 1 : 4;
  c.heedless = p->directed && p->command == NULL && draw_below(&random, 5) == 0;
  c.real_demands &= !p->directed; /* rounding could take them across a one-way cut */
  write_title(p, &c);
  return c;
}

/* The grid of two blank images, from square to four times as wide as high. */
static psssp_status build_image_grid(const plan *p, const test_case *c, graph **g,
                                     psssp_error *error) {
  int32_t rows = (int32_t)ceil(sqrt(c->request.vertices) * (double)(2 + c->request.seed % 3) / 4);
  int32_t columns = c->request.vertices / rows;
  double *mass = memory_array(c->request.vertices, sizeof *mass);
  if (mass == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  for (int32_t v = 0; v < c->request.vertices; v++) {
    mass[v] = 1;
  }
  psssp_read_options options;
  psssp_read_options_init(&options, sizeof options);
  options.neighbours =
      p->command == NULL && p->weight_kinds == NULL && c->request.seed % 4 == 0 ? 8 : 4;
  psssp_image *blank = NULL;
  demands *none = NULL;
  psssp_status status = psssp_image_from_array(rows, columns, mass, &blank, error);
  if (status == PSSSP_OK) {
    status = psssp_image_instance(blank, blank, &options, g, &none, error);
  }
  psssp_demands_free(none);
  psssp_image_free(blank);
  memory_free(mass);
  return status;
}

/* Divides the weights by 7, and gives some edges on cycles 1e30, a common stand-in for infinity. */
static psssp_status make_weights_real(graph **g, uint64_t seed, psssp_error *error) {
  graph *whole = *g;
  pool scratch = {0};
  double *weight = pool_array(&scratch, whole->m, sizeof *weight);
  int32_t *link = pool_array(&scratch, whole->n, sizeof *link);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(error);
  }
  for (int32_t v = 0; v < whole->n; v++) {
    link[v] = v;
  }
  for (int64_t e = 0; e < whole->m; e++) {
    bool closes_cycle = !sets_join(link, whole->tail[e], whole->head[e]);
    weight[e] = closes_cycle && !whole->directed && seed % 2 == 0 && e % 5 == 0
                    ? 1e30
                    : (double)whole->low[e] / 7;
  }
  psssp_read_options options = options_like(whole);
  psssp_status status =
      psssp_graph_build(whole->n, whole->m, whole->tail, whole->head, weight, &options, g, error);
  psssp_graph_free(whole);
  pool_release(&scratch);
  return status;
}

static psssp_status make_demands_real(const graph *g, demands **b, psssp_error *error) {
  double *amount = memory_array(g->n, sizeof *amount);
  if (amount == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  for (int32_t v = 0; v < g->n; v++) {
    amount[v] = (double)(*b)->amount[v] / 7;
  }
  psssp_demands_free(*b);
  psssp_status status = psssp_demands_from_array(g, amount, NULL, b, error);
  memory_free(amount);
  return status;
}

psssp_status case_build(const plan *p, const test_case *c, instance *result, psssp_error *error) {
  *result = p->own;
  psssp_status status = PSSSP_OK;
  if (result->g == NULL) {
    status = c->request.family == images.name ? build_image_grid(p, c, &result->g, error)
                                              : (p->directed ? generate_directed : generate_graph)(
                                                    &c->request, &result->g, NULL, error);
  }
  if (status == PSSSP_OK && c->real_weights) {
    status = make_weights_real(&result->g, c->request.seed, error);
  }
  if (status == PSSSP_OK && result->b == NULL) {
    graph seen = *result->g;
    seen.directed &= !c->heedless;
    status = generate_demands(&seen, c->demand_kind, c->request.seed, &result->b, error);
  }
  if (status == PSSSP_OK && c->real_demands) {
    status = make_demands_real(result->g, &result->b, error);
  }
  draws random = {.seed = c->request.seed, .stream = STREAM_CASES};
  for (int32_t i = 0; i < c->source_count && p->own.source_count == 0 && status == PSSSP_OK; i++) {
    instance_add_source(result, draw_below(&random, result->g->n));
  }
  return status;
}

void case_release(const plan *p, instance *built) {
  built->g = built->g == p->own.g ? NULL : built->g;
  built->b = built->b == p->own.b ? NULL : built->b;
  instance_free(built);
}

bool case_fits(const plan *p, const trial *t, const graph *g) {
  return p->graph_path == NULL ? g->m <= t->generated_edges
                               : g->m <= t->own_edges || plan_names(p, t);
}

bool case_has_turn(const plan *p, const test_case *c, const trial *t) {
  return p->graph_path != NULL || plan_names(p, t) ||
         random_below(c->asked.seed, STREAM_CASES, (uint64_t)(t - trials), (uint64_t)t->one_in) ==
             0;
}
