/* Edge lists of every kind: plain, SNAP, KONECT, .cedge, NetworkX, and CSV or TSV with a header. */
#include "formats/graph/edge_table.h"
#include "formats/graph/plain.h"
#include "spec/numbers/decimal_convert.h"

#include <stdio.h>

static const table_kind EDGES = {
    .keys = 2,
    .required = 2,
    .roles = 3,
    .label = {"source", "target", "weight"},
    .words = {"source src from u tail origin start node1 nodea vertex1 vertexa v1 id1 i",
              "target dst to v head destination dest tgt end sink node2 nodeb vertex2 vertexb v2 "
              "id2 j",
              "weight edgeweight cost length distance dist len w weight* cost* length* distance* "
              "value"},
    .flag = "--weight"};

/* NumPy saves every column as floating point. */
static void look_at_ids(edge_table *e) {
  const table *t = &e->t;
  sample rest = t->data;
  e->whole_ids = true;
  for (row fields; e->whole_ids && sample_row(&rest, t->delimiter, &fields);) {
    for (int role = SOURCE; role <= TARGET && !fields.bad_quote; role++) {
      int64_t id = 0;
      e->whole_ids &= id_parse(table_text(t, &fields, role), &id);
      e->float_ids |= span_has(table_text(t, &fields, role), '.');
    }
  }
}

static void describe(const edge_table *e) {
  static const char *const names[] = {
      [DIALECT_SNAP] = "snap",       [DIALECT_KONECT] = "konect", [DIALECT_CEDGE] = "cedge",
      [DIALECT_COUNTED] = "counted", [DIALECT_CSV] = "csv",       [DIALECT_TSV] = "tsv"};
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

/* R writes 100000 as "1e+05". Spreadsheets and "%g" do so too, and drop digits on the way. */
static span plain_id(const edge_table *e, span name, char plain[VERTEX_ID_SIZE]) {
  enum { ROUNDED_DIGITS = 1000 };
  int64_t id = 0;
  bool exponent = e->whole_ids && span_has(name, '+') && !span_starts(name, "+");
  bool counted = e->dialect == DIALECT_COUNTED;
  if (!e->whole_ids || !(e->float_ids || exponent || counted) || !id_parse(name, &id)) {
    return name;
  }
  decimal value;
  if (exponent && decimal_parse(name.start, name.length, &value) &&
      name.length < decimal_print(plain, id, 0) + strlen(".e+00") &&
      decimal_reduced(value).digits >= ROUNDED_DIGITS) {
    INPUT_GUESS(e->b->in, input_line_number(e->b->in),
                "the id \"%s\" may have lost digits, and stand for several vertices",
                excerpt_of(name).text);
  }
  return (span){plain, decimal_print(plain, id, 0)};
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
  char plain[VERTEX_ID_SIZE];
  return builder_named_vertex(e->b, plain_id(e, name, plain), &end[role],
                              role == TARGET ? &end[SOURCE] : NULL);
}

static psssp_status read_edge(edge_table *e, const row *fields) {
  uint32_t end[2] = {0};
  decimal weight = UNIT_WEIGHT;
  psssp_status status = read_vertex(e, fields, SOURCE, end);
  status = status == PSSSP_OK ? read_vertex(e, fields, TARGET, end) : status;
  if (status == PSSSP_OK && e->b->origin.weighted) {
    status =
        attributes_weight(&e->dictionaries, e->b->in, table_text(&e->t, fields, WEIGHT), &weight);
  }
  return status == PSSSP_OK ? edge_table_add(e, fields, end, weight) : status;
}

static psssp_status read_edges(edge_table *e) {
  table *t = &e->t;
  plain_layout layout = {
      '\0', t->delimiter, t->width, t->column[SOURCE], t->column[TARGET], t->column[WEIGHT]};
  bool may_be_plain = t->used_count == t->width && e->ways == NULL;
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

static psssp_status find_columns(edge_table *e) {
  const char *weight = e->b->in->options.weight;
  psssp_status status = attributes_survey(&e->dictionaries, &e->t, EDGES.words[WEIGHT]);
  if (status == PSSSP_OK && weight != NULL && !e->dictionaries.present) {
    status = table_choose(&e->t, weight);
  }
  edge_table_find_direction(e);
  return status == PSSSP_OK ? edge_table_assign_columns(e) : status;
}

static psssp_status survey(edge_table *e) {
  edge_dialect dialect = e->dialect;
  psssp_status status = edge_table_read_comments(e);
  if (status == PSSSP_OK) {
    status = table_open(&e->t, e->b->in, &EDGES, dialect == DIALECT_TSV ? '\t' : '\0');
  }
  bool unnamed = dialect == DIALECT_DETECT || dialect == DIALECT_CSV || dialect == DIALECT_TSV;
  status = status == PSSSP_OK && unnamed ? doubt_kind_of_table(&e->t) : status;
  status = status == PSSSP_OK ? find_columns(e) : status;
  if (status == PSSSP_OK && dialect == DIALECT_DETECT && e->t.header_line == 0) {
    counted_suspect(e->b, e->t.data, e->t.delimiter);
    status = doubt_columns(&e->t);
  }
  return status;
}

psssp_status edge_table_survey(graph_builder *b, edge_dialect dialect, word_layout *layout) {
  edge_table e = {.b = b, .dialect = dialect};
  psssp_status status = survey(&e);
  if (status == PSSSP_OK) {
    describe(&e);
    *layout = table_word_layout(&e.t);
  }
  table_close(&e.t);
  return status;
}

psssp_status edge_table_read(graph_builder *b, edge_dialect dialect) {
  edge_table e = {.b = b, .dialect = dialect};
  psssp_status status = survey(&e);
  if (status == PSSSP_OK) {
    describe(&e);
    look_at_ids(&e);
    status = read_edges(&e);
  }
  table_close(&e.t);
  return status;
}
