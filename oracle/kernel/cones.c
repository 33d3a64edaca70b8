#include "oracle/kernel/cones.h"

/*@ requires readable: ReadableFan(f);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsStep(f, t); */
static bool is_step(const fan *f, int32_t t) {
  return 0 <= t && t < f->step_count && f->steps[t].cells[0] >= 0 && f->steps[t].cells[1] >= 0 &&
         f->steps[t].cells[2] >= 0;
}

/*@ requires readable: ReadableFan(f);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsCone(f, c); */
static bool is_cone(const fan *f, int32_t c) {
  return 0 <= c && c < f->cone_count && is_step(f, f->cones[c].step[0]) &&
         is_step(f, f->cones[c].step[1]) && is_step(f, f->cones[c].step[2]);
}

/*@ requires readable: ReadableFan(f) && IsStep(f, t) && IsStep(f, a) && IsStep(f, b);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsSum(f, t, a, b); */
static bool is_sum(const fan *f, int32_t t, int32_t a, int32_t b) {
  const fan_step *steps = f->steps;
  return steps[t].cells[0] - steps[a].cells[0] == steps[b].cells[0] &&
         steps[t].cells[1] - steps[a].cells[1] == steps[b].cells[1] &&
         steps[t].cells[2] - steps[a].cells[2] == steps[b].cells[2];
}

/*@ requires readable: ReadableFan(f) && IsCone(f, c);
    requires positions: 0 <= i < AXES && 0 <= j < AXES && i != j;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsHalf(f, c, h, i, j); */
static bool is_half(const fan *f, int32_t c, int32_t h, int32_t i, int32_t j) {
  if (h <= c || !is_cone(f, h)) {
    return false;
  }
  const fan_cone *whole = f->cones + c;
  const fan_cone *half = f->cones + h;
  return half->step[j] == whole->step[j] && half->step[3 - i - j] == whole->step[3 - i - j] &&
         is_sum(f, half->step[i], whole->step[i], whole->step[j]);
}

/*@ requires readable: ReadableFan(f) && IsCone(f, c);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsSplit(f, c); */
static bool is_split(const fan *f, int32_t c) {
  int32_t kept = f->cones[c].kept;
  if (kept < 0 || kept >= AXES) {
    return false;
  }
  int32_t i = kept == 2 ? 0 : kept + 1;
  int32_t j = kept == 0 ? 2 : kept - 1;
  return is_half(f, c, f->cones[c].half[0], i, j) && is_half(f, c, f->cones[c].half[1], j, i);
}

/*@ requires axis: \valid_read(s) && 0 <= a < AXES && AxisChecked(s, a);
    requires range: 0 <= cells < s->cells.size[a] && 0 <= slope <= FAN_UNIT;
    terminates \true;
    assigns \nothing;
    ensures exact: 0 <= \result == slope * (cells * s->cells.low[a]) <= FAN_UNIT * SPACE_LIMIT; */
static int64_t axis_lean(const space *s, int32_t a, int32_t slope, int32_t cells) {
  return slope *
         extent(cells, s->cells.low[a]) /*@ ghost (s->cells.size[a] - 1, s->cells.high[a]) */;
}

/*@ requires readable: \valid_read(s) && LatticeChecked(s) && ReadableFan(f) && IsStep(f, t);
    requires slope: \valid_read(leaf) && 0 <= leaf->slope[0] <= FAN_UNIT &&
                    0 <= leaf->slope[1] <= FAN_UNIT && 0 <= leaf->slope[2] <= FAN_UNIT;
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsUnderSlope(s, f, leaf, t); */
static bool is_under_slope(const space *s, const fan *f, const fan_cone *leaf, int32_t t) {
  const fan_step *step = f->steps + t;
  if (step->cells[0] >= s->cells.size[0] || step->cells[1] >= s->cells.size[1] ||
      step->cells[2] >= s->cells.size[2]) {
    return true;
  }
  int64_t lean = axis_lean(s, 0, leaf->slope[0], step->cells[0]) +
                 axis_lean(s, 1, leaf->slope[1], step->cells[1]) +
                 axis_lean(s, 2, leaf->slope[2], step->cells[2]);
  return step->weight <= lean / FAN_UNIT;
}

/*@ requires readable: \valid_read(s) && LatticeChecked(s) && ReadableFan(f) && IsCone(f, c);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsLeaf(s, f, f->cones + c); */
static bool is_leaf(const space *s, const fan *f, int32_t c) {
  const fan_cone *leaf = f->cones + c;
  /*@ loop invariant range: 0 <= a <= AXES;
      loop invariant slopes: \forall integer b; 0 <= b < a ==> 0 <= leaf->slope[b] <= FAN_UNIT;
      loop assigns a;
      loop variant AXES - a; */
  for (int32_t a = 0; a < AXES; a++) {
    if (leaf->slope[a] < 0 || leaf->slope[a] > FAN_UNIT) {
      return false;
    }
  }
  return squared(leaf->slope[0]) + squared(leaf->slope[1]) + squared(leaf->slope[2]) <=
             FAN_UNIT * FAN_UNIT &&
         is_under_slope(s, f, leaf, leaf->step[0]) && is_under_slope(s, f, leaf, leaf->step[1]) &&
         is_under_slope(s, f, leaf, leaf->step[2]);
}

/*@ requires readable: ReadableFan(f) && IsStep(f, t);
    terminates \true;
    assigns \nothing;
    ensures checked: \result ==> IsUnitStep(f, t, a); */
static bool is_unit_step(const fan *f, int32_t t, int32_t a) {
  const fan_step *step = f->steps + t;
  return step->cells[0] == (a == 0 ? 1 : 0) && step->cells[1] == (a == 1 ? 1 : 0) &&
         step->cells[2] == (a == 2 ? 1 : 0);
}

verdict kernel_check_cones(const space *s, const fan *directions) {
  if (!is_cone(directions, 0) || !is_unit_step(directions, directions->cones[0].step[0], 0) ||
      !is_unit_step(directions, directions->cones[0].step[1], 1) ||
      !is_unit_step(directions, directions->cones[0].step[2], 2)) {
    return verdict_reject(KERNEL_BAD_CONE, 0);
  }
  /*@ loop invariant range: 0 <= c <= directions->cone_count;
      loop invariant cones: \forall integer b; 0 <= b < c ==> ConeChecked(s, directions, b);
      loop assigns c;
      loop variant directions->cone_count - c; */
  for (int32_t c = 0; c < directions->cone_count; c++) {
    bool leaf = directions->cones[c].half[0] == NO_CONE;
    if (!is_cone(directions, c) || !(leaf ? is_leaf(s, directions, c) : is_split(directions, c))) {
      return verdict_reject(KERNEL_BAD_CONE, c);
    }
  }
  return verdict_accept();
}
