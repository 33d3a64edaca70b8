/* cmocka with the headers it needs, and small helpers for every unit test. */
#ifndef PSSSP_TESTS_SUPPORT_TEST_H
#define PSSSP_TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "psssp.h"

/* Fails the test with the error's message unless status is PSSSP_OK. */
void assert_ok(psssp_status status, const psssp_error *error);

/* The path of a file under PSSSP_DATA, in the buffer. Skips the test if that is not set. */
const char *data_path(const char *relative, char *buffer, size_t size);

#endif
