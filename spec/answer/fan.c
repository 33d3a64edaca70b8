#include "spec/answer/fan.h"

#include "spec/base/grow.h"

#include <math.h>

typedef struct maker {
  const lattice_shape *cells;
  fan *made;
  int64_t step_room;
  int64_t cone_room;
  int32_t *slot; /* a hash table of the steps, each as its number plus 1 */
  int64_t slots;
} maker;

typedef struct direction {
  double axis[AXES];
} direction;

bool fan_step_fits(const lattice_shape *cells, const fan_step *step) {
  return step->cells[0] < cells->size[0] && step->cells[1] < cells->size[1] &&
         step->cells[2] < cells->size[2];
}

static double dot(direction a, direction b) {
  return a.axis[0] * b.axis[0] + a.axis[1] * b.axis[1] + a.axis[2] * b.axis[2];
}

static direction normalised(direction way) {
  double length = sqrt(dot(way, way));
  for (int a = 0; a < AXES && length > 0; a++) {
    way.axis[a] /= length;
  }
  return way;
}

static direction vector_of(const maker *m, const fan_step *step) {
  direction way;
  for (int a = 0; a < AXES; a++) {
    way.axis[a] = (double)step->cells[a] * (double)m->cells->low[a];
  }
  return way;
}

static int32_t *slot_of(const maker *m, const fan_step *step) {
  uint64_t hash = 0;
  for (int a = 0; a < AXES; a++) {
    hash = (hash + (uint64_t)step->cells[a]) * UINT64_C(0x9E3779B97F4A7C15);
  }
  for (int64_t at = (int64_t)((hash >> 32) * (uint64_t)m->slots >> 32);;
       at = at + 1 < m->slots ? at + 1 : 0) {
    int32_t *slot = &m->slot[at];
    if (*slot == 0 ||
        memcmp(m->made->steps[*slot - 1].cells, step->cells, sizeof step->cells) == 0) {
      return slot;
    }
  }
}

/* The number of the step, which is added if it is new. Negative if memory ran out. */
static int32_t step_number(maker *m, fan_step step) {
  fan *made = m->made;
  if (m->slot == NULL || 2 * (int64_t)made->step_count >= m->slots) {
    memory_free(m->slot);
    bool grown = grow_to(&made->steps, &m->step_room, made->step_count + 64, sizeof step);
    m->slots = 2 * m->step_room;
    m->slot = grown ? memory_zeroed(m->slots, sizeof *m->slot) : NULL;
    if (m->slot == NULL) {
      return -1;
    }
    for (int32_t i = 0; i < made->step_count; i++) {
      *slot_of(m, &made->steps[i]) = i + 1;
    }
  }
  int32_t *slot = slot_of(m, &step);
  if (*slot == 0) {
    step.weight = fan_step_fits(m->cells, &step) ? SPACE_LIMIT : 0;
    made->steps[made->step_count++] = step;
    *slot = made->step_count;
  }
  return *slot - 1;
}

static fan_step sum_of_others(const maker *m, const fan_cone *cone, int kept) {
  fan_step sum = m->made->steps[cone->step[(kept + 1) % AXES]];
  for (int a = 0; a < AXES; a++) {
    sum.cells[a] += m->made->steps[cone->step[(kept + 2) % AXES]].cells[a];
  }
  return sum;
}

static bool split(maker *m, int32_t whole, int kept) {
  fan *made = m->made;
  int32_t sum = step_number(m, sum_of_others(m, &made->cones[whole], kept));
  if (sum < 0 || made->cone_count > INT32_MAX - 2 ||
      !grow_to(&made->cones, &m->cone_room, (int64_t)made->cone_count + 2, sizeof *made->cones)) {
    return false;
  }
  fan_cone leaf = made->cones[whole];
  made->cones[whole].kept = kept;
  for (int side = 0; side < 2; side++) {
    made->cones[whole].half[side] = made->cone_count;
    made->cones[made->cone_count] = leaf;
    made->cones[made->cone_count++].step[(kept + 1 + side) % AXES] = sum;
  }
  return true;
}

static void make_leaf(const maker *m, fan_cone *cone, direction slope) {
  int64_t square = 0;
  for (int a = 0; a < AXES; a++) {
    cone->slope[a] = (int32_t)(slope.axis[a] * (double)FAN_UNIT);
    square += (int64_t)cone->slope[a] * cone->slope[a];
  }
  for (int a = 0; a < AXES && square > FAN_UNIT * FAN_UNIT; a++) {
    cone->slope[a] -= cone->slope[a] > 0;
  }
  for (int i = 0; i < AXES; i++) {
    fan_step *step = &m->made->steps[cone->step[i]];
    int64_t rise = 0;
    for (int a = 0; a < AXES && fan_step_fits(m->cells, step); a++) {
      rise += cone->slope[a] * (step->cells[a] * m->cells->low[a]);
    }
    step->weight = rise / FAN_UNIT < step->weight ? rise / FAN_UNIT : step->weight;
  }
}

/* The least cosine between the slope and a step. A step that does not fit has no direction. */
static double closeness(const direction way[AXES], direction slope) {
  double least = 1;
  for (int i = 0; i < AXES; i++) {
    least = dot(way[i], way[i]) > 0 ? fmin(least, dot(way[i], slope)) : least;
  }
  return least;
}

/* The best of the mean of all the directions, and the mean of all but one. */
static direction central(const direction way[AXES]) {
  direction best = {{0}};
  for (int left_out = 0; left_out <= AXES; left_out++) {
    direction mean = {{0}};
    for (int i = 0; i < AXES; i++) {
      for (int a = 0; a < AXES && i != left_out; a++) {
        mean.axis[a] += way[i].axis[a];
      }
    }
    mean = normalised(mean);
    best = closeness(way, mean) > closeness(way, best) ? mean : best;
  }
  return best;
}

/* A cone that is too wide splits between the two steps that are farthest apart. */
static bool settle(maker *m, int32_t number, double loss) {
  fan_cone *cone = &m->made->cones[number];
  direction way[AXES];
  for (int i = 0; i < AXES; i++) {
    const fan_step *step = &m->made->steps[cone->step[i]];
    way[i] = fan_step_fits(m->cells, step) ? normalised(vector_of(m, step)) : (direction){{0}};
  }
  direction slope = central(way);
  int kept = -1;
  double least_cosine = 2;
  for (int i = 0; i < AXES && closeness(way, slope) < 1 - loss; i++) {
    direction one = way[(i + 1) % AXES];
    direction other = way[(i + 2) % AXES];
    if (dot(one, one) > 0 && dot(other, other) > 0 && dot(one, other) < least_cosine) {
      least_cosine = dot(one, other);
      kept = i;
    }
  }
  if (kept < 0) {
    make_leaf(m, cone, slope);
  }
  return kept < 0 || split(m, number, kept);
}

bool fan_build(const lattice_shape *cells, double loss, fan *directions) {
  *directions = (fan){0};
  maker m = {.cells = cells, .made = directions};
  bool fine = grow_to(&directions->cones, &m.cone_room, 64, sizeof *directions->cones);
  for (int a = 0; a < AXES && fine; a++) {
    fine = step_number(&m, (fan_step){.cells = {a == 0, a == 1, a == 2}}) >= 0;
  }
  if (fine) {
    directions->cones[directions->cone_count++] =
        (fan_cone){.step = {0, 1, 2}, .half = {NO_CONE, NO_CONE}};
  }
  for (int32_t cone = 0; cone < directions->cone_count && fine; cone++) {
    fine = settle(&m, cone, loss);
  }
  memory_free(m.slot);
  return fine;
}

void fan_free(fan *directions) {
  memory_free(directions->steps);
  memory_free(directions->cones);
  *directions = (fan){0};
}
