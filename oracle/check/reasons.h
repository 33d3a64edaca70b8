/* A sentence for each reason that the kernel gives, and the sort of place that it points at. */
#ifndef PSSSP_CHECK_REASONS_H
#define PSSSP_CHECK_REASONS_H

#include "oracle/kernel/verdict.h"

typedef enum reason_place { WHOLE, SOURCE, VERTEX, EDGE, WALK, ROW, STEP, CONE } reason_place;

typedef struct reason_words {
  reason_place where;
  const char *text;
} reason_words;

reason_words kernel_reason_words(kernel_reason reason);

#endif
