/* The first line of a METIS file: "n m [fmt [ncon]]". */
#ifndef PSSSP_FORMATS_GRAPH_METIS_H
#define PSSSP_FORMATS_GRAPH_METIS_H

#include "formats/table/sample.h"

typedef struct metis_header {
  int words;
  int64_t n;
  int64_t m;
  int64_t leading; /* the vertex size and vertex weights that start each line */
  bool weighted;
} metis_header;

/* Takes the header off the sample. False if its first line is not one. */
bool metis_header_take(sample *s, metis_header *header);

#endif
