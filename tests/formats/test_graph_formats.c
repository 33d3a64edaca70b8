/* Small files of every format, each with the graph or the error that it must give. */
#include "tests/support/test.h"

#include "spec/graph/names.h"
#include "spec/graph/origin.h"
#include "tests/support/reading.h"

typedef struct sample_file {
  const char *text;
  const char *expected;
  const char *name;   /* "g" if NULL */
  const char *format; /* detected if NULL */
} sample_file;

#define FILE_AS(name, format, text, expected)                                                      \
  { text, expected, name, format }
#define READS(text, expected) FILE_AS(NULL, NULL, text, expected)
#define END_OF_FILES                                                                               \
  { NULL, NULL, NULL, NULL }

static void read_all(void **state) {
  for (const sample_file *file = *state; file->text != NULL; file++) {
    transcript t;
    transcript_start(&t);
    t.options.format = file->format;
    transcribe_reading(&t, text_source(file->name == NULL ? "g" : file->name, file->text));
    assert_transcript(&t, file->text, file->expected);
  }
}

static sample_file edge_lists[] = {
    READS("0 1 1\n# note\n1 2 2.5\n2 3 1", "0-1:1 1-2:2.5 2-3:1"),
    READS("0 1\r1 2\r\n\r\n2 3", "0-1:1 1-2:1 2-3:1"),
    READS("0\t1\t1\n  1 2\t 2  # why\n", "0-1:1 1-2:2"),
    READS("1\t\t2\t\t3\n2\t\t3\t\t4\n", "1-2:3 2-3:4"),
    READS("0 1 0\n1 2 -0\n", "0-1:0 1-2:0"),
    READS("0 1 5\n0 1 3\n", "0-1:3 | parallel edges merged into the lightest: 1"),
    READS("0 1 5\n1 0 3\n", "0-1:3 | unequal"),
    READS("7 7 1\n", "7 | self-loops dropped: 1"),
    READS("5 1000000000000 1\n", "5-1000000000000:1"),
    READS("999999999 5 1\n5 70 2\n", "5-70:2 5-999999999:1"),
    READS("9 3 1\n3 -9223372036854775808 2\n", "-9223372036854775808-3:2 3-9:1"),
    READS("b a 1\na c 2\n", "b-a:1 a-c:2"),
    READS("9 3 1\n3 x 2\n", "9-3:1 3-x:2 | \"x\" is not"),
    READS("007 3 1\n3 010 2\n", "007-3:1 3-010:2"),
    READS("07 7 1\n", "07-7:1 | two vertices"),
    READS("2.000e+00 1.000e+00 5.0e-01\n", "1-2:0.5"),
    READS("1.0 1.1 3\n", "1.0-1.1:3 | \"1.1\" is not"),
    READS("a b 1\nc d 2\np q 3\n", "a-b:1 c-d:2 p-q:3"),
    READS("0 1 {'colour': 'red', 'weight': 2.5}\n1 2 {}\n", "0-1:2.5 1-2:1 | the weight 1"),
    READS("0 0.5\n1 2\n", "error: a value for each vertex"),
    READS("0 1 1\n1 2 -1\n", "error: g:2: weight \"-1\" is negative"),
    READS("0 1 nan\n1 2 1\n", "error: g:1: weight \"nan\" is not a number"),
    READS("a b NaN\nc d 1\n", "error: g:1: weight"),
    READS("a b x\nb c 1\n", "error: g:1: weight"),
    READS("0 1 inf\n", "error: is not finite"),
    READS("0 1 1e1001\n", "error: past the limits"),
    READS("0 1 0x10\n", "error: is not a number"),
    READS("0 1 1\n1 2 1\n2 3", "error: g:3: \"2 3\" has 2 fields"),
    READS("0 1\n1 2\n2 3 5\n", "error: g:3:"),
    READS("0\n1\n", "error: too few fields"),
    READS("1 2 3 4 5\n1 2 3 4 5\n1 2 3 4 5\n", "error: g:1:"),
    READS("", "error: lists no edges"),
    READS("# nothing\n\n", "error: lists no edges"),
    READS("# Directed graph: x\n# Nodes: 3 Edges: 2\n0\t1\n1\t5\n", "0-1:1 1-5:1 | 2 one-way"),
    READS("# Nodes: 3 Edges: 3\n0\t1\n1\t2\n", "error: g:1: the header promises 3 edges"),
    FILE_AS(NULL, "edgelist", "# Nodes: 3 Edges: 3\n0\t1\n", "0-1:1"),
    FILE_AS(NULL, "gml", "0 1\n", "error: unknown format \"gml\""),
    END_OF_FILES};

static sample_file four_columns[] = {
    FILE_AS("a.cedge.gz", NULL, "0 5 6 2\n1 6 7 3\n", "5-6:2 6-7:3"),
    READS("0 5 6 0.5\n1 6 7 3\n", "5-6:0.5 6-7:3 | id source target weight"),
    READS("1 2 0.5 77\n2 3 1 78\n", "1-2:0.5 2-3:1 | ignoring the last"),
    READS("1 2 4 77\n1 3 1 78\n", "1-2:4 1-3:1 | ignoring the last"),
    READS("1 2 4 77\n2 3 1 78\n", "error: four columns are ambiguous"),
    READS("1,2,4,5\n1,3,1,25\n", "error: a decimal comma needs quotes"),
    FILE_AS(NULL, "konect", "1 2 4 77\n2 3 1 78\n", "1-2:4 2-3:1 | of times"),
    FILE_AS(NULL, "cedge", "1 2 4 77\n2 3 1 78\n", "1-3:78 2-4:77"),
    FILE_AS(NULL, "cedge", "1 2 4\n", "error: a cedge line is"),
    READS("% sym positive\n% 2 4 4\n1 2 4 77\n2 3 1 78\n", "1-2:4 2-3:1 4 | of times"),
    READS("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", "error: g:2: the header promises 3 edges"),
    READS("% bip unweighted\n1 1\n", "error: bipartite"),
    END_OF_FILES};

static sample_file spreadsheets[] = {
    READS("source,target,weight\n0,1,2.5\n", "0-1:2.5"),
    READS("\xef\xbb\xbf\"From\",\"To\",\"Distance (km)\"\r\n\"a, b\",\"say \"\"c\"\"\",\"2\"\r\n",
          "a, b-say \"c\":2"),
    READS("Weight,ToNodeId,FromNodeId\n7,1,2\n", "1-2:7"),
    READS(",u,v,name,length\n0,4,5,High St,9\n1,5,6,,8\n", "4-5:9 5-6:8 | ignored"),
    READS("source,target,weight,note\n1,2,3\n2,3,4,x\n3,4,5\n", "1-2:3 2-3:4 3-4:5 | \"note\""),
    READS("source,target,minutes\n1,2,3\n", "1-2:3 | \"minutes\" as the weight"),
    READS("source,target,type\n1,2,road\n", "1-2:1 | ignored"),
    READS("source,target,km,minutes\n1,2,3,4\n", "error: g:1: the header is ambiguous"),
    READS("von;nach;Gewicht\nA;B;2,5\n", "A-B:2.5 | \"von\" as the source"),
    READS("v,w,cost\n1,2,3\n", "1-2:3 | \"v\" as the source"),
    READS("target,weight\n1,2\n", "error: g:1: the header has too few columns"),
    READS("Bern,bern.,1\n", "Bern-bern.:1 | look alike"),
    READS("\xc3\xa9,e\xcc\x81,1\n", "\xc3\xa9-e\xcc\x81:1 | look alike"),
    READS("z,\xef\xbd\x9a,1\n", "z-\xef\xbd\x9a:1 | look alike"),
    READS("a,\33[1mb,1\n", "error: the name \"?[1mb\" has a control character"),
    READS("Roads, 2024;;\n;;\nsource;target;weight\n1;2;0,125\n;;\n2;3;1,234\n",
          "1-2:0.125 2-3:1.234 | as a title"),
    READS("Roads of 2024\nu v w\n1 2 3\n", "1-2:3 | as a title"),
    READS("My roads\n1,2,3\n2,3,4\n", "1-2:3 2-3:4 | as a title"),
    READS("sep=;\na,b;c;1\n", "a,b-c:1"),
    READS("New York\tSan Jose\t5\nSan Jose\tReno\t6\n", "New York-San Jose:5 San Jose-Reno:6"),
    READS("Stop 1,Stop 2\nStop 2,Stop 3\n", "Stop 1-Stop 2:1 Stop 2-Stop 3:1"),
    READS("a|b|1\n", "a-b:1"),
    READS(",,1,2,3,\n,,2,3,4,\n", "1-2:3 2-3:4"),
    READS("1, 2, 3\n2 ,3 ,\xc2\xa0"
          "4\n",
          "1-2:3 2-3:4"),
    READS("from,to\na,b\n", "a-b:1"),
    READS("who whom\na b\n", "who-whom:1 a-b:1 | not as a header"),
    READS("u v\nv x\n", "u-v:1 v-x:1 | not as a header"),
    READS("u v\nx v\n1 2\n", "u-v:1 v-x:1 1-2:1 | not as a header"),
    READS("u v\na b\n", "a-b:1 | as a header, not as vertices"),
    READS("left,right\na,b\nb,c\n", "left-right:1 a-b:1 b-c:1 | not as a header"),
    READS("source,target,weight\nsource,x,1\nx,target,2\n", "source-x:1 x-target:2"),
    READS("a,b,1\n#c,d,2\n", "a-b:1 | needs quotes"),
    READS("Gen\xe8ve,\x80,1\n", "Gen\xc3\xa8ve-\xe2\x82\xac:1 | Windows-1252"),
    READS("source,target,weight\n", "error: lists no edges"),
    READS("source,target,weight\n1,2,\n", "error: g:2: the weight is missing"),
    READS("source,target,weight\n1,,2\n", "error: g:2: the target is missing"),
    READS("source,target,weight\n1,2,2,5\n", "error: but the header has 3"),
    READS("a,b,1\n\"c,d,2\ne,f,3\n", "error: g:2: a quote does not close"),
    READS("P2\n2 1\n9\n1 2\n", "error: a PGM image"),
    READS("PK\3\4", "error: workbook"),
    END_OF_FILES};

static sample_file decimal_commas[] = {
    READS("0 1 2,5\n1 2 1,234\n", "0-1:2.5 1-2:1.234"),
    READS("a b 2,5\nb c 3,5\n", "a-b:2.5 b-c:3.5"),
    READS("0,1,\"2,5\"\n", "0-1:2.5"),
    READS("0 1 1.234\n", "0-1:1.234"),
    READS("0;1;1,234\n", "0-1:1.234 | ambiguous"),
    READS("0;1;1.234\n", "0-1:1.234 | ambiguous"),
    READS("0\t1\t7\n1\t2\t1,234\n", "error: g:2: \"1,234\" is ambiguous"),
    READS("0;1;1.234\n1;2;2,5\n", "error: g:2: weight \"2,5\" is ambiguous"),
    READS("0;1;2,5\n1;2;1.234\n", "error: g:2: weight \"1.234\" is ambiguous"),
    READS("0;1;1.234,5\n", "error: thousands separators"),
    READS("0;1;1 234\n", "error: thousands separators"),
    END_OF_FILES};

static sample_file dimacs[] = {
    READS("c x\np sp 3 2\na 1 2 5\nc y\n\na 2 1 5", "1-2:5 3"),
    READS("p sp 3 3\na 1 2 5\na 2 1 4\na 2 3 1\n", "1-2:4 2-3:1 | 1 one-way, and 1 unequal"),
    READS("p sp 1 0\n", "1"),
    READS("p tw 3 2\n1 2\nc x\n3 2\n", "1-2:1 2-3:1"),
    READS("p edge 3 2\ne 1 2\ne 2 3\n", "1-2:1 2-3:1"),
    READS("p edge 2 1\ne 1 2 7\n", "1-2:7"),
    READS("a 0 9 5\na 09 0 5\n", "0-9:5"),
    READS("p min 2 2\nn 1 3\nn 2 -3\na 1 2 0 3 7\na 2 1 0 inf 7\n", "1-2:7"),
    READS("p min 2 1\na 1 2 0 2.5 7\nn 1 3\nn 2 -3\n", "error: g:2: the capacity 2.5"),
    READS("p min 2 1\na 1 2 1 9 7\n", "error: g:2: the lower bound 1"),
    READS("p min 2 1\na 1 2 0 9 -7\n", "error: g:2: cost \"-7\" is negative"),
    READS("p sp 2 1\na 0 1 5\n", "error: g:2: vertex \"0\" is not one of the ids 1 to 2"),
    READS("p sp 2 2\na 1 2 5\na 1 3 5\n", "error: g:3: vertex \"3\""),
    READS("p sp 2 2\na 1 2 5\n", "error: g:1: the header promises 2 edges"),
    READS("p sp 2 1\na 1 2 5\na 2 1 5\n", "error: g:3: more edges than the 1"),
    READS("p sp 2 2\na 1 2 5\na 2 1", "error: g:3: the weight is missing"),
    READS("p sp 2 1\na 1 2 5 6\n", "error: g:2: \"6\" is more"),
    READS("p sp 2\n", "error: g:1: the edge count is missing"),
    READS("p sp 2 -1\n", "error: g:1: edge count \"-1\""),
    READS("p sp 2 0\np sp 2 0\n", "error: g:2: a file has one problem line"),
    READS("p max 2 1\n", "error: another problem"),
    READS("Roads\np sp 2 1\na 1 2 5\n", "error: g:1: \"Roads\" is not a line"),
    READS("c the flow that solves it\ns 5\nf 1 2 5\n", "error: g:2: \"s 5\" is not a line"),
    READS("p sp 2000000000 1\na 1 2 5\n", "error: the most that psssp can hold"),
    READS("p sp 300000000 1\na 1 2 5\n", "error: --max-vertices"),
    READS("p sp 100000000 1\na 1 2 5\n", "error: isolated"),
    READS("p sp 5 99999999999\n", "error: the most that psssp can hold"),
    READS("p sp 100000000 900000000\na 1 2 5\n", "error: cut off after 1"),
    END_OF_FILES};

#define MTX "%%MatrixMarket matrix "

static sample_file matrices[] = {
    READS(MTX "coordinate real symmetric\n% x\n3 3 2\n2 1 .5\n2 2 9\n", "1-2:0.5 3 | self-loops"),
    READS(MTX "Coordinate Pattern General\n2 2 2\n2 1\n1 2\n", "1-2:1"),
    READS("\n" MTX "coordinate integer symmetric\n2 2 1\n2 1 0\n", "1-2:0"),
    READS(MTX "array real symmetric\n3 3\n0\n4\n0\n0\n5\n0\n", "1-2:4 2-3:5 | absent edges"),
    READS(MTX "array real general\n2 2\n0\n4\n3\n0\n", "1-2:3 | unequal"),
    READS(MTX "array real general\n2 2\n0\n4\n3\n", "error: cut off in column 2"),
    READS(MTX "array real general\n1 1\n0\n4\n", "error: g:4: more entries"),
    READS(MTX "coordinate complex general\n", "error: complex"),
    READS(MTX "coordinate real skew-symmetric\n", "error: skew-symmetric"),
    READS(MTX "coordinate real\n", "error: is not \"matrix"),
    READS(MTX "coordinate real general\n2 3 0\n", "error: 2 x 3"),
    READS(MTX "coordinate real general\n2 2\n", "error: rows columns entries"),
    READS(MTX "coordinate real general\n2 2 1\n1 2 -1\n", "error: g:3: weight \"-1\""),
    FILE_AS(NULL, "mtx", "2 2 1\n1 2 1\n", "error: starts with %%MatrixMarket"),
    READS("4 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6 4 | counts"),
    READS("3 1\n0 1 5\n", "0-1:5 2 | counts"),
    READS("3 3 2\n1 2\n1 3\n", "1-2:1 1-3:1 | counts"),
    READS("3 2\n0 1 5\n2 3 5\n", "error: the edges name 4"),
    READS("9 3\n0 1 5\n1 3 5\n", "error: promises 3 edges"),
    READS("4 3\n0 1\n1 2\n2 3\n", "0-1:1 1-2:1 2-3:1 3-4:1 | --format counted"),
    FILE_AS(NULL, "counted", "4 3\n0 1\n1 2\n2 3\n", "0-1:1 1-2:1 2-3:1"),
    END_OF_FILES};

#define TRIANGLE "3 3\n2 3\n1 3\n1 2\n"

static sample_file metis[] = {
    READS("% x\n4 2\n3\n\n% y\n1 4\n3\n", "1-3:1 3-4:1 2"),
    READS("3 1\n2\n1", "1-2:1 3"),
    READS("5 1\n2\n1\n", "1-2:1 3 4 5"),
    READS("2 1 1\n2 7\n1 7\n", "1-2:7"),
    READS("2 1 111 2\n9 8 8 2 7\n9 8 8 1 7\n", "1-2:7 | weights of the vertices"),
    READS("3 1 100\n2\n\n\n", "1-2:1 3 | one-way"),
    READS("2 0\n\n\n", "1 2 | read as METIS"),
    READS("1 0\n\n", "0-1:1"),
    READS("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "1-2:1 1-3:1 1-4:1 2-3:1 2-4:1 3-4:1"),
    READS(TRIANGLE, "1-2:1 1-3:1 2-3:1 | could also be an edge list"),
    FILE_AS("t.graph", NULL, TRIANGLE, "1-2:1 1-3:1 2-3:1"),
    FILE_AS("t.el", NULL, TRIANGLE, "1-2:1 1-3:1 2-3:1 | it is also METIS"),
    FILE_AS("t.graph", NULL, "0 1\n1 2\n", "0-1:1 1-2:1 | read as an edge"),
    READS("3 2\n2 1\n3 1\n", "1-2:1 1-3:1 2-3:1"),
    READS("3 1 11\n2 2 11\n4 1 3\n\n", "1-3:11 1-4:3 2 | self-loops"),
    READS("4 4\n3 2\n1 4\n", "1-4:1 2-3:1 | self-loops"),
    READS("2 1 11\n2 2 1\n3 1 10\n", "1-2:11 1-3:10 | self-loops"),
    READS("9 9\n2 9\n1 3\n2 4\n3 5\n", "error: promises 9 vertices"),
    READS("3 3\n2 3\n1\n1\n", "error: promises 3 edges"),
    READS("3 1\n2 3\n1\n1\n", "error: g:3: more edges"),
    FILE_AS("t.graph", NULL, "2 1\n2\n1\n1\n", "error: t.graph:4: more lines"),
    FILE_AS(NULL, "metis", "2 1\n3\n1\n", "error: g:2: vertex \"3\""),
    FILE_AS(NULL, "metis", "2 1 1\n2\n1 5\n", "error: g:2: the weight is missing"),
    FILE_AS(NULL, "metis", "2 1 2\n", "error: g:1: expected the METIS header"),
    END_OF_FILES};

static void the_counts_of_the_origin_add_up(void **state) {
  (void)state;
  graph *g = graph_of_text("1 2 5\n2 1 5\n3 3 1\n2 3 4\n1 3 9\n3 2 0.25\n1 2 6\n");
  const graph_origin *origin = g->origin;
  const int64_t counts[] = {g->m,
                            origin->records,
                            origin->self_loops,
                            origin->reverse_arcs,
                            origin->parallel_edges,
                            origin->one_way_pairs,
                            origin->unequal_pairs};
  assert_memory_equal(counts, ((int64_t[]){3, 7, 1, 2, 1, 1, 1}), sizeof counts);
  assert_true(origin->least_weight.digits == 25 && origin->greatest_weight.digits == 9);
  psssp_graph_free(g);
}

static void vertices_are_found_by_their_names(void **state) {
  (void)state;
  static const struct {
    const char *text;
    const char *second;
    const char *respelled;
  } graphs[] = {{"5 6\n", "6", "6.0"}, {"5 60\n", "60", "060"}, {"x 60\n", "60", NULL}};
  for (size_t i = 0; i < sizeof graphs / sizeof *graphs; i++) {
    graph *g = graph_of_text(graphs[i].text);
    int32_t v = -1;
    char name[2];
    psssp_error error;
    assert_ok(psssp_graph_find_vertex(g, graphs[i].second, &v, &error), &error);
    assert_int_equal(v, 1);
    assert_int_equal(psssp_graph_vertex_name(g, 1, name, sizeof name), strlen(graphs[i].second));
    assert_string_equal(name, "6");
    const char *respelled = graphs[i].respelled;
    assert_int_equal(vertex_find(g, span_of(respelled ? respelled : "060")), respelled ? 1 : -1);
    assert_int_equal(psssp_graph_find_vertex(g, "7", &v, &error), PSSSP_BAD_INPUT);
    assert_int_equal(vertex_find(g, span_of("5.5")), -1);
    psssp_graph_free(g);
  }
}

#define TABLE_TEST(files)                                                                          \
  { #files, read_all, NULL, NULL, files }

int main(void) {
  const struct CMUnitTest tests[] = {
      TABLE_TEST(edge_lists),
      TABLE_TEST(four_columns),
      TABLE_TEST(spreadsheets),
      TABLE_TEST(decimal_commas),
      TABLE_TEST(dimacs),
      TABLE_TEST(matrices),
      TABLE_TEST(metis),
      cmocka_unit_test(the_counts_of_the_origin_add_up),
      cmocka_unit_test(vertices_are_found_by_their_names),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
