/* The columns by which a table shows that its rows are arcs: directions and capacities. */
#include "formats/graph/edge_table.h"

#define YES "true t yes y 1 1.0 wahr vrai"
#define NO "false f no n 0 0.0 falsch faux"

/* The first entry serves whose heading is there, and whose words cover the sample. */
static const way_words WAYS[] = {{"oneway isoneway directed isdirected",
                                  NO " reversible alternating " MISSING_WORDS, YES,
                                  "-1 -1.0 reverse", true},
                                 {"oneway", "b", "f ft", "t tf", true},
                                 {"twoway istwoway bidirectional undirected", YES, NO, "", false},
                                 {"type", "undirected mutual", "directed", "", false}};

typedef enum way { WAY_BOTH, WAY_FORWARD, WAY_BACKWARD, WAY_UNKNOWN } way;

static way way_of(const way_words *words, span text) {
  text = span_trim(text);
  return span_is_among(text, words->both) || (text.length == 0 && words->blank_is_both) ? WAY_BOTH
         : span_is_among(text, words->forward)  ? WAY_FORWARD
         : span_is_among(text, words->backward) ? WAY_BACKWARD
                                                : WAY_UNKNOWN;
}

static bool covers_sample(const table *t, const way_words *words) {
  int column = column_headed(&t->header, words->headings);
  sample rest = t->data;
  for (row fields; column != NO_COLUMN && sample_row(&rest, t->delimiter, &fields);) {
    if (!fields.bad_quote && way_of(words, row_text(&fields, column)) == WAY_UNKNOWN) {
      return false;
    }
  }
  return column != NO_COLUMN;
}

void edge_table_find_direction(edge_table *e) {
  table *t = &e->t;
  const way_words *words = WAYS;
  for (size_t i = sizeof WAYS / sizeof *WAYS; i-- > 0;) {
    words = covers_sample(t, &WAYS[i]) ? &WAYS[i] : words;
  }
  e->way_column = table_claim(t, words->headings);
  e->ways = e->way_column != NO_COLUMN ? words : NULL;
  int capacity = table_claim(t, "capacity capacities cap");
  if (capacity != NO_COLUMN) {
    INPUT_NOTE(t->in, DEPARTURE_CAPACITIES, t->header_line,
               "dropped the capacities in the column \"%s\", as --ignore-capacities does; where "
               "they bind, that is another problem than transshipment",
               excerpt_of(row_text(&t->header, capacity)).text);
  }
  e->b->origin.directed |= e->ways != NULL || capacity != NO_COLUMN;
}

psssp_status edge_table_add(edge_table *e, const row *fields, const uint32_t *end, decimal weight) {
  graph_builder *b = e->b;
  way taken = e->ways == NULL ? WAY_FORWARD : way_of(e->ways, row_text(fields, e->way_column));
  if (taken == WAY_UNKNOWN && b->edges.directed) {
    return INPUT_FAIL(b->in, "\"%s\" does not say whether the row is one-way; write yes or no",
                      excerpt_of(row_text(fields, e->way_column)).text);
  }
  bool turned = taken == WAY_BACKWARD;
  psssp_status status = builder_add(b, end[turned], end[!turned], weight);
  if (status == PSSSP_OK && taken == WAY_BOTH && !edge_list_open_both_ways(&b->edges)) {
    return FAIL_NO_MEMORY(b->in->error);
  }
  return status;
}
