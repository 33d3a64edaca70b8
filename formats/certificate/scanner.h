/* The words of a certificate, taken strictly.
 *
 * The first failure is kept in status. From then on every call does nothing and returns 0, which
 * need not be a valid index: test scan_ok before storing through one. */
#ifndef PSSSP_FORMATS_CERTIFICATE_SCANNER_H
#define PSSSP_FORMATS_CERTIFICATE_SCANNER_H

#include "formats/input/input.h"
#include "spec/graph/graph.h"

typedef struct scanner {
  input *in;
  psssp_error *error;
  const graph *g; /* NULL within the header */
  span rest;      /* of the current line */
  psssp_status status;
} scanner;

static inline bool scan_ok(const scanner *s) { return s->status == PSSSP_OK; }

/* Turns a failure that the input has explained into a rejection. */
psssp_status reject_as_explained(psssp_error *error);

/* Rejects the certificate at the current line. */
void scan_fail(scanner *s, const char *format, ...) PRINTF_LIKE(2, 3);

/* Returns the block, and fails if that is NULL. */
void *scan_allocated(scanner *s, void *block);

/* Returns the array with room for entry `index`, where the calls count up from 0 and NULL. So it
 * grows with the text that has been read, and never on a count's word. */
void *scan_room(scanner *s, void *array, int64_t index, size_t size);

bool scan_has_word(const scanner *s);

/* Fails unless the current line is used up. */
void scan_line_end(scanner *s);

/* The same, and moves to the next line. Returns scan_ok. */
bool scan_line(scanner *s);

/* The line "end", and nothing after it. */
void scan_end(scanner *s);

/* The next word of the line. `what` names it in a message. */
int64_t scan_integer(scanner *s, const char *what, int64_t least, int64_t most);
int64_t scan_length(scanner *s, const char *what);
int32_t scan_vertex(scanner *s);

/* The edge between two vertices that were just read, or the arc from u to v. */
int64_t scan_edge(scanner *s, int32_t u, int32_t v);

/* The next line, as "key value". */
span scan_word_field(scanner *s, const char *key);
int64_t scan_integer_field(scanner *s, const char *key, int64_t least, int64_t most);
int32_t scan_exponent_field(scanner *s, const char *key);
total scan_total_field(scanner *s, const char *key);
factor scan_factor_field(scanner *s, const char *key);

#endif
