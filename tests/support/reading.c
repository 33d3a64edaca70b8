#include "tests/support/reading.h"

#include "spec/graph/names.h"
#include "spec/numbers/decimal_convert.h"
#include "tests/support/test.h"

#include <stdio.h>

static void append(char *text, const char *before, const char *piece) {
  size_t length = strlen(text);
  (void)snprintf(text + length, TRANSCRIPT_SIZE - length, "%s%s", length > 0 ? before : "", piece);
}

static void append_number(char *text, const char *before, int64_t digits, int32_t exponent) {
  char number[DECIMAL_TEXT_SIZE];
  decimal_print(number, digits, exponent);
  append(text, before, digits == LENGTH_INFINITE ? "inf" : number);
}

static void hear(void *user, const char *line) { append(user, "\n", line); }

void transcript_start(transcript *t) {
  psssp_read_options defaults;
  psssp_read_options_init(&defaults, sizeof defaults);
  transcript_start_with(t, defaults);
}

void transcript_start_with(transcript *t, psssp_read_options options) {
  t->text[0] = t->warnings[0] = '\0';
  t->options = options;
  t->options.size = sizeof options;
  t->options.warn = hear;
  t->options.user = t->warnings;
}

void transcribe_graph(transcript *t, const graph *g) {
  char id[VERTEX_ID_SIZE];
  for (int64_t e = 0; e < g->m; e++) {
    append(t->text, " ", vertex_name(g, g->tail[e], id).start);
    append(t->text, "-", vertex_name(g, g->head[e], id).start);
    append_number(t->text, ":", g->low[e], g->exponent);
    if (g->high[e] != g->low[e]) {
      append_number(t->text, "..", g->high[e], g->exponent);
    }
  }
  for (int32_t v = 0; v < g->n; v++) {
    int64_t e = 0;
    while (e < g->m && g->tail[e] != v && g->head[e] != v) {
      e++;
    }
    if (e == g->m) {
      append(t->text, " ", vertex_name(g, v, id).start);
    }
  }
}

void transcribe_demands(transcript *t, const demands *b) {
  for (int32_t v = 0; v < b->n; v++) {
    append_number(t->text, " ", b->amount[v], b->exponent);
  }
}

void transcribe_failure(transcript *t, psssp_status status) {
  if (status != PSSSP_OK) {
    assert_int_equal(t->error.status, status);
    append(t->text, "", status == PSSSP_BAD_INPUT ? "error" : psssp_status_name(status));
    append(t->text, ": ", t->error.message);
  }
}

void assert_transcript(const transcript *t, const char *input, const char *expected) {
  const char *bar = strstr(expected, " | ");
  span result = bar == NULL ? span_of(expected) : span_between(expected, bar);
  bool matches = false;
  if (span_starts(result, "error: ") || span_starts(result, "infeasible: ")) {
    const char *words = strchr(expected, ' ') + 1;
    matches = strncmp(t->text, expected, (size_t)(words - expected)) == 0 && strstr(t->text, words);
  } else {
    matches = span_is(result, t->text) &&
              (bar == NULL ? t->warnings[0] == '\0' : strstr(t->warnings, bar + 3) != NULL);
  }
  if (!matches) {
    fail_msg("\n%.300s\nexpected: %s\nread:     %s | %s", input, expected, t->text, t->warnings);
  }
}

void transcribe_reading(transcript *t, input_source source) {
  graph *g = NULL;
  psssp_status status = graph_read(source, &t->options, NULL, &g, &t->error);
  assert_true((g != NULL) == (status == PSSSP_OK));
  transcribe_failure(t, status);
  if (g != NULL) {
    transcribe_graph(t, g);
  }
  psssp_graph_free(g);
}

graph *graph_of_text(const char *text) {
  graph *g = NULL;
  psssp_error error;
  assert_ok(graph_read(text_source("g", text), NULL, NULL, &g, &error), &error);
  return g;
}
