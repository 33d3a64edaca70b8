/* Arrays keep their contents as they grow within the programs' heap, and out of it. */
#include "spec/base/huge_heap.h"
#include "spec/base/memory.h"
#include "tests/support/test.h"

enum { STRIDE = 4093 };

static void mark(unsigned char *array, int64_t from, int64_t to) {
  for (int64_t i = (from + STRIDE - 1) / STRIDE * STRIDE; i < to; i += STRIDE) {
    array[i] = (unsigned char)(1 + i % 251);
  }
}

static void assert_marked(const unsigned char *array, int64_t length) {
  for (int64_t i = 0; i < length; i += STRIDE) {
    assert_int_equal(array[i], 1 + i % 251);
  }
}

static void growing_arrays_keep_their_contents_and_spare_their_neighbours(void **state) {
  (void)state;
  enum { ARRAYS = 3, LONGEST = 48 << 20 };
  unsigned char *array[ARRAYS] = {0};
  for (int64_t length = 0; length < LONGEST;) {
    int64_t longer = 3 * length + 100000;
    for (int i = 0; i < ARRAYS; i++) {
      array[i] = memory_resize(array[i], longer, 1);
      assert_non_null(array[i]);
      mark(array[i], length, longer);
      assert_true(length > 0 || huge_heap_holds(array[i]) == huge_heap_is_on());
    }
    length = longer;
    for (int i = 0; i < ARRAYS; i++) {
      assert_marked(array[i], length);
    }
  }
  assert_false(huge_heap_holds(array[ARRAYS - 1]));
  for (int i = 0; i < ARRAYS; i++) {
    memory_free(array[i]);
  }
}

static void an_array_too_large_for_the_heap_starts_on_a_huge_page(void **state) {
  (void)state;
  void *array = memory_array(200 << 20, 1);
  assert_non_null(array);
  assert_false(huge_heap_holds(array));
  assert_int_equal((uintptr_t)array % HUGE_PAGE, 0);
  memory_free(array);
}

int main(void) {
  huge_heap_start();
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(growing_arrays_keep_their_contents_and_spare_their_neighbours),
      cmocka_unit_test(an_array_too_large_for_the_heap_starts_on_a_huge_page)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
