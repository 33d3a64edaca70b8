/* The frozen certificates: accepted, put into words, written again, and turned into tables. */
#include "tests/certificates/frozen.h"
#include "tests/support/folder.h"
#include "tests/support/test.h"

#include <math.h>

static psssp_error error;

static void each_kind_is_accepted_in_words(void **state) {
  (void)state;
  const char *const claims[DOSSIERS] = {
      "at most the distance from the nearest of sources Ayr, Fife",
      "from source Ayr reaches 5 of 7 vertices, which is all that any path does",
      "costs at most 9.75, and no flow costs less than 9.75: it is optimal",
      "keeps 5 of 6 edges, and its stretch is at most 2.75",
      "for all of them: the distortion is at most 4",
      "11 rows and 6 nonzeros, and opt(b) <= |Rb| <= 2.34 opt(b)",
      "on the directed graph, the potential is at most the distance from source Bath",
      "on the directed graph, the tree from source Bath reaches 4 of 7 vertices",
      "on the directed graph, the flow meets the demands and costs at most 9.75",
      "no flow meets the demands: no arc enters the set {Elm}, which demands 1 more"};
  for (int number = 0; number < DOSSIERS; number++) {
    dossier texts = dossier_number(number);
    assert_verdict(&texts, NULL, PSSSP_OK, claims[number]);
  }
}

static void assert_output(const dossier *texts, psssp_output output, const char *expected) {
  hearing heard = hear(texts, NULL);
  assert_ok(heard.said.status, &heard.said);
  psssp_status status = psssp_answer_write(heard.claimed, heard.g, output, "out", &error);
  hearing_free(&heard);
  if (expected == NULL) {
    assert_int_equal(status, PSSSP_BAD_INPUT);
  } else {
    assert_ok(status, &error);
    assert_file_holds("out", expected);
  }
}

static void each_kind_is_written_as_it_was_read(void **state) {
  (void)state;
  for (int number = 0; number < DOSSIERS; number++) {
    dossier texts = dossier_number(number);
    text expected = number == PSSSP_KIND_FLOW
                        ? text_edited(&texts.certificate, "Fife Elm 10", "Elm Fife -10")
                        : texts.certificate;
    assert_output(&texts, PSSSP_OUTPUT_CERTIFICATE, expected.bytes);
  }
}

static void tables_are_in_the_users_names_and_units(void **state) {
  (void)state;
  const char *potential =
      "vertex,potential\nAyr,0\nBath,1.5\nCork,3.5\nSt Ives,4\nDeal,4\nElm,3\nFife,0\n";
  const struct {
    psssp_kind kind;
    psssp_output output;
    const char *text;
  } tables[] = {
      {PSSSP_KIND_POTENTIAL, PSSSP_OUTPUT_RESULT, potential},
      {PSSSP_KIND_FLOW, PSSSP_OUTPUT_POTENTIAL, potential},
      {PSSSP_KIND_TREE, PSSSP_OUTPUT_RESULT,
       "vertex,distance,parent\nAyr,0,\nBath,1.5,Ayr\nCork,3.5,Bath\nSt Ives,4,Cork\n"
       "Deal,4,St Ives\nElm,inf,\nFife,inf,\n"},
      {PSSSP_KIND_FLOW, PSSSP_OUTPUT_RESULT,
       "u,v,flow\nAyr,Bath,2\nBath,Cork,1.5\nCork,St Ives,1.5\nSt Ives,Deal,1.5\nElm,Fife,-1\n"},
      {PSSSP_KIND_FLOW, PSSSP_OUTPUT_PLAN,
       "from,to,amount\nAyr,Bath,0.5\nAyr,Deal,1.5\nFife,Elm,1\n"},
      {PSSSP_KIND_SPANNER, PSSSP_OUTPUT_RESULT,
       "u,v,weight\nAyr,Bath,1.5\nAyr,Cork,4\nCork,St Ives,0.5\nSt Ives,Deal,0\nElm,Fife,3\n"},
      {PSSSP_KIND_EMBEDDING, PSSSP_OUTPUT_RESULT,
       "vertex,x0,x1\nAyr,0,0\nBath,1.5,0\nCork,1.5,1\nSt Ives,1.5,2\nDeal,1.5,2\nElm,0,0\n"
       "Fife,3,0\n"},
      {PSSSP_KIND_ROUTING, PSSSP_OUTPUT_RESULT,
       "%%MatrixMarket matrix coordinate real general\n% column 1 is vertex Ayr\n"
       "% column 2 is vertex Bath\n% column 3 is vertex Cork\n% column 4 is vertex St Ives\n"
       "% column 5 is vertex Deal\n% column 6 is vertex Elm\n% column 7 is vertex Fife\n11 7 6\n"
       "1 1 25e-1\n8 1 10e-1\n8 2 20e-1\n9 4 5e-1\n9 5 5e-1\n7 7 30e-1\n"},
      {PSSSP_KIND_TREE, PSSSP_OUTPUT_PLAN, NULL},
      {PSSSP_KIND_SPANNER, PSSSP_OUTPUT_POTENTIAL, NULL}};
  for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
    dossier texts = frozen_dossier(tables[i].kind);
    assert_output(&texts, tables[i].output, tables[i].text);
  }
}

static void a_matrix_entry_keeps_its_binary_fraction(void **state) {
  (void)state;
  const dossier texts = {.graph = {"5 6 1\n"},
                         .certificate = {"psssp-certificate 1\nkind routing\nvertices 2\nedges 1\n"
                                         "length-exponent 0\nkappa 2\nnonzeros 2\nmass-bits 60\n"
                                         "walks 1\n5 6\nrows 4\n5 1 2 -1 3 0 3 0 3 0\n6 0 3 -1\n"
                                         "5 3 3 0\n6 0\nend\n"}};
  assert_output(&texts, PSSSP_OUTPUT_RESULT,
                "%%MatrixMarket matrix coordinate real general\n"
                "% The columns are the vertices, from vertex 5 up.\n4 2 2\n1 1 1\n3 1 0.75\n");
}

static void awkward_names_survive(void **state) {
  (void)state;
  const dossier texts = {
      .graph = {"from,to,weight\n\"a,\"\"b\"\"\",\"50% off\",1\n"},
      .certificate = {"psssp-certificate 1\nkind potential\nvertices 2\nedges 1\n"
                      "length-exponent 0\nsources 1\na,\"b\"\npotentials 2\n"
                      "a,\"b\" 0\n50%25%20off 1\nend\n"}};
  assert_output(&texts, PSSSP_OUTPUT_CERTIFICATE, texts.certificate.bytes);
  assert_output(&texts, PSSSP_OUTPUT_RESULT, "vertex,potential\n\"a,\"\"b\"\"\",0\n50% off,1\n");
}

static void assert_array(psssp_kind kind, psssp_array array, int64_t length, int64_t last,
                         double last_value) {
  dossier texts = frozen_dossier(kind);
  hearing heard = hear(&texts, NULL);
  int64_t integers[14];
  double values[14];
  int32_t exponent = 1;
  assert_int_equal(psssp_answer_kind(heard.claimed), kind);
  assert_int_equal(psssp_answer_length(heard.claimed, array), length);
  assert_int_equal(psssp_answer_doubles(heard.claimed, array, values, 1, NULL), PSSSP_BAD_INPUT);
  if (length > 0) {
    assert_ok(psssp_answer_doubles(heard.claimed, array, values, length, &error), &error);
    assert_ok(psssp_answer_integers(heard.claimed, array, integers, length, &exponent, &error),
              &error);
    assert_int_equal(exponent, array == PSSSP_PARENTS || array == PSSSP_KEPT_EDGES ? 0 : -1);
    assert_true(integers[length - 1] == last && values[length - 1] == last_value);
  }
  hearing_free(&heard);
}

static void arrays_are_copied_exactly_or_as_doubles(void **state) {
  (void)state;
  assert_array(PSSSP_KIND_TREE, PSSSP_DISTANCES, 7, INT64_MAX, INFINITY);
  assert_array(PSSSP_KIND_TREE, PSSSP_PARENTS, 7, -1, -1);
  assert_array(PSSSP_KIND_POTENTIAL, PSSSP_POTENTIALS, 7, 0, 0);
  assert_array(PSSSP_KIND_FLOW, PSSSP_FLOWS, 6, -10, -1);
  assert_array(PSSSP_KIND_SPANNER, PSSSP_KEPT_EDGES, 6, 1, 1);
  assert_array(PSSSP_KIND_EMBEDDING, PSSSP_COORDINATES, 14, 0, 0);
  assert_array(PSSSP_KIND_ROUTING, PSSSP_POTENTIALS, -1, 0, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_kind_is_accepted_in_words),
                                     cmocka_unit_test(each_kind_is_written_as_it_was_read),
                                     cmocka_unit_test(tables_are_in_the_users_names_and_units),
                                     cmocka_unit_test(a_matrix_entry_keeps_its_binary_fraction),
                                     cmocka_unit_test(awkward_names_survive),
                                     cmocka_unit_test(arrays_are_copied_exactly_or_as_doubles)};
  return cmocka_run_group_tests(tests, folder_enter, folder_leave);
}
