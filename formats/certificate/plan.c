#include "formats/certificate/plan.h"

#include <inttypes.h>

static void read_parcels(scanner *s, plan_answer *plan) {
  int64_t count = scan_integer_field(s, "parcels", 0, EDGE_LIMIT);
  for (; plan->count < count && scan_line(s); plan->count++) {
    parcel sent = {.from = scan_vertex(s)};
    sent.to = scan_vertex(s);
    sent.amount = scan_integer(s, "an amount", 0, MASS_LIMIT);
    plan->parcels = scan_room(s, plan->parcels, plan->count, sizeof sent);
    if (scan_ok(s)) {
      plan->parcels[plan->count] = sent;
    }
  }
}

static void read_numbers(scanner *s, const char *what, int32_t *numbers, int count) {
  for (int i = 0; i < count; i++) {
    numbers[i] = (int32_t)scan_integer(s, what, 0, INT32_MAX);
  }
}

static void read_steps(scanner *s, fan *directions) {
  int64_t count = scan_integer_field(s, "steps", 0, INT32_MAX);
  for (; directions->step_count < count && scan_line(s); directions->step_count++) {
    fan_step step;
    read_numbers(s, "a count of cells", step.cells, AXES);
    step.weight = scan_integer(s, "a step's weight", 0, SPACE_LIMIT);
    directions->steps = scan_room(s, directions->steps, directions->step_count, sizeof step);
    if (scan_ok(s)) {
      directions->steps[directions->step_count] = step;
    }
  }
}

static fan_cone read_cone(scanner *s) {
  fan_cone cone = {.half = {NO_CONE, NO_CONE}};
  read_numbers(s, "a step's number", cone.step, AXES);
  span form = span_word(&s->rest);
  if (span_is(form, "leaf")) {
    read_numbers(s, "a slope", cone.slope, AXES);
  } else if (span_is(form, "split")) {
    cone.kept = (int32_t)scan_integer(s, "the position of the kept step", 0, AXES - 1);
    read_numbers(s, "a cone's number", cone.half, 2);
  } else {
    scan_fail(s, "a cone must be a leaf or split, not \"%s\"", excerpt_of(form).text);
  }
  return cone;
}

void plan_read_lists(scanner *s, plan_answer *plan) {
  fan *directions = &plan->directions;
  read_parcels(s, plan);
  read_steps(s, directions);
  int64_t count = scan_integer_field(s, "cones", 0, INT32_MAX);
  for (; directions->cone_count < count && scan_line(s); directions->cone_count++) {
    fan_cone cone = read_cone(s);
    directions->cones = scan_room(s, directions->cones, directions->cone_count, sizeof cone);
    if (scan_ok(s)) {
      directions->cones[directions->cone_count] = cone;
    }
  }
}

void plan_write_fan(writer *out, const fan *directions) {
  writer_format(out, "steps %d\n", directions->step_count);
  for (int32_t i = 0; i < directions->step_count; i++) {
    const int32_t *cells = directions->steps[i].cells;
    writer_format(out, "%d %d %d %" PRId64 "\n", cells[0], cells[1], cells[2],
                  directions->steps[i].weight);
  }
  writer_format(out, "cones %d\n", directions->cone_count);
  for (int32_t i = 0; i < directions->cone_count; i++) {
    const fan_cone *cone = &directions->cones[i];
    writer_format(out, "%d %d %d ", cone->step[0], cone->step[1], cone->step[2]);
    if (cone->half[0] == NO_CONE) {
      writer_format(out, "leaf %d %d %d\n", cone->slope[0], cone->slope[1], cone->slope[2]);
    } else {
      writer_format(out, "split %d %d %d\n", cone->kept, cone->half[0], cone->half[1]);
    }
  }
}
