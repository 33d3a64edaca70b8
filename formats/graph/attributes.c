#include "formats/graph/attributes.h"

static bool is_dictionary(span text) { return span_starts(text, "{") && span_end(text)[-1] == '}'; }

/* Takes the text up to the next `stop` that is outside quotes and brackets. */
static span take_until(span *rest, char stop) {
  char quote = '\0';
  int64_t depth = 0;
  size_t i = 0;
  for (; i < rest->length && (quote != '\0' || depth > 0 || rest->start[i] != stop); i++) {
    char c = rest->start[i];
    if (quote != '\0') {
      quote = (char)(c == quote ? '\0' : quote);
      i += c == '\\' && i + 1 < rest->length;
    } else {
      quote = (char)(c == '\'' || c == '"' ? c : '\0');
      depth += (strchr("([{", c) != NULL) - (strchr(")]}", c) != NULL);
    }
  }
  span taken = span_trim((span){rest->start, i});
  *rest = span_from(*rest, i + (i < rest->length));
  return taken;
}

static span inside(span text) { return (span){text.start + 1, text.length - 2}; }

static span unquoted(span text) {
  bool quoted = text.length >= 2 && strchr("'\"", text.start[0]) != NULL &&
                span_end(text)[-1] == text.start[0];
  return quoted ? inside(text) : text;
}

static span unwrapped(span text) {
  const char *open = text.length > 0 && span_end(text)[-1] == ')' ? span_find(text, "(") : NULL;
  bool wrapper =
      open != NULL && (span_starts(text, "np.") || span_starts(text, "numpy.") ||
                       span_is_among(span_between(text.start, open), "decimal array tensor"));
  return wrapper ? unquoted(inside(span_between(open, span_end(text)))) : text;
}

/* Takes the next entry off the inside of a dictionary. */
static bool take_entry(span *entries, span *key, span *value) {
  *key = unquoted(take_until(entries, ':'));
  *value = unwrapped(unquoted(take_until(entries, ',')));
  return key->length > 0;
}

/* Lists, as if they were headings, the attributes that hold a number somewhere in the sample. */
static bool list_numeric_keys(const table *t, row *keys) {
  bool present = false;
  sample rest = t->data;
  for (row fields; sample_row(&rest, t->delimiter, &fields);) {
    span text = row_text(&fields, 2);
    present |= is_dictionary(text);
    span entries = is_dictionary(text) ? inside(text) : span_of("");
    for (span key, value; take_entry(&entries, &key, &value);) {
      int j = 0;
      while (j < keys->count && !span_equal(key, row_text(keys, j))) {
        j++;
      }
      if (j == keys->count && j < ROW_FIELDS && (looks_numeric(value) || span_is(key, "weight"))) {
        keys->field[keys->count++] = (field){key, false};
      }
    }
  }
  return present;
}

psssp_status attributes_survey(attributes *a, const table *t, const char *weight_words) {
  input *in = t->in;
  row keys = {0};
  a->present = t->width == 3 && span_has(t->data.body, '{') && list_numeric_keys(t, &keys);
  a->key = excerpt_of(span_of(in->options.weight != NULL ? in->options.weight : "weight"));
  if (!a->present || in->options.weight != NULL) {
    a->weightless = span_is_among(span_of(a->key.text), "none");
    return PSSSP_OK;
  }
  int known = column_headed(&keys, weight_words);
  int best = known;
  int candidates = 0;
  heading_list all = {""};
  for (int j = 0; j < keys.count; j++) {
    heading_list_add(&all, &keys, j);
    if (known == NO_COLUMN && !heading_is_among(row_text(&keys, j), BOOKKEEPING_WORDS)) {
      best = j;
      candidates++;
    }
  }
  if (candidates > 1) {
    return INPUT_FAIL_AT(in, t->data.line + 1,
                         "any of the attributes %s could be the weight; --weight names it",
                         all.text);
  }
  a->weightless = best == NO_COLUMN;
  a->key = a->weightless ? a->key : excerpt_of(row_text(&keys, best));
  if (keys.count > (known != NO_COLUMN)) {
    INPUT_GUESS(in, t->data.line + 1,
                "of the attributes %s, read %s as the weight; --weight chooses another", all.text,
                a->weightless ? "none" : a->key.text);
  }
  return PSSSP_OK;
}

psssp_status attributes_weight(attributes *a, input *in, span text, decimal *weight) {
  if (!is_dictionary(text)) {
    return input_quantity(in, unwrapped(text), "weight", weight);
  }
  span entries = inside(text);
  span key;
  span value;
  bool found = false;
  while (!found && take_entry(&entries, &key, &value)) {
    found = span_is(key, a->key.text);
  }
  if (!found && !a->weightless && !span_is(text, "{}")) {
    return INPUT_FAIL(in, "the edge \"%s\" has no '%s'", excerpt_of(text).text, a->key.text);
  }
  a->some_weighted |= found;
  a->some_empty |= !found;
  if (a->some_empty && (a->some_weighted || !a->weightless)) {
    INPUT_GUESS(in, input_line_number(in), "edges with no '%s' were given the weight 1",
                a->key.text);
  }
  return found ? input_quantity(in, value, "weight", weight) : PSSSP_OK;
}
