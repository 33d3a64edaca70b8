/* Certificates as text. docs/certificates.md is their specification.
 *
 * Reading takes two steps, because the header gives the unit in which the graph is best read.
 * A certificate that is malformed, cut off or about another graph is PSSSP_REJECTED; a file that
 * cannot be opened is PSSSP_BAD_INPUT. */
#ifndef PSSSP_FORMATS_CERTIFICATE_CERTIFICATE_H
#define PSSSP_FORMATS_CERTIFICATE_CERTIFICATE_H

#include "formats/input/input.h"
#include "formats/output/writer.h"
#include "spec/answer/answer.h"
#include "spec/graph/graph.h"

#define CERTIFICATE_VERSION 2

/* In version 1 if that can state the answer. */
void certificate_write(writer *out, const graph *g, const answer *result);

/* Only the lines that need no array: the header and, for a flow or a plan, the bounds. */
void certificate_write_head(writer *out, const answer *result);

typedef struct certificate_reader {
  input *in;
  psssp_error *error;
  int32_t version;
  psssp_kind kind;
  int32_t n;
  int64_t m;
  int32_t length_exponent;
  settings settings;
} certificate_reader;

/* Reads the header. options gives the limits, and may be NULL. The source and the error must
 * outlive the reader, which must be closed whatever happens. */
psssp_status certificate_open(input_source source, const psssp_read_options *options,
                              certificate_reader *reader, psssp_error *error);
psssp_status certificate_read_body(const certificate_reader *reader, const graph *g,
                                   answer **result);
void certificate_close(certificate_reader *reader);

/* All three steps. */
psssp_status certificate_read(input_source source, const graph *g, answer **result,
                              psssp_error *error);

#endif
