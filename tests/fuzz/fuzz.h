/* What the fuzz targets share. A target aborts when a promise of the library is broken. */
#ifndef PSSSP_TESTS_FUZZ_FUZZ_H
#define PSSSP_TESTS_FUZZ_FUZZ_H

#include "api/solve.h"
#include "formats/read.h"

/* The entry of each target, under the name that fuzzing drivers call. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

_Noreturn void fuzz_abort(const char *promise);

static inline void fuzz_require(bool holds, const char *promise) {
  if (!holds) {
    fuzz_abort(promise);
  }
}

input_source fuzz_source(const void *data, size_t size);

/* The bytes before and after the first form feed. Without one, the second part is empty. */
void fuzz_split(const uint8_t *data, size_t size, input_source *first, input_source *second);

/* One thread, and limits small enough that no input may be slow or run out of memory. */
psssp_read_options fuzz_read_options(void);

/* True if a reader succeeded. Otherwise it must have blamed the input, and returned nothing. */
bool fuzz_was_read(psssp_status status, const void *result, const psssp_error *error);

/* The invariants of graph.h and demands.h. */
void fuzz_require_sound_graph(const graph *g);
void fuzz_require_sound_demands(const graph *g, const demands *b);

psssp_status fuzz_check(const graph *g, const demands *b, const answer *claimed);

/* Writes each output of an accepted answer. Its certificate must be read back and accepted. */
void fuzz_require_round_trip(const graph *g, const demands *b, const answer *accepted);

/* If the checker accepts the answer, brute force must agree with it. */
void fuzz_require_no_false_acceptance(const graph *g, const demands *b, const answer *claimed);

#endif
