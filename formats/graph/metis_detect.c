/* Telling METIS from an edge list. Both are bare numbers, and a cycle in METIS is also a
 * well-formed edge list. But METIS has lines of many widths, keeps to its header's counts, and
 * lists each edge from both ends, which an edge list does not do by chance. */
#include "formats/graph/formats.h"
#include "formats/graph/metis.h"
#include "spec/numbers/decimal_convert.h"

enum { WIDEST_EDGE = 4, SUGGESTIVE_MIRRORS = 6, CONVINCING_MIRRORS = 16 };

typedef struct evidence {
  int64_t lines;     /* for vertices, blank ones included */
  int64_t narrowest; /* of the lines that are not blank; 0 if all are */
  int64_t widest;
  int64_t neighbours;
  int64_t inside;     /* the neighbours whose own line the sample would hold */
  uint64_t imbalance; /* a hash of those, which is 0 if each is listed back */
  bool all_numbers;
  bool breaks_header;
  bool self_loop;
} evidence;

static uint64_t edge_hash(int64_t u, int64_t v, span weight) {
  uint64_t x = ((uint64_t)u << 32 ^ (uint64_t)v) * UINT64_C(0x9e3779b97f4a7c15);
  for (size_t i = 0; i < weight.length; i++) {
    x = 31 * x + (unsigned char)weight.start[i];
  }
  return (x ^ x >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
}

static void weigh_line(evidence *e, const metis_header *header, span line, int64_t horizon) {
  int64_t u = ++e->lines;
  int64_t stride = header->weighted ? 2 : 1;
  int64_t width = 0;
  for (span word = span_word(&line); word.length > 0; word = span_word(&line), width++) {
    int64_t v = 0;
    e->all_numbers &= looks_numeric(word);
    if (width < header->leading || (width - header->leading) % stride != 0) {
      continue;
    }
    e->breaks_header |= !integer_parse(word, &v) || v < 1 || v > header->n;
    e->neighbours++;
    e->self_loop |= v == u;
    e->inside += v <= horizon;
    span after = line;
    span weight = header->weighted ? span_word(&after) : span_of("");
    e->imbalance += v > horizon ? 0 : u < v ? edge_hash(u, v, weight) : -edge_hash(v, u, weight);
  }
  e->breaks_header |= u > header->n
                          ? width > 0
                          : width < header->leading || (width - header->leading) % stride != 0;
  if (width > 0) {
    e->narrowest = e->narrowest == 0 || width < e->narrowest ? width : e->narrowest;
    e->widest = width > e->widest ? width : e->widest;
  }
}

static evidence weigh(sample s, const metis_header *header) {
  int64_t horizon = 0;
  for (span rest = s.body; rest.length > 0;) {
    horizon += !is_comment(take_line(&rest));
  }
  evidence e = {.all_numbers = true};
  while (s.body.length > 0) {
    span line = take_line(&s.body);
    if (!is_comment(line)) {
      weigh_line(&e, header, line, horizon);
    }
  }
  return e;
}

/* For lines of one width, which could be edges. A cut-off file passes too, to be refused. */
static bool is_regular_metis(const evidence *e, const metis_header *header, bool complete) {
  if (e->widest == 0) {
    return header->m == 0 && header->n >= 2 && e->lines >= header->n;
  }
  int64_t degree = (e->widest - header->leading) / (header->weighted ? 2 : 1);
  bool regular_counts = (int128)header->n * degree == 2 * (int128)header->m;
  bool whole = complete && e->neighbours == 2 * (int128)header->m && e->inside == e->neighbours;
  return !e->self_loop && e->imbalance == 0 &&
         (whole || e->inside >= CONVINCING_MIRRORS ||
          (regular_counts && (e->inside >= SUGGESTIVE_MIRRORS || !complete)));
}

bool metis_recognise(input *in, sample s) {
  metis_header header;
  if (!metis_header_take(&s, &header)) {
    return false;
  }
  int64_t header_line = s.line;
  bool named_metis = has_extension(in, "graph metis chaco");
  evidence e = weigh(s, &header);
  bool one_width = e.narrowest == e.widest;
  bool could_be_edges = one_width && (e.widest == 0 || e.widest == header.words);
  bool could_be_counted = one_width && e.widest + header.words == 5 && header.words <= 3;
  if (!could_be_edges && !could_be_counted) {
    return named_metis || (e.all_numbers && (!e.breaks_header || e.widest > WIDEST_EDGE));
  }
  if (e.breaks_header) {
    if (named_metis && could_be_edges) {
      INPUT_GUESS(in, header_line, "not a METIS header that the file keeps to; read as an edge");
    }
    return false;
  }
  if (named_metis || !is_regular_metis(&e, &header, s.complete)) {
    return named_metis;
  }
  if (!could_be_edges) {
    return true;
  }
  if (has_extension(in, "el wel edges edgelist e csv tsv konect cedge")) {
    INPUT_GUESS(in, 0, "read as an edge list for its name; it is also METIS (--format metis)");
    return false;
  }
  INPUT_GUESS(in, 0, "read as METIS; it could also be an edge list (--format edgelist)");
  return true;
}
