/* A potential on a lattice, checked along each step of a fan and its mirror images. */
#ifndef PSSSP_KERNEL_STEPS_H
#define PSSSP_KERNEL_STEPS_H

#include "oracle/kernel/places.h"
#include "spec/answer/plan.h"

/*@ predicate IsRowAt(space *s, integer i, integer j) =
      0 <= i < s->cells.size[0] && 0 <= j < s->cells.size[1];

    logic integer RowStart(space *s, integer i, integer j) =
      (i * s->cells.size[1] + j) * s->cells.size[2];

    predicate Climbs(int64_t *phi, integer from, integer to, integer k, integer l, integer most) =
      phi[to + l] - phi[from + k] <= most;

    // Between two rows, over z cells either way along them.
    predicate RowsGentle(space *s, int64_t *phi, integer from, integer to, integer z, integer most)
   = \forall integer k, l; 0 <= k < s->cells.size[2] && 0 <= l < s->cells.size[2] && \abs(k - l) ==
   z ==> Climbs(phi, from, to, k, l, most);

    predicate RowPairGentle(space *s, int64_t *phi, integer i, integer j, integer p, integer q,
                            integer z, integer most) =
      IsRowAt(s, i, j) && IsRowAt(s, p, q) ==>
        RowsGentle(s, phi, RowStart(s, i, j), RowStart(s, p, q), z, most);

    // The potential rises by at most `most` between cells that are x, y and z apart on the axes.
    predicate Gentle(space *s, int64_t *phi, integer x, integer y, integer z, integer most) =
      \forall integer i, j, p, q; \abs(i - p) == x && \abs(j - q) == y ==>
        RowPairGentle(s, phi, i, j, p, q, z, most);

    predicate StepHolds(space *s, int64_t *phi, fan_step *step) =
      Gentle(s, phi, step->cells[0], step->cells[1], step->cells[2], step->weight);

    predicate StepsHold(space *s, int64_t *phi, fan *f, integer first, integer end) =
      \forall integer t; first <= t < end ==> StepHolds(s, phi, f->steps + t);

    predicate ReadableFan(fan *f) =
      \valid_read(f) && \valid_read(f->steps + (0 .. f->step_count - 1)) &&
      \valid_read(f->cones + (0 .. f->cone_count - 1)); */

/* Accepts if the potential changes by at most the weight along each of steps first to end - 1,
 * wherever it fits. Each call also makes one pass over the cells. */
/*@ requires readable: ReadableSpace(s) && \valid_read(potential + (0 .. s->places - 1));
    requires fan: ReadableFan(directions);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> StepsHold(s, potential, directions, first, end); */
verdict kernel_check_steps(const space *s, const int64_t *potential, const fan *directions,
                           int32_t first, int32_t end);

#endif
