/* Weights as Python prints them: in NetworkX's dictionaries, as in "{'weight': 2.5}", and in
 * wrappers, as in "np.float64(2.5)". */
#ifndef PSSSP_FORMATS_GRAPH_ATTRIBUTES_H
#define PSSSP_FORMATS_GRAPH_ATTRIBUTES_H

#include "formats/table/table.h"

/* Start from {0}. */
typedef struct attributes {
  bool present;    /* the sample has dictionaries */
  bool weightless; /* none of them has a weight */
  excerpt key;
  bool some_weighted;
  bool some_empty;
} attributes;

/* Looks for dictionaries in the third column, and picks the attribute that is the weight. */
psssp_status attributes_survey(attributes *a, const table *t, const char *weight_words);

/* Leaves *weight as it is for an edge with no attributes. */
psssp_status attributes_weight(attributes *a, input *in, span text, decimal *weight);

#endif
