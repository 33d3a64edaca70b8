#include "mpi/read/values.h"

#include "fast/flow/repair.h"
#include "formats/certificate/certificate.h"
#include "formats/vertex/demands.h"
#include "mpi/read/lines.h"
#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

enum { VERTEX, AMOUNT };

typedef struct vertex_value {
  int64_t id;
  int64_t line;
  decimal value;
} vertex_value;

typedef struct value_file {
  word_layout layout; /* of a line with a value */
  bool are_masses;
  bool are_supplies;
  bool names_hub; /* as a certificate may */
  records values;
  vertex_value repeat; /* the first for a vertex that has had one; its line is 0 if there is none */
  records flows;
  int64_t mass_exponent;
} value_file;

static psssp_status vertex_parse(const value_file *file, span word, int64_t *id,
                                 psssp_error *error) {
  *id = HUB_ID;
  return file->names_hub && span_is(word, HUB_NAME) ? PSSSP_OK : plain_id_parse(word, id, error);
}

static psssp_status take_value(void *state, const text_line *line, psssp_error *error) {
  value_file *file = state;
  const int *at = file->layout.word;
  if (line->count != file->layout.width) {
    return FAIL(error, PSSSP_BAD_INPUT, "expected %d fields, with blanks between",
                file->layout.width);
  }
  vertex_value *entry = records_add(&file->values);
  *entry = (vertex_value){.line = line->index};
  psssp_status status = vertex_parse(file, line->word[at[VERTEX]], &entry->id, error);
  if (status == PSSSP_OK) {
    status = number_parse(line->word[at[AMOUNT]], !file->are_masses, &entry->value, error);
  }
  entry->value.negative ^= file->are_supplies;
  return status;
}

/* The values are at their keepers, in the order of their lines. */
static psssp_status enter_values(const directory *d, const char *path, value_file *file,
                                 amounts *list, psssp_error *error) {
  const vertex_value *value = file->values.item;
  bool *seen = ZEROED(bool, d->count);
  psssp_status status = PSSSP_OK;
  for (int64_t i = 0; i < file->values.count && status == PSSSP_OK; i++) {
    int32_t entry = directory_find(d, value[i].id);
    if (entry < 0) {
      status = FAIL(error, PSSSP_BAD_INPUT, "%s:%" PRId64 ": the graph has no vertex %" PRId64,
                    path, value[i].line, value[i].id);
    } else {
      file->repeat = seen[entry] && file->repeat.line == 0 ? value[i] : file->repeat;
      seen[entry] = true;
      require_memory(amounts_add(list, entry, value[i].value));
    }
  }
  memory_free(seen);
  return status;
}

/* Reads the file, and moves each value to the keeper of its vertex. */
static psssp_status read_values(const directory *d, const char *path, line_taker *take,
                                value_file *file, amounts *list, psssp_error *error) {
  int64_t first_line = 0;
  psssp_status status = lines_read(path, file->layout.top, take, file, &first_line, error);
  if (status != PSSSP_OK) {
    records_free(&file->values);
    return status;
  }
  for (int64_t i = 0; i < file->values.count; i++) {
    ((vertex_value *)file->values.item)[i].line += first_line;
  }
  ranks_deal(&file->values, directory_keeper, d);
  status = enter_values(d, path, file, list, error);
  records_free(&file->values);
  return ranks_agree(status, error);
}

static psssp_status survey(void *state, input *in) {
  value_file *file = state;
  psssp_status status = amounts_survey(in, file->are_masses, &file->layout, &file->are_supplies);
  return status == PSSSP_OK && (!file->layout.plain || file->layout.width >= MOST_WORDS)
             ? INPUT_FAIL_AT(in, 0,
                             "the ranks read only lines of \"vertex amount\", with blanks between; "
                             "tr , ' ' converts a CSV file")
             : status;
}

psssp_status directory_read_amounts(const directory *d, const char *path, bool are_masses,
                                    const psssp_read_options *options, amounts *list, notices *said,
                                    psssp_error *error) {
  value_file file = {.are_masses = are_masses, .values = RECORDS(vertex_value)};
  psssp_status status = lines_survey(path, options, survey, &file, said, error);
  status = status == PSSSP_OK ? read_values(d, path, take_value, &file, list, error) : status;
  int64_t line = ranks_join(file.repeat.line > 0 ? file.repeat.line : INT64_MAX, MPI_MIN);
  if (ranks_take_first(file.repeat.line == line, &file.repeat, sizeof file.repeat)) {
    notices_add(said, DEPARTURE_MERGED, line,
                "vertex \"%" PRId64 "\" is listed again; repeated entries add up", file.repeat.id);
  }
  return status;
}

/* A line's words tell its list, so a rank need not see the start of that. */
static psssp_status take_pair_line(void *state, const text_line *line, psssp_error *error) {
  value_file *file = state;
  if (span_is(line->word[0], "mass-exponent")) {
    return plain_id_parse(line->word[1], &file->mass_exponent, error);
  }
  if (line->word[0].start[0] >= 'a') {
    return PSSSP_OK;
  }
  if (line->count != 3) {
    return take_value(state, line, error);
  }
  listed_edge *edge = records_add(&file->flows);
  edge->reversed = false;
  bool valid = vertex_parse(file, line->word[0], &edge->end[0], error) == PSSSP_OK &&
               vertex_parse(file, line->word[1], &edge->end[1], error) == PSSSP_OK;
  return valid ? number_parse(line->word[2], true, &edge->value, error) : PSSSP_BAD_INPUT;
}

static int64_t shifted(decimal value, int64_t places) {
  double size = (double)value.digits * pow(10, (double)(value.exponent + places));
  return repair_round(value.negative ? -size : size);
}

static void load_potential(share *s, const directory *d, const amounts *list, int64_t places) {
  int64_t *by_entry = ZEROED(int64_t, d->count);
  for (int64_t i = 0; i < list->count; i++) {
    by_entry[list->vertex[i]] = shifted(list->value[i], places);
  }
  roots_from_leaves(s->entries, MPI_INT64_T, by_entry, s->potential, MPI_REPLACE);
  share_spread(s, MPI_INT64_T, s->potential);
  memory_free(by_entry);
}

/* Both lists are in the order of the numbers of their ends. False if an edge is not the graph's. */
static bool load_flow(share *s, const directory *d, records *flows, int64_t places) {
  if (!edges_number(d, flows)) {
    return false;
  }
  edges_to_owners(d, flows);
  const listed_edge *listed = flows->item;
  int64_t found = 0;
  for (int64_t e = 0; e < s->g->m && found < flows->count; e++) {
    if (listed[found].end[0] == s->number[s->g->tail[e]] &&
        listed[found].end[1] == s->number[s->g->head[e]]) {
      s->flow[e] = shifted(listed[found].value, places) * (listed[found].reversed ? -1 : 1);
      found++;
    }
  }
  return ranks_join(found == flows->count, MPI_MIN) != 0;
}

psssp_status share_read_pair(share *s, const directory *d, const char *path, psssp_error *error) {
  certificate_reader header;
  psssp_status status = certificate_open((input_source){.path = path}, NULL, &header, error);
  certificate_close(&header);
  status = ranks_agree(status == PSSSP_REJECTED ? PSSSP_BAD_INPUT : status, error);
  if (status == PSSSP_OK) {
    status = settings_match(&header.settings, &s->whole, NULL, PSSSP_BAD_INPUT, error);
  }
  bool fits = header.kind == PSSSP_KIND_FLOW && header.n == s->whole.n && header.m == s->whole.m;
  value_file file = {.layout = {.width = 2, .word = {VERTEX, AMOUNT}},
                     .names_hub = s->whole.unbalanced,
                     .values = RECORDS(vertex_value),
                     .flows = RECORDS(listed_edge)};
  amounts *potentials = ZEROED(amounts, 1);
  if (status == PSSSP_OK && fits) {
    status = read_values(d, path, take_pair_line, &file, potentials, error);
  }
  if (status == PSSSP_OK && fits) {
    load_potential(s, d, potentials, header.length_exponent - s->g->exponent);
    int32_t mass_exponent = (int32_t)ranks_join(file.mass_exponent, MPI_SUM);
    fits = load_flow(s, d, &file.flows, (int64_t)mass_exponent - s->mass_exponent);
  }
  amounts_free(potentials);
  records_free(&file.flows);
  return status != PSSSP_OK || fits
             ? status
             : FAIL(error, PSSSP_BAD_INPUT, "%s: it is not a flow on this graph", path);
}
