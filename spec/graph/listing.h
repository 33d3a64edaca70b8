/* A file's bytes, and the numbers that a DIMACS file lists. spec/acsl/dimacs.acsl relates them. */
#ifndef PSSSP_SPEC_GRAPH_LISTING_H
#define PSSSP_SPEC_GRAPH_LISTING_H

#include <stdbool.h>
#include <stdint.h>

/* Above every length and mass. It stands for all greater numbers, which only a capacity may be. */
#define NUMBER_LIMIT INT64_C(3000000000000000000)

typedef struct document {
  const char *bytes;
  int64_t size;
  char line_end; /* '\n' in a file, and ',' in a list on the command line */
} document;

/* Arcs in the order of their lines, with vertices counted from 0. The numbers are those of the
 * file with zeros appended: length_places to a weight, and mass_places to a capacity or demand. */
typedef struct listing {
  int64_t heading;  /* where the line "p" starts */
  bool capacitated; /* a `min` file, which brings its own demands */
  int32_t n;
  int64_t m;
  int32_t length_places;
  int32_t mass_places;
  int32_t *tail;
  int32_t *head;
  int64_t *weight;
  int64_t *capacity; /* NUMBER_LIMIT in an `sp` file */
  int64_t *demand;
} listing;

#endif
