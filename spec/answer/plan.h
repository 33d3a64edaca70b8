/* The answer to a Euclidean instance: parcels that travel in straight lines, and a potential. */
#ifndef PSSSP_SPEC_ANSWER_PLAN_H
#define PSSSP_SPEC_ANSWER_PLAN_H

#include "spec/graph/space.h"

/* A fan shows that a potential on a lattice is no steeper than 1 in any direction, from a few
 * short steps alone.
 *
 * A step is a whole number of cells on each axis, none negative, and stands for all its mirror
 * images. The potential must change by at most its weight along it. A cone is the sums of three
 * steps, each taken any number of times; the first cone's are the unit steps. A cone is either
 * split, by putting the sum of two of its steps in place of the one and then of the other, or is a
 * leaf. A leaf has a slope of length at most FAN_UNIT, and each of its steps that fits in the
 * lattice has FAN_UNIT * weight <= the sum over the axes of slope * cells * low. So the potential
 * changes along any vector of the leaf by at most that vector's length. */
#define FAN_UNIT INT64_C(1073741824) /* 2^30 */
#define NO_CONE (-1)

typedef struct fan_step {
  int32_t cells[AXES];
  int64_t weight;
} fan_step;

typedef struct fan_cone {
  int32_t step[AXES];
  int32_t kept;    /* if split: the position, 0 to 2, of the step that both halves keep */
  int32_t half[2]; /* later cones, which replace step (kept + 1) % 3 and (kept + 2) % 3; NO_CONE in
                      a leaf */
  int32_t slope[AXES]; /* of a leaf; none negative */
} fan_cone;

typedef struct fan {
  int32_t step_count;
  int32_t cone_count;
  fan_step *steps;
  fan_cone *cones;
} fan;

typedef struct parcel {
  int32_t from;
  int32_t to;
  int64_t amount; /* positive, in the flow's unit of mass */
} parcel;

/* PSSSP_KIND_PLAN also uses the potential, the unit of mass and the claims of flow_answer.
 *
 * Each vertex receives its demand net. Between points, the potential is only asked to rise from a
 * sender to a receiver by at most their distance less the slack, or by at most 0 between twins. It
 * differs from that of an unbalanced instance's last vertex by at most the price. */
typedef struct plan_answer {
  int64_t count;
  parcel *parcels;
  fan directions; /* on a lattice */
} plan_answer;

#endif
