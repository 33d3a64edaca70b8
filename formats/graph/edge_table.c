/* Edge lists of every kind: plain, SNAP, KONECT, .cedge, NetworkX, and CSV or TSV with a header. */
#include "formats/graph/formats.h"
#include "formats/graph/plain.h"
#include "formats/table/table.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

enum { SOURCE, TARGET, WEIGHT };

static const table_kind EDGES = {
    .keys = 2,
    .required = 2,
    .roles = 3,
    .label = {"source", "target", "weight"},
    .words = {"source src from u tail origin start node1 nodea vertex1 vertexa v1 id1 i",
              "target dst to v head destination dest tgt end sink node2 nodeb vertex2 vertexb v2 "
              "id2 j",
              "weight edgeweight cost length distance dist len w weight* cost* length* distance* "
              "value"}};

typedef struct edge_table {
  graph_builder *b;
  table t;
  edge_dialect dialect;
  bool respelled_ids; /* as in "1.000e+00" */
} edge_table;

/* "% sym|asym|bip ..." and then perhaps "% edges vertices vertices". */
static psssp_status read_konect_banner(edge_table *e, span comments) {
  graph_builder *b = e->b;
  span words = span_from(span_trim(take_line(&comments)), 1);
  span structure = span_word(&words);
  int64_t line = input_line_number(b->in) + 1;
  if (span_is(structure, "bip")) {
    return INPUT_FAIL_AT(b->in, line,
                         "a bipartite KONECT file numbers its two sides apart; --format edgelist "
                         "takes equal ids for one vertex");
  }
  e->dialect = DIALECT_KONECT;
  b->origin.directed = span_is(structure, "asym");
  b->origin.two_way = !b->origin.directed;
  span second = comments.length > 0 ? span_trim(take_line(&comments)) : span_of("");
  int64_t count[3] = {0};
  if (second.length > 0 && line_of_counts(span_from(second, 1), count, 3) == 3 &&
      count[1] == count[2]) {
    return builder_declare(b, line + 1, count[1], count[0], false);
  }
  return PSSSP_OK;
}

static bool is_konect_banner(span comments) {
  span words = comments.length > 0 ? span_trim(take_line(&comments)) : span_of("");
  if (!span_starts(words, "%")) {
    return false;
  }
  words = span_from(words, 1);
  return span_is_among(span_word(&words), "sym asym bip");
}

/* "# Nodes: n Edges: m" bounds the lines from below. SNAP's ids have gaps, so n declares none. */
static void read_snap_comments(edge_table *e, span comments) {
  graph_builder *b = e->b;
  for (int64_t line = input_line_number(b->in) + 1; comments.length > 0; line++) {
    span words = take_line(&comments);
    span word[5];
    for (int i = 0; i < 5; i++) {
      word[i] = span_word(&words);
    }
    b->origin.directed |= span_is(word[1], "Directed") && span_starts(word[2], "graph");
    b->origin.two_way |= span_is(word[1], "Undirected") && span_starts(word[2], "graph");
    if (span_is(word[1], "Nodes:") && span_is(word[3], "Edges:") &&
        integer_parse(word[4], &b->promised)) {
      b->header_line = line;
      e->dialect = e->dialect == DIALECT_DETECT ? DIALECT_SNAP : e->dialect;
    }
  }
}

static psssp_status read_comments(edge_table *e) {
  sample s;
  psssp_status status = sample_take(e->b->in, &s);
  bool detect = e->dialect == DIALECT_DETECT;
  if (status == PSSSP_OK && (detect || e->dialect == DIALECT_KONECT) &&
      is_konect_banner(s.comments)) {
    return read_konect_banner(e, s.comments);
  }
  if (status == PSSSP_OK && (detect || e->dialect == DIALECT_SNAP)) {
    read_snap_comments(e, s.comments);
  }
  return status;
}

/* What the sample says about four columns, which are "id u v weight" or "u v weight time". */
typedef struct four_columns {
  bool ids_repeat;
  bool ids_count_up;
  bool third_is_whole;
  bool fourth_is_whole;
} four_columns;

static four_columns look_at_four_columns(const table *t) {
  enum { COMPARED = 64 };
  four_columns seen = {false, true, true, true};
  span earlier[COMPARED];
  sample rest = t->data;
  int64_t first = 0;
  int64_t rows = 0;
  for (row fields; sample_row(&rest, t->delimiter, &fields); rows++) {
    span id = row_text(&fields, t->used[0]);
    for (int64_t i = 0; i < rows && i < COMPARED; i++) {
      seen.ids_repeat |= span_equal(id, earlier[i]);
    }
    earlier[rows % COMPARED] = id;
    int64_t value = 0;
    bool whole = integer_parse(id, &value);
    first = rows == 0 ? value : first;
    seen.ids_count_up &= whole && (first == 0 || first == 1) && value == first + rows;
    seen.third_is_whole &= integer_parse(row_text(&fields, t->used[2]), &value);
    seen.fourth_is_whole &= integer_parse(row_text(&fields, t->used[3]), &value);
  }
  return seen;
}

static psssp_status decide_four_columns(edge_table *e) {
  input *in = e->b->in;
  int64_t line = e->t.data.line + 1;
  four_columns seen = look_at_four_columns(&e->t);
  bool commas = e->t.delimiter == ','; /* the fourth may be the decimals of the third */
  if (seen.third_is_whole && has_extension(in, "cedge")) {
    e->dialect = DIALECT_CEDGE;
  } else if (seen.third_is_whole && seen.ids_count_up && !seen.fourth_is_whole) {
    e->dialect = DIALECT_CEDGE;
    INPUT_GUESS(in, line, "read four columns as \"id source target weight\"");
  } else if (!seen.third_is_whole || (seen.ids_repeat && !commas) || has_extension(in, "konect")) {
    e->dialect = DIALECT_KONECT;
    INPUT_GUESS(in, line, "read four columns as \"source target weight time\", ignoring the last");
  } else {
    return INPUT_FAIL_AT(in, line,
                         "four columns are ambiguous: pass --format cedge for \"id source target "
                         "weight\" or --format konect for \"source target weight time\"%s",
                         commas ? "; a decimal comma needs quotes" : "");
  }
  return PSSSP_OK;
}

static psssp_status assign_columns(edge_table *e) {
  table *t = &e->t;
  bool four = t->used_count == 4;
  bool positional = e->dialect == DIALECT_CEDGE || e->dialect == DIALECT_KONECT;
  if (four && !positional && t->header_line == 0) {
    psssp_status status = decide_four_columns(e);
    if (status != PSSSP_OK) {
      return status;
    }
    positional = true;
  }
  if (e->dialect == DIALECT_CEDGE && !four && t->used_count > 0) {
    return INPUT_FAIL_AT(e->b->in, t->data.line + 1, "a cedge line is \"id source target weight\"");
  }
  if (!four || !positional) {
    return table_assign_columns(t);
  }
  for (int role = 0; role < EDGES.roles; role++) {
    t->column[role] = t->used[role + (e->dialect == DIALECT_CEDGE)];
  }
  return PSSSP_OK;
}

/* NumPy saves every column as floating point. */
static bool ids_are_respelled(const table *t) {
  sample rest = t->data;
  bool point = false;
  for (row fields; sample_row(&rest, t->delimiter, &fields);) {
    for (int role = SOURCE; role <= TARGET; role++) {
      int64_t id = 0;
      if (!id_parse(table_text(t, &fields, role), &id)) {
        return false;
      }
      point |= span_has(table_text(t, &fields, role), '.');
    }
  }
  return point;
}

/* Two kinds of file pass for an edge list and are not one, or not a weighted one. */
static psssp_status doubt_last_column(const table *t) {
  enum { CONVINCING_ROWS = 8, YEAR_1990 = 631152000 };
  bool weighted = t->column[WEIGHT] != NO_COLUMN;
  bool times = weighted;
  bool values = !weighted;
  bool fraction = false;
  sample rest = t->data;
  int64_t rows = 0;
  for (row fields; sample_row(&rest, t->delimiter, &fields); rows++) {
    span last = table_text(t, &fields, weighted ? WEIGHT : TARGET);
    int64_t number = 0;
    times &= integer_parse(last, &number) && number >= YEAR_1990 && number <= INT32_MAX;
    values &= integer_parse(table_text(t, &fields, SOURCE), &number) && looks_numeric(last);
    fraction |= !id_parse(last, &number);
  }
  if (times && rows >= CONVINCING_ROWS) {
    INPUT_GUESS(t->in, t->data.line + 1, "the third column was read as weights, but may be times");
  }
  if (values && fraction) {
    return INPUT_FAIL_AT(t->in, t->data.line + 1,
                         "the file seems to give a value for each vertex, not edges; "
                         "--format edgelist reads both columns as vertices");
  }
  return PSSSP_OK;
}

static void describe(const edge_table *e) {
  static const char *const names[] = {[DIALECT_SNAP] = "snap",
                                      [DIALECT_KONECT] = "konect",
                                      [DIALECT_CEDGE] = "cedge",
                                      [DIALECT_CSV] = "csv",
                                      [DIALECT_TSV] = "tsv"};
  const table *t = &e->t;
  graph_origin *origin = &e->b->origin;
  bool blanks = t->delimiter == ' ' || (t->delimiter == '\t' && t->header_line == 0);
  origin->format = names[e->dialect] != NULL ? names[e->dialect]
                   : blanks                  ? "edgelist"
                   : t->delimiter == '\t'    ? "tsv"
                                             : "csv";
  origin->two_way |= e->dialect == DIALECT_CEDGE;
  origin->weighted = t->column[WEIGHT] != NO_COLUMN;
  char weight[32] = "no weights";
  if (origin->weighted) {
    (void)snprintf(weight, sizeof weight, "weights in column %d", t->column[WEIGHT] + 1);
  }
  (void)snprintf(origin->dialect, sizeof origin->dialect,
                 "separated by %s, %s header, vertices in columns %d and %d, %s",
                 delimiter_name(t->delimiter), t->header_line > 0 ? "a" : "no",
                 t->column[SOURCE] + 1, t->column[TARGET] + 1, weight);
}

static psssp_status read_vertex(edge_table *e, const row *fields, int role, uint32_t *end) {
  span name;
  psssp_status status = table_name(&e->t, fields, role, &name);
  if (status != PSSSP_OK) {
    return status;
  }
  if (e->b->declared >= 0) {
    return builder_declared_vertex(e->b, name, &end[role]);
  }
  int64_t id = 0;
  char plain[VERTEX_ID_SIZE];
  if (e->respelled_ids && id_parse(name, &id)) {
    name = (span){plain, decimal_print(plain, id, 0)};
  }
  return builder_named_vertex(e->b, name, &end[role], role == TARGET ? &end[SOURCE] : NULL);
}

/* NetworkX writes the attributes of an edge, as in "{'weight': 2.5}", or "{}" if it has none. */
static psssp_status read_weight(input *in, span text, decimal *weight) {
  static const char key[] = "'weight':";
  if (span_is(text, "{}")) {
    return PSSSP_OK;
  }
  if (span_starts(text, "{") && span_end(text)[-1] == '}') {
    const char *start = memmem(text.start, text.length, key, strlen(key));
    if (start == NULL) {
      return INPUT_FAIL(in, "the edge \"%s\" has no 'weight'", excerpt_of(text).text);
    }
    start += strlen(key);
    text = span_trim((span){start, strcspn(start, ",}")});
  }
  return input_quantity(in, text, "weight", weight);
}

static psssp_status read_edge(edge_table *e, const row *fields) {
  uint32_t end[2] = {0};
  decimal weight = UNIT_WEIGHT;
  psssp_status status = read_vertex(e, fields, SOURCE, end);
  status = status == PSSSP_OK ? read_vertex(e, fields, TARGET, end) : status;
  if (status == PSSSP_OK && e->b->origin.weighted) {
    status = read_weight(e->b->in, table_text(&e->t, fields, WEIGHT), &weight);
  }
  return status == PSSSP_OK ? builder_add(e->b, end[SOURCE], end[TARGET], weight) : status;
}

static psssp_status read_edges(edge_table *e) {
  table *t = &e->t;
  plain_layout layout = {
      '\0', t->delimiter, t->width, t->column[SOURCE], t->column[TARGET], t->column[WEIGHT]};
  bool may_be_plain = t->used_count == t->width;
  span line = span_of("");
  psssp_status status = table_begin(t);
  while (status == PSSSP_OK && line.start != NULL) {
    status = may_be_plain ? plain_lines_then(e->b, &layout, &line) : input_line(t->in, &line);
    row fields;
    if (line.start != NULL) {
      status = table_split(t, line, &fields);
      status = status == PSSSP_OK && fields.count > 0 ? read_edge(e, &fields) : status;
    }
  }
  return status;
}

/* Two counts above unweighted edges look just like one more edge. */
static void warn_of_counts(const edge_table *e, int64_t line) {
  const edge_list *list = &e->b->edges;
  if (e->b->origin.weighted || e->b->names != NULL || list->records < 4 || e->t.header_line > 0) {
    return;
  }
  uint32_t n = list->tail[0];
  uint32_t m = list->head[0] & EDGE_VERTEX_MASK;
  bool below = m == list->records - 1;
  for (int64_t i = 1; below && i < list->count; i++) {
    below = list->tail[i] <= n && (list->head[i] & EDGE_VERTEX_MASK) <= n;
  }
  if (below) {
    INPUT_GUESS(e->b->in, line,
                "\"%u %u\" was read as an edge, but could be the counts of vertices and edges "
                "(--format counted)",
                n, m);
  }
}

psssp_status edge_table_read(graph_builder *b, edge_dialect dialect) {
  edge_table e = {.b = b, .dialect = dialect};
  psssp_status status = read_comments(&e);
  if (status == PSSSP_OK) {
    status = table_open(&e.t, b->in, &EDGES, dialect == DIALECT_TSV ? '\t' : '\0');
  }
  status = status == PSSSP_OK ? assign_columns(&e) : status;
  if (status == PSSSP_OK && dialect == DIALECT_DETECT && e.t.header_line == 0) {
    status = doubt_last_column(&e.t);
  }
  if (status == PSSSP_OK) {
    describe(&e);
    e.respelled_ids = ids_are_respelled(&e.t);
    status = read_edges(&e);
  }
  if (status == PSSSP_OK && dialect == DIALECT_DETECT) {
    warn_of_counts(&e, e.t.data.line + 1);
  }
  table_close(&e.t);
  return status;
}
