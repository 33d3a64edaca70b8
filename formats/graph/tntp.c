/* TNTP traffic networks: "<TAG> value" lines, a header after "~", and a link on each line. Their
 * capacities shape congestion and are no bounds. */
#include "formats/graph/formats.h"
#include "formats/table/headings.h"
#include "spec/numbers/decimal_convert.h"

#include <inttypes.h>
#include <stdio.h>

/* The format fixes the order of the columns, whatever a file calls them. */
static const char STANDARD_HEADER[] =
    "init_node term_node capacity length free_flow_time b power speed toll link_type";
enum { LENGTH_COLUMN = 3 };

typedef struct tntp {
  graph_builder *b;
  counts declared; /* -1 until they are given */
  int weight;      /* the column; NO_COLUMN until the header or the first link */
  int width;       /* of the first link; 0 before it */
} tntp;

bool tntp_recognise(sample s) {
  span line = span_of("");
  while (sample_line(&s, &line) && span_starts(span_trim(line), "~")) {
  }
  return span_starts(span_trim(line), "<NUMBER OF ");
}

static psssp_status read_tag(tntp *t, span line) {
  input *in = t->b->in;
  const char *close = span_find(line, ">");
  span rest = span_between(close != NULL ? close + 1 : span_end(line), span_end(line));
  int64_t first_through = 0;
  int64_t *count = span_starts(line, "<NUMBER OF NODES>")   ? &t->declared.n
                   : span_starts(line, "<NUMBER OF LINKS>") ? &t->declared.m
                   : span_starts(line, "<FIRST THRU NODE>") ? &first_through
                                                            : NULL;
  t->declared.line = count == &t->declared.m ? input_line_number(in) : t->declared.line;
  psssp_status status =
      count != NULL ? input_count(in, span_word(&rest), "count", count) : PSSSP_OK;
  if (first_through > 1) {
    INPUT_NOTE(in, DEPARTURE_THROUGH_ZONES, input_line_number(in),
               "FIRST THRU NODE is %" PRId64 ", but paths may pass through the zones below it too",
               first_through);
  }
  return status;
}

/* Takes the weight's column from these headings, if they have it. */
static void look_at_header(tntp *t, span line) {
  row header;
  line = span_trim(line);
  row_split(line, span_has(line, '\t') ? '\t' : ' ', &header);
  int column = column_called(&header, header.count, t->b->in->options.weight);
  t->weight = column != NO_COLUMN ? column : t->weight;
}

static psssp_status start_links(tntp *t) {
  input *in = t->b->in;
  if (t->declared.n < 0 || t->declared.m < 0) {
    return INPUT_FAIL(in, "a TNTP network starts with <NUMBER OF NODES> and <NUMBER OF LINKS>");
  }
  if (in->options.weight == NULL) {
    t->weight = LENGTH_COLUMN;
    INPUT_GUESS(
        in, 0,
        "read the length as the weight; --weight chooses another column, such as free_flow_time");
  } else if (t->weight == NO_COLUMN) {
    look_at_header(t, span_of(STANDARD_HEADER));
  }
  t->b->origin.weighted = t->weight != NO_COLUMN;
  if (t->weight == NO_COLUMN && !span_is_among(span_of(in->options.weight), "none")) {
    return INPUT_FAIL_AT(in, 0, "--weight \"%s\" is none of the columns %s",
                         excerpt_of(span_of(in->options.weight)).text, STANDARD_HEADER);
  }
  (void)snprintf(t->b->origin.dialect, sizeof t->b->origin.dialect,
                 t->b->origin.weighted ? "weights in column %d" : "no weights", t->weight + 1);
  return builder_promise(t->b, t->declared);
}

static psssp_status read_link(tntp *t, span line) {
  graph_builder *b = t->b;
  row fields;
  line.length -= span_end(line)[-1] == ';';
  row_split(line, ' ', &fields);
  psssp_status status = t->width == 0 ? start_links(t) : PSSSP_OK;
  t->width = t->width == 0 ? fields.count : t->width;
  if (status == PSSSP_OK && fields.count != t->width) {
    return INPUT_FAIL(b->in, "the link has %d fields, but the first has %d", fields.count,
                      t->width);
  }
  decimal weight = UNIT_WEIGHT;
  if (status == PSSSP_OK && b->origin.weighted) {
    status = input_quantity(b->in, row_text(&fields, t->weight), "weight", &weight);
  }
  return status == PSSSP_OK
             ? builder_add_by_ids(b, row_text(&fields, 0), row_text(&fields, 1), weight)
             : status;
}

psssp_status tntp_read(graph_builder *b) {
  tntp t = {.b = b, .declared = {0, -1, -1}, .weight = NO_COLUMN};
  b->origin = (graph_origin){.format = "tntp", .directed = true};
  span line;
  psssp_status status = input_line(b->in, &line);
  while (status == PSSSP_OK && line.start != NULL) {
    line = span_trim(line);
    if (span_starts(line, "<") && t.width == 0) {
      status = read_tag(&t, line);
    } else if (span_starts(line, "~")) {
      if (t.width == 0 && b->in->options.weight != NULL) {
        look_at_header(&t, span_from(line, 1));
      }
    } else if (line.length > 0 && !is_comment(line)) {
      status = read_link(&t, line);
    }
    status = status == PSSSP_OK ? input_line(b->in, &line) : status;
  }
  return status == PSSSP_OK && t.width == 0 ? start_links(&t) : status;
}
