#include "api/many/curvature.h"

#include "api/local_flow.h"
#include "formats/output/writer.h"
#include "oracle/check/faults.h"
#include "spec/base/host.h"
#include "spec/base/options.h"
#include "spec/numbers/decimal_convert.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_PARTS = 1000000, PLACES = 15 };
enum { MOST_PLACES = 38 }; /* no bound has more digits */
enum { EDGES_AT_A_TIME = 16 };

typedef struct survey {
  const graph *g;
  int64_t staying; /* alpha is staying / parts */
  int64_t parts;
  regions around;
  estimate *curvature;
  keeping keep;
} survey;

/* In the graph's unit, times the unit of mass. */
typedef struct cost {
  uint128 lower;
  uint128 upper;
} cost;

static int64_t degree(const survey *s, int32_t v) {
  return s->around.arcs.offset[v + 1] - s->around.arcs.offset[v];
}

static psssp_status keep_demands(const region *r, const char *path, psssp_error *error) {
  writer *out = NULL;
  psssp_status status = writer_open(path, &out, error);
  if (status != PSSSP_OK) {
    return status;
  }
  writer_text(out, "vertex,demand\n");
  for (int32_t i = 0; i < r->size; i++) {
    if (r->demand[r->member[i]] != 0) {
      writer_csv_vertex(out, r->g, r->member[i]);
      writer_char(out, ',');
      writer_integer(out, r->demand[r->member[i]]);
      writer_char(out, '\n');
    }
  }
  return writer_commit(out, error);
}

/* The certificate is about the whole graph, so that psssp-check reads the user's own file. */
static psssp_status keep_flow(const survey *s, int64_t e, const char *part, worker *self,
                              answer *found) {
  const region *r = &s->around.of_worker[self->number];
  int32_t u = s->g->tail[e];
  int32_t v = s->g->head[e];
  if (!region_lift(r, found)) {
    return FAIL_NO_MEMORY(&self->error);
  }
  psssp_status status =
      keep_demands(r, kept_path_of(&s->keep, "%d-%d%s.csv", u, v, part).text, &self->error);
  return status != PSSSP_OK
             ? status
             : psssp_answer_write(found, s->g, PSSSP_OUTPUT_CERTIFICATE,
                                  kept_path_of(&s->keep, "%d-%d%s.cert", u, v, part).text,
                                  &self->error);
}

/* Brings bounds from the answer's unit to the graph's, outward. */
static cost cost_of(const graph *g, const answer *found) {
  cost c = {(uint128)total_value(found->flow.lower), (uint128)total_value(found->flow.upper)};
  int32_t shift = found->length_exponent + found->flow.mass_exponent - g->exponent;
  uint128 scale = (uint128)power_of_ten(abs(shift) < MOST_PLACES ? abs(shift) : MOST_PLACES);
  return shift >= 0 ? (cost){c.lower * scale, c.upper * scale}
                    : (cost){c.lower / scale, (c.upper + scale - 1) / scale};
}

/* Solves what the worker's region was seeded with. A region is small, so it is solved exactly. */
static psssp_status solve_seeded(const survey *s, int64_t e, const char *part, worker *self,
                                 cost *found_cost) {
  region *r = &s->around.of_worker[self->number];
  answer *found = NULL;
  psssp_status status =
      region_flow(r, linked_engine, 0, INT32_MAX, &self->options, &found, &self->error);
  if (status == PSSSP_OK) {
    *found_cost = cost_of(s->g, found);
    status = s->keep.certificates == NULL ? status : keep_flow(s, e, part, self, found);
  }
  psssp_answer_free(found);
  region_clear(r);
  return status;
}

/* Mass goes no further than to u, over to v and on. So it never leaves a region that reaches half
 * of that way from each of its ends. */
static void seed_walk(const survey *s, region *r, int32_t u, int64_t share, int64_t apart) {
  region_seed(r, u, share * s->staying * degree(s, u), apart / 2);
  for (int64_t arc = s->around.arcs.offset[u]; arc < s->around.arcs.offset[u + 1]; arc++) {
    region_seed(r, s->around.arcs.neighbour[arc], share * (s->parts - s->staying),
                s->g->low[s->around.arcs.edge[arc]] + apart / 2);
  }
}

/* 1 - above / below, rounded to PLACES decimals, or fewer if it is large. */
static estimate_end one_less(uint128 above, uint128 below, bool upward) {
  const int128 most = INT64_C(100000000000000000);
  int128 digits = (int128)(above / below);
  uint128 rest = above % below;
  int128 one = 1;
  int32_t exponent = 0;
  for (; rest != 0 && exponent > -PLACES && digits < most; exponent--) {
    digits = 10 * digits + (int128)(10 * rest / below);
    rest = 10 * rest % below;
    one *= 10;
  }
  return (estimate_end){(int64_t)(one - digits - (rest != 0 && !upward)), exponent};
}

static psssp_status measure_edge(const survey *s, int64_t e, worker *self) {
  region *r = &s->around.of_worker[self->number];
  int32_t u = s->g->tail[e];
  int32_t v = s->g->head[e];
  int128 mass = (int128)s->parts * degree(s, u) * degree(s, v);
  if (mass > MASS_LIMIT / 2) {
    return FAIL(&self->error, PSSSP_OUT_OF_RANGE,
                "its ends have too many neighbours for an alpha "
                "of so many digits");
  }
  cost apart = {0};
  region_seed(r, u, -1, 0);
  region_seed(r, v, 1, 0);
  psssp_status status = solve_seeded(s, e, "-distance", self, &apart);
  if (status != PSSSP_OK || apart.lower == 0) {
    if (status == PSSSP_OK) {
      self->options.warn(self, "the ends are 0 apart, so there is no curvature");
    }
    return status;
  }
  cost moved = {0};
  seed_walk(s, r, u, -degree(s, v), (int64_t)apart.upper);
  seed_walk(s, r, v, degree(s, u), (int64_t)apart.upper);
  status = solve_seeded(s, e, "", self, &moved);
  if (status == PSSSP_OK) {
    s->curvature[e] = (estimate){one_less(moved.upper, apart.lower * (uint128)mass, false),
                                 one_less(moved.lower, apart.upper * (uint128)mass, true), true};
  }
  return status;
}

static psssp_status measure_edges(void *user, worker *self) {
  const survey *s = user;
  const graph *g = s->g;
  self->options.eps = 0;
  for (int64_t e = self->index * EDGES_AT_A_TIME;
       e < g->m && e < (self->index + 1) * EDGES_AT_A_TIME; e++) {
    psssp_status status = measure_edge(s, e, self);
    if (status != PSSSP_OK) {
      return worker_blame(self, status, "edge %s - %s", vertex_label(g, g->tail[e]).text,
                          vertex_label(g, g->head[e]).text);
    }
  }
  return PSSSP_OK;
}

/* alpha stands for the simplest fraction that has it as its double, so 1.0 / 3 is one third. */
static psssp_status take_alpha(survey *s, double alpha, psssp_error *error) {
  for (s->parts = 1; alpha >= 0 && alpha <= 1 && s->parts <= MOST_PARTS; s->parts++) {
    s->staying = llrint(alpha * (double)s->parts);
    if ((double)s->staying / (double)s->parts == alpha) {
      return PSSSP_OK;
    }
  }
  return FAIL(error, PSSSP_BAD_INPUT,
              "alpha must be from 0 to 1, and have at most six decimals or be a simple fraction");
}

psssp_status curvature_fill(const graph *g, double alpha, estimate *curvature, keeping keep,
                            const psssp_options *options, psssp_error *error) {
  survey s = {.g = g, .curvature = curvature, .keep = keep};
  psssp_status status = g->directed ? FAIL(error, PSSSP_BAD_INPUT,
                                           "the graph is directed, but curvature rests on "
                                           "distances that are the same both ways")
                                    : options_vet(options, error);
  status = status == PSSSP_OK ? take_alpha(&s, alpha, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  context run = context_start(options, error);
  batch work = {"edges", (g->m + EDGES_AT_A_TIME - 1) / EDGES_AT_A_TIME, .solve = measure_edges,
                .user = &s, .keep = keep};
  status =
      regions_start(&s.around, g, run.threads) ? batch_run(&work, &run) : FAIL_NO_MEMORY(error);
  regions_free(&s.around);
  return status;
}

psssp_status psssp_curvature(const psssp_graph *g, double alpha, const char *certificates,
                             const psssp_options *options, double *lower, double *upper,
                             psssp_error *error) {
  HOST_GUARD;
  if (g == NULL || (g->m > 0 && (lower == NULL || upper == NULL))) {
    return FAIL(error, PSSSP_BAD_INPUT, "curvature needs a graph, and two arrays over its edges");
  }
  estimate *curvature = memory_zeroed(g->m, sizeof *curvature);
  if (curvature == NULL) {
    return FAIL_NO_MEMORY(error);
  }
  psssp_status status =
      curvature_fill(g, alpha, curvature, (keeping){.certificates = certificates}, options, error);
  estimates_to_doubles(curvature, g->m, lower, upper);
  memory_free(curvature);
  return status;
}
