/* Files of kinds that psssp does not read, known by how they start. Each description follows
 * "the file is", and gives the way to bring such a file in. */
#ifndef PSSSP_FORMATS_INPUT_FOREIGN_H
#define PSSSP_FORMATS_INPUT_FOREIGN_H

#include "spec/base/span.h"

/* By the first bytes of the file. NULL if the kind is not known. */
const char *foreign_binary_kind(span head);

/* The same by the decoded lines after the opening comments. */
const char *foreign_text_kind(span lines);

#endif
