/* The dialects of edge lists: what SNAP and KONECT say in comments, and what four columns mean. */
#include "formats/graph/edge_table.h"
#include "formats/graph/formats.h"
#include "spec/numbers/decimal_convert.h"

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
/* What SNAP's opening comments say of an edge list. */
typedef struct snap_banner {
  bool directed;
  bool two_way;
  int64_t edges;
  int64_t line; /* of that count among the comments, from 1; 0 if there is none */
} snap_banner;

static snap_banner snap_banner_of(span comments) {
  snap_banner said = {0};
  for (int64_t line = 1; comments.length > 0; line++) {
    span words = take_line(&comments);
    span word[5];
    for (int i = 0; i < 5; i++) {
      word[i] = span_word(&words);
    }
    said.directed |= span_is(word[1], "Directed") && span_starts(word[2], "graph");
    said.two_way |= span_is(word[1], "Undirected") && span_starts(word[2], "graph");
    if (span_is(word[1], "Nodes:") && span_is(word[3], "Edges:") &&
        integer_parse(word[4], &said.edges)) {
      said.line = line;
    }
  }
  return said;
}

static void read_snap_comments(edge_table *e, span comments) {
  graph_builder *b = e->b;
  snap_banner said = snap_banner_of(comments);
  b->origin.directed |= said.directed;
  b->origin.two_way |= said.two_way;
  if (said.line > 0) {
    b->promised = said.edges;
    b->header_line = input_line_number(b->in) + said.line;
    e->dialect = e->dialect == DIALECT_DETECT ? DIALECT_SNAP : e->dialect;
  }
}

psssp_status edge_table_read_comments(edge_table *e) {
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

psssp_status edge_table_assign_columns(edge_table *e) {
  table *t = &e->t;
  bool four = t->used_count == 4;
  if (t->chosen && four && has_extension(t->in, "cedge")) {
    e->dialect = DIALECT_CEDGE;
  }
  bool positional = e->dialect == DIALECT_CEDGE || e->dialect == DIALECT_KONECT;
  if (four && e->dialect == DIALECT_KONECT && !t->chosen) {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, t->data.line + 1, "ignored the fourth column, of times");
  }
  if (four && !positional && t->header_line == 0 && !t->chosen) {
    psssp_status status = decide_four_columns(e);
    if (status != PSSSP_OK) {
      return status;
    }
    positional = true;
  }
  if (e->dialect == DIALECT_CEDGE && !four && t->used_count > 0) {
    return INPUT_FAIL_AT(e->b->in, t->data.line + 1, "a cedge line is \"id source target weight\"");
  }
  if (!four || !positional || (t->chosen && t->header_line > 0)) {
    return table_assign_columns(t);
  }
  for (int role = 0; role < t->kind->roles - t->chosen; role++) {
    t->column[role] = t->used[role + (e->dialect == DIALECT_CEDGE)];
  }
  return PSSSP_OK;
}
