#include "oracle/check/question.h"

#include "spec/base/notices.h"
#include "spec/demands/demands.h"

/* A certificate of another kind proves nothing of what the caller asked about. */
static psssp_status match_question(psssp_kind kind, const psssp_check_options *wanted,
                                   psssp_error *error) {
  bool has_sources = kind == PSSSP_KIND_POTENTIAL || kind == PSSSP_KIND_TREE;
  const char *lacks = NULL;
  if (wanted->demands != NULL && !kind_has_demands(kind)) {
    lacks = "demands";
  } else if (wanted->sources != NULL && !has_sources) {
    lacks = "sources";
  } else if (wanted->eps >= 0 && !has_sources && !kind_has_cost(kind)) {
    lacks = "gap to hold to eps";
  } else if (wanted->all_pairs && kind != PSSSP_KIND_EMBEDDING) {
    lacks = "pairs";
  }
  if (lacks != NULL) {
    return FAIL(error, PSSSP_REJECTED, "the certificate is of kind %s, which has no %s",
                kind_name(kind), lacks);
  }
  return PSSSP_OK;
}

static psssp_status match_instance(const graph *g, const answer *claimed,
                                   const psssp_check_options *wanted, psssp_error *error) {
  const demands *b = wanted->demands;
  if (kind_has_demands(claimed->kind) && (b == NULL || b->n != g->n)) {
    return FAIL(error, PSSSP_BAD_INPUT, "checking a %s needs demands made for its graph",
                kind_name(claimed->kind));
  }
  uint32_t departures = instance_departures(g, b);
  if (wanted->strict && departures != 0) {
    return FAIL(error, PSSSP_BAD_INPUT, "%s; a strict check refuses this",
                departure_phrase((departure)(departures & -departures)));
  }
  return settings_match(&claimed->settings, g, b, PSSSP_REJECTED, error);
}

psssp_status match_request(const graph *g, const answer *claimed, const psssp_check_options *wanted,
                           psssp_error *error) {
  psssp_status status = answer_match_graph(claimed, g, PSSSP_REJECTED, error);
  status = status == PSSSP_OK ? match_question(claimed->kind, wanted, error) : status;
  return status == PSSSP_OK ? match_instance(g, claimed, wanted, error) : status;
}
