/* The judges of what someone else's solver printed. Such programs mostly compute in floating
 * point, so these alone allow a tolerance. Vertex v is v + 1, as in the files the solver got. */
#include "cli/diff/command.h"

#include "formats/input/input.h"
#include "spec/base/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ROW_LIMIT = 3 };

/* The numbers with which a line begins. */
typedef struct row {
  int count;
  long double number[ROW_LIMIT];
  int64_t line;
} row;

typedef psssp_status (*row_reader)(const exam *e, const row *r, void *sums);

static bool separates(char c) { return is_blank(c) || c == ',' || c == ':'; }

static row parse_row(span line) {
  row r = {0};
  for (const char *at = line.start; r.count < ROW_LIMIT; r.count++) {
    while (at < span_end(line) && separates(*at)) {
      at++;
    }
    char word[400] = "";
    size_t length = 0;
    while (at < span_end(line) && !separates(*at) && length + 1 < sizeof word) {
      word[length++] = *at++;
    }
    char *end = NULL;
    r.number[r.count] = strtold(word, &end);
    if (length == 0 || *end != '\0') {
      break;
    }
  }
  return r;
}

/* Lines that do not begin with a number are headers or chatter. */
static psssp_status read_rows(const exam *e, const char *path, row_reader take, void *sums) {
  input *in = NULL;
  psssp_status status = input_open((input_source){.path = path}, NULL, &in, e->error);
  span line = {0};
  while (status == PSSSP_OK && (status = input_line(in, &line)) == PSSSP_OK && line.start != NULL) {
    row r = parse_row(line);
    r.line = input_line_number(in);
    status = r.count > 0 ? take(e, &r, sums) : PSSSP_OK;
  }
  input_close(in);
  return status == PSSSP_BAD_INPUT ? exam_solver_status(e, "reading the output", status) : status;
}

static psssp_status bad_row(const exam *e, const row *r, const char *fault) {
  return FAIL(e->error, PSSSP_REJECTED, "line %lld of the output %s", (long long)r->line, fault);
}

/* The vertex that a number names, or -1. */
static int32_t vertex_of(const exam *e, long double number) {
  return number >= 1 && number <= e->given->g->n && number == floorl(number) ? (int32_t)number - 1
                                                                             : -1;
}

static long double real(quantity q) { return strtold(spelled(q).text, NULL); }

static psssp_status judge_number(const exam *e, const char *what, long double printed,
                                 bounds truth) {
  long double least = real(truth.lower);
  long double most = real(truth.upper) * (1 + (e->asked->eps_fixed ? e->asked->eps : 0));
  long double miss = fmaxl(least - printed, printed - most);
  if (miss <= e->asked->tolerance * most) {
    return PSSSP_OK;
  }
  return FAIL(e->error, PSSSP_REJECTED, "%s is %.18Lg, and the reference finds %s%s", what, printed,
              spelled(truth.upper).text,
              miss < 1e-5 * most ? "; if that is rounding, raise --tolerance" : "");
}

static psssp_status take_distance(const exam *e, const row *r, void *distances) {
  long double *distance = distances;
  int32_t v = vertex_of(e, r->number[0]);
  if (r->count < 2 || v < 0 || isnan(r->number[1])) {
    return bad_row(e, r, "is not \"VERTEX DISTANCE\", with a vertex from 1 to n");
  }
  if (!isnan(distance[v])) {
    return bad_row(e, r, "repeats a vertex");
  }
  distance[v] = r->number[1];
  return PSSSP_OK;
}

static psssp_status judge_distance(const exam *e, int32_t v, long double printed) {
  const answer *truth = e->distances;
  bool reached = isfinite(printed) && printed >= 0;
  if (reached != (truth->tree.distance[v] != LENGTH_INFINITE)) {
    return FAIL(e->error, PSSSP_REJECTED, "only %s reaches vertex %d",
                reached ? "the solver" : "the reference", v + 1);
  }
  char what[48];
  snprintf(what, sizeof what, "the distance of vertex %d", v + 1);
  bounds distance = {{truth->tree.potential[v], truth->length_exponent},
                     {truth->tree.distance[v], truth->length_exponent}};
  return reached ? judge_number(e, what, printed, distance) : PSSSP_OK;
}

psssp_status judge_printed_distances(exam *e, const char *path) {
  int32_t n = e->given->g->n;
  long double *distance = memory_array(n, sizeof *distance);
  if (distance == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  for (int32_t v = 0; v < n; v++) {
    distance[v] = NAN;
  }
  psssp_status status = read_rows(e, path, take_distance, distance);
  if (status == PSSSP_OK) {
    status = exam_find_distances(e);
  }
  for (int32_t v = 0; v < n && status == PSSSP_OK; v++) {
    status = judge_distance(e, v, distance[v]);
  }
  memory_free(distance);
  return status;
}

typedef struct flow_sums {
  long double stated_cost; /* NaN until a line gives it */
  long double cost;
  long double *net; /* by vertex */
  int64_t edges;
} flow_sums;

static psssp_status take_flow(const exam *e, const row *r, void *into) {
  const graph *g = e->given->g;
  flow_sums *sums = into;
  if (r->count == 2 || !isfinite(r->number[r->count - 1])) {
    return bad_row(e, r, "is neither \"COST\" nor \"U V FLOW\"");
  }
  if (r->count == 1) {
    bool first = isnan(sums->stated_cost);
    sums->stated_cost = r->number[0];
    return first ? PSSSP_OK : bad_row(e, r, "gives a second cost");
  }
  int32_t u = vertex_of(e, r->number[0]);
  int32_t v = vertex_of(e, r->number[1]);
  int64_t edge = u < 0 || v < 0 ? -1 : graph_find_edge(g, u, v);
  if (edge < 0 || (g->directed && r->number[2] < -e->asked->tolerance)) {
    return bad_row(e, r,
                   edge < 0 ? "sends flow where there is no edge" : "sends flow against an arc");
  }
  sums->net[u] -= r->number[2];
  sums->net[v] += r->number[2];
  sums->cost += fabsl(r->number[2]) * real((quantity){g->low[edge], g->exponent});
  sums->edges++;
  return PSSSP_OK;
}

/* Errors are measured against the mass moved, since a small demand may lie on a busy route. */
static psssp_status judge_edges(const exam *e, const flow_sums *sums) {
  const demands *b = e->given->b;
  quantity mass = {0, b->exponent};
  for (int32_t v = 0; v < b->n; v++) {
    mass.digits += b->amount[v] > 0 ? b->amount[v] : 0;
  }
  long double allowed = e->asked->tolerance * real(mass);
  for (int32_t v = 0; v < b->n; v++) {
    quantity demand = {b->amount[v], b->exponent};
    if (fabsl(sums->net[v] - real(demand)) > allowed) {
      return FAIL(e->error, PSSSP_REJECTED, "vertex %d receives %.18Lg, and its demand is %s",
                  v + 1, sums->net[v], spelled(demand).text);
    }
  }
  return judge_number(e, "the cost of the flow", sums->cost, e->optimum);
}

psssp_status judge_printed_flow(exam *e, const char *path) {
  flow_sums sums = {.stated_cost = NAN, .net = memory_zeroed(e->given->g->n, sizeof *sums.net)};
  if (sums.net == NULL) {
    return FAIL_NO_MEMORY(e->error);
  }
  psssp_status status = read_rows(e, path, take_flow, &sums);
  if (status == PSSSP_OK) {
    status = exam_find_optimum(e);
  }
  if (status == PSSSP_OK && e->infeasible) {
    status =
        FAIL(e->error, PSSSP_INFEASIBLE, "no flow meets the demands, so there is none to judge");
  }
  if (status == PSSSP_OK && !isnan(sums.stated_cost)) {
    status = judge_number(e, "the cost", sums.stated_cost, e->optimum);
  }
  if (status == PSSSP_OK && (sums.edges > 0 || isnan(sums.stated_cost))) {
    status = judge_edges(e, &sums);
  }
  memory_free(sums.net);
  return status;
}
