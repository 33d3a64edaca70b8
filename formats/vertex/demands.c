/* Files of demands or masses: "vertex amount" on each line. */
#include "formats/vertex/demands.h"

#include "formats/instance/for_graph.h"
#include "formats/instance/graph/hub.h"
#include "formats/read.h"
#include "formats/vertex/rows.h"
#include "spec/base/host.h"
#include "spec/base/memory.h"
#include "spec/graph/names.h"
#include "spec/numbers/amounts.h"

enum { VERTEX, AMOUNT };

#define SUPPLY_WORDS "supply supplies netsupply supply*"

static const table_kind AMOUNTS = {
    .keys = 1,
    .required = 2,
    .roles = 2,
    .label = {"vertex", "amount"},
    .words = {VERTEX_WORDS, "amount demand mass amount* demand* mass* netdemand supply supplies "
                            "netsupply b value weight quantity supply*"},
    .caution = "; a positive demand means the vertex receives"};

typedef struct amount_reader {
  int32_t listed; /* the vertices that may be named */
  bool are_masses;
  amounts *list;
  uint8_t *seen;     /* a bit for each vertex */
  int supply_column; /* its amounts are sent */
  bool two_columns;  /* it stands beside a column of demands */
} amount_reader;

/* Beside each other, a supply and a demand may each be left empty. */
static psssp_status read_amount(amount_reader *r, input *in, const row *fields, int column,
                                int32_t v) {
  span text = span_trim(row_text(fields, column));
  bool sent = column == r->supply_column;
  if (text.length == 0 && r->two_columns) {
    return PSSSP_OK;
  }
  decimal value;
  psssp_status status = r->are_masses ? input_quantity(in, text, "mass", &value)
                                      : input_number(in, text, sent ? "supply" : "demand", &value);
  if (status != PSSSP_OK) {
    return status;
  }
  value.negative ^= sent;
  return amounts_add(r->list, v, value) ? PSSSP_OK : FAIL_NO_MEMORY(in->error);
}

static psssp_status read_entry(void *user, table *t, const row *fields, const int32_t *vertex) {
  amount_reader *r = user;
  int32_t v = vertex[VERTEX];
  if (v == r->listed) {
    return INPUT_FAIL(t->in, "\"" HUB_NAME "\" takes whatever balances the rest; leave it out");
  }
  uint8_t bit = (uint8_t)(1U << v % 8);
  if (r->seen[v / 8] & bit) {
    INPUT_NOTE(t->in, DEPARTURE_MERGED, input_line_number(t->in),
               "vertex \"%s\" is listed again; repeated entries add up",
               excerpt_of(table_text(t, fields, VERTEX)).text);
  }
  r->seen[v / 8] |= bit;
  psssp_status status = read_amount(r, t->in, fields, t->column[AMOUNT], v);
  return status == PSSSP_OK && r->two_columns ? read_amount(r, t->in, fields, r->supply_column, v)
                                              : status;
}

/* A supply is the negative of a demand. A heading with both words leaves the sign in doubt. */
static void find_supplies(amount_reader *r, table *t) {
  int supply = column_headed(&t->header, SUPPLY_WORDS);
  int amount = column_headed(&t->header, AMOUNTS.words[AMOUNT]);
  span heading = row_text(&t->header, amount);
  if (heading_is_among(heading, "supplydemand* supplyordemand* demandsupply* demandorsupply*")) {
    INPUT_GUESS(t->in, t->header_line, "read \"%s\" as the amount%s", excerpt_of(heading).text,
                AMOUNTS.caution);
  } else if (supply == amount) {
    r->supply_column = supply;
  } else if (heading_is_among(heading, "demand*") && t->used_count > AMOUNTS.roles) {
    r->supply_column = table_claim(t, SUPPLY_WORDS);
    r->two_columns = r->supply_column != NO_COLUMN;
  }
}

static void look_at_table(void *user, table *t) {
  amount_reader *r = user;
  sample rest = t->data;
  row first;
  if (rest.complete && !sample_row(&rest, t->delimiter, &first)) {
    INPUT_GUESS(t->in, 0, "the file lists no vertex, so every amount is 0");
  }
  if (!r->are_masses) {
    find_supplies(r, t);
  }
}

psssp_status amounts_survey(input *in, bool are_masses, word_layout *layout, bool *are_supplies) {
  amount_reader r = {.are_masses = are_masses, .supply_column = NO_COLUMN};
  table t = {0};
  psssp_status status = table_open(&t, in, &AMOUNTS, '\0');
  if (status == PSSSP_OK) {
    look_at_table(&r, &t);
    status = table_assign_columns(&t);
  }
  if (status == PSSSP_OK) {
    *layout = table_word_layout(&t);
    layout->plain &= !r.two_columns;
    *are_supplies = t.column[AMOUNT] == r.supply_column;
  }
  table_close(&t);
  return status;
}

/* The caller frees *list whatever happens. */
static psssp_status amounts_read(const graph *g, input_source source, bool are_masses,
                                 const psssp_read_options *options, amounts **list,
                                 uint32_t *departures, psssp_error *error) {
  amount_reader r = {.listed = listed_vertices(g),
                     .are_masses = are_masses,
                     .list = amounts_new(),
                     .supply_column = NO_COLUMN};
  r.seen = memory_zeroed(g->n / 8 + 1, sizeof *r.seen);
  *list = r.list;
  row_reader rows = {.g = g,
                     .kind = &AMOUNTS,
                     .take = read_entry,
                     .user = &r,
                     .opened = look_at_table,
                     .departures = departures};
  psssp_status status = r.list == NULL || r.seen == NULL
                            ? FAIL_NO_MEMORY(error)
                            : vertex_rows_read(&rows, source, options, error);
  memory_free(r.seen);
  return status;
}

psssp_status demands_read(const graph *g, input_source source, const psssp_read_options *options,
                          demands **result, psssp_error *error) {
  amounts *list = NULL;
  uint32_t departures = 0;
  psssp_status status = demands_begin(g, result, error);
  status = status == PSSSP_OK ? amounts_read(g, source, false, options, &list, &departures, error)
                              : status;
  if (status == PSSSP_OK) {
    status = demands_for_graph(g, NULL, list, departures, options, result, error);
  }
  amounts_free(list);
  return status;
}

psssp_status masses_read(const graph *g, input_source from, input_source to,
                         const psssp_read_options *options, demands **result, psssp_error *error) {
  amounts *sent = NULL;
  amounts *received = NULL;
  uint32_t departures = 0;
  psssp_status status = demands_begin(g, result, error);
  status =
      status == PSSSP_OK ? amounts_read(g, from, true, options, &sent, &departures, error) : status;
  status = status == PSSSP_OK ? amounts_read(g, to, true, options, &received, &departures, error)
                              : status;
  if (status == PSSSP_OK) {
    status = demands_for_graph(g, sent, received, departures, options, result, error);
  }
  amounts_free(sent);
  amounts_free(received);
  return status;
}

psssp_status psssp_demands_read(const graph *g, const char *path, const psssp_read_options *options,
                                demands **result, psssp_error *error) {
  HOST_GUARD;
  return demands_read(g, (input_source){.path = path}, options, result, error);
}

psssp_status psssp_demands_read_masses(const graph *g, const char *from_path, const char *to_path,
                                       const psssp_read_options *options, demands **result,
                                       psssp_error *error) {
  HOST_GUARD;
  return masses_read(g, (input_source){.path = from_path}, (input_source){.path = to_path}, options,
                     result, error);
}
