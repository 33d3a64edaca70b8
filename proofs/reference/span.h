/* spec/base/span.h as the prover sees it. The reference needs only the type, and the real header
 * would bring in the axioms of Frama-C's <string.h>. So this one comes first, with its guard. */
#ifndef PSSSP_SPEC_BASE_SPAN_H
#define PSSSP_SPEC_BASE_SPAN_H

typedef struct span {
  const char *start;
} span;

#endif
