/* The cones of a fan, which carry the bounds along its steps over to every pair of cells. */
#ifndef PSSSP_KERNEL_CONES_H
#define PSSSP_KERNEL_CONES_H

#include "oracle/kernel/steps.h"

/*@ // How many cells step t goes on axis a.
    logic integer Goes(fan *f, integer t, integer a) = f->steps[t].cells[a];

    predicate IsStep(fan *f, integer t) =
      0 <= t < f->step_count && 0 <= Goes(f, t, 0) && 0 <= Goes(f, t, 1) && 0 <= Goes(f, t, 2);

    predicate IsCone(fan *f, integer c) =
      0 <= c < f->cone_count && IsStep(f, f->cones[c].step[0]) &&
      IsStep(f, f->cones[c].step[1]) && IsStep(f, f->cones[c].step[2]);

    predicate IsSum(fan *f, integer t, integer a, integer b) =
      Goes(f, t, 0) == Goes(f, a, 0) + Goes(f, b, 0) &&
      Goes(f, t, 1) == Goes(f, a, 1) + Goes(f, b, 1) &&
      Goes(f, t, 2) == Goes(f, a, 2) + Goes(f, b, 2);

    // Cone h is cone c with the sum of its steps i and j in place of step i.
    predicate IsHalf(fan *f, integer c, integer h, integer i, integer j) =
      c < h && IsCone(f, h) && f->cones[h].step[j] == f->cones[c].step[j] &&
      f->cones[h].step[3 - i - j] == f->cones[c].step[3 - i - j] &&
      IsSum(f, f->cones[h].step[i], f->cones[c].step[i], f->cones[c].step[j]);

    predicate IsSplit(fan *f, integer c) =
      \let kept = f->cones[c].kept;
      \let i = kept == 2 ? 0 : kept + 1; \let j = kept == 0 ? 2 : kept - 1;
      0 <= kept < AXES &&
      IsHalf(f, c, f->cones[c].half[0], i, j) && IsHalf(f, c, f->cones[c].half[1], j, i);

    predicate FitsIn(space *s, integer x, integer y, integer z) =
      x < s->cells.size[0] && y < s->cells.size[1] && z < s->cells.size[2];

    // FAN_UNIT times what a leaf's slope allows over x, y and z cells.
    logic integer Lean(space *s, fan_cone *leaf, integer x, integer y, integer z) =
      leaf->slope[0] * (x * s->cells.low[0]) + leaf->slope[1] * (y * s->cells.low[1]) +
      leaf->slope[2] * (z * s->cells.low[2]);

    predicate IsUnderSlope(space *s, fan *f, fan_cone *leaf, integer t) =
      FitsIn(s, Goes(f, t, 0), Goes(f, t, 1), Goes(f, t, 2)) ==>
        FAN_UNIT * f->steps[t].weight <= Lean(s, leaf, Goes(f, t, 0), Goes(f, t, 1), Goes(f, t, 2));

    predicate IsLeaf(space *s, fan *f, fan_cone *leaf) =
      Square(leaf->slope[0]) + Square(leaf->slope[1]) + Square(leaf->slope[2]) <=
        FAN_UNIT * FAN_UNIT &&
      IsUnderSlope(s, f, leaf, leaf->step[0]) && IsUnderSlope(s, f, leaf, leaf->step[1]) &&
      IsUnderSlope(s, f, leaf, leaf->step[2]);

    predicate ConeChecked(space *s, fan *f, integer c) =
      IsCone(f, c) && (f->cones[c].half[0] == NO_CONE ? IsLeaf(s, f, f->cones + c) : IsSplit(f, c));

    predicate IsUnitStep(fan *f, integer t, integer a) =
      Goes(f, t, 0) == (a == 0 ? 1 : 0) && Goes(f, t, 1) == (a == 1 ? 1 : 0) &&
      Goes(f, t, 2) == (a == 2 ? 1 : 0);

    predicate ConesChecked(space *s, fan *f) =
      IsCone(f, 0) && IsUnitStep(f, f->cones[0].step[0], 0) &&
      IsUnitStep(f, f->cones[0].step[1], 1) && IsUnitStep(f, f->cones[0].step[2], 2) &&
      \forall integer c; 0 <= c < f->cone_count ==> ConeChecked(s, f, c); */

/* Accepts if the fan is as spec/answer/plan.h describes it. */
/*@ requires readable: \valid_read(s) && LatticeChecked(s) && ReadableFan(directions);
    terminates \true;
    assigns \nothing;
    ensures checked: Accepted(\result) ==> ConesChecked(s, directions); */
verdict kernel_check_cones(const space *s, const fan *directions);

#endif
