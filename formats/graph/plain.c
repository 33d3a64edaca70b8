#include "formats/graph/plain.h"

#include <pthread.h>

/* Threads start only after a run of plain lines, so that a file with many other lines does not
 * have its pieces parsed again and again. A block is a share of that run, which keeps its memory
 * small beside the graph's. */
enum { SERIAL_BYTES = 32 << 10, RUN_PER_BLOCK = 8 };
enum { LEAST_PIECE_BYTES = 64 << 10, MOST_PIECE_BYTES = 512 << 10, MOST_PIECES = 16 };
enum { ID_DIGITS = 10 };

typedef struct rules {
  plain_layout layout;
  uint64_t least_id;
  uint64_t greatest_id;
  size_t max_line_bytes;
  bool points; /* may a weight have a decimal point? */
} rules;

typedef struct piece {
  const rules *r;
  span text; /* what is left to parse */
  edge_list edges;
  bool out_of_memory;
  bool has_thread;
  pthread_t thread;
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

static void *parse_piece(void *argument) {
  piece *p = argument;
  edge_list edges = p->edges; /* neighbouring pieces share cache lines */
  p->out_of_memory = !parse(p->r, &p->text, &edges, INT64_MAX);
  p->edges = edges;
  return NULL;
}

/* Takes about one of `parts` equal parts off the lines. */
static span take_share(span *lines, int parts) {
  const char *start = lines->start;
  *lines = span_from(*lines, lines->length / (size_t)parts);
  if (lines->length > 0) {
    take_line(lines);
  }
  return span_between(start, lines->start);
}

/* This thread parses the first share straight into the builder, while `count` others parse the
 * rest. Their pieces are kept up to the first line left over. They are POSIX threads because
 * OpenMP's spin while they wait, which on a busy machine cost more than they gained. */
static bool parse_block(const rules *r, span *text, graph_builder *b, piece *pieces, int count) {
  span rest = *text;
  span own = take_share(&rest, count + 1);
  for (int i = 0; i < count; i++) {
    pieces[i].r = r;
    pieces[i].text = take_share(&rest, count - i);
    pieces[i].has_thread = pthread_create(&pieces[i].thread, NULL, parse_piece, &pieces[i]) == 0;
  }
  bool ok = parse(r, &own, &b->edges, b->max_records);
  for (int i = 0; i < count; i++) {
    if (pieces[i].has_thread) {
      pthread_join(pieces[i].thread, NULL);
    } else {
      parse_piece(&pieces[i]);
    }
  }
  for (int i = 0; ok && i < count && own.length == 0; i++) {
    if (pieces[i].edges.records > b->max_records - b->edges.records) {
      own = span_between(own.start, span_end(*text));
      ok = parse(r, &own, &b->edges, b->max_records);
      break;
    }
    ok = !pieces[i].out_of_memory && edge_list_take(&b->edges, &pieces[i].edges);
    own = pieces[i].text;
  }
  *text = span_between(own.start, span_end(*text));
  return ok;
}

/* The size of the next block after a run of so many plain bytes, and the threads to share it. */
static size_t plan_block(const input *in, size_t run, int *threads) {
  size_t most = (size_t)(in->parsing_threads < MOST_PIECES ? in->parsing_threads : MOST_PIECES);
  size_t size = run / RUN_PER_BLOCK;
  size_t pieces = size / LEAST_PIECE_BYTES < most ? size / LEAST_PIECE_BYTES : most;
  *threads = pieces < 2 ? 1 : (int)pieces;
  return *threads == 1                      ? SERIAL_BYTES
         : size < pieces * MOST_PIECE_BYTES ? size
                                            : pieces * MOST_PIECE_BYTES;
}

static psssp_status read_run(graph_builder *b, const rules *r) {
  piece pieces[MOST_PIECES - 1];
  int used = 0;
  psssp_status status = PSSSP_OK;
  bool more = true;
  for (size_t run = 0; status == PSSSP_OK && more;) {
    int threads = 1;
    span lines;
    status = input_peek(b->in, plan_block(b->in, run, &threads), &lines);
    for (; used < threads - 1; used++) {
      pieces[used] = (piece){0};
    }
    span rest = lines;
    int64_t before = b->edges.records;
    if (!parse_block(r, &rest, b, pieces, threads - 1)) {
      status = FAIL_NO_MEMORY(b->in->error);
    }
    input_skip(b->in, lines.length - rest.length, b->edges.records - before);
    run += lines.length;
    more = lines.length > 0 && rest.length == 0;
  }
  for (int i = 0; i < used; i++) {
    edge_list_free(&pieces[i].edges);
  }
  return status;
}

psssp_status plain_lines_then(graph_builder *b, const plain_layout *layout, span *line) {
  *line = (span){NULL, 0};
  rules r = {*layout, (uint64_t)b->least_id, (uint64_t)b->greatest_id, b->in->max_line_bytes,
             input_points_are_settled(b->in)};
  psssp_status status = b->names == NULL ? read_run(b, &r) : PSSSP_OK;
  return status == PSSSP_OK ? input_line(b->in, line) : status;
}
