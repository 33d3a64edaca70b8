#include "fast/transport/streamlines.h"

#include "fast/transport/eddies.h"
#include "formats/results/downstream.h"
#include "spec/base/grow.h"

#include <stdlib.h>

/* The ports of a cell go round it: right, down, left and up, and then deeper and shallower. */
enum { IN_PLANE = 4, PORTS = 6, FEW_SHARES = 24, SPENT = -1 };
static const int axis_of[PORTS] = {COLUMN, ROW, COLUMN, ROW, LAYER, LAYER};
static const int sign_of[PORTS] = {1, 1, -1, -1, 1, -1};

/* Mass on its way. In the store, each edge's shares follow one that holds its number and count. */
typedef struct share {
  int32_t origin;
  float lag;
  int64_t amount;
} share;

typedef struct shares {
  share *at;
  int64_t count;
  int64_t room;
} shares;

typedef struct stream {
  const exact_flow *flow;
  int32_t axes;
  float spacing[AXES];  /* in columns */
  int32_t reach[PORTS]; /* to the neighbour */
  int64_t edge[PORTS];  /* to the port's edge, from the cell's first */
  int32_t *waiting;     /* by edge: where its shares are in the store */
  shares store;
  shares hand; /* what is at the present cell */
  parcel *parcels;
  int64_t count;
  int64_t room;
} stream;

int64_t streamlines_margin(const int32_t size[AXES]) {
  return first_axis(size) == LAYER ? 3 * (int64_t)size[ROW] * size[COLUMN]
                                   : 2 * (int64_t)size[COLUMN];
}

static int64_t edge_of(const stream *s, int32_t v, int32_t port) {
  return (int64_t)v * s->axes + s->edge[port];
}

static int32_t degree(const void *self, int32_t v) {
  (void)v;
  return 2 * ((const stream *)self)->axes;
}

static int32_t neighbour(const void *self, int32_t v, int32_t port) {
  return v + ((const stream *)self)->reach[port];
}

static int64_t outflow(const void *self, int32_t v, int32_t port) {
  const stream *s = self;
  return sign_of[port] * s->flow->amount[edge_of(s, v, port)];
}

static void reduce(void *self, int32_t v, int32_t port, int64_t amount) {
  const stream *s = self;
  s->flow->amount[edge_of(s, v, port)] -= sign_of[port] * amount;
}

/* Closes the gaps that spent lists have left, so that the store stays in the cache. */
static bool make_room(stream *s, int64_t needed) {
  shares *store = &s->store;
  if (store->count + needed <= store->room) {
    return true;
  }
  int64_t kept = 0;
  for (int64_t at = 0, length = 0; at < store->count; at += length) {
    length = 1 + store->at[at].amount;
    if (store->at[at].origin != SPENT) {
      s->waiting[store->at[at].origin] = (int32_t)kept;
      memmove(store->at + kept, store->at + at, (size_t)length * sizeof(share));
      kept += length;
    }
  }
  store->count = kept;
  int64_t wanted = 4 * (kept + needed) + (1 << 14);
  return wanted < INT32_MAX / 2 && grow_to(&store->at, &store->room, wanted, sizeof(share));
}

/* Takes the lists of the ports in turn. Neighbours from one origin become one share. */
static bool gather(stream *s, int32_t v, const int32_t *ports, int count) {
  shares *hand = &s->hand;
  hand->count = 0;
  for (int i = 0; i < count; i++) {
    share *list = s->store.at + s->waiting[edge_of(s, v, ports[i])];
    if (!grow_to(&hand->at, &hand->room, hand->count + list->amount + 1, sizeof(share))) {
      return false;
    }
    int64_t merged = hand->count > 0 && hand->at[hand->count - 1].origin == list[1].origin;
    if (merged) {
      hand->at[hand->count - 1].amount += list[1].amount;
    }
    memcpy(hand->at + hand->count, list + 1 + merged,
           (size_t)(list->amount - merged) * sizeof(share));
    hand->count += list->amount - merged;
    list->origin = SPENT;
  }
  return true;
}

static int by_lag(const void *first, const void *second) {
  const share *a = first;
  const share *b = second;
  return a->lag != b->lag ? (a->lag > b->lag) - (a->lag < b->lag) : a->origin - b->origin;
}

static void sort_by_lag(share *list, int64_t count) {
  if (count > FEW_SHARES) {
    qsort(list, (size_t)count, sizeof *list, by_lag);
    return;
  }
  for (int64_t i = 1; i < count; i++) {
    share moving = list[i];
    int64_t to = i;
    for (; to > 0 && by_lag(&moving, &list[to - 1]) < 0; to--) {
      list[to] = list[to - 1];
    }
    list[to] = moving;
  }
}

/* In space: sorts the shares from `first` on by how far they have strayed from the cell's line of
 * flow, towards a port or, with no port, in any direction. */
static void arrange(stream *s, int32_t v, int64_t first, int32_t port) {
  const grid_shape *shape = &s->flow->shape;
  float way[AXES] = {0};
  float square = 0;
  for (int32_t p = 0; p < PORTS; p++) {
    way[axis_of[p]] += (float)s->flow->amount[edge_of(s, v, p)] * 1e-9F * s->spacing[axis_of[p]];
  }
  for (int axis = 0; axis < AXES; axis++) {
    square += way[axis] * way[axis];
  }
  for (share *one = s->hand.at + first; one < s->hand.at + s->hand.count; one++) {
    float moved[AXES];
    float along = 0;
    for (int32_t axis = COLUMN, here = v, there = one->origin; axis >= 0; axis--) {
      int32_t size = shape->size[axis];
      moved[axis] = (float)(here % size - there % size) * s->spacing[axis];
      along += square > 0 ? moved[axis] * way[axis] / square : 0;
      here /= size;
      there /= size;
    }
    one->lag = 0;
    for (int axis = 0; axis < AXES; axis++) {
      float strayed = moved[axis] - along * way[axis];
      one->lag += port < 0                ? strayed * strayed
                  : axis == axis_of[port] ? (float)sign_of[port] * strayed
                                          : 0;
    }
  }
  sort_by_lag(s->hand.at + first, s->hand.count - first);
}

/* The share at which so much mass has been passed, to the nearest. */
static int64_t place_after(const shares *hand, int64_t mass) {
  int64_t place = 0;
  for (; place < hand->count && hand->at[place].amount / 2 < mass; place++) {
    mass -= hand->at[place].amount;
  }
  return place;
}

static bool send_own(stream *s, int32_t v, int64_t amount, int64_t passing) {
  shares *hand = &s->hand;
  if (!grow_to(&hand->at, &hand->room, hand->count + 1, sizeof(share))) {
    return false;
  }
  int64_t middle = place_after(hand, passing / 2);
  memmove(hand->at + middle + 1, hand->at + middle,
          (size_t)(hand->count++ - middle) * sizeof(share));
  hand->at[middle] = (share){.origin = v, .amount = amount};
  return true;
}

/* Takes the shares that follow `before` of the mass, or the last ones if too few do. */
static bool deliver(stream *s, int32_t v, int64_t need, int64_t before) {
  shares *hand = &s->hand;
  if (!grow_to(&s->parcels, &s->room, s->count + hand->count, sizeof *s->parcels)) {
    return false;
  }
  int64_t first = place_after(hand, before);
  int64_t end = first;
  while (need > 0) {
    share *one = &hand->at[end < hand->count ? end : first - 1];
    int64_t taken = lesser(need, one->amount);
    s->parcels[s->count++] = (parcel){one->origin, v, taken};
    need -= taken;
    one->amount -= taken;
    first -= one->amount == 0 && end == hand->count;
    end += one->amount == 0 && end < hand->count;
  }
  memmove(hand->at + first, hand->at + end, (size_t)(hand->count - end) * sizeof(share));
  hand->count -= end - first;
  return true;
}

/* Puts the port's flow on its edge, from the shares at *next on. The last port takes them all. */
static void pass_on(stream *s, int32_t v, int32_t port, bool last, int64_t *next) {
  share *from = s->hand.at + *next;
  int64_t whole = last ? s->hand.count - *next : 0;
  int64_t left = last ? 0 : outflow(s, v, port);
  for (; !last && left >= from[whole].amount; whole++) {
    left -= from[whole].amount;
  }
  int64_t count = whole + (left > 0);
  share *list = s->store.at + s->store.count;
  *list = (share){.origin = (int32_t)edge_of(s, v, port), .amount = count};
  memcpy(list + 1, from, (size_t)count * sizeof(share));
  if (left > 0) {
    list[count].amount = left;
    from[whole].amount -= left;
  }
  s->waiting[list->origin] = (int32_t)s->store.count;
  s->store.count += 1 + count;
  *next += whole;
}

/* Shares come in clockwise from the first port of a run of inflows, and leave the other way round.
 */
static bool visit(stream *s, int32_t v) {
  int32_t start = 0;
  for (int32_t port = 0; port < IN_PLANE; port++) {
    start = outflow(s, v, port) < 0 && outflow(s, v, (port + 3) % IN_PLANE) >= 0 ? port : start;
  }
  int32_t in[PORTS];
  int32_t out[PORTS];
  int ins = 0;
  int outs = 0;
  int64_t arriving = 0;
  for (int32_t i = 0; i < 2 * s->axes; i++) {
    in[ins] = i < IN_PLANE ? (start + i) % IN_PLANE : i;
    out[outs] = i < IN_PLANE ? (start + 3 - i) % IN_PLANE : i;
    arriving -= lesser(outflow(s, v, in[ins]), 0);
    ins += outflow(s, v, in[ins]) < 0;
    outs += outflow(s, v, out[outs]) > 0;
  }
  int64_t demand = s->flow->demand[v];
  bool volume = s->axes == AXES;
  if (!gather(s, v, in, ins) || (demand < 0 && !send_own(s, v, -demand, arriving))) {
    return false;
  }
  if (demand > 0 && volume && outs > 0) {
    arrange(s, v, 0, -1);
  }
  if ((demand > 0 && !deliver(s, v, demand, volume ? 0 : (arriving - demand) / 2)) ||
      !make_room(s, s->hand.count + 2 * (int64_t)PORTS)) {
    return false;
  }
  int64_t next = 0;
  for (int i = 0; i < outs; i++) {
    if (volume && i + 1 < outs) {
      arrange(s, v, next, out[i]);
    }
    pass_on(s, v, out[i], i + 1 == outs, &next);
  }
  return true;
}

parcel *streamlines_follow(const exact_flow *flow, int64_t *count) {
  const int32_t *size = flow->shape.size;
  const int32_t stride[AXES] = {size[ROW] * size[COLUMN], size[COLUMN], 1};
  int32_t n = size[LAYER] * stride[LAYER];
  stream s = {.flow = flow, .axes = AXES - first_axis(size)};
  for (int port = 0; port < PORTS; port++) {
    s.spacing[axis_of[port]] =
        (float)flow->shape.weight[axis_of[port]] / (float)flow->shape.weight[COLUMN];
    s.reach[port] = sign_of[port] * stride[axis_of[port]];
    s.edge[port] = lesser(s.reach[port], 0) * s.axes + COLUMN - axis_of[port];
  }
  int32_t *order = memory_array(n, sizeof *order);
  bool enough = order != NULL && (s.axes == AXES || eddies_cancel(flow)) &&
                order_downstream((flow_view){&s, degree, neighbour, outflow, reduce}, n, order) &&
                grow_to(&s.parcels, &s.room, n + n / 4, sizeof *s.parcels);
  s.waiting = memory_array((int64_t)n * s.axes, sizeof *s.waiting);
  enough = enough && s.waiting != NULL;
  for (int32_t i = 0; i < n && enough; i++) {
    enough = visit(&s, order[i]);
  }
  memory_free(order);
  memory_free(s.waiting);
  memory_free(s.store.at);
  memory_free(s.hand.at);
  if (!enough) {
    memory_free(s.parcels);
  }
  *count = s.count;
  return enough ? s.parcels : NULL;
}
