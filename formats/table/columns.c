/* Which column plays which role: by the user's choice, the words of the header, or their order. */
#include "formats/table/table.h"

#include <stdio.h>

static int column_announcing(const table_kind *kind, int role, const row *header) {
  return (role < kind->keys ? vertex_column_headed : column_headed)(header, kind->words[role]);
}

bool is_known_header(const table_kind *kind, const row *fields) {
  for (int role = 0; role < kind->required; role++) {
    if (column_announcing(kind, role, fields) == NO_COLUMN) {
      return false;
    }
  }
  return true;
}

static bool is_taken(const table *t, int column) {
  return t->claimed[column] || t->column[0] == column || t->column[1] == column ||
         t->column[2] == column;
}

int table_claim(table *t, const char *words) {
  int column = column_headed(&t->header, words);
  if (column == NO_COLUMN || is_taken(t, column)) {
    return NO_COLUMN;
  }
  t->claimed[column] = true;
  return column;
}

psssp_status table_choose(table *t, const char *name) {
  int last = t->kind->roles - 1;
  t->chosen = true;
  t->column[last] = column_called(&t->header, t->width, name);
  if (t->column[last] != NO_COLUMN || span_is_among(span_of(name), "none")) {
    return PSSSP_OK;
  }
  heading_list all = {""};
  for (int i = 0; i < t->used_count; i++) {
    heading_list_add(&all, &t->header, t->used[i]);
  }
  return INPUT_FAIL_AT(t->in, t->header_line, "%s \"%s\" is none of the columns %s", t->kind->flag,
                       excerpt_of(span_of(name)).text, all.text);
}

static bool holds_a_number(const table *t, int column) {
  sample rest = t->data;
  for (row fields; sample_row(&rest, t->delimiter, &fields);) {
    if (looks_numeric(row_text(&fields, column))) {
      return true;
    }
  }
  return false;
}

static bool keys_are_placed(const table *t) {
  return t->column[0] != NO_COLUMN && t->column[t->kind->keys - 1] != NO_COLUMN;
}

/* Lists the columns that could still take a role. Once the names are placed, only numbers can. */
static int free_columns(const table *t, int *columns) {
  bool keys_placed = keys_are_placed(t);
  int count = 0;
  for (int i = 0; i < t->used_count; i++) {
    int j = t->used[i];
    span heading = row_text(&t->header, j);
    bool blank = heading_is_blank(heading);
    bool spare = t->header_line > 0 && t->used_count > t->kind->required &&
                 (blank || ((keys_placed || t->used_count > t->kind->roles) &&
                            heading_is_among(heading, BOOKKEEPING_WORDS)));
    if (!is_taken(t, j) && !spare && (!keys_placed || holds_a_number(t, j))) {
      columns[count++] = j;
    }
  }
  return count;
}

static psssp_status refuse_columns(const table *t, int64_t line, const char *cause) {
  const table_kind *kind = t->kind;
  return INPUT_FAIL_AT(
      t->in, line, "%s; a header \"%s%s%s%s%s\" names the columns to read%s%s", cause,
      kind->label[0], kind->roles > 1 ? "," : "", kind->roles > 1 ? kind->label[1] : "",
      kind->roles > 2 ? "," : "", kind->roles > 2 ? kind->label[2] : "",
      kind->flag != NULL ? ", as does " : "", kind->flag != NULL ? kind->flag : "");
}

static psssp_status refuse_ambiguity(const table *t, const int *columns, int count) {
  heading_list candidates = {""};
  for (int i = 0; i < count; i++) {
    heading_list_add(&candidates, &t->header, columns[i]);
  }
  char cause[PSSSP_MESSAGE_SIZE];
  (void)snprintf(cause, sizeof cause, "the header is ambiguous: any of %s could be the %s",
                 candidates.text, t->kind->label[keys_are_placed(t) ? t->kind->roles - 1 : 0]);
  return refuse_columns(t, t->header_line, cause);
}

/* Columns that the user passed over need no mention. */
static void note_ignored_columns(const table *t) {
  heading_list ignored = {""};
  bool rival = false;
  for (int i = 0; i < t->used_count && !t->chosen; i++) {
    if (!is_taken(t, t->used[i])) {
      heading_list_add(&ignored, &t->header, t->used[i]);
      rival |= !heading_is_blank(row_text(&t->header, t->used[i])) && holds_a_number(t, t->used[i]);
    }
  }
  if (rival && t->kind->flag != NULL) {
    int last = t->kind->roles - 1;
    heading_list read = {""};
    if (t->column[last] != NO_COLUMN) {
      heading_list_add(&read, &t->header, t->column[last]);
    }
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, t->header_line,
               "ignored the columns %s, and read %s as the %s; %s chooses another", ignored.text,
               read.text[0] != '\0' ? read.text : "none", t->kind->label[last], t->kind->flag);
  } else if (ignored.text[0] != '\0') {
    INPUT_NOTE(t->in, DEPARTURE_SKIPPED, t->header_line, "ignored the columns %s", ignored.text);
  }
}

/* Gives the open roles the free columns, in order. That is a guess unless it is all there is. */
static psssp_status fill_open_roles(table *t, int roles) {
  const table_kind *kind = t->kind;
  int open_roles = 0;
  for (int role = 0; role < roles; role++) {
    open_roles += t->column[role] == NO_COLUMN;
  }
  int columns[ROW_FIELDS];
  int count = open_roles > 0 ? free_columns(t, columns) : 0;
  if (count > open_roles && !t->chosen) {
    return refuse_ambiguity(t, columns, count);
  }
  char guesses[PSSSP_MESSAGE_SIZE] = "";
  for (int role = 0, taken = 0; role < roles; role++) {
    if (t->column[role] == NO_COLUMN && taken < count) {
      t->column[role] = columns[taken++];
      heading_list heading = {""};
      heading_list_add(&heading, &t->header, t->column[role]);
      size_t length = strlen(guesses);
      (void)snprintf(guesses + length, sizeof guesses - length, "%s%.140s as the %s%s",
                     length > 0 ? ", " : "", heading.text, kind->label[role],
                     role == kind->keys && kind->caution != NULL ? kind->caution : "");
    }
    if (t->column[role] == NO_COLUMN && role < kind->required) {
      return refuse_columns(t, t->header_line, "the header has too few columns");
    }
  }
  bool unnamed = t->header_line == 0 ||
                 row_counts_up(&t->header, heading_is_blank(row_text(&t->header, 0)), 0);
  if (guesses[0] != '\0' && (!unnamed || count > open_roles)) {
    INPUT_GUESS(t->in, t->header_line, "read the column %s", guesses);
  }
  return PSSSP_OK;
}

static psssp_status assign_by_header(table *t) {
  const table_kind *kind = t->kind;
  int roles = kind->roles - t->chosen;
  /* One word is weak evidence for a pair of names: "v" is the first in "v,w". */
  bool trust_keys = kind->keys == 1 || is_known_header(kind, &t->header);
  for (int role = 0; role < roles; role++) {
    bool trust = trust_keys || role >= kind->keys;
    int column = trust ? column_announcing(kind, role, &t->header) : NO_COLUMN;
    t->column[role] = column != NO_COLUMN && is_taken(t, column) ? NO_COLUMN : column;
  }
  psssp_status status = fill_open_roles(t, roles);
  note_ignored_columns(t);
  return status;
}

psssp_status table_assign_columns(table *t) {
  if (t->header_line > 0 || t->chosen) {
    return assign_by_header(t);
  }
  sample rest = t->data;
  row fields;
  bool found = false;
  while (!found && sample_row(&rest, t->delimiter, &fields)) {
    found = fields.count == t->width;
  }
  if (found && (t->used_count < t->kind->required || t->used_count > t->kind->roles)) {
    char cause[PSSSP_MESSAGE_SIZE / 4];
    (void)snprintf(cause, sizeof cause, "%s fields: %d, separated by %s%s",
                   t->used_count < t->kind->required ? "too few" : "too many",
                   t->width > ROW_FIELDS ? t->width : t->used_count, delimiter_name(t->delimiter),
                   t->delimiter == ',' && t->used_count > 1 ? " (a decimal comma needs quotes)"
                                                            : "");
    return refuse_columns(t, rest.line, fields.bad_quote ? "a quote does not close" : cause);
  }
  for (int role = 0; role < t->kind->roles; role++) {
    t->column[role] = !found ? role : role < t->used_count ? t->used[role] : NO_COLUMN;
  }
  return PSSSP_OK;
}
