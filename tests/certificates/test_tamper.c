/* Tampers with every field of every kind of certificate, and with the instance.
 *
 * Some changes leave the claim true, such as a larger gap. So the sweeps let brute force judge
 * whatever is accepted, and the tables name changes that must be rejected, with the reason. */
#include "tests/certificates/frozen.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct edit {
  psssp_kind kind;
  const char *from;
  const char *to;
  const char *words;
} edit;

#define POTENTIAL PSSSP_KIND_POTENTIAL
#define TREE PSSSP_KIND_TREE
#define FLOW PSSSP_KIND_FLOW
#define SPANNER PSSSP_KIND_SPANNER
#define EMBEDDING PSSSP_KIND_EMBEDDING
#define ROUTING PSSSP_KIND_ROUTING

static const edit false_claims[] = {
    {POTENTIAL, "Ayr\nFife\n", "Bath\nFife\n", "vertex Bath: it is a source"},
    {POTENTIAL, "Bath 15", "Bath 16",
     "edge Ayr - Bath: the potential changes by more than its "
     "weight (from 0 to 1.6, on a weight of 1.5)"},
    {POTENTIAL, "Elm 30", "Elm inf", "edge Elm - Fife"},
    {TREE, "vertices 7", "vertices 8", "8 vertices"},
    {TREE, "edges 6", "edges 5", "5 edges"},
    {TREE, "exponent -1", "exponent 0", "edge Ayr - Bath"},
    {TREE, "exponent -1", "exponent -2", "vertex Bath"},
    {TREE, "1\nAyr\n", "1\nBath\n", "vertex Bath"},
    {TREE, "Cork 35 35", "Cork 34 34", "vertex Cork: its distance is below"},
    {TREE, "Deal 40 40", "Deal 41 40", "vertex Deal: its distance is farther"},
    {TREE, "Deal 40 40", "Deal 41 41", "edge St Ives - Deal"},
    {TREE, "40 40 4 St%20Ives", "inf inf 0", "edge St Ives - Deal"},
    {TREE, "40 4 St", "40 3 St", "vertex Deal: it is not deeper"},
    {TREE, "40 3 Cork", "40 5 Deal", "vertex Deal: it is not a source"},
    {TREE, "2 Bath", "2 Ayr", "vertex Cork"},
    {TREE, "4 St%20Ives", "4 Ayr", "vertex Deal: it is not a source"},
    {TREE, "Elm inf inf 0\nFife inf inf", "Elm inf 0 0\nFife inf 0", "vertex Elm: only one"},
    {FLOW, "mass-exponent -1", "mass-exponent -2", "vertex Ayr: the flow does not meet"},
    {FLOW, "mass-exponent -1", "mass-exponent 0", "vertex Bath: its demand 0.5"},
    {FLOW, "lower 975", "lower 976", "worth less"},
    {FLOW, "upper 975", "upper 974", "costs more"},
    {FLOW, "upper 975\ngap 0", "upper 1950\ngap 0.999", "(lower 9.75, upper 19.5, gap 0.999)"},
    {FLOW, "gap 0", "gap 1e-19", "more than 18 digits"},
    {FLOW, "Elm 30", "Elm 31", "edge Elm - Fife"},
    {FLOW, "Elm 30", "Elm 29", "worth less"},
    {FLOW, "Bath Cork 15", "Bath Cork 14", "vertex Bath"},
    {FLOW, "Fife Elm", "Elm Fife", "vertex Elm"},
    {SPANNER, "2.75", "2.74999999999999999", "edge Bath - Cork: it is stretched"},
    {SPANNER, "3\nAyr Bath", "3\nBath Cork", "walk 0: its edge is not kept"},
    {SPANNER, "0 1\n", "0 0\n", "walk 2"},
    {SPANNER, "0 1\n", "0 2\n", "walk 2"},
    {SPANNER, "Cork 2", "Cork 1", "edge Bath - Cork"},
    {EMBEDDING, "expansion 2", "expansion 1.99", "edge Cork - St Ives"},
    {EMBEDDING, "contraction 2", "contraction 1.99", "seen from vertex Bath, vertex Cork"},
    {EMBEDDING, "2\npairs all", "1.99\npairs sampled", "seen from vertex Bath, vertex Cork"},
    {EMBEDDING, "Fife 30", "Fife 14", "seen from vertex Elm, vertex Fife"},
    {EMBEDDING, "Deal 15", "Deal 16", "edge St Ives - Deal"},
    {ROUTING, "2.34", "2.33", "edge Ayr - Bath"},
    {ROUTING, "nonzeros 6", "nonzeros 5", "6 nonzeros, not 5"},
    {ROUTING, "mass-bits 1", "mass-bits 0", "row 0: its quanta do not split"},
    {ROUTING, "mass-bits 1", "mass-bits 61", "mass bits"},
    {ROUTING, "Ayr 25", "Ayr 24", "row 0: its weight is below"},
    {ROUTING, "Bath 20 9", "Cork 20 9", "row 0: a walk does not join"},
    {ROUTING, "Bath 20 9", "Bath 20 7", "row 7: a successor is not a later row"},
    {ROUTING, "Bath 20 9 1", "Bath 20", "different masses in a sink"},
    {ROUTING, "30 10 5", "30 10 -1", "row 6"},
    {ROUTING, "Elm 0 10 -1\nFife 30 10 5", "Fife 30 10 5\nElm 0 10 -1", "row 5"},
};

static const edit malformed_texts[] = {
    {TREE, "psssp-certificate 1", "hello", "text:1: expected a line that starts with psssp-cert"},
    {TREE, "certificate 1", "certificate 3", "needs a later one"},
    {TREE, "kind tree", "kind bush", "text:2: \"bush\" is not a kind"},
    {TREE, "exponent -1", "exponent -1 x", "text:5: unexpected \"x\""},
    {TREE, "gap 0", "gap -1", "text:6: expected gap"},
    {TREE, "tree 7", "tree 6", "expected tree to be 7"},
    {TREE, "Fife inf", "Elm inf", "vertex Elm is listed twice"},
    {TREE, "Fife inf", "York inf", "a vertex of the graph, not \"York\""},
    {TREE, "St%20Ives 40", "St%2 40", "two hexadecimal digits"},
    {TREE, "Bath 15", "Bath 1.5", "expected a distance as a whole number"},
    {TREE, "end\n", "", "cut off"},
    {TREE, "end\n", "end\n\nend\n", "unexpected \"end\""},
    {FLOW, "lower 975", "lower 170141183460469231731687303715884105728", "below 2^127"},
    {FLOW, "Ayr Bath 20", "Ayr Deal 20", "no edge Ayr - Deal"},
    {FLOW, "Bath Cork 15", "Bath Ayr 15", "listed twice"},
    {SPANNER, "walks 3", "walks 2000000000", "a vertex of the graph, not \"detours\""},
    {EMBEDDING, "dimensions 2", "dimensions 2000000000", "expected a coordinate"},
    {EMBEDDING, "pairs all", "pairs some", "all or sampled"},
    {ROUTING, "rows 11", "rows 2000000000", "a vertex of the graph, not \"end\""},
};

static const edit still_true[] = {
    {TREE, "gap 0", "gap 0.5", "from 1 to 1 + 0.5 times the shortest"},
    {TREE, "gap 0\n", "gap\tinf \r\n", "no bound on the gap"},
    {TREE, "Elm inf inf 0\nFife inf inf 0\nend\n", "Fife inf inf 0\n%45%6cm inf inf 0\nend",
     "exact"},
    {FLOW, "upper 975\ngap 0", "upper 1950\ngap 1", "at most 19.5"},
    {FLOW, "flows 5\n", "flows 6\nCork Ayr 0\n", "optimal"},
    {EMBEDDING, "Ayr 0 0\nBath 15 0", "Bath 15 0\nAyr 0 0", "at most 4"},
};

static void assert_edits(const edit *edits, size_t count, psssp_status status) {
  for (size_t i = 0; i < count; i++) {
    dossier texts = frozen_dossier(edits[i].kind);
    texts.certificate = text_edited(&texts.certificate, edits[i].from, edits[i].to);
    assert_verdict(&texts, NULL, status, edits[i].words);
  }
}

static void each_fault_is_named(void **state) {
  (void)state;
  assert_edits(false_claims, sizeof false_claims / sizeof(edit), PSSSP_REJECTED);
  assert_edits(malformed_texts, sizeof malformed_texts / sizeof(edit), PSSSP_REJECTED);
  assert_edits(still_true, sizeof still_true / sizeof(edit), PSSSP_OK);
}

static void each_directed_fault_is_named(void **state) {
  (void)state;
  const edit edits[] = {
      {FLOW, "Elm Fife 10", "Fife Elm -10", "no arc Fife -> Elm"},
      {FLOW, "flows 5\nAyr Bath 20\nBath Cork 15",
       "flows 6\nAyr Bath 21\nBath Cork 16\nAyr Cork -1", "arc Ayr -> Cork: its flow runs against"},
      {TREE, "Ayr inf inf 0", "Ayr 15 15 1 Bath", "vertex Ayr"},
      {TREE, "direction directed", "direction undirected", "not given --directed"},
      {TREE, "2\ndirection directed", "1", "not given --directed"},
      {TREE, "metric graph", "direction directed", "repeated"},
      {TREE, "metric graph", "colour blue", "unknown"},
      {FLOW, "metric graph", "normalize yes", "was given --normalize"},
      {PSSSP_KIND_CUT, "certificate 2", "certificate 1", "in version 1"},
      {PSSSP_KIND_CUT, "1\nElm", "2\nElm\nDeal", "arc St Ives -> Deal: it enters the cut"},
      {PSSSP_KIND_CUT, "1\nElm", "2\nElm\nFife", "do not demand more"},
      {PSSSP_KIND_CUT, "1\nElm", "2\nElm\nElm", "listed twice"}};
  for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
    dossier texts = directed_dossier(edits[i].kind);
    texts.certificate = text_edited(&texts.certificate, edits[i].from, edits[i].to);
    assert_verdict(&texts, NULL, PSSSP_REJECTED, edits[i].words);
  }
}

static void direction_cannot_be_added_or_dropped(void **state) {
  (void)state;
  for (int number = 0; number < DOSSIERS; number++) {
    dossier texts = dossier_number(number);
    texts.directed = !texts.directed;
    assert_verdict(&texts, NULL, PSSSP_REJECTED, "--directed");
  }
  dossier texts = frozen_dossier(SPANNER);
  texts.directed = true;
  texts.certificate = text_edited(&texts.certificate, "certificate 1", "certificate 2");
  texts.certificate =
      text_edited(&texts.certificate, "stretch", "instance 1\ndirection directed\nstretch");
  assert_verdict(&texts, NULL, PSSSP_REJECTED, "undirected graphs");
}

static bool is_accepted(const dossier *texts) {
  hearing heard = hear(texts, NULL);
  hearing_free(&heard);
  return heard.said.status == PSSSP_OK;
}

/* Puts near and far values in place of each word of one of the texts. */
static void sweep_words(dossier *texts, text *target) {
  char near[5][32];
  const char *const values[] = {near[0],
                                near[1],
                                near[2],
                                near[3],
                                near[4],
                                "0",
                                "inf",
                                "",
                                "Ayr",
                                "Cork",
                                "Deal",
                                "Fife",
                                "2147483647",
                                "1152921504606846976",
                                "9223372036854775807",
                                "-9223372036854775808"};
  const text original = *target;
  int rejections = 0;
  for (size_t start = 0, length = 0; original.bytes[start] != '\0'; start += length + 1) {
    length = strcspn(original.bytes + start, " ,\n");
    double value = strtod(original.bytes + start, NULL);
    const double changed[] = {value + 1, value - 1, -value, value - 0.01, value * 10};
    for (size_t i = 0; i < sizeof near / sizeof *near; i++) {
      (void)snprintf(near[i], sizeof near[i], "%g", changed[i]);
    }
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
      *target = text_spliced(&original, start, length, values[i]);
      rejections += !is_accepted(texts);
    }
  }
  *target = original;
  assert_true(is_accepted(texts) && rejections > 0);
}

static void no_changed_word_passes_a_false_claim(void **state) {
  (void)state;
  for (int number = 0; number < DOSSIERS; number++) {
    dossier texts = dossier_number(number);
    sweep_words(&texts, &texts.certificate);
    sweep_words(&texts, &texts.graph);
    if (strstr(texts.certificate.bytes, "kind flow") != NULL ||
        strstr(texts.certificate.bytes, "kind cut") != NULL) {
      sweep_words(&texts, &texts.demands);
    }
  }
}

static void no_line_or_ending_can_be_lost_or_repeated(void **state) {
  (void)state;
  for (int number = 0; number < DOSSIERS; number++) {
    dossier texts = dossier_number(number);
    const text original = texts.certificate;
    size_t size = strlen(original.bytes);
    for (size_t start = 0; start + 1 < size; start++) {
      texts.certificate = text_spliced(&original, start, size - start, "");
      assert_verdict(&texts, NULL, PSSSP_REJECTED, "text");
    }
    for (size_t start = 0, length = 0; start < size; start += length) {
      length = strcspn(original.bytes + start, "\n") + 1;
      texts.certificate = text_spliced(&original, start, length, "");
      assert_verdict(&texts, NULL, PSSSP_REJECTED, "text:");
      texts.certificate =
          text_spliced(&original, start + length, size - start - length, original.bytes + start);
      assert_verdict(&texts, NULL, PSSSP_REJECTED, "text:");
    }
  }
}

static void another_instance_is_rejected(void **state) {
  (void)state;
  const edit edits[] = {{POTENTIAL, "1.5", "1.4999999", "edge Ayr - Bath"},
                        {TREE, "1.5", "1.5000001", "vertex Bath"},
                        {TREE, "Cork,4", "Cork,3.4", "edge Ayr - Cork"},
                        {TREE, "Elm,Fife,3", "Elm,Fife,3\nElm,Deal,9", "has 7 and 7"},
                        {FLOW, "Fife,3", "Fife,3.01", "costs more"},
                        {SPANNER, "Cork,4", "Cork,4.01", "edge Bath - Cork"},
                        {EMBEDDING, "0.5", "0.49", "edge Cork - St Ives"},
                        {ROUTING, "Cork,2", "Cork,2.01", "row 0"}};
  for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
    dossier texts = frozen_dossier(edits[i].kind);
    texts.graph = text_edited(&texts.graph, edits[i].from, edits[i].to);
    assert_verdict(&texts, NULL, PSSSP_REJECTED, edits[i].words);
  }
  dossier texts = frozen_dossier(FLOW);
  texts.demands = text_edited(&texts.demands, "0.5\nDeal 1.5", "1.5\nDeal 0.5");
  assert_verdict(&texts, NULL, PSSSP_REJECTED, "vertex Bath: the flow does not meet its demand");
}

static void assert_asked(const edit change, psssp_check_options wanted, psssp_status status) {
  dossier texts = frozen_dossier(change.kind);
  texts.certificate = text_edited(&texts.certificate, change.from, change.to);
  wanted.size = sizeof wanted;
  assert_verdict(&texts, &wanted, status, change.words);
}

static psssp_check_options from(const int32_t *sources, int64_t count) {
  return (psssp_check_options){.sources = sources, .source_count = count, .eps = -1};
}

static psssp_check_options within(double eps) { return (psssp_check_options){.eps = eps}; }

static void an_answer_to_another_question_is_rejected(void **state) {
  (void)state;
  assert_asked((edit){POTENTIAL, "", "", "Ayr, Fife"}, from((int32_t[]){6, 0, 6}, 3), PSSSP_OK);
  assert_asked((edit){POTENTIAL, "", "", "vertex Fife"}, from((int32_t[]){0}, 1), PSSSP_REJECTED);
  assert_asked((edit){TREE, "", "", "vertex Bath"}, from((int32_t[]){0, 1}, 2), PSSSP_REJECTED);
  assert_asked((edit){TREE, "", "", "source 7"}, from((int32_t[]){7}, 1), PSSSP_BAD_INPUT);
  assert_asked((edit){FLOW, "", "", "no sources"}, from((int32_t[]){0}, 1), PSSSP_REJECTED);
  assert_asked((edit){SPANNER, "", "", "no gap"}, within(1), PSSSP_REJECTED);
  assert_asked((edit){TREE, "", "", "no demands"},
               (psssp_check_options){.demands = &(demands){.n = 7}, .eps = -1}, PSSSP_REJECTED);
  assert_asked((edit){TREE, "gap 0", "gap inf", "exact"}, within(0), PSSSP_OK);
  assert_asked((edit){FLOW, "975\nupper 975\ngap 0", "750\nupper 975\ngap 9", "at most 0.3"},
               within(0.3), PSSSP_OK);
  assert_asked((edit){FLOW, "975\nupper 975\ngap 0", "750\nupper 975\ngap 9", "gap 0.29"},
               within(0.29), PSSSP_REJECTED);
  assert_asked((edit){POTENTIAL, "Elm 30", "Elm 20", "1 + 0.5 times"}, within(0.5), PSSSP_OK);
  assert_asked((edit){POTENTIAL, "Elm 30", "Elm 19", "vertex Elm"}, within(0.5), PSSSP_REJECTED);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_fault_is_named),
                                     cmocka_unit_test(each_directed_fault_is_named),
                                     cmocka_unit_test(direction_cannot_be_added_or_dropped),
                                     cmocka_unit_test(no_changed_word_passes_a_false_claim),
                                     cmocka_unit_test(no_line_or_ending_can_be_lost_or_repeated),
                                     cmocka_unit_test(another_instance_is_rejected),
                                     cmocka_unit_test(an_answer_to_another_question_is_rejected)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
