#include "spec/formats/graph/plain.h"

#include "spec/model/memory.h"

/* Threads start only after a run of plain lines, so that a file with many other lines does not
 * have its pieces parsed again and again. */
enum { SERIAL_BYTES = 32 << 10, PIECE_BYTES = 256 << 10, RUN_BEFORE_THREADS = 1 << 20 };
enum { MOST_PIECES = 16, ID_DIGITS = 10 };

typedef struct rules {
  plain_layout layout;
  uint64_t least_id;
  uint64_t greatest_id;
  size_t max_line_bytes;
  bool points; /* may a weight have a decimal point? */
} rules;

typedef struct piece {
  span text; /* what is left to parse */
  edge_list edges;
  bool out_of_memory;
} piece;

plain_layout plain_words(const graph_builder *b, char prefix) {
  bool weighted = b->origin.weighted;
  return (plain_layout){prefix, ' ', weighted ? 3 : 2, 0, 1, weighted ? 2 : -1};
}

/* The scanners rely on the LF that ends every line. They return NULL for what is not plain. */

static inline const char *scan_id(const rules *r, const char *at, uint32_t *id) {
  const char *start = at;
  uint64_t value = 0;
  for (; is_digit(*at); at++) {
    value = 10 * value + (uint64_t)(*at - '0');
  }
  *id = (uint32_t)value;
  bool plain = at > start && at - start <= ID_DIGITS && (*start != '0' || at == start + 1);
  return plain && value >= r->least_id && value <= r->greatest_id ? at : NULL;
}

static inline const char *scan_number(const char *at, bool points) {
  const char *start = at;
  while (is_digit(*at) || (*at == '.' && points) || *at == 'e' || *at == 'E' || *at == '-' ||
         *at == '+') {
    at++;
  }
  return at > start ? at : NULL;
}

static inline const char *scan_weight(const rules *r, const char *at, decimal *weight) {
  const char *end = scan_number(at, r->points);
  return end != NULL && decimal_parse(at, (size_t)(end - at), weight) && !weight->negative ? end
                                                                                           : NULL;
}

static inline const char *scan_gap(const char *at, char delimiter) {
  if (delimiter == ' ' ? !is_blank(*at) : *at != delimiter) {
    return NULL;
  }
  for (at++; *at == ' ' || (*at == '\t' && delimiter == ' ');) {
    at++;
  }
  return at;
}

/* Returns the start of the next line. */
static inline const char *scan_line(const rules *r, const char *at, uint32_t *u, uint32_t *v,
                                    decimal *weight) {
  const plain_layout *layout = &r->layout;
  if (layout->prefix != '\0') {
    at = *at == layout->prefix ? scan_gap(at + 1, ' ') : NULL;
  }
  for (int column = 0; at != NULL; column++) {
    at = column == layout->tail     ? scan_id(r, at, u)
         : column == layout->head   ? scan_id(r, at, v)
         : column == layout->weight ? scan_weight(r, at, weight)
                                    : scan_number(at, true);
    if (at != NULL && column + 1 == layout->width) {
      at += *at == ' ';
      return *at == '\n' ? at + 1 : NULL;
    }
    at = at == NULL ? NULL : scan_gap(at, layout->delimiter);
  }
  return NULL;
}

/* Takes plain lines off text while the list has under max_records. False if memory ran out. */
static bool parse(const rules *r, span *text, edge_list *edges, int64_t max_records) {
  const char *at = text->start;
  const char *end = span_end(*text);
  bool ok = true;
  while (ok && at < end && edges->records < max_records) {
    uint32_t u = 0;
    uint32_t v = 0;
    decimal weight = UNIT_WEIGHT;
    const char *next = scan_line(r, at, &u, &v, &weight);
    if (next == NULL || (size_t)(next - at) > r->max_line_bytes) {
      break;
    }
    ok = edge_list_add(edges, u, v, weight);
    at = next;
  }
  *text = span_between(at, end);
  return ok;
}

/* Cuts the lines into pieces, parses each, and keeps all up to the first line left over. */
static bool parse_in_parallel(const rules *r, span *text, graph_builder *b, piece *pieces,
                              int count) {
  span rest = *text;
  for (int i = 0; i < count; i++) {
    size_t size = rest.length / (size_t)(count - i);
    span tail = span_from(rest, size);
    if (tail.length > 0) {
      take_line(&tail);
    }
    pieces[i].text = span_between(rest.start, tail.start);
    rest = tail;
  }
#pragma omp parallel for schedule(static, 1) num_threads(count)
  for (int i = 0; i < count; i++) {
    piece own = pieces[i]; /* neighbours share cache lines */
    own.out_of_memory = !parse(r, &own.text, &own.edges, INT64_MAX);
    pieces[i] = own;
  }
  for (piece *p = pieces; p < pieces + count; p++) {
    if (p->edges.records > b->max_records - b->edges.records) {
      return parse(r, text, &b->edges, b->max_records);
    }
    if (p->out_of_memory || !edge_list_take(&b->edges, &p->edges)) {
      return false;
    }
    *text = span_between(p->text.start, span_end(*text));
    if (p->text.length > 0) {
      break;
    }
  }
  return true;
}

static psssp_status read_run(graph_builder *b, const rules *r) {
  int threads = b->in->parsing_threads < MOST_PIECES ? b->in->parsing_threads : MOST_PIECES;
  piece *pieces = NULL;
  psssp_status status = PSSSP_OK;
  bool more = true;
  for (size_t run = 0; status == PSSSP_OK && more;) {
    if (pieces == NULL && threads > 1 && run >= RUN_BEFORE_THREADS) {
      pieces = memory_zeroed(threads, sizeof *pieces); /* without them, one thread carries on */
    }
    span lines;
    status =
        input_peek(b->in, pieces == NULL ? SERIAL_BYTES : (size_t)threads * PIECE_BYTES, &lines);
    span rest = lines;
    int64_t before = b->edges.records;
    if (!(pieces == NULL ? parse(r, &rest, &b->edges, b->max_records)
                         : parse_in_parallel(r, &rest, b, pieces, threads))) {
      status = FAIL_NO_MEMORY(b->in->error);
    }
    input_skip(b->in, lines.length - rest.length, b->edges.records - before);
    run += lines.length;
    more = lines.length > 0 && rest.length == 0;
  }
  for (int i = 0; pieces != NULL && i < threads; i++) {
    edge_list_free(&pieces[i].edges);
  }
  memory_free(pieces);
  return status;
}

psssp_status plain_lines_then(graph_builder *b, const plain_layout *layout, span *line) {
  *line = (span){NULL, 0};
  rules r = {*layout, (uint64_t)b->least_id, (uint64_t)b->greatest_id, b->in->max_line_bytes,
             input_points_are_settled(b->in)};
  psssp_status status = b->names == NULL ? read_run(b, &r) : PSSSP_OK;
  return status == PSSSP_OK ? input_line(b->in, line) : status;
}
