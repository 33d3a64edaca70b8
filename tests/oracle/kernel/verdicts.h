/* Assertions on the kernel's verdicts. */
#ifndef PSSSP_TESTS_ORACLE_KERNEL_VERDICTS_H
#define PSSSP_TESTS_ORACLE_KERNEL_VERDICTS_H

#include "oracle/kernel/kernel.h"
#include "tests/support/test.h"

#define assert_verdict(check, expected_reason, expected_at)                                        \
  do {                                                                                             \
    verdict found = (check);                                                                       \
    assert_int_equal(found.reason, expected_reason);                                               \
    assert_int_equal(found.at, expected_at);                                                       \
  } while (0)

#define assert_accepted(check) assert_verdict(check, KERNEL_ACCEPTED, -1)

/* Gives one field a wrong value for the time of one check. */
#define assert_tampered(field, value, check, expected_reason, expected_at)                         \
  do {                                                                                             \
    __typeof__(field) honest = (field);                                                            \
    (field) = (value);                                                                             \
    assert_verdict(check, expected_reason, expected_at);                                           \
    (field) = honest;                                                                              \
  } while (0)

static inline graph graph_on(int32_t n, int64_t m, int32_t *tail, int32_t *head, int64_t *low,
                             int64_t *high) {
  return (graph){.n = n, .m = m, .tail = tail, .head = head, .low = low, .high = high};
}

#endif
