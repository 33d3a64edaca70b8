#include "spec/answer/settings.h"

#include "spec/base/notices.h"
#include "spec/demands/demands.h"
#include "spec/graph/graph.h"

const setting_form setting_forms[SETTING_COUNT] = {
    [SETTING_DIRECTION] = {"direction", "--directed", {"undirected", "directed"}},
    [SETTING_METRIC] = {"metric", "--metric", {"graph"}},
    [SETTING_NORMALIZE] = {"normalize", "--normalize", {"no", "yes"}},
    [SETTING_IGNORE_CAPACITIES] = {"ignore-capacities", "--ignore-capacities", {"no", "yes"}}};

settings settings_of(const psssp_graph *g, const psssp_demands *b) {
  return (settings){{[SETTING_DIRECTION] = g->directed,
                     [SETTING_NORMALIZE] = b != NULL && b->normalized,
                     [SETTING_IGNORE_CAPACITIES] = (g->departures & DEPARTURE_CAPACITIES) != 0},
                    .complete = true};
}

psssp_status settings_match(const settings *recorded, const psssp_graph *g, const psssp_demands *b,
                            psssp_status mismatch, psssp_error *error) {
  settings given = settings_of(g, b);
  for (int which = 0; which < SETTING_COUNT; which++) {
    const setting_form *form = &setting_forms[which];
    uint8_t choice = recorded->choice[which];
    if (choice != given.choice[which] && (recorded->complete || which == SETTING_DIRECTION)) {
      return FAIL(error, mismatch,
                  "the answer has \"%s %s\", but this instance has \"%s %s\"; the solver was %s %s",
                  form->key, form->word[choice], form->key, form->word[given.choice[which]],
                  choice != 0 ? "given" : "not given", form->flag);
    }
  }
  return PSSSP_OK;
}
