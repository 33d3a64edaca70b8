#include "formats/certificate/certificate.h"
#include "formats/certificate/plan.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

static void put_vertex(writer *out, const graph *g, int32_t v) {
  char id[VERTEX_ID_SIZE];
  span name = vertex_name(g, v, id);
  if (name.length == 0) {
    writer_char(out, '%');
  }
  for (size_t i = 0; i < name.length; i++) {
    unsigned char byte = (unsigned char)name.start[i];
    if (byte <= ' ' || byte == '%' || byte == 0x7f) {
      writer_format(out, "%%%02X", byte);
    } else {
      writer_char(out, name.start[i]);
    }
  }
}

static void put_pair(writer *out, const graph *g, int32_t u, int32_t v) {
  put_vertex(out, g, u);
  writer_char(out, ' ');
  put_vertex(out, g, v);
}

static void add_integer(writer *out, int64_t value) {
  writer_char(out, ' ');
  writer_integer(out, value);
}

static void add_length(writer *out, int64_t length) {
  if (length == LENGTH_INFINITE) {
    writer_text(out, " inf");
  } else {
    add_integer(out, length);
  }
}

static void put_field(writer *out, const char *key, int128 digits, int32_t exponent) {
  char text[DECIMAL_TEXT_SIZE];
  decimal_print(text, digits, exponent);
  writer_format(out, "%s %s\n", key, text);
}

static void put_factor(writer *out, const char *key, factor value) {
  if (value.digits < 0) {
    writer_format(out, "%s inf\n", key);
  } else {
    put_field(out, key, value.digits, value.exponent);
  }
}

static void put_sources(writer *out, const graph *g, const tree_answer *tree) {
  put_field(out, "sources", tree->source_count, 0);
  for (int32_t i = 0; i < tree->source_count; i++) {
    put_vertex(out, g, tree->sources[i]);
    writer_char(out, '\n');
  }
}

static void put_table(writer *out, const graph *g, const char *key, const int64_t *lengths,
                      int64_t width) {
  put_field(out, key, g->n, 0);
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    put_vertex(out, g, v);
    for (int64_t i = 0; i < width; i++) {
      add_length(out, lengths[v * width + i]);
    }
    writer_char(out, '\n');
  }
}

static void put_walks(writer *out, const graph *g, const walks *paths) {
  put_field(out, "walks", paths->count, 0);
  for (int32_t i = 0; i < paths->count && !writer_failed(out); i++) {
    put_pair(out, g, paths->from[i], paths->to[i]);
    if (paths->second[i] != NO_WALK) {
      add_integer(out, paths->first[i]);
      add_integer(out, paths->second[i]);
    }
    writer_char(out, '\n');
  }
}

static void put_tree(writer *out, const graph *g, const tree_answer *tree) {
  put_factor(out, "gap", tree->gap);
  put_sources(out, g, tree);
  put_field(out, "tree", g->n, 0);
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    put_vertex(out, g, v);
    add_length(out, tree->distance[v]);
    add_length(out, tree->potential[v]);
    add_integer(out, tree->depth[v]);
    if (tree->parent[v] != NO_VERTEX) {
      writer_char(out, ' ');
      put_vertex(out, g, tree->parent[v]);
    }
    writer_char(out, '\n');
  }
}

static void put_bounds(writer *out, const flow_answer *flow) {
  put_field(out, "mass-exponent", flow->mass_exponent, 0);
  put_field(out, "lower", total_value(flow->lower), 0);
  put_field(out, "upper", total_value(flow->upper), 0);
  put_factor(out, "gap", flow->gap);
}

static void put_flow(writer *out, const graph *g, const flow_answer *flow) {
  put_table(out, g, "potentials", flow->potential, 1);
  int64_t count = 0;
  for (int64_t e = 0; e < g->m; e++) {
    count += flow->flow[e] != 0;
  }
  put_field(out, "flows", count, 0);
  for (int64_t e = 0; e < g->m && !writer_failed(out); e++) {
    if (flow->flow[e] != 0) {
      put_pair(out, g, g->tail[e], g->head[e]);
      add_integer(out, flow->flow[e]);
      writer_char(out, '\n');
    }
  }
}

static void put_plan(writer *out, const graph *g, const answer *result) {
  const plan_answer *plan = &result->plan;
  put_table(out, g, "potentials", result->flow.potential, 1);
  put_field(out, "parcels", plan->count, 0);
  for (int64_t i = 0; i < plan->count && !writer_failed(out); i++) {
    put_pair(out, g, plan->parcels[i].from, plan->parcels[i].to);
    add_integer(out, plan->parcels[i].amount);
    writer_char(out, '\n');
  }
  plan_write_fan(out, &plan->directions);
}

static void put_edges(writer *out, const graph *g, const spanner_answer *spanner, bool kept) {
  put_field(out, kept ? "kept" : "detours", kept ? spanner->size : g->m - spanner->size, 0);
  for (int64_t e = 0; e < g->m && !writer_failed(out); e++) {
    if ((spanner->kept[e] != 0) == kept) {
      put_pair(out, g, g->tail[e], g->head[e]);
      if (!kept) {
        add_integer(out, spanner->detour[e]);
      }
      writer_char(out, '\n');
    }
  }
}

static void put_spanner(writer *out, const graph *g, const spanner_answer *spanner) {
  put_factor(out, "stretch", spanner->stretch);
  put_edges(out, g, spanner, true);
  put_walks(out, g, &spanner->paths);
  put_edges(out, g, spanner, false);
}

static void put_embedding(writer *out, const graph *g, const embedding_answer *embedding) {
  put_field(out, "dimensions", embedding->dimensions, 0);
  put_factor(out, "expansion", embedding->expansion);
  put_factor(out, "contraction", embedding->contraction);
  writer_text(out, embedding->sampled ? "pairs sampled\n" : "pairs all\n");
  put_table(out, g, "coordinates", embedding->coordinate, embedding->dimensions);
}

static void put_routing(writer *out, const graph *g, const routing_answer *routing) {
  put_factor(out, "kappa", routing->kappa);
  put_field(out, "nonzeros", routing->nonzeros, 0);
  put_field(out, "mass-bits", routing->mass_bits, 0);
  put_walks(out, g, &routing->paths);
  put_field(out, "rows", routing->rows, 0);
  for (int32_t x = 0; x < routing->rows && !writer_failed(out); x++) {
    put_vertex(out, g, routing->representative[x]);
    add_integer(out, routing->weight[x]);
    for (int64_t i = routing->successor_offset[x]; i < routing->successor_offset[x + 1]; i++) {
      add_integer(out, routing->successor[i]);
      add_integer(out, routing->successor_walk[i]);
    }
    writer_char(out, '\n');
  }
}

static void put_cut(writer *out, const graph *g, const uint8_t *cut) {
  int32_t count = 0;
  for (int32_t v = 0; v < g->n; v++) {
    count += cut[v] != 0;
  }
  put_field(out, "cut", count, 0);
  for (int32_t v = 0; v < g->n && !writer_failed(out); v++) {
    if (cut[v] != 0) {
      put_vertex(out, g, v);
      writer_char(out, '\n');
    }
  }
}

static bool is_written(const settings *chosen, int which) {
  return setting_forms[which].essential || chosen->choice[which] != 0;
}

static void put_settings(writer *out, const settings *chosen) {
  int count = 0;
  for (int which = 0; which < SETTING_COUNT; which++) {
    count += is_written(chosen, which);
  }
  put_field(out, "instance", count, 0);
  for (int which = 0; which < SETTING_COUNT; which++) {
    const setting_form *form = &setting_forms[which];
    if (is_written(chosen, which)) {
      writer_format(out, "%s %s\n", form->key, form->word[chosen->choice[which]]);
    }
  }
}

void certificate_write_head(writer *out, const answer *result) {
  bool first_version =
      settings_are_first_version(&result->settings) && result->kind != PSSSP_KIND_CUT;
  put_field(out, "psssp-certificate", first_version ? 1 : CERTIFICATE_VERSION, 0);
  writer_format(out, "kind %s\n", kind_name(result->kind));
  put_field(out, "vertices", result->n, 0);
  put_field(out, "edges", result->m, 0);
  put_field(out, "length-exponent", result->length_exponent, 0);
  if (!first_version) {
    put_settings(out, &result->settings);
  }
  if (kind_has_cost(result->kind)) {
    put_bounds(out, &result->flow);
  }
}

void certificate_write(writer *out, const graph *g, const answer *result) {
  certificate_write_head(out, result);
  switch (result->kind) {
  case PSSSP_KIND_POTENTIAL:
    put_sources(out, g, &result->tree);
    put_table(out, g, "potentials", result->tree.potential, 1);
    break;
  case PSSSP_KIND_TREE:
    put_tree(out, g, &result->tree);
    break;
  case PSSSP_KIND_FLOW:
    put_flow(out, g, &result->flow);
    break;
  case PSSSP_KIND_SPANNER:
    put_spanner(out, g, &result->spanner);
    break;
  case PSSSP_KIND_EMBEDDING:
    put_embedding(out, g, &result->embedding);
    break;
  case PSSSP_KIND_ROUTING:
    put_routing(out, g, &result->routing);
    break;
  case PSSSP_KIND_PLAN:
    put_plan(out, g, result);
    break;
  case PSSSP_KIND_CUT:
    put_cut(out, g, result->cut);
    break;
  }
  writer_text(out, "end\n");
}
