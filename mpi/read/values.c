#include "mpi/read/values.h"

#include "fast/flow/repair.h"
#include "formats/certificate/certificate.h"
#include "mpi/read/lines.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>

typedef struct vertex_value {
  int64_t id;
  int64_t line;
  decimal value;
} vertex_value;

typedef struct value_file {
  bool are_masses;
  records values;
  records flows;
  int64_t mass_exponent;
} value_file;

static psssp_status take_value(void *state, const text_line *line, psssp_error *error) {
  value_file *file = state;
  if (line->count != 2) {
    return FAIL(error, PSSSP_BAD_INPUT, "expected \"vertex amount\", with blanks between");
  }
  vertex_value *entry = records_add(&file->values);
  entry->line = line->index;
  psssp_status status = plain_id_parse(line->word[0], &entry->id, error);
  return status == PSSSP_OK ? number_parse(line->word[1], !file->are_masses, &entry->value, error)
                            : status;
}

/* Reads the file, and moves each value to the keeper of its vertex. */
static psssp_status read_values(const directory *d, const char *path, line_taker *take,
                                value_file *file, amounts *list, psssp_error *error) {
  int64_t first_line = 0;
  psssp_status status = lines_read(path, take, file, &first_line, error);
  if (status != PSSSP_OK) {
    records_free(&file->values);
    return status;
  }
  for (int64_t i = 0; i < file->values.count; i++) {
    ((vertex_value *)file->values.item)[i].line += first_line;
  }
  ranks_deal(&file->values, directory_keeper, d);
  const vertex_value *value = file->values.item;
  for (int64_t i = 0; i < file->values.count && status == PSSSP_OK; i++) {
    int32_t entry = directory_find(d, value[i].id);
    if (entry < 0) {
      status = FAIL(error, PSSSP_BAD_INPUT, "%s:%" PRId64 ": the graph has no vertex %" PRId64,
                    path, value[i].line, value[i].id);
    }
    require_memory(entry < 0 || amounts_add(list, entry, value[i].value));
  }
  records_free(&file->values);
  return ranks_agree(status, error);
}

psssp_status directory_read_amounts(const directory *d, const char *path, bool are_masses,
                                    amounts *list, psssp_error *error) {
  value_file file = {.are_masses = are_masses, .values = RECORDS(vertex_value)};
  return read_values(d, path, take_value, &file, list, error);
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
  bool valid = plain_id_parse(line->word[0], &edge->end[0], error) == PSSSP_OK &&
               plain_id_parse(line->word[1], &edge->end[1], error) == PSSSP_OK;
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
  bool fits = header.kind == PSSSP_KIND_FLOW && header.n == s->whole_n && header.m == s->whole_m;
  value_file file = {.values = RECORDS(vertex_value), .flows = RECORDS(listed_edge)};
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
