/* Numbers in a file, which may be written with decimal points or with decimal commas.
 *
 * A single mark is always read as the decimal mark. That is wrong only if it groups thousands, so
 * the file as a whole must rule that out: it may not use both marks, and if it uses commas, some
 * number must have one where no thousands separator could stand. */
#ifndef PSSSP_FORMATS_INPUT_NUMBERS_H
#define PSSSP_FORMATS_INPUT_NUMBERS_H

#include "formats/input/input.h"
#include "spec/numbers/decimal.h"

/* What programs write for a value that is missing. */
#define MISSING_WORDS "nan na n/a #n/a <na> null none \\n"

typedef struct decimal_marks {
  bool semicolons; /* they separate the fields, as they do where commas mark decimals */
  char mark;       /* '.' or ',' once one was seen */
  bool certain;    /* some number had the mark where it cannot group thousands */
  int64_t line;    /* of the first number with the mark */
  excerpt first;
} decimal_marks;

/* Reads a number from the current line. `what` names it in messages. */
psssp_status input_number(input *in, span text, const char *what, decimal *value);

/* The same for a number that cannot be negative. */
psssp_status input_quantity(input *in, span text, const char *what, decimal *value);

/* Reads an integer that is 0 or more. */
psssp_status input_count(input *in, span text, const char *what, int64_t *value);

/* True if further numbers with a decimal point can teach nothing new about the file. */
bool input_points_are_settled(const input *in);

/* Call after the last number: fails or warns if the marks could be thousands separators. */
psssp_status input_confirm_numbers(input *in);

/* True for a number, however it is spelled, and for the words that stand in for one, as "NaN". */
bool looks_numeric(span text);

/* True for one of MISSING_WORDS. */
bool means_missing(span text);

/* True for text that neither is a number nor starts like one. */
bool is_word(span text);

#endif
