/* Masses at points, and the Euclidean instance between two sets of them. */
#ifndef PSSSP_FORMATS_INSTANCE_POINTS_H
#define PSSSP_FORMATS_INSTANCE_POINTS_H

#include "formats/instance/graph/cloud.h"
#include "spec/graph/names.h"
#include "spec/numbers/amounts.h"

struct psssp_points {
  cloud at;
  amounts *mass;      /* NULL: equal shares of 1 */
  vertex_names *axes; /* the headings of the first coordinates, or NULL */
  uint32_t departures;
};

#endif
