/* psssp info: how a file was understood, so that a misreading shows before any solving. */
#include "cli/solve/commands.h"
#include "cli/solve/describe.h"
#include "formats/read.h"
#include "spec/base/context.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"
#include "spec/graph/origin.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

static void describe_format(report *said, const graph *g) {
  const graph_origin *origin = g->origin;
  report_text(said, "format", origin->format);
  report_text(said, "dialect", origin->dialect);
  report_text(said, "compression", origin->compression);
  report_text(said, "encoding", origin->encoding);
  report_boolean(said, "directed", origin->directed || g->directed);
  report_boolean(said, "keeps_direction", g->directed);
  report_boolean(said, "has_demands", origin->demand != NULL);
  report_say(said, "format: %s%s%s\n", origin->format, origin->dialect[0] ? ", " : "",
             origin->dialect);
  report_say(said, "encoding: %s, compression: %s\n", origin->encoding, origin->compression);
  report_say(said, "direction: %s\n",
             !g->directed
                 ? (origin->directed
                        ? "the file lists arcs, read as undirected edges; --directed keeps them"
                        : "undirected")
             : origin->two_way ? "the file lists undirected edges, each read as two arcs"
                               : "arcs keep theirs");
}

static void describe_names(report *said, const graph *g) {
  bool numbered = vertex_ids_are_numbers(g);
  report_boolean(said, "named_vertices", !numbered);
  if (g->n > 0) {
    char first[VERTEX_ID_SIZE];
    char last[VERTEX_ID_SIZE];
    report_say(said, numbered ? "ids: %s to %s\n" : "names: \"%s\" to \"%s\"\n",
               vertex_name(g, 0, first).start, vertex_name(g, g->n - 1, last).start);
  }
}

static psssp_status describe_components(report *said, const graph *g, psssp_error *error) {
  pool scratch = {0};
  int32_t *component = pool_array(&scratch, g->n, sizeof *component);
  int32_t *size = pool_zeroed(&scratch, g->n, sizeof *size);
  if (scratch.failed) {
    pool_release(&scratch);
    return FAIL_NO_MEMORY(error);
  }
  int32_t count = graph_components(g, false, component);
  for (int32_t v = 0; v < g->n; v++) {
    size[component[v]]++;
  }
  int32_t largest = 0;
  int32_t isolated = 0;
  for (int32_t c = 0; c < count; c++) {
    largest = size[c] > largest ? size[c] : largest;
    isolated += size[c] == 1;
  }
  report_integer(said, "components", count);
  report_integer(said, "largest_component", largest);
  report_integer(said, "isolated_vertices", isolated);
  report_say(said,
             "components: %" PRId32 " (largest: %" PRId32 ", isolated vertices: %" PRId32 ")\n",
             count, largest, isolated);
  pool_release(&scratch);
  return PSSSP_OK;
}

static void describe_weights(report *said, const graph *g) {
  const graph_origin *origin = g->origin;
  char least[DECIMAL_TEXT_SIZE];
  char greatest[DECIMAL_TEXT_SIZE];
  char unit[DECIMAL_TEXT_SIZE];
  decimal_print(least, origin->least_weight.digits, origin->least_weight.exponent);
  decimal_print(greatest, origin->greatest_weight.digits, origin->greatest_weight.exponent);
  decimal_print(unit, 1, g->exponent);
  report_boolean(said, "weighted", origin->weighted);
  report_decimal(said, "least_weight", least);
  report_decimal(said, "greatest_weight", greatest);
  report_decimal(said, "unit", unit);
  if (origin->weighted) {
    report_say(said, "weights: %s to %s, in units of %s\n", least, greatest, unit);
  } else {
    report_say(said, "weights: none in the file, so each is 1\n");
  }
}

static void describe_count(report *said, const char *key, int64_t count, const char *meaning) {
  report_integer(said, key, count);
  if (count > 0) {
    report_say(said, "%s: %" PRId64 "\n", meaning, count);
  }
}

static void describe_changes(report *said, const graph *g) {
  const graph_origin *origin = g->origin;
  bool arcs = origin->directed || (g->directed && !origin->two_way);
  describe_count(said, "records", origin->records, arcs ? "arcs listed" : "edges listed");
  describe_count(said, "self_loops", origin->self_loops, "self-loops dropped");
  describe_count(said, "reverse_arcs", origin->reverse_arcs,
                 g->directed ? "pairs listed both ways" : "merged with their reverse");
  describe_count(said, "parallel_edges", origin->parallel_edges,
                 "parallel edges merged, keeping the lightest");
  describe_count(said, "one_way_pairs", arcs ? origin->one_way_pairs : 0,
                 g->directed ? "one-way arcs" : "one-way arcs read as edges");
  describe_count(said, "unequal_pairs", origin->unequal_pairs,
                 g->directed && arcs ? "pairs that differ by direction"
                                     : "pairs that differ by direction, keeping the lighter");
  describe_count(said, "rounded_weights", origin->rounded_weights,
                 "weights kept as an interval of one unit");
  describe_count(said, "infinite_weights", origin->infinite_weights,
                 "edges too heavy for the unit, which no answer uses");
  describe_count(said, "negative_costs", origin->negative_costs,
                 "negative costs, shown as 0, which other commands refuse");
  if (origin->demand) {
    report_say(said, "demands: listed in the file\n");
  }
}

psssp_status command_info(const request *asked, report *said, psssp_error *error) {
  double started = clock_seconds();
  graph *g = NULL;
  psssp_status status = graph_read_to_describe((input_source){.path = asked->inputs.word[0]},
                                               &asked->reading, &g, error);
  if (status != PSSSP_OK) {
    return status;
  }
  report_real(said, "read_seconds", clock_seconds() - started);
  describe_format(said, g);
  describe_graph(said, g);
  describe_names(said, g);
  status = describe_components(said, g, error);
  describe_weights(said, g);
  describe_changes(said, g);
  psssp_graph_free(g);
  return status;
}
