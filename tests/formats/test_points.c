/* Tables of points, and the spaces that they make. */
#include "tests/support/test.h"

#include "formats/instance/points.h"
#include "spec/numbers/decimal_convert.h"
#include "tests/support/reading.h"

#include <stdio.h>

static char *print(char *at, const char *before, decimal value) {
  at += sprintf(at, "%s%s", before, value.negative ? "-" : "");
  return at + decimal_print(at, value.digits, value.exponent);
}

/* The transcript is "x,y" for each point, and then "point:mass" for each that has mass. */
static void assert_points(const char *weight, const char *text, const char *expected) {
  transcript t;
  transcript_start_with(&t, (psssp_read_options){.weight = weight, .max_vertices = 12});
  psssp_points *p = NULL;
  transcribe_failure(&t, points_read(text_source("p", text), &t.options, &p, &t.error));
  char *at = t.text;
  for (int32_t i = 0; p != NULL && i < p->at.count * p->at.dimensions; i++) {
    at = print(at, i == 0 ? "" : i % p->at.dimensions == 0 ? " " : ",", p->at.coordinate[i]);
  }
  for (int64_t i = 0; p != NULL && p->mass != NULL && i < p->mass->count; i++) {
    at += sprintf(at, " %d", p->mass->vertex[i]);
    at = print(at, ":", p->mass->value[i]);
  }
  assert_transcript(&t, text, expected);
  psssp_points_free(p);
}

static void headings_give_the_roles(void **state) {
  (void)state;
  assert_points(NULL, "x,y,value\n1,-2,3\n\n4,5.5,0\n", "1,-2 4,5.5 0:3");
  assert_points(NULL, "Mass (kg);Y;X\n3,5;2;1\n", "1,2 0:3.5");
  assert_points(NULL, "x y z\n1 2 3\n", "1,2,3");
  assert_points(NULL, "pc1,pc2,weight\n1,2,3\n", "1,2 0:3");
  assert_points(NULL, "# x y value\n1 2 3\n", "1,2 0:3");
  assert_points(NULL, "x,y,h1\n1,2,3\n", "1,2 0:3 | read \"h1\" as the mass");
  assert_points(NULL, ",x,y\n0,5,6\n1,7,8\n", "5,6 7,8 | skipped the columns 1");
  assert_points(NULL, "\"x\",\"y\"\n\"1\",5,6\n\"2\",7,8\n", "5,6 7,8 | skipped the columns 1");
  assert_points(NULL, "x,y,town\n1,2,Ayr\n", "1,2 | skipped the columns \"town\"");
  assert_points(NULL, "y,x,mass\nm,m,kg\n1,2,3\n", "2,1 0:3 | p:2: skipped the words");
  assert_points(NULL, "x,y,mass\n1,2,\n3,4,\n", "error: p:2: the mass is missing");
  assert_points(NULL, "lat,lon\n1,2\n", "2,1 | took degrees");
  assert_points(NULL, "x,y,h1,h2\n1,2,3,4\n", "error: p:1: any of \"h1\", \"h2\"");
}

static void without_headings_all_are_coordinates(void **state) {
  (void)state;
  assert_points(NULL, "4\n5\n", "4 5");
  assert_points(NULL, "1 2\n3 4\n", "1,2 3,4");
  assert_points(NULL, "1,2,3\n", "1,2,3 | --weight 3");
}

static void the_user_can_choose_the_mass(void **state) {
  (void)state;
  assert_points("3", "1,2,3\n", "1,2 0:3");
  assert_points("none", "1,2,3\n", "1,2,3");
  assert_points("none", "x,y,mass\n1,2,3\n", "1,2 | skipped the columns \"mass\"");
  assert_points("h2", "x,y,h1,h2\n1,2,3,4\n", "1,2 0:4 | skipped the columns \"h1\"");
  assert_points("h3", "x,y,h1\n1,2,3\n", "error: no such column");
  assert_points("1", "4\n5\n", "error: no column holds a coordinate");
}

static void bad_tables_are_refused(void **state) {
  (void)state;
  assert_points(NULL, "", "error: lists no point");
  assert_points(NULL, "x,y\n1,2\n3\n", "error: p:3: the coordinate is missing");
  assert_points(NULL, "x,y\n1,2\n3,4,5\n", "error: p:3: the row has 3 fields");
  assert_points(NULL, "x,mass\n1,-2\n", "error: is negative");
  assert_points(NULL, "x,y\n1,2\nnan,2\n", "error: p:3: coordinate \"nan\"");
  assert_points(NULL, "1 2\n1 2\n1 2\n1 2\n1 2\n1 2\n1 2\n", "error: past the limit of 12");
}

static graph *space_between(const char *from, const char *to) {
  psssp_points *side[2] = {NULL, NULL};
  psssp_error error;
  assert_ok(points_read(text_source("a", from), NULL, &side[0], &error), &error);
  assert_ok(points_read(text_source("b", to), NULL, &side[1], &error), &error);
  graph *g = NULL;
  demands *b = NULL;
  assert_ok(psssp_points_instance(side[0], side[1], NULL, &g, &b, &error), &error);
  psssp_demands_free(b);
  psssp_points_free(side[0]);
  psssp_points_free(side[1]);
  return g;
}

static void a_far_origin_costs_no_digits(void **state) {
  (void)state;
  graph *g = space_between("-1000000000000000003 1e300\n",
                           "-1000000000000000001 1e300\n-1000000000000000003 10e299\n");
  const int32_t coordinate[] = {0, 0, 2000000000, 0, 0, 0};
  const int32_t twin[] = {0, 1, 0};
  assert_int_equal(g->exponent, -9);
  assert_int_equal(g->space->slack, 0);
  assert_memory_equal(g->space->coordinate, coordinate, sizeof coordinate);
  assert_memory_equal(g->space->twin, twin, sizeof twin);
  psssp_graph_free(g);
}

static void rounded_points_have_slack_and_are_no_twins(void **state) {
  (void)state;
  graph *g = space_between("-1e-12 1e-12\n1 1\n", "-2e-12 1e-12\n0.10000000000000000000001 0\n"
                                                  "0.10000000000000000000002 0\n");
  const int32_t coordinate[] = {0, 0, 1000000001, 1000000000, 0, 0, 100000001, 0, 100000001, 0};
  const int32_t twin[] = {0, 1, 2, 3, 4};
  assert_int_equal(g->space->slack, 2);
  assert_memory_equal(g->space->coordinate, coordinate, sizeof coordinate);
  assert_memory_equal(g->space->twin, twin, sizeof twin);
  psssp_graph_free(g);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(headings_give_the_roles),
                                     cmocka_unit_test(without_headings_all_are_coordinates),
                                     cmocka_unit_test(the_user_can_choose_the_mass),
                                     cmocka_unit_test(bad_tables_are_refused),
                                     cmocka_unit_test(a_far_origin_costs_no_digits),
                                     cmocka_unit_test(rounded_points_have_slack_and_are_no_twins)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
