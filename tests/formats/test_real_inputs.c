/* Tables as other tools write them, and the options that settle how they are read. */
#include "tests/support/test.h"

#include "spec/base/notices.h"
#include "tests/support/reading.h"

#include <stdio.h>
#include <unistd.h>

/* Also: a refusal comes with no warning, and `strict` refuses just what draws one. */
static void assert_read(psssp_read_options given, const char *text, const char *expected) {
  transcript t;
  transcript_start_with(&t, given);
  transcribe_reading(&t, text_source("g", text));
  assert_transcript(&t, text, expected);
  if (strncmp(expected, "error", strlen("error")) == 0) {
    assert_string_equal(t.warnings, "");
    return;
  }
  bool warned = t.warnings[0] != '\0';
  given.strict = 1;
  transcript_start_with(&t, given);
  transcribe_reading(&t, text_source("g", text));
  assert_transcript(&t, text, warned ? "error: --strict refuses" : expected);
}

#define READS(text, expected) assert_read((psssp_read_options){0}, text, expected)
#define WITH(text, expected, ...) assert_read((psssp_read_options){__VA_ARGS__}, text, expected)
#define DIRECTED(text, expected) WITH(text, expected, .directed = 1)
#define MATRIX(text, expected) WITH(text, expected, .format = "matrix")
#define YES PSSSP_HEADER_YES
#define NO PSSSP_HEADER_NO

static void headers_can_be_told(void **state) {
  (void)state;
  READS("0,1,2\n0,2,5\n2,1,7\n", "0-1:2 0-2:5 1-2:7 | --header yes");
  READS("0\t1\t2\n0\t2\t5\n", "0-1:2 0-2:5 | --header yes");
  READS("0 1 2\n0 2 5.0\n", "0-1:2 0-2:5 | --header yes");
  READS("0 1 2\n0 2 5\n", "0-1:2 0-2:5");
  WITH("0,1,2\n0,2,5\n2,1,7\n", "0-2:5 1-2:7", .header = YES);
  WITH("0,1,2\n0,2,5\n2,1,7\n", "0-1:2 0-2:5 1-2:7", .header = NO);
  WITH("from,to\na,b\n", "from-to:1 a-b:1", .header = NO);
  WITH("left,right\na,b\n", "a-b:1 | \"left\" as the source", .header = YES);
  WITH("Roads\nu,v,w\n1,2,3\n", "1-2:3 | as a title", .header = YES);
}

static void row_labels_are_no_vertices(void **state) {
  (void)state;
  READS("\"from\" \"to\" \"weight\"\n\"1\" 0 1 5.5\n\"2\" 1 2 7\n", "0-1:5.5 1-2:7 | ignored");
  READS("\"a\",\"b\",\"c\"\n\"4\",0,1,5\n\"9\",1,2,7\n", "0-1:5 1-2:7 | ignored");
  READS("from\tto\tweight\n1\t0\t1\t5\n2\t1\t2\t7\n", "0-1:5 1-2:7 | ignored");
  READS("\"\",\"from\",\"to\"\n\"1\",5,6\n", "5-6:1 | ignored");
  READS(",0,1,2\n0,0,2,5\n1,2,1,7\n2,4,5,6\n", "0-2:5 1-2:7 4-5:6 | ignored the columns 1");
  READS("from,to,weight\n1,2,2,5\n2,3,1,5\n", "error: but the header has 3");
  READS("\"My\" \"roads\"\n\"1\" \"2\" \"3\"\n", "1-2:3 | as a title");
  READS("My roads\n1 2 3\n2 3 4\n", "1-2:3 2-3:4 | as a title");
}

static void adjacency_matrices(void **state) {
  (void)state;
  READS(",A,B,C\nA,0,2,9\nB,2,0,4\nC,9,4,0\n", "A-B:2 A-C:9 B-C:4");
  READS("km\nTown;A;B;C\nC;;4,5;-\nB;2;-;4,5\nA;-;2;\n", "A-B:2 B-C:4.5 | as a title");
  READS("\"a\" \"b\" \"c\"\n\"a\" 0 1 NA\n\"b\" 1 0 Inf\n\"c\" NA Inf 0\n", "a-b:1 c");
  READS(",0,1,2\n0,0,2,9\n1,2,0,4\n2,9,4,0\n", "0-1:2 0-2:9 1-2:4");
  READS(",30,7\n30,0,2\n7,2,0\n", "7-30:2");
  READS(",A,B,C\nA,0,2,0\nB,2,0,4\nC,0,4,0\n", "A-B:2 B-C:4 | absent edges");
  READS(",A,B\nA,0,2\nB,3,0\n", "A-B:2 | --directed");
  DIRECTED(",A,B\nA,0,2\nB,3,0\n", "A-B:2 B-A:3");
  READS(",A,B,C\nA,0,2,9\nB,2,0,4\n", "error: 3 columns but 2 rows");
  READS(",A,B,C\nA,0,2,9\nB,2,0,4\nC,9", "error: g:4: the row has 1 cells");
  READS(",A,B,C\nA,0,2,9\nB,2,0,4\nA,9,4,0\n", "error: labels two rows");
  READS(",a,b,c\nA,0,2,9\nB,2,0,4\nC,9,4,0\n", "error: g:2: \"A\" labels a row but no column");
  MATRIX(",A,A\nA,0,2\nA,2,0\n", "error: two columns");
  READS("a,b,1\nb,c,2\nb,d,3\n", "a-b:1 b-c:2 b-d:3");
  WITH("0,1,2\n1,0,5\n2,7,0\n", "0-1:5 2-7:0", .header = YES);
  READS(",A,B\nA,0,-2\nB,2,0\n", "error: g:2: weight \"-2\" is negative");
  READS("0,2,9\n2,0,4\n9,4,0\n", "0-2:4 4-9:0 | --format matrix");
  READS("0 1 1 5\n1 0 1 1\n1 1 0 1\n5 1 1 0\n", "error: --format matrix");
  READS("0,1,2,3\n0,1,1,5\n1,0,1,1\n1,1,0,1\n5,1,1,0\n", "error: --format matrix");
  MATRIX("0,2,9\n2,0,4\n9,4,0\n", "0-1:2 0-2:9 1-2:4");
  MATRIX(",2,\n2,,\n,,\n", "0-1:2 2");
  MATRIX("", "error: no row of numbers");
  MATRIX("A,B\n0,2\n2,0\n", "A-B:2");
  MATRIX("\"\",\"V1\",\"V2\"\n\"1\",0,2\n\"2\",2,0\n", "V1-V2:2 | order of the columns");
  MATRIX(",X,Y\nA,1,2\nB,3,4\n", "error: labels a row but no column");
  MATRIX("0,1\n0,2\n2,0\n", "error: --header yes");
  WITH("0,1\n0,2\n2,0\n", "0-1:2", .format = "matrix", .header = YES);
}

static void counts_above_any_ids(void **state) {
  (void)state;
  const char *sparse = "3 4\n3 20\n20 3\n20 30\n30 20\n";
  READS(sparse, "3-4:1 3-20:1 20-30:1 | --format counted");
  READS("3,2\n10,20\n20,30\n", "2-3:1 10-20:1 20-30:1 | --format counted");
  READS("3 3 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6 | --format counted");
  WITH(sparse, "3-20:1 20-30:1", .format = "counted");
  WITH("3;2\na;b;1,5\nb;c;2\n", "a-b:1.5 b-c:2", .format = "counted");
  WITH("2 2\n3 20\n20 30\n", "error: declares 2 vertices, but the edges name 3",
       .format = "counted");
  WITH("a b\n", "error: expected the line", .format = "counted");
}

static void ids_and_names(void **state) {
  (void)state;
  READS("from,to,weight\n99999,1e+05,2\n100000,100001,3\n", "99999-100000:2 100000-100001:3");
  READS("1.23457E+11,5,2\n", "5-123457000000:2 | lost digits");
  READS("12e3,12000,2\n", "12e3-12000:2 | look alike");
  READS("Gull Point,a,1\nGull\xc2\xa0Point,a,1\n",
        "Gull Point-a:1 a-Gull\xc2\xa0Point:1 | look alike");
  READS("ab,a\xe2\x80\x8b"
        "b,1\n",
        "ab-a\xe2\x80\x8b"
        "b:1 | look alike");
  READS("O'x,O\xe2\x80\x99x,1\n", "O'x-O\xe2\x80\x99x:1 | look alike");
  READS("Ca,\xd0\xa1\xd0\xb0,1\n", "Ca-\xd0\xa1\xd0\xb0:1 | look alike");
  READS("a,NA,1\n", "a-NA:1 | a missing one");
  READS("a,b,1\n#N/A,b,2\n", "error: g:2: the source is the error value");
  READS("0 1 #DIV/0!\n", "error: is not a number");
}

static void line_ends_inside_quotes(void **state) {
  (void)state;
  READS("u,v,name,length\n1,2,\"Old Lane\nshut\",3.5\n2,3,Quay,1\n", "1-2:3.5 2-3:1 | ignored");
  READS("u;v;\"length\r\n(km)\";note\r\n1;2;3;\"a\r\n\r\n# \"\"b\"\"\"\r\n2;3;x;c\r\n",
        "error: g:6: weight");
  READS("\"Old\nLane\",b,1\n", "Old Lane-b:1 | as a space");
}

static void the_weight_can_be_chosen(void **state) {
  (void)state;
  const char *streets = "edge_id,from_id,to_id,d,d_weighted,time\n1,5,6,10,20,30\n";
  READS(streets, "error: --weight");
  READS("u,v,length,time\n1,2,3,4\n", "1-2:3 | --weight chooses another");
  WITH(streets, "5-6:20", .weight = "d_weighted");
  WITH(streets, "5-6:30", .weight = "Time");
  WITH(streets, "5-6:10", .weight = "4");
  WITH(streets, "5-6:1", .weight = "none");
  WITH(streets, "error: is none of the columns \"edge_id\"", .weight = "km");
  WITH("1 2 3 4 5\n", "1-2:5 | 1 as the source", .weight = "5");
  WITH("7 1 2\n", "1-2:7", .weight = "1");
  WITH("# u v a b\n1 2 3 4\n", "1-2:4", .weight = "b");
  WITH("p sp 2 1\na 1 2 5\n", "error: is read as dimacs", .weight = "3");
}

static void networkx_edge_lists(void **state) {
  (void)state;
  READS("1 2 {'length': 3.5}\n", "1-2:3.5");
  READS("1 2 {'weight': np.float64(3.5)}\n2 3 {'weight': '4'}\n", "1-2:3.5 2-3:4");
  READS("1,2,{'name': \"it's, 'weight': 9\", 'at': (1, 2), 'weight': 3}\n", "1-2:3");
  READS("(0, 0) (0, 1) 2.5\n", "(0, 0)-(0, 1):2.5");
  READS("(0, 0) (0, 1) {'a': 'b', 'weight': 2}\n", "(0, 0)-(0, 1):2");
  READS("(0, 0),(0, 1),np.int64(2)\n", "(0, 0)-(0, 1):2");
  READS("1 2 {}\n", "1-2:1");
  READS("1 2 {'minutes': 3}\n", "1-2:3 | read minutes as the weight");
  READS("1 2 {'capacity': 3}\n", "1-2:1 | read none as the weight");
  READS("1 2 {'km': 3, 'minutes': 4}\n", "error: --weight");
  WITH("1 2 {'km': 3, 'minutes': 4}\n", "1-2:4", .weight = "minutes");
  READS("1 2 {'weight': 3}\n2 3 {'name': 'x'}\n", "error: g:2: the edge");
}

static void arcs_keep_their_direction(void **state) {
  (void)state;
  DIRECTED("p sp 3 3\na 2 1 3\na 1 2 5\na 3 2 1\n", "1-2:5 2-1:3 3-2:1");
  DIRECTED("2 1 5\n1 2 5\n2 1 4\n", "1-2:5 2-1:4 | parallel");
  DIRECTED("p tw 2 1\n2 1\n", "1-2:1 2-1:1");
  DIRECTED("3 1\n2\n1\n\n", "1-2:1 2-1:1 3");
  DIRECTED("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n", "1-2:4 2-1:4");
  DIRECTED("%%MatrixMarket matrix coordinate real general\n2 2 1\n2 1 4\n", "2-1:4");
  DIRECTED("% sym positive\n1 2 4\n2 1 3\n", "1-2:3 2-1:3 | unequal");
  READS("1 2 5\n2 1 5\n2 3 1\n3 2 1\n3 4 1\n", "1-2:5 2-3:1 3-4:1 | 1 one-way");
}

static void columns_can_give_direction(void **state) {
  (void)state;
  const char *streets =
      "u,v,oneway,length\n1,2,False,5\n2,1,False,5\n2,3,True,1\n3,4,,2\n4,5,-1,7\n";
  READS(streets, "1-2:5 2-3:1 3-4:2 4-5:7 | 2 one-way");
  DIRECTED(streets, "1-2:5 2-1:5 2-3:1 3-4:2 4-3:2 5-4:7");
  READS("u,v,oneway\n1,2,no\n", "1-2:1");
  DIRECTED("u,v,oneway,w\n1,2,no,5\n2,1,yes,3\n", "1-2:5 2-1:3");
  DIRECTED("u,v,oneway\n1,2,F\n2,3,T\n", "1-2:1 2-1:1 2-3:1");
  DIRECTED("u,v,oneway\n1,2,F\n2,3,T\n3,4,B\n", "1-2:1 3-2:1 3-4:1 4-3:1");
  DIRECTED("Source,Target,Type\n1,2,Undirected\n2,3,Directed\n", "1-2:1 2-1:1 2-3:1");
  DIRECTED("u,v,oneway\n1,2,maybe\n", "error: g:2: \"maybe\" does not say");
  READS("u,v,capacity,cost\n1,2,9,5\n", "1-2:5 | arcs were read as undirected");
  DIRECTED("u,v,capacity,cost\n1,2,9,5\n", "1-2:5 | dropped the capacities");
}

#define TNTP(first_through)                                                                        \
  "<NUMBER OF ZONES> 1\n<NUMBER OF NODES> 3\t\n<FIRST THRU NODE> " first_through "\n"              \
  "<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n~ \tInit node\tTerm node\tCapacity\tLength "          \
  "(ft)\tfftt\t;\n"                                                                                \
  "\t1\t2\t900\t5\t0.5\t;\n 3 2 900 6 1.5;\n"

static void tntp_networks(void **state) {
  (void)state;
  READS(TNTP("1"), "1-2:5 2-3:6 | --weight chooses");
  WITH(TNTP("1"), "1-2:0.5 3-2:1.5", .directed = 1, .weight = "free_flow_time");
  WITH(TNTP("1"), "1-2:0.5 3-2:1.5", .directed = 1, .weight = "fftt");
  WITH(TNTP("2"), "1-2:5 3-2:6 | FIRST THRU NODE is 2", .directed = 1, .weight = "length");
  WITH(TNTP("1"), "error: is none of the columns", .weight = "km");
  READS(TNTP("1") "1 3 9 9\n", "error: g:10: the link has 4 fields");
  READS("<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n", "error: g:2: the header promises 2");
  READS("<NUMBER OF NODES> 3\n1 2 3 4\n", "error: <NUMBER OF LINKS>");
  READS("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n 2 : 5.0;\n", "error: trip table");
}

static void other_kinds_of_file_are_named(void **state) {
  (void)state;
  READS("# Blender\no Cube\nv 0 0 0\nv 1 0 0.5\nv 0 1 0\nf 1 2 3\n", "error: OBJ mesh");
  READS("0 -121.9 41.9\n1 -121.8 41.7\n", "error: --coordinates");
  READS("id,lon,lat\n1,5,6\n", "error: --coordinates");
  READS("c x\np aux sp co 1\nv 1 5 6\n", "error: --coordinates");
  READS("<?xml version=\"1.0\"?>\n<graphml>\n", "error: GraphML");
  READS("graph [\r\n  node [ id 0 ]\r\n]\r\n", "error: GML");
  READS("{\"nodes\": []}", "error: JSON");
  READS("\xff\xd8\xff\xe0", "error: JPEG");
}

#define TWO_SENDERS "p min 3 2\nn 1 2\nn 2 3\nn 3 -5\na 1 3 0 2 1\n"
#define TRANSPORT                                                                                  \
  "p min 4 4\nn 1 1\nn 2 1\nn 3 -1\nn 4 -1\na 1 3 0 1 1\na 1 4 0 1 2\na 2 3 0 1 3\na 2 4 0 1 4\n"

static void capacities_that_cannot_bind(void **state) {
  (void)state;
  READS(TWO_SENDERS "a 2 3 0 3 1\n", "1-3:1 2-3:1 | one-way");
  READS(TWO_SENDERS "a 2 3 0 2.9 1\n", "error: g:6: the capacity 2.9");
  WITH(TWO_SENDERS "a 2 3 0 2 1\n", "1-3:1 2-3:1 | dropped all bounds", .ignore_capacities = 1,
       .directed = 1);
  DIRECTED(TRANSPORT, "1-3:1 1-4:2 2-3:3 2-4:4");
  READS(TRANSPORT, "error: --directed");
  DIRECTED("p min 2 3\nn 1 5\nn 2 -5\na 1 2 0 5 1\na 1 2 0 1 2\na 2 1 0 0 1\n",
           "1-2:1 2-1:1 | parallel");
  DIRECTED("p min 3 2\nn 1 1\na 1 2 0 1 1\na 2 3 0 1 1\nn 2 1\nn 3 -2\n", "error: could bind");
}

static void assert_demands(psssp_read_options given, const char *edges, const char *text,
                           const char *expected) {
  graph *g = graph_of_text(edges);
  transcript t;
  transcript_start_with(&t, given);
  demands *b = NULL;
  transcribe_failure(&t, demands_read(g, text_source("b", text), &t.options, &b, &t.error));
  if (b != NULL) {
    transcribe_demands(&t, b);
    assert_int_equal(b->departures != 0, t.warnings[0] != '\0');
  }
  assert_transcript(&t, text, expected);
  psssp_demands_free(b);
  psssp_graph_free(g);
}

#define DEMANDS(text, expected)                                                                    \
  assert_demands((psssp_read_options){0}, "0 1\n1 2\n", text, expected)

static void tables_of_demands(void **state) {
  (void)state;
  DEMANDS(",0\n0,-1\n2,1\n", "-1 0 1");
  DEMANDS("\"x\"\n\"0\" -1\n\"2\" 1\n", "-1 0 1 | as the amount");
  DEMANDS("\"node\" \"demand\"\n\"1\" 0 -1\n\"2\" 2 1\n", "-1 0 1 | ignored");
  DEMANDS("node,supply\n0,2\n1,-2\n", "-2 2 0");
  DEMANDS("# node Supply(t)\n0 2\n1 -2\n", "-2 2 0");
  DEMANDS("node,supply,demand\n0,3,1\n1,,2\n", "-2 2 0");
  DEMANDS("node,supply/demand\n0,2\n1,-2\n", "2 -2 0 | positive demand means");
  DEMANDS("0,1\n#N/A,#N/A\n1,-1\n", "error: b:2: the vertex is the error value");
  psssp_read_options yes = {.header = YES};
  assert_demands(yes, "0 1\n1 2\n", "0,1\n1,-1\n2,1\n", "0 -1 1");
  assert_demands(yes, "0 1\n1 2\n", "0,0\n1,-1\n2,1\n", "0 -1 1 | looks like data");
  const char *bounded = TWO_SENDERS "a 2 3 0 3 1\n";
  assert_demands((psssp_read_options){0}, bounded, "1 -2\n2 2\n", "-2 2 0");
  assert_demands((psssp_read_options){0}, bounded, "1 -3\n2 3\n", "-3 3 0 | could bind");
  assert_demands((psssp_read_options){.strict = 1}, bounded, "1 -3\n2 3\n", "error: could bind");
}

static void formulas_stay_text_and_are_read_back(void **state) {
  (void)state;
  graph *g =
      graph_of_text("from,to,w\n=1+1,@SUM(1),1\n+1+1,-1+1,2\n-5,\"'=1+1\",3\n\"(a\",\"b)\",4\n");
  psssp_answer *spanner = NULL;
  char text[TRANSCRIPT_SIZE] = "";
  char path[32];
  FILE *file = tmpfile();
  (void)snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
  assert_int_equal(psssp_spanner(g, 2,
                                 &(psssp_options){.size = sizeof(psssp_options), .threads = 1},
                                 &spanner, NULL),
                   PSSSP_OK);
  assert_int_equal(psssp_answer_write(spanner, g, PSSSP_OUTPUT_RESULT, path, NULL), PSSSP_OK);
  assert_true(pread(fileno(file), text, sizeof text - 1, 0) > 0);
  assert_string_equal(text, "u,v,weight\n\"'=1+1\",\"'@SUM(1)\",1\n\"'+1+1\",\"'-1+1\",2\n-5,\"''="
                            "1+1\",3\n\"(a\",b),4\n");
  READS(text, "=1+1-@SUM(1):1 +1+1--1+1:2 -5-'=1+1:3 (a-b):4 | all were read as names");
  assert_demands((psssp_read_options){0}, "=1+1,b,1\n", "'=1+1,1\nb,-1\n", "1 -1");
  assert_int_equal(fclose(file), 0);
  psssp_answer_free(spanner);
  psssp_graph_free(g);
}

static void each_departure_is_said_once_and_kept(void **state) {
  (void)state;
  transcript t;
  transcript_start(&t);
  graph *g = NULL;
  const char *text = "u,v,oneway\n#a,b,1\n#c,d,1\n1,2,yes\n2,2,no\n";
  assert_ok(graph_read(text_source("g", text), &t.options, NULL, &g, &t.error), &t.error);
  assert_int_equal(g->departures, DEPARTURE_SKIPPED | DEPARTURE_DIRECTION | DEPARTURE_MERGED);
  assert_true(strstr(t.warnings, "#a") != NULL && strstr(t.warnings, "#c") == NULL);
  psssp_graph_free(g);
  for (uint32_t kind = 1; kind < DEPARTURE_LAST; kind *= 2) {
    assert_string_not_equal(departure_phrase(kind), departure_phrase(2 * kind));
  }
}

static void arrays_take_the_same_options(void **state) {
  (void)state;
  const int32_t tail[] = {1, 0, 2};
  const int32_t head[] = {0, 1, 2};
  const double weight[] = {0.5, 2, 1};
  transcript t;
  transcript_start_with(&t, (psssp_read_options){.directed = 1});
  graph *g = NULL;
  assert_ok(psssp_graph_build(3, 3, tail, head, weight, &t.options, &g, &t.error), &t.error);
  transcribe_graph(&t, g);
  assert_transcript(&t, "arrays", "0-1:2 1-0:0.5 2 | self-loops");
  assert_true(psssp_graph_directed(g) && graph_find_edge(g, 1, 0) == 1);
  assert_int_equal(g->departures, DEPARTURE_MERGED);
  psssp_graph_free(g);
  t.options.strict = 1;
  assert_int_equal(psssp_graph_build_integers(3, 3, tail, head, NULL, 0, &t.options, &g, NULL),
                   PSSSP_BAD_INPUT);
  assert_null(g);
}

/* Light arcs from a hub join every vertex, but the way round the ring is heavy. */
static void the_unit_serves_detours(void **state) {
  (void)state;
  const char *ring = "0 1 1\n0 2 1\n0 3 1\n0 4 1\n1 2 500000000000000001\n2 3 500000000000000001\n"
                     "3 4 500000000000000001\n4 5 1e6\n5 6 1e12\n";
  for (int32_t directed = 0; directed <= 1; directed++) {
    psssp_read_options options = {.size = sizeof options, .directed = directed};
    graph *g = NULL;
    assert_int_equal(graph_read(text_source("g", ring), &options, NULL, &g, NULL), PSSSP_OK);
    assert_int_equal(g->exponent, directed);
    psssp_graph_free(g);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(headers_can_be_told),
      cmocka_unit_test(row_labels_are_no_vertices),
      cmocka_unit_test(adjacency_matrices),
      cmocka_unit_test(counts_above_any_ids),
      cmocka_unit_test(ids_and_names),
      cmocka_unit_test(line_ends_inside_quotes),
      cmocka_unit_test(the_weight_can_be_chosen),
      cmocka_unit_test(networkx_edge_lists),
      cmocka_unit_test(arcs_keep_their_direction),
      cmocka_unit_test(columns_can_give_direction),
      cmocka_unit_test(tntp_networks),
      cmocka_unit_test(other_kinds_of_file_are_named),
      cmocka_unit_test(capacities_that_cannot_bind),
      cmocka_unit_test(tables_of_demands),
      cmocka_unit_test(formulas_stay_text_and_are_read_back),
      cmocka_unit_test(each_departure_is_said_once_and_kept),
      cmocka_unit_test(arrays_take_the_same_options),
      cmocka_unit_test(the_unit_serves_detours),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
