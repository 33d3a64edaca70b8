/* The public constructors of graphs and demands from the caller's arrays. */
#include "formats/instance/from_arrays.h"

#include "formats/instance/for_graph.h"
#include "formats/instance/graph/edge_list.h"
#include "formats/instance/graph/hub.h"
#include "spec/base/error.h"
#include "spec/base/host.h"
#include "spec/base/options.h"
#include "spec/numbers/amounts.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <math.h>

/* At most one of the arrays is set. With neither, every weight is 10^exponent. */
typedef struct weight_array {
  const double *real;
  const int64_t *whole;
  int32_t exponent;
} weight_array;

static psssp_status check_exponent(int32_t exponent, psssp_error *error) {
  if (exponent < -DECIMAL_EXPONENT_LIMIT || exponent > DECIMAL_EXPONENT_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "the exponent %d is not from -%d to %d", exponent,
                DECIMAL_EXPONENT_LIMIT, DECIMAL_EXPONENT_LIMIT);
  }
  return PSSSP_OK;
}

static psssp_status weight_at(weight_array weights, int64_t e, decimal *weight,
                              psssp_error *error) {
  if (weights.real == NULL) {
    *weight = decimal_from_integer(weights.whole == NULL ? 1 : weights.whole[e], weights.exponent);
  } else if (!decimal_from_double(weights.real[e], weight)) {
    return FAIL(error, PSSSP_BAD_INPUT, "the weight of edge %" PRId64 " is %s; it must be finite",
                e, isnan(weights.real[e]) ? "NaN" : "infinite");
  }
  if (weight->negative) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "the weight of edge %" PRId64 " is negative; weights must be 0 or more", e);
  }
  return PSSSP_OK;
}

static psssp_status list_edges(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                               weight_array weights, edge_list *list, psssp_error *error) {
  if (n < 0 || n > VERTEX_LIMIT || m < 0 || m > EDGE_LIMIT) {
    return FAIL(error, PSSSP_BAD_INPUT, "a graph has 0 to %d vertices and 0 to %d edges",
                VERTEX_LIMIT, EDGE_LIMIT);
  }
  if (m > 0 && (tail == NULL || head == NULL)) {
    return FAIL(error, PSSSP_BAD_INPUT, "the tails or the heads are NULL");
  }
  psssp_status status = check_exponent(weights.exponent, error);
  for (int64_t e = 0; e < m && status == PSSSP_OK; e++) {
    if (tail[e] < 0 || tail[e] >= n || head[e] < 0 || head[e] >= n) {
      return FAIL(error, PSSSP_BAD_INPUT,
                  "edge %" PRId64 " joins %d and %d, but the vertices are 0 to %d", e, tail[e],
                  head[e], n - 1);
    }
    decimal weight;
    status = weight_at(weights, e, &weight, error);
    if (status == PSSSP_OK && !edge_list_add(list, (uint32_t)tail[e], (uint32_t)head[e], weight)) {
      return FAIL_NO_MEMORY(error);
    }
  }
  return status;
}

psssp_status array_graph_finish(graph *g, const graph_origin *origin,
                                const psssp_read_options *options, psssp_error *error) {
  notices said = {0};
  origin_note_changes(g, origin, true, &said);
  g->departures = said.departures;
  psssp_status status = hub_attach(g, hub_price(options), false, error);
  return status == PSSSP_OK ? notices_deliver(&said, options, error) : status;
}

static psssp_status graph_from_arrays(int32_t n, int64_t m, const int32_t *tail,
                                      const int32_t *head, weight_array weights,
                                      const psssp_read_options *options, graph **result,
                                      psssp_error *error) {
  if (result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the place for the graph is NULL");
  }
  *result = NULL;
  psssp_status status = read_options_vet(options, error);
  if (status != PSSSP_OK) {
    return status;
  }
  edge_list list = {.directed = read_options_complete(options).directed != 0, .expected = m};
  graph_origin origin = {0};
  status = list_edges(n, m, tail, head, weights, &list, error);
  graph *g = status == PSSSP_OK ? edge_list_to_graph(&list, n, NULL, 1, &origin) : NULL;
  edge_list_free(&list);
  if (g == NULL) {
    return status == PSSSP_OK ? FAIL_NO_MEMORY(error) : status;
  }
  status = array_graph_finish(g, &origin, options, error);
  if (status == PSSSP_OK) {
    *result = g;
  } else {
    psssp_graph_free(g);
  }
  return status;
}

psssp_status psssp_graph_build(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                               const double *weight, const psssp_read_options *options,
                               graph **result, psssp_error *error) {
  HOST_GUARD;
  return graph_from_arrays(n, m, tail, head, (weight_array){.real = weight}, options, result,
                           error);
}

psssp_status psssp_graph_build_integers(int32_t n, int64_t m, const int32_t *tail,
                                        const int32_t *head, const int64_t *weight,
                                        int32_t exponent, const psssp_read_options *options,
                                        graph **result, psssp_error *error) {
  HOST_GUARD;
  weight_array weights = {.whole = weight, .exponent = exponent};
  return graph_from_arrays(n, m, tail, head, weights, options, result, error);
}

psssp_status psssp_graph_from_edges(int32_t n, int64_t m, const int32_t *tail, const int32_t *head,
                                    const double *weight, graph **result, psssp_error *error) {
  HOST_GUARD;
  return psssp_graph_build(n, m, tail, head, weight, NULL, result, error);
}

psssp_status psssp_graph_from_integers(int32_t n, int64_t m, const int32_t *tail,
                                       const int32_t *head, const int64_t *weight, int32_t exponent,
                                       graph **result, psssp_error *error) {
  HOST_GUARD;
  return psssp_graph_build_integers(n, m, tail, head, weight, exponent, NULL, result, error);
}

psssp_status demands_begin(const graph *g, demands **result, psssp_error *error) {
  if (result != NULL) {
    *result = NULL;
  }
  if (g == NULL || result == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT, "the graph or the place for the demands is NULL");
  }
  return PSSSP_OK;
}

psssp_status psssp_demands_from_array(const graph *g, const double *amount,
                                      const psssp_read_options *options, demands **result,
                                      psssp_error *error) {
  HOST_GUARD;
  amounts *list = NULL;
  psssp_status status = demands_begin(g, result, error);
  if (status == PSSSP_OK) {
    status = amounts_from_doubles(amount, listed_vertices(g), "demand", false, &list, error);
  }
  if (status == PSSSP_OK) {
    status = demands_for_graph(g, NULL, list, 0, options, result, error);
  }
  amounts_free(list);
  return status;
}

psssp_status psssp_demands_from_integers(const graph *g, const int64_t *amount, int32_t exponent,
                                         const psssp_read_options *options, demands **result,
                                         psssp_error *error) {
  HOST_GUARD;
  psssp_status status = demands_begin(g, result, error);
  status = status == PSSSP_OK ? check_exponent(exponent, error) : status;
  if (status != PSSSP_OK) {
    return status;
  }
  if (amount == NULL && listed_vertices(g) > 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "the array of demands is NULL");
  }
  amounts *list = amounts_new();
  bool ok = list != NULL;
  for (int32_t v = 0; ok && v < listed_vertices(g); v++) {
    ok = amounts_add(list, v, decimal_from_integer(amount[v], exponent));
  }
  status = ok ? demands_for_graph(g, NULL, list, 0, options, result, error) : FAIL_NO_MEMORY(error);
  amounts_free(list);
  return status;
}

psssp_status psssp_demands_from_masses(const graph *g, const double *from, const double *to,
                                       const psssp_read_options *options, demands **result,
                                       psssp_error *error) {
  HOST_GUARD;
  amounts *sent = NULL;
  amounts *received = NULL;
  psssp_status status = demands_begin(g, result, error);
  if (status == PSSSP_OK) {
    status = amounts_from_doubles(from, listed_vertices(g), "source mass", true, &sent, error);
  }
  if (status == PSSSP_OK) {
    status = amounts_from_doubles(to, listed_vertices(g), "target mass", true, &received, error);
  }
  if (status == PSSSP_OK) {
    status = demands_for_graph(g, sent, received, 0, options, result, error);
  }
  amounts_free(sent);
  amounts_free(received);
  return status;
}

psssp_status psssp_demands_of_graph(const graph *g, const psssp_read_options *options,
                                    demands **result, psssp_error *error) {
  HOST_GUARD;
  psssp_status status = demands_begin(g, result, error);
  if (status != PSSSP_OK) {
    return status;
  }
  if (g->origin == NULL || g->origin->demand == NULL) {
    return FAIL(error, PSSSP_BAD_INPUT,
                "the graph's file lists no demands; only DIMACS min files do");
  }
  return demands_for_graph(g, NULL, g->origin->demand, 0, options, result, error);
}
