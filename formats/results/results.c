/* psssp_answer_write, and the tables that are plain copies of an answer's arrays. */
#include "formats/results/results.h"

#include "formats/certificate/certificate.h"
#include "formats/results/parcels.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"

static bool moves_mass(const answer *result) {
  return result->kind == PSSSP_KIND_FLOW || result->kind == PSSSP_KIND_PLAN;
}

static void write_length(writer *out, int64_t length, int32_t exponent) {
  writer_char(out, ',');
  if (length == LENGTH_INFINITE) {
    writer_text(out, "inf");
  } else {
    writer_decimal(out, length, exponent);
  }
}

void write_pair_row(writer *out, const graph *g, int32_t u, int32_t v, int64_t digits,
                    int32_t exponent) {
  writer_csv_vertex(out, g, u);
  writer_char(out, ',');
  writer_csv_vertex(out, g, v);
  writer_char(out, ',');
  writer_decimal(out, digits, exponent);
  writer_char(out, '\n');
}

static void write_lengths(writer *out, const graph *g, const int64_t *lengths, int64_t width,
                          int32_t exponent) {
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    writer_csv_vertex(out, g, v);
    for (int64_t i = 0; i < width; i++) {
      write_length(out, lengths[v * width + i], exponent);
    }
    writer_char(out, '\n');
  }
}

static void write_potential(writer *out, const graph *g, const answer *result) {
  writer_text(out, "vertex,potential\n");
  write_lengths(out, g, moves_mass(result) ? result->flow.potential : result->tree.potential, 1,
                result->length_exponent);
}

static void write_distances(writer *out, const graph *g, const answer *result) {
  writer_text(out, "vertex,distance,parent\n");
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    writer_csv_vertex(out, g, v);
    write_length(out, result->tree.distance[v], result->length_exponent);
    writer_char(out, ',');
    if (result->tree.parent[v] != NO_VERTEX) {
      writer_csv_vertex(out, g, result->tree.parent[v]);
    }
    writer_char(out, '\n');
  }
}

static void write_flows(writer *out, const graph *g, const flow_answer *flow) {
  writer_text(out, "u,v,flow\n");
  for (int64_t e = 0; e < g->m && !writer_failed(out); e++) {
    if (flow->flow[e] != 0) {
      write_pair_row(out, g, g->tail[e], g->head[e], flow->flow[e], flow->mass_exponent);
    }
  }
}

static psssp_status write_plan(writer *out, const graph *g, const answer *result,
                               psssp_error *error) {
  plan_answer plan;
  psssp_status status = parcels_of_answer(g, result, &plan, error);
  writer_text(out, "from,to,amount\n");
  for (int64_t i = 0; i < plan.count && !writer_failed(out); i++) {
    parcel one = plan.parcels[i];
    write_pair_row(out, g, one.from, one.to, one.amount, result->flow.mass_exponent);
  }
  memory_free(plan.parcels);
  return status;
}

static void write_kept_edges(writer *out, const graph *g, const spanner_answer *spanner) {
  writer_text(out, "u,v,weight\n");
  for (int64_t e = 0; e < g->m && !writer_failed(out); e++) {
    if (spanner->kept[e] != 0) {
      write_pair_row(out, g, g->tail[e], g->head[e], g->low[e], g->exponent);
    }
  }
}

static void write_points(writer *out, const graph *g, const answer *result) {
  writer_text(out, "vertex");
  for (int32_t i = 0; i < result->embedding.dimensions && !writer_failed(out); i++) {
    writer_text(out, ",x");
    writer_integer(out, i);
  }
  writer_char(out, '\n');
  write_lengths(out, g, result->embedding.coordinate, result->embedding.dimensions,
                result->length_exponent);
}

static void write_cut(writer *out, const graph *g, const uint8_t *cut) {
  writer_text(out, "vertex\n");
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    if (cut[v] != 0) {
      writer_csv_vertex(out, g, v);
      writer_char(out, '\n');
    }
  }
}

static psssp_status write_output(writer *out, const graph *g, const answer *result,
                                 psssp_output output, psssp_error *error) {
  if (output == PSSSP_OUTPUT_CERTIFICATE) {
    certificate_write(out, g, result);
  } else if (output == PSSSP_OUTPUT_PLAN ||
             (output == PSSSP_OUTPUT_RESULT && result->kind == PSSSP_KIND_PLAN)) {
    return write_plan(out, g, result, error);
  } else if (output == PSSSP_OUTPUT_POTENTIAL || result->kind == PSSSP_KIND_POTENTIAL) {
    write_potential(out, g, result);
  } else if (result->kind == PSSSP_KIND_TREE) {
    write_distances(out, g, result);
  } else if (result->kind == PSSSP_KIND_FLOW) {
    write_flows(out, g, &result->flow);
  } else if (result->kind == PSSSP_KIND_SPANNER) {
    write_kept_edges(out, g, &result->spanner);
  } else if (result->kind == PSSSP_KIND_EMBEDDING) {
    write_points(out, g, result);
  } else if (result->kind == PSSSP_KIND_CUT) {
    write_cut(out, g, result->cut);
  } else {
    return write_matrix(out, g, result, error);
  }
  return PSSSP_OK;
}

static psssp_status validate(const answer *result, const graph *g, psssp_output output,
                             psssp_error *error) {
  if (result == NULL || g == NULL || (unsigned)output > PSSSP_OUTPUT_PLAN) {
    return FAIL(error, PSSSP_BAD_INPUT, "writing needs an answer, its graph, and a known output");
  }
  bool lacks_plan = output == PSSSP_OUTPUT_PLAN && !moves_mass(result);
  if (lacks_plan ||
      (output == PSSSP_OUTPUT_POTENTIAL && result->kind > PSSSP_KIND_TREE && !moves_mass(result))) {
    return FAIL(error, PSSSP_BAD_INPUT, "an answer of kind %s has no %s", kind_name(result->kind),
                lacks_plan ? "plan" : "potential");
  }
  return answer_match_graph(result, g, PSSSP_BAD_INPUT, error);
}

psssp_status psssp_answer_write(const psssp_answer *result, const psssp_graph *g,
                                psssp_output output, const char *path, psssp_error *error) {
  HOST_GUARD;
  writer *out = NULL;
  psssp_status status = validate(result, g, output, error);
  if (status == PSSSP_OK) {
    status = writer_open(path, &out, error);
  }
  if (status == PSSSP_OK) {
    status = write_output(out, g, result, output, error);
  }
  if (status != PSSSP_OK) {
    writer_discard(out);
    return status;
  }
  return writer_commit(out, error);
}
