/* Bounds are shown as the exact decimals that the checker accepted, never through a double. */
#include "cli/solve/describe.h"

#include "oracle/check/as_written.h"
#include "oracle/check/claim.h"
#include "oracle/check/faults.h"
#include "spec/answer/answer.h"
#include "spec/base/memory.h"
#include "spec/demands/drift.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

typedef struct figure_text {
  char text[DECIMAL_TEXT_SIZE];
} figure_text;

/* Adds a figure to the facts, and returns it for the summary. */
static figure_text state(report *said, const psssp_answer *found, const char *key,
                         psssp_figure figure) {
  figure_text stated;
  psssp_answer_figure_text(found, figure, stated.text, sizeof stated.text);
  report_decimal(said, key, stated.text);
  return stated;
}

/* As a percentage to three digits, rounded up. */
static void say_gap(report *said, double gap) {
  if (isinf(gap)) {
    report_say(said, "no bound on the gap");
    return;
  }
  double unit = pow(10, floor(log10(gap)) - 2);
  report_say(said, "gap %g%%", 100 * unit * ceil(gap / unit - 1e-9));
}

static void describe_flow(report *said, const problem *given, const psssp_answer *found) {
  const demands *b = given->demands;
  figure_text lower = state(said, found, "lower", PSSSP_LOWER);
  figure_text upper = state(said, found, "upper", PSSSP_UPPER);
  state(said, found, "gap", PSSSP_GAP);
  state(said, found, "demand_error", PSSSP_DEMAND_ERROR);
  figure_text iterations = state(said, found, "iterations", PSSSP_ITERATIONS);
  double gap = psssp_answer_figure(found, PSSSP_GAP);
  if (gap == 0) {
    report_say(said, "cost: %s (%s)\n", upper.text,
               is_plainly_optimal(given->graph, b, found)
                   ? "optimal"
                   : "the least for the instance as changed");
  } else {
    report_say(said, "cost: at least %s, at most %s (", lower.text, upper.text);
    say_gap(said, gap);
    report_say(said, ", %s iterations)\n", iterations.text);
  }
  if (!demand_error_is_negligible(b, found)) {
    report_say(said, "demands: %s\n", drift_words(b, found).text);
  }
}

static void describe_tree(report *said, const psssp_answer *found) {
  figure_text reached = state(said, found, "reached", PSSSP_REACHED);
  state(said, found, "gap", PSSSP_GAP);
  double gap = psssp_answer_figure(found, PSSSP_GAP);
  report_say(said, "reached: %s of %" PRId32 " (", reached.text, found->n);
  if (gap == 0) {
    report_say(said, "exact distances");
  } else {
    say_gap(said, gap);
  }
  report_say(said, ")\n");
}

static void describe_path(report *said, const graph *g, const tree_answer *tree, int32_t target) {
  int32_t count = 0;
  for (int32_t v = target; v != NO_VERTEX; v = tree->parent[v]) {
    count++;
  }
  int32_t *path = memory_array(count, sizeof *path);
  if (!path) {
    said->out_of_memory = true;
    return;
  }
  for (int32_t v = target, step = count; step > 0; v = tree->parent[v]) {
    path[--step] = v;
  }
  for (int32_t step = 0; step < count; step++) {
    char id[VERTEX_ID_SIZE];
    const char *name = vertex_name(g, path[step], id).start;
    report_append(said, "path", name);
    report_say(said, "%s%s", step == 0 ? "path: " : " -> ", name);
  }
  report_say(said, "\n");
  memory_free(path);
}

static void describe_target(report *said, const problem *given, const psssp_answer *found) {
  char id[VERTEX_ID_SIZE];
  const char *name = vertex_name(given->graph, given->target, id).start;
  int64_t distance = found->tree.distance[given->target];
  char length[DECIMAL_TEXT_SIZE] = "inf";
  if (distance != LENGTH_INFINITE) {
    decimal_print(length, distance, found->length_exponent);
  }
  report_text(said, "target", name);
  report_decimal(said, "distance", length);
  report_list(said, "path");
  report_say(said, "distance to %s: %s\n", name, length);
  if (distance != LENGTH_INFINITE) {
    describe_path(said, given->graph, &found->tree, given->target);
  }
}

static void describe_spanner(report *said, const psssp_answer *found) {
  figure_text edges = state(said, found, "spanner_edges", PSSSP_SPANNER_EDGES);
  figure_text stretch = state(said, found, "stretch", PSSSP_STRETCH);
  report_say(said, "spanner: %s edges, stretch at most %s\n", edges.text, stretch.text);
}

static void describe_embedding(report *said, const psssp_answer *found) {
  figure_text dimensions = state(said, found, "dimensions", PSSSP_DIMENSIONS);
  figure_text distortion = state(said, found, "distortion", PSSSP_DISTORTION);
  bool sampled = psssp_answer_figure(found, PSSSP_CONTRACTION_SAMPLED) != 0;
  report_boolean(said, "contraction_sampled", sampled);
  report_say(said, "embedding: %s dimensions, distortion at most %s %s\n", dimensions.text,
             distortion.text,
             sampled ? "on sampled pairs (the expansion holds for all; the contraction is sampled)"
                     : "on all pairs");
}

static void describe_routing(report *said, const psssp_answer *found) {
  figure_text kappa = state(said, found, "kappa", PSSSP_KAPPA);
  figure_text nonzeros = state(said, found, "nonzeros", PSSSP_NONZEROS);
  figure_text rows = state(said, found, "rows", PSSSP_ROWS);
  report_say(said, "routing: %s rows, %s nonzeros, kappa at most %s\n", rows.text, nonzeros.text,
             kappa.text);
}

static void describe_cut(report *said, const graph *g, const psssp_answer *found) {
  int32_t count = 0;
  report_list(said, "cut");
  for (int32_t v = 0; v < g->n; v++) {
    char id[VERTEX_ID_SIZE];
    if (found->cut[v] != 0) {
      report_append(said, "cut", vertex_name(g, v, id).start);
      count++;
    }
  }
  report_say(said, "infeasible: a cut of %" PRId32 " %s proves it\n", count,
             count == 1 ? "vertex" : "vertices");
}

void describe_graph(report *said, const psssp_graph *g) {
  int32_t n = psssp_graph_vertices(g);
  int64_t m = psssp_graph_edges(g);
  report_integer(said, "vertices", n);
  report_integer(said, "edges", m);
  if (g->space != NULL) {
    report_text(said, "metric", "euclidean");
    report_say(said, "space: %" PRId32 " %s, joined by straight lines\n", g->space->places,
               g->space->coordinate != NULL ? "points" : "cells");
    return;
  }
  report_say(said, "graph: %" PRId32 " %s, %" PRId64 " %s, %s\n", n, n == 1 ? "vertex" : "vertices",
             m, g->directed ? (m == 1 ? "arc" : "arcs") : (m == 1 ? "edge" : "edges"),
             g->directed ? "directed" : "undirected");
}

void describe_instance(report *said, const psssp_graph *g, uint32_t departures) {
  describe_graph(said, g);
  report_boolean(said, "directed", g->directed);
  report_departures(said, departures, true);
}

void describe_problem(report *said, const problem *given) {
  describe_instance(said, given->graph, instance_departures(given->graph, given->demands));
  report_real(said, "read_seconds", given->read_seconds);
  if (given->sources) {
    report_real(said, "prepare_seconds", given->prepare_seconds);
  }
  if (given->demands) {
    const drift *moved = given->demands->drift;
    report_decimal(said, "adjustment", moved ? brief_label(moved->adjustment).text : "0");
  }
}

void describe_answer(report *said, const problem *given, const psssp_answer *found) {
  double solving = psssp_answer_figure(found, PSSSP_SOLVE_SECONDS);
  double checking = psssp_answer_figure(found, PSSSP_CHECK_SECONDS);
  report_real(said, "solve_seconds", solving);
  report_real(said, "check_seconds", checking);
  switch (psssp_answer_kind(found)) {
  case PSSSP_KIND_FLOW:
  case PSSSP_KIND_PLAN:
    describe_flow(said, given, found);
    break;
  case PSSSP_KIND_SPANNER:
    describe_spanner(said, found);
    break;
  case PSSSP_KIND_EMBEDDING:
    describe_embedding(said, found);
    break;
  case PSSSP_KIND_ROUTING:
    describe_routing(said, found);
    break;
  case PSSSP_KIND_CUT:
    describe_cut(said, given->graph, found);
    break;
  default:
    describe_tree(said, found);
  }
  if (found->adopted) {
    report_say(said, "rounding: moved no entry by more than %s\n",
               state(said, found, "rounding", PSSSP_ROUNDING).text);
  }
  if (given->target != NO_VERTEX) {
    describe_target(said, given, found);
  }
  report_say(said, "certified: read in %.3f s, solved in %.3f s, checked in %.3f s\n",
             given->read_seconds, solving, checking);
}
