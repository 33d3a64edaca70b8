/* psssp_certify_distances: holds each of another solver's distances to certified bounds.
 *
 * The certificate's distances are theirs, raised only where no path is that short. Its potential
 * is the true distances. */
#include "api/certify/foreign.h"
#include "api/certify/labels.h"
#include "oracle/check/units.h"
#include "spec/base/host.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

typedef struct comparison {
  job *task;
  const double *theirs;
  const answer *truth; /* potential <= the true distance <= distance */
  int32_t unit;        /* the certificate's */
  long double scale;   /* the truth's unit, in that one */
  long double error;   /* the most that an entry of theirs can be off */
} comparison;

/* The coarsest unit that holds their distances. */
static void choose_unit(comparison *c) {
  const answer *truth = c->truth;
  long double longest = 0;
  for (int32_t v = 0; v < truth->n; v++) {
    int64_t distance = truth->tree.distance[v];
    longest = distance == LENGTH_INFINITE ? longest : fmaxl(longest, (long double)distance);
  }
  long double stretch = 1 + (long double)c->task->run.options.eps;
  int32_t finest = finest_unit(truth->length_exponent, longest * stretch * stretch, LENGTH_LIMIT);
  c->unit = truth->length_exponent;
  for (int32_t v = 0; v < truth->n; v++) {
    c->unit = unit_to_hold(c->theirs[v], NOISE * fabs(c->theirs[v]), c->unit, finest);
  }
  c->scale = powl(10, truth->length_exponent - c->unit);
}

static long double scaled(const comparison *c, int64_t length) {
  return length == LENGTH_INFINITE ? INFINITY : (long double)length * c->scale;
}

/* Their distance in the certificate's unit, less any noise. No double is nearer to the truth than
 * the nearest, so that one stands for it. */
static long double their_distance(const comparison *c, int32_t v) {
  int64_t upper = c->truth->tree.distance[v];
  if (upper != LENGTH_INFINITE &&
      c->theirs[v] == decimal_to_double(upper, c->truth->length_exponent)) {
    return scaled(c, upper);
  }
  long double units = in_units(c->theirs[v], c->unit);
  return fabsl(units - rintl(units)) <= NOISE * fabsl(units) ? rintl(units) : units;
}

static psssp_status refuse_distance(const comparison *c, int32_t v, int32_t wrong) {
  const graph *g = c->task->g;
  const tree_answer *tree = &c->truth->tree;
  int32_t unit = c->truth->length_exponent;
  char fault[PSSSP_MESSAGE_SIZE / 2];
  if (tree->distance[v] == LENGTH_INFINITE) {
    (void)snprintf(fault, sizeof fault,
                   "no path reaches it; if that number means unreachable, write inf");
  } else if (tree->parent[v] == NO_VERTEX) {
    (void)snprintf(fault, sizeof fault, "it is a source");
  } else if (their_distance(c, v) > scaled(c, tree->distance[v])) {
    (void)snprintf(fault, sizeof fault, "a path that arrives from vertex %s has length %s",
                   vertex_label(g, tree->parent[v]).text,
                   number_label(tree->distance[v], unit).text);
  } else {
    (void)snprintf(fault, sizeof fault, "no path to it is shorter than %s",
                   number_label(tree->potential[v], unit).text);
  }
  return FAIL(c->task->run.error, PSSSP_REJECTED,
              "vertex %s: its distance is given as %s, but %s (%" PRId32 " of %" PRId32
              " distances off by more than eps = %g)",
              vertex_label(g, v).text, double_label(c->theirs[v]).text, fault, wrong, g->n,
              c->task->run.options.eps);
}

/* Of the wrong vertices it names the nearest, from which the others may have inherited. */
static psssp_status compare(comparison *c) {
  const tree_answer *tree = &c->truth->tree;
  int32_t nearest = NO_VERTEX;
  int32_t wrong = 0;
  for (int32_t v = 0; v < c->truth->n; v++) {
    long double x = their_distance(c, v);
    long double lower = scaled(c, tree->potential[v]);
    long double upper = scaled(c, tree->distance[v]);
    c->error = fmaxl(c->error, fmaxl(excess_over(x, lower), excess_over(upper, x)));
    if (exceeds_eps(c->task, fmaxl(excess_over(x, upper), excess_over(lower, x)))) {
      nearest = wrong == 0 || tree->distance[v] < tree->distance[nearest] ? v : nearest;
      wrong++;
    }
  }
  return wrong == 0 ? PSSSP_OK : refuse_distance(c, nearest, wrong);
}

static int64_t whole_length(long double units) {
  return isinf(units) ? LENGTH_INFINITE : llrintl(fminl(units, (long double)LENGTH_LIMIT));
}

static psssp_status adopt(const comparison *c, pool *scratch) {
  answer *result = c->task->result;
  tree_answer *tree = &result->tree;
  int32_t n = result->n;
  result->length_exponent = c->unit;
  tree->source_count = c->truth->tree.source_count;
  tree->sources = memory_copy(c->truth->tree.sources, tree->source_count, sizeof *tree->sources);
  tree->distance = memory_array(n, sizeof *tree->distance);
  tree->parent = memory_array(n, sizeof *tree->parent);
  tree->potential = memory_array(n, sizeof *tree->potential);
  int64_t *least = pool_array(scratch, n, sizeof *least);
  graph view = graph_in_unit(c->task->g, c->unit, scratch);
  if (!tree->sources || !tree->distance || !tree->parent || !tree->potential || scratch->failed) {
    return FAIL_NO_MEMORY(c->task->run.error);
  }
  for (int32_t v = 0; v < n; v++) {
    least[v] = whole_length(their_distance(c, v));
    tree->potential[v] = whole_length(scaled(c, c->truth->tree.potential[v]));
    tree->distance[v] = LENGTH_INFINITE;
    tree->parent[v] = NO_VERTEX;
  }
  for (int32_t i = 0; i < tree->source_count; i++) {
    tree->distance[tree->sources[i]] = 0;
  }
  if (!labels_settle(&view, view.high, least, tree->distance, tree->parent)) {
    return FAIL_NO_MEMORY(c->task->run.error);
  }
  for (int32_t v = 0; v < n; v++) {
    if (tree->distance[v] != LENGTH_INFINITE) {
      note_rounding(result, c->theirs[v], tree->distance[v], c->unit);
    } else if (least[v] != LENGTH_INFINITE) {
      return FAIL(c->task->run.error, PSSSP_OUT_OF_RANGE,
                  "vertex %s: no 64-bit unit holds the distance given for it",
                  vertex_label(&view, v).text);
    }
  }
  return PSSSP_OK;
}

static psssp_status validate(const graph *g, const double *distance, psssp_error *error) {
  if (distance == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the array of distances is NULL");
  }
  for (int32_t v = 0; v < g->n; v++) {
    if (isnan(distance[v])) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "vertex %s: its distance is NaN; where no path leads, write inf",
                  vertex_label(g, v).text);
    }
  }
  return PSSSP_OK;
}

psssp_status psssp_certify_distances(const psssp_graph *g, const int32_t *sources,
                                     int32_t source_count, const double *distance,
                                     const psssp_options *options, psssp_answer **result,
                                     psssp_error *error) {
  HOST_GUARD;
  job task;
  answer *truth = NULL;
  pool scratch = {0};
  psssp_status status = foreign_begin(&task, PSSSP_KIND_TREE, g, options, result, error);
  status = status == PSSSP_OK ? validate(g, distance, error) : status;
  if (status == PSSSP_OK) {
    psssp_options exact = own_options(&task, 0);
    status = psssp_sssp(g, sources, source_count, &exact, &truth, error);
  }
  comparison c = {.task = &task, .theirs = distance, .truth = truth};
  if (status == PSSSP_OK) {
    choose_unit(&c);
    status = compare(&c);
  }
  status = status == PSSSP_OK ? adopt(&c, &scratch) : status;
  pool_release(&scratch);
  psssp_answer_free(truth);
  return foreign_finish(&task, status, c.error, result);
}
