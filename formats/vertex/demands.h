/* The first step in reading demands or masses, for a reader that takes the rows itself. */
#ifndef PSSSP_FORMATS_VERTEX_DEMANDS_H
#define PSSSP_FORMATS_VERTEX_DEMANDS_H

#include "formats/table/words.h"

/* Finds the layout of "vertex amount", and notes any doubt of it.
 * *are_supplies is whether a positive amount is sent. */
psssp_status amounts_survey(input *in, bool are_masses, word_layout *layout, bool *are_supplies);

#endif
