/* A packed graph comes back the same, and damaged bytes are refused. */
#include "tests/support/test.h"

#include <string.h>

enum { ROOM = 512 };

static size_t pack_a_path(unsigned char *bytes) {
  psssp_error error;
  psssp_graph *g = NULL;
  assert_ok(psssp_graph_from_edges(3, 2, (int32_t[]){0, 1}, (int32_t[]){1, 2},
                                   (double[]){1e-9 / 3, 1e4}, &g, &error),
            &error);
  size_t size = psssp_graph_pack(g, NULL, 0);
  assert_true(size <= ROOM);
  memset(bytes, 0, ROOM);
  assert_int_equal(psssp_graph_pack(g, bytes, size - 1), size);
  assert_int_equal(bytes[0], 0);
  assert_int_equal(psssp_graph_pack(g, bytes, size), size);
  psssp_graph_free(g);
  return size;
}

static void unpacking_gives_the_same_graph(void **state) {
  (void)state;
  unsigned char first[ROOM];
  unsigned char second[ROOM];
  size_t size = pack_a_path(first);
  psssp_error error;
  psssp_graph *g = NULL;
  assert_ok(psssp_graph_unpack(first, size, &g, &error), &error);
  assert_int_equal(psssp_graph_edges(g), 2);
  assert_int_equal(psssp_graph_pack(g, second, ROOM), size);
  assert_memory_equal(first, second, size);
  psssp_graph_free(g);
}

static void damage_anywhere_is_refused(void **state) {
  (void)state;
  unsigned char bytes[ROOM];
  size_t size = pack_a_path(bytes);
  psssp_graph *g = NULL;
  for (size_t i = 0; i < size; i++) {
    assert_int_equal(psssp_graph_unpack(bytes, i, &g, NULL), PSSSP_BAD_INPUT);
    bytes[i] ^= 1;
    assert_int_equal(psssp_graph_unpack(bytes, size, &g, NULL), PSSSP_BAD_INPUT);
    bytes[i] ^= 1;
  }
  assert_null(g);
  assert_int_equal(psssp_graph_unpack(bytes, size, NULL, NULL), PSSSP_BAD_INPUT);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(unpacking_gives_the_same_graph),
      cmocka_unit_test(damage_anywhere_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
