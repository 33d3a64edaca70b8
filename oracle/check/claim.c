#include "oracle/check/claim.h"

#include "oracle/check/as_written.h"
#include "oracle/check/faults.h"
#include "oracle/check/pairs.h"
#include "spec/base/notices.h"
#include "spec/demands/drift.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum { VERTICES_NAMED = 8 };

static void say(sentence *line, const char *format, ...) PRINTF_LIKE(2, 3);

static void say(sentence *line, const char *format, ...) {
  size_t used = strlen(line->text);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(line->text + used, sizeof line->text - used, format, arguments);
  va_end(arguments);
}

static excerpt figure_label(const answer *accepted, psssp_figure figure) {
  excerpt label;
  psssp_answer_figure_text(accepted, figure, label.text, sizeof label.text);
  return label;
}

static void say_sources(sentence *line, const graph *g, const tree_answer *tree) {
  say(line, tree->source_count == 1 ? "from source " : "from the nearest of sources ");
  for (int32_t i = 0; i < tree->source_count && i < VERTICES_NAMED; i++) {
    say(line, "%s%s", i > 0 ? ", " : "", vertex_label(g, tree->sources[i]).text);
  }
  if (tree->source_count > VERTICES_NAMED) {
    say(line, " and %" PRId32 " more", tree->source_count - VERTICES_NAMED);
  }
}

static void say_potential(sentence *line, const graph *g, const tree_answer *tree) {
  say(line, "the potential is at most the distance ");
  say_sources(line, g, tree);
  say(line, " at every vertex");
  if (tree->gap.digits >= 0) {
    say(line, ", and the distance is at most 1 + %s times it", factor_label(tree->gap).text);
  }
}

static void say_tree(sentence *line, const graph *g, const answer *accepted) {
  const tree_answer *tree = &accepted->tree;
  say(line, "the tree ");
  say_sources(line, g, tree);
  say(line, " reaches %s of %" PRId32 " vertices, which is all that any path does, and ",
      figure_label(accepted, PSSSP_REACHED).text, g->n);
  if (tree->gap.digits == 0) {
    say(line, "its distances are exact");
  } else if (tree->gap.digits > 0) {
    say(line, "each distance is from 1 to 1 + %s times the shortest", factor_label(tree->gap).text);
  } else {
    say(line, "each distance is at least the shortest, with no bound on the gap");
  }
}

sentence demand_error_words(const answer *accepted) {
  sentence line = {""};
  factor error = accepted->flow.demand_error;
  if (error.digits < 0) {
    say(&line, "may move the optimum without bound, or hide that no flow exists");
  } else {
    say(&line, "can move the optimum by at most %s", brief_label(error).text);
  }
  return line;
}

sentence drift_words(const demands *b, const answer *accepted) {
  static const char *const caveat[] = {
      [BALANCE_EXACT] = "",
      [BALANCE_UNDECIDED] = "; as written they may not balance",
      [BALANCE_SLIGHTLY_OFF] = "; as written they do not balance",
      [BALANCE_FAR_OFF] = "; as written they are infeasible, for a component is far from balance"};
  sentence line = {""};
  say(&line, "rounding and balancing changed the demands by %s in all",
      brief_label(b->drift->adjustment).text);
  if (!demand_error_is_negligible(b, accepted)) {
    say(&line, ", which %s", demand_error_words(accepted).text);
  }
  say(&line, "%s", caveat[b->drift->worst]);
  return line;
}

static void say_flow(sentence *line, const graph *g, const demands *b, const answer *accepted) {
  const char *kind = kind_name(accepted->kind);
  say(line, "the %s meets the %s and costs at most %s, and no %s costs less than %s", kind,
      b->drift != NULL ? "adjusted demands" : "demands", figure_label(accepted, PSSSP_UPPER).text,
      kind, figure_label(accepted, PSSSP_LOWER).text);
  if (is_plainly_optimal(g, b, accepted)) {
    say(line, ": it is optimal");
  } else if (accepted->flow.gap.digits >= 0) {
    say(line, ": %s gap is at most %s", b->drift != NULL ? "for those the" : "the",
        factor_label(accepted->flow.gap).text);
  }
}

static void say_departures(sentence *line, const graph *g, const demands *b,
                           const answer *accepted) {
  uint32_t departures = instance_departures(g, b);
  if (g->unbalanced) {
    say(line, "; mass may be made or destroyed, at its price");
  }
  if (b != NULL && b->normalized) {
    say(line, "; the demands were scaled to mass 1 on each side");
  }
  if (kind_has_cost(accepted->kind) && b != NULL && b->drift != NULL) {
    say(line, "; %s", drift_words(b, accepted).text);
    departures &= ~(uint32_t)DEPARTURE_DEMANDS;
  }
  for (uint32_t bit = 1; bit <= DEPARTURE_LAST; bit *= 2) {
    if ((departures & bit) != 0) {
      say(line, "; %s", departure_phrase((departure)bit));
    }
  }
}

static void say_embedding(sentence *line, const answer *accepted) {
  const embedding_answer *embedding = &accepted->embedding;
  say(line, "in %" PRId32 " dimensions, |x(u) - x(v)| <= %s d(u, v) for all connected pairs, and ",
      embedding->dimensions, factor_label(embedding->expansion).text);
  if (embedding->contraction.digits < 0) {
    say(line, "nothing bounds the contraction or the distortion");
    return;
  }
  say(line, "d(u, v) <= %s |x(u) - x(v)| ", factor_label(embedding->contraction).text);
  if (pairs_are_sampled(accepted->n, embedding)) {
    say(line, "only on a sample, the pairs with an end at one of %d vertices: there ",
        SAMPLED_SOURCES);
  } else {
    say(line, "for all of them: ");
  }
  say(line, "the distortion is at most %s", figure_label(accepted, PSSSP_DISTORTION).text);
}

static void say_cut(sentence *line, const graph *g, const demands *b, const uint8_t *cut) {
  int32_t count = 0;
  say(line, "no flow meets the demands: no %s enters the set {", g->directed ? "arc" : "edge");
  for (int32_t v = 0; v < g->n; v++) {
    if (cut[v] != 0 && ++count <= VERTICES_NAMED) {
      say(line, "%s%s", count > 1 ? ", " : "", vertex_label(g, v).text);
    }
  }
  if (count > VERTICES_NAMED) {
    say(line, " and %" PRId32 " more", count - VERTICES_NAMED);
  }
  int32_t exponent = 0;
  int128 need = least_need(b, cut, &exponent);
  say(line, "}, which demands %s%s more than it supplies", b->drift != NULL ? "at least " : "",
      number_label(need, exponent).text);
}

sentence claim_of_cut(const graph *g, const demands *b, const answer *accepted) {
  sentence line = {""};
  say_cut(&line, g, b, accepted->cut);
  return line;
}

static const char *setting_words(const graph *g) {
  if (g->space != NULL) {
    return g->space->coordinate != NULL ? "in straight lines between the points"
                                        : "in straight lines between the cells' centres";
  }
  return g->directed ? "on the directed graph" : "on the undirected graph";
}

sentence claim_of(const graph *g, const demands *b, const answer *accepted) {
  sentence line = {""};
  say(&line, "%s, ", setting_words(g));
  switch (accepted->kind) {
  case PSSSP_KIND_POTENTIAL:
    say_potential(&line, g, &accepted->tree);
    break;
  case PSSSP_KIND_TREE:
    say_tree(&line, g, accepted);
    break;
  case PSSSP_KIND_FLOW:
  case PSSSP_KIND_PLAN:
    say_flow(&line, g, b, accepted);
    break;
  case PSSSP_KIND_SPANNER:
    say(&line, "the spanner keeps %" PRId64 " of %" PRId64 " edges, and its stretch is at most %s",
        accepted->spanner.size, g->m, factor_label(accepted->spanner.stretch).text);
    break;
  case PSSSP_KIND_EMBEDDING:
    say_embedding(&line, accepted);
    break;
  case PSSSP_KIND_CUT:
    say_cut(&line, g, b, accepted->cut);
    break;
  case PSSSP_KIND_ROUTING:
    say(&line,
        "R has %" PRId32 " rows and %" PRId64
        " nonzeros, and opt(b) <= |Rb| <= %s opt(b) for every demand b",
        accepted->routing.rows, accepted->routing.nonzeros,
        factor_label(accepted->routing.kappa).text);
    break;
  }
  say_departures(&line, g, b, accepted);
  return line;
}
