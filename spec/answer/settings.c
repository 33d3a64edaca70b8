#include "spec/answer/settings.h"

#include "spec/base/notices.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

const setting_form setting_forms[SETTING_COUNT] = {
    [SETTING_DIRECTION] = {"direction", "--directed", {"undirected", "directed"}, true},
    [SETTING_METRIC] = {"metric", "--metric euclidean or --points", {"graph", "euclidean"}, true},
    [SETTING_NORMALIZE] = {"normalize", "--normalize", {"no", "yes"}, false},
    [SETTING_IGNORE_CAPACITIES] = {"ignore-capacities",
                                   "--ignore-capacities",
                                   {"no", "yes"},
                                   false},
    [SETTING_SPACING] = {"spacing", "--spacing", {"no", "yes"}, false},
    [SETTING_MASK] = {"mask", "--mask", {"no", "yes"}, false},
    [SETTING_UNBALANCED] = {"unbalanced", "--unbalanced", {"no", "yes"}, false}};

bool settings_are_first_version(const settings *chosen) {
  for (int which = 0; which < SETTING_COUNT; which++) {
    if (chosen->choice[which] != 0 && which != SETTING_NORMALIZE &&
        which != SETTING_IGNORE_CAPACITIES) {
      return false;
    }
  }
  return true;
}

settings settings_of(const psssp_graph *g, const psssp_demands *b) {
  settings chosen = {
      .choice = {[SETTING_DIRECTION] = g->directed,
                 [SETTING_METRIC] = g->space != NULL,
                 [SETTING_SPACING] = g->spaced,
                 [SETTING_MASK] = g->masked,
                 [SETTING_UNBALANCED] = g->unbalanced,
                 [SETTING_NORMALIZE] = b != NULL && b->normalized,
                 [SETTING_IGNORE_CAPACITIES] = (g->departures & DEPARTURE_CAPACITIES) != 0}};
  chosen.complete = !settings_are_first_version(&chosen);
  return chosen;
}

psssp_status settings_match(const settings *recorded, const psssp_graph *g, const psssp_demands *b,
                            psssp_status mismatch, psssp_error *error) {
  settings given = settings_of(g, b);
  for (int which = 0; which < SETTING_COUNT; which++) {
    const setting_form *form = &setting_forms[which];
    uint8_t choice = recorded->choice[which];
    bool known =
        form->essential || (recorded->complete && (b != NULL || which != SETTING_NORMALIZE));
    if (known && choice != given.choice[which]) {
      return FAIL(error, mismatch,
                  "the answer has \"%s %s\", but this instance has \"%s %s\"; the solver was %s %s",
                  form->key, form->word[choice], form->key, form->word[given.choice[which]],
                  choice != 0 ? "given" : "not given", form->flag);
    }
  }
  return PSSSP_OK;
}
