/* Compression, encodings, limits, and large files at several thread counts. */
#include "tests/support/test.h"

#include "spec/base/memory.h"
#include "spec/graph/origin.h"
#include "spec/numbers/random.h"
#include "tests/support/reading.h"

#include <lzma.h>
#include <stdio.h>
#include <zlib.h>

enum { LARGE_N = 30000, LARGE_M = 150000, LINE_ROOM = 24 };

static const char SMALL[] = "0 1 2\n1 2 3\n";

/* These return the size of the packed bytes. header may be NULL. */
static size_t gzip_member(char *packed, size_t room, span text, gz_header *header) {
  z_stream z = {.next_in = (Bytef *)text.start,
                .avail_in = (uInt)text.length,
                .next_out = (Bytef *)packed,
                .avail_out = (uInt)room};
  assert_int_equal(deflateInit2(&z, 1, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY), Z_OK);
  assert_int_equal(deflateSetHeader(&z, header), Z_OK);
  assert_int_equal(deflate(&z, Z_FINISH), Z_STREAM_END);
  deflateEnd(&z);
  return room - z.avail_out;
}

static size_t gzip_into(char *packed, size_t room, span text) {
  return gzip_member(packed, room, text, NULL);
}

static size_t xz_into(char *packed, size_t room, span text) {
  size_t size = 0;
  assert_int_equal(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, NULL, (const uint8_t *)text.start,
                                           text.length, (uint8_t *)packed, &size, room),
                   LZMA_OK);
  return size;
}

static void assert_bytes(const void *bytes, size_t size, const char *expected) {
  transcript t;
  transcript_start(&t);
  transcribe_reading(&t, (input_source){"g", bytes, size});
  assert_transcript(&t, "bytes", expected);
}

static void a_cut_or_damaged_stream_is_never_a_smaller_graph(void **state) {
  (void)state;
  for (int xz = 0; xz < 2; xz++) {
    char packed[512] = {0};
    size_t size = (xz ? xz_into : gzip_into)(packed, sizeof packed, span_of(SMALL));
    assert_bytes(packed, size, "0-1:2 1-2:3");
    for (size_t cut = 6; cut < size; cut++) {
      assert_bytes(packed, cut, "error: stream is cut off");
    }
    size += (xz ? xz_into : gzip_into)(packed + size, sizeof packed - size, span_of("2 3 4"));
    assert_bytes(packed, size + 4, "0-1:2 1-2:3 2-3:4");
    packed[size - 6] ^= 1;
    assert_bytes(packed, size, "error: stream is damaged");
  }
}

static void bgzip_needs_its_last_block(void **state) {
  (void)state;
  char packed[512];
  gz_header block = {.extra = (Bytef[]){'B', 'C', 2, 0, 0, 0}, .extra_len = 6};
  size_t size = gzip_member(packed, sizeof packed, span_of(SMALL), &block);
  assert_bytes(packed, size, "error: the bgzip stream is cut off");
  size += gzip_member(packed + size, sizeof packed - size, span_of(""), &block);
  assert_bytes(packed, size, "0-1:2 1-2:3");
}

static void utf16_is_decoded(void **state) {
  (void)state;
  uint16_t text[] = {0xFEFF, 'a', ' ', 0xE9, '\r', '\n', 'a', ' ', 0xD83D, 0xDE00};
  for (int order = 0; order < 2; order++) {
    assert_bytes(text, sizeof text, "a-\xc3\xa9:1 a-\xf0\x9f\x98\x80:1");
    assert_bytes(text + 1, sizeof text - 2, "a-\xc3\xa9:1 a-\xf0\x9f\x98\x80:1");
    assert_bytes(text, sizeof text - 1, "error: g:2: the UTF-16 text is damaged");
    assert_bytes(text, sizeof text - 2, "error: g:2: the UTF-16 text is damaged");
    for (size_t i = 0; i < sizeof text / sizeof *text; i++) {
      text[i] = __builtin_bswap16(text[i]);
    }
  }
  assert_bytes("0 1\n1 \0\n", 8, "error: g:2: a NUL byte");
}

static void assert_limited(psssp_read_options limits, input_source source, const char *expected) {
  transcript t;
  transcript_start(&t);
  t.options.max_vertices = limits.max_vertices;
  t.options.max_edges = limits.max_edges;
  t.options.max_line_bytes = limits.max_line_bytes;
  t.options.max_inflated_bytes = limits.max_inflated_bytes;
  transcribe_reading(&t, source);
  assert_transcript(&t, "limits", expected);
}

static void limits_are_exact(void **state) {
  (void)state;
  char packed[128];
  input_source gz = {"g", packed, gzip_into(packed, sizeof packed, span_of(SMALL))};
  psssp_read_options enough = {
      .max_vertices = 3, .max_edges = 2, .max_line_bytes = 5, .max_inflated_bytes = 12};
  assert_limited(enough, gz, "0-1:2 1-2:3");
  assert_limited((psssp_read_options){.max_vertices = 2}, gz, "error: --max-vertices");
  assert_limited((psssp_read_options){.max_edges = 1}, gz, "error: g:2: more edges than the limit");
  assert_limited((psssp_read_options){.max_line_bytes = 4}, gz, "error: g:1: the line is longer");
  assert_limited((psssp_read_options){.max_inflated_bytes = 11}, gz, "error: inflates past");
  assert_limited(enough, text_source("g", "a b\nc d\n"), "error: g:2: more vertices");
  assert_limited(enough, (input_source){.path = "/no/such/file"}, "error: cannot open");
  assert_limited(enough, (input_source){.path = "/"}, "error: cannot read");
}

static void the_option_admits_many_isolated_vertices(void **state) {
  (void)state;
  psssp_read_options options = {.size = sizeof options, .max_vertices = 1000000000};
  graph *g = NULL;
  input_source source = text_source("g", "p sp 1000000000 1\na 1 1000000000 1\n");
  assert_int_equal(graph_read(source, &options, NULL, &g, NULL), PSSSP_OK);
  assert_int_equal(g->head[0], 999999999);
  psssp_graph_free(g);
}

typedef struct large_file {
  char *text;
  size_t size;
  graph *expected;
} large_file;

/* Random arcs with CRLF, repeats and a late comment; the model's own merging gives the answer. */
static large_file make_large_file(void) {
  pool scratch = {0};
  int32_t *tail = pool_array(&scratch, LARGE_M, sizeof *tail);
  int32_t *head = pool_array(&scratch, LARGE_M, sizeof *head);
  int64_t *weight = pool_array(&scratch, LARGE_M, sizeof *weight);
  large_file file = {.text = memory_array(LARGE_M + 2, LINE_ROOM)};
  char *at = file.text + sprintf(file.text, "p sp %d %d\r\n", LARGE_N, LARGE_M);
  for (int32_t e = 0; e < LARGE_M; e++) {
    uint64_t bits = random_bits(5, 0, (uint64_t)e);
    tail[e] = e % 4 == 1 ? head[e - 1] : (int32_t)(bits % LARGE_N);
    head[e] = e % 4 == 1 ? tail[e - 1] : (int32_t)((bits >> 20) % (e % 3 ? LARGE_N : 9));
    weight[e] = e % 8 == 1 ? weight[e - 1] : (int64_t)(bits >> 54);
    at += sprintf(at, "a %d %d %d.%d\r\n%s", tail[e] + 1, head[e] + 1, (int)weight[e] / 10,
                  (int)weight[e] % 10, e == LARGE_M - 9000 ? "c\r\n" : "");
  }
  file.size = (size_t)(at - file.text);
  file.expected = graph_from_list(LARGE_N, LARGE_M, tail, head, weight, NULL);
  pool_release(&scratch);
  return file;
}

static void assert_large(input_source source, const graph *expected, const char *message) {
  for (int threads = 1; threads <= 5; threads += 2) {
    psssp_read_options options = {.size = sizeof options, .threads = threads};
    psssp_error error = {0};
    graph *g = NULL;
    psssp_status status = graph_read(source, &options, NULL, &g, &error);
    if (message != NULL) {
      assert_string_equal(error.message, message);
      continue;
    }
    assert_ok(status, &error);
    assert_true(g->m == expected->m && g->exponent == -1 && g->origin->records == LARGE_M);
    assert_true(memcmp(g->tail, expected->tail, (size_t)g->m * sizeof *g->tail) == 0);
    assert_true(memcmp(g->head, expected->head, (size_t)g->m * sizeof *g->head) == 0);
    assert_true(memcmp(g->low, expected->low, (size_t)g->m * sizeof *g->low) == 0);
    psssp_graph_free(g);
  }
}

static void spoil_line(char *text, int line) {
  for (; line > 1; line--) {
    text = strchr(text, '\n') + 1;
  }
  text[2] = 'x';
  memset(text + 3, ' ', strcspn(text + 3, " "));
}

static void threads_change_neither_the_graph_nor_the_first_error(void **state) {
  (void)state;
  large_file file = make_large_file();
  input_source plain = {"g", file.text, file.size};
  char *packed = memory_array((int64_t)file.size, 1);
  size_t size = gzip_into(packed, file.size, (span){file.text, file.size});
  assert_large((input_source){"g", packed, size}, file.expected, NULL);
  assert_large((input_source){"g", packed, size - 9999}, NULL, "g: the gzip stream is cut off");
  file.text[strlen("p sp 30000 1")] = '3';
  assert_large(plain, NULL, "g:130002: more edges than the 130000 that line 1 promises");
  spoil_line(file.text, 110000);
  spoil_line(file.text, 90000);
  assert_large(plain, NULL,
               "g:90000: vertex \"x\" is not one of the ids 1 to 30000 that line 1 declares");
  memory_free(packed);
  memory_free(file.text);
  psssp_graph_free(file.expected);
}

static void long_comments_and_long_lines_are_survived(void **state) {
  (void)state;
  enum { SIZE = 1200000 };
  char *text = memory_array(SIZE + sizeof SMALL, 1);
  memset(text, '#', SIZE);
  memcpy(text + SIZE, SMALL, sizeof SMALL);
  text[SIZE - 1] = text[70000] = '\n';
  assert_bytes(text, strlen(text), "0-1:2 1-2:3");
  assert_limited((psssp_read_options){.max_line_bytes = 80000}, text_source("g", text),
                 "error: g:2: the line is longer");
  memory_free(text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_cut_or_damaged_stream_is_never_a_smaller_graph),
      cmocka_unit_test(bgzip_needs_its_last_block),
      cmocka_unit_test(utf16_is_decoded),
      cmocka_unit_test(limits_are_exact),
      cmocka_unit_test(the_option_admits_many_isolated_vertices),
      cmocka_unit_test(threads_change_neither_the_graph_nor_the_first_error),
      cmocka_unit_test(long_comments_and_long_lines_are_survived),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
