/* Each round scans the pending labels within `width` of the least. A wide window scans vertices
 * more than once, and a narrow one pays for many rounds, so after each round the width moves
 * towards where those two costs balance. No weight scale has to be guessed.
 *
 * The order of scans varies from run to run, but the final labels cannot. */
#include "fast/paths/stepping.h"

#include "fast/paths/barrier.h"
#include "fast/paths/heap.h"
#include "fast/paths/regions.h"
#include "fast/paths/window.h"

#include <omp.h>

enum {
  TEAM_STARTS = 128,   /* pending vertices at which threads join in... */
  TEAM_ENDS = 32,      /* ...and leave again */
  ROUND_ALONE = 150,   /* the fixed cost of a round, in arcs scanned */
  ROUND_IN_TEAM = 400, /* the same for each thread of a team */
  PATIENCE = 24,       /* scans of the whole graph before the heap takes over */
  CACHE_LINE = 64
};

#define STALL_SECONDS 1e-3
#define SLOWEST_ARC_SECONDS 1e-7

/* What all threads work out alike from the same tallies. */
typedef struct schedule {
  int64_t least;
  int64_t width;
  int64_t waiting;
  int64_t waste;   /* in arcs scanned again, since the width last changed */
  int64_t budget;  /* in arcs */
  int64_t busiest; /* the most arcs and vertices that one thread handled in the last round */
  long round;
  bool crowded; /* threads keep losing their cores, so one does better alone */
  bool failed;
} schedule;

/* What a thread shows the others after a round. */
typedef struct report {
  window_tally tally;
  bool crowded;
  pile outbox[STEPPING_MOST_THREADS];
} report;

typedef struct worker {
  window work;
  char gap[CACHE_LINE]; /* keeps what others read off the lines that this thread writes */
  report latest[2];     /* by the round's parity, so that one barrier a round is enough */
} worker;

typedef struct search {
  barrier gate;
  char gap[CACHE_LINE];
  schedule plan;
  worker *workers;
  int threads;
} search;

/* Rounds that are cut short work on one window, so their waste adds up. A frontier that multiplies
 * shows no waste until it has filled the graph, so it narrows the window in advance. */
static void adapt_width(schedule *plan, const window_tally *sum, int64_t overhead) {
  plan->waste += sum->repeats * (sum->arcs / (sum->scanned + 1) + ARC_GROUP);
  bool exploding = sum->waiting > 2 * plan->waiting + TEAM_STARTS;
  if (exploding || plan->waste > overhead) {
    plan->width = plan->width * (exploding || plan->waste > 4 * overhead ? 2 : 3) / 4;
    plan->width += plan->width == 0;
  } else if (sum->cut_short) {
    return;
  } else if (plan->width < LENGTH_LIMIT / 2) {
    plan->width += 8 * plan->waste < overhead ? plan->width : plan->width / 4 + 1;
  }
  plan->waste = 0;
}

static void end_round(schedule *plan, const worker *workers, int team) {
  window_tally sum = {.least = LENGTH_INFINITE};
  plan->busiest = 0;
  for (int t = 0; t < team; t++) {
    const window_tally *part = &workers[t].latest[plan->round & 1].tally;
    int64_t handled = part->arcs + part->sorted;
    plan->busiest = handled > plan->busiest ? handled : plan->busiest;
    plan->crowded |= workers[t].latest[plan->round & 1].crowded;
    sum.least = part->least < sum.least ? part->least : sum.least;
    sum.waiting += part->waiting;
    sum.scanned += part->scanned;
    sum.arcs += part->arcs;
    sum.sorted += part->sorted;
    sum.repeats += part->repeats;
    sum.cut_short |= part->cut_short;
    plan->failed |= part->failed;
  }
  int64_t overhead = sum.waiting + (team > 1 ? team * ROUND_IN_TEAM : ROUND_ALONE);
  adapt_width(plan, &sum, overhead);
  plan->least = sum.least == LENGTH_INFINITE ? plan->least : sum.least;
  plan->waiting = sum.waiting;
  plan->budget -= sum.arcs + sum.scanned + sum.sorted / 4 + 1;
  plan->round++;
}

static bool goes_on(const schedule *plan, int64_t fewest) {
  return plan->waiting >= fewest && plan->budget > 0 && !plan->failed;
}

/* Gives each pending vertex to its owner. OpenMP may start fewer threads than there are piles. */
static void deal(search *all, int team, int me) {
  window *work = &all->workers[me].work;
  for (int t = 0; t < all->threads; t++) {
    window_adopt(work, &all->workers[t].work);
  }
  barrier_wait(&all->gate, team);
  pile emptied = {work->far.item, 0, work->far.capacity};
  work->far = work->near;
  work->near = emptied;
  work->far_least = -LENGTH_LIMIT;
  for (int t = team; me == 0 && t < all->threads; t++) {
    all->workers[t].work.far.count = 0;
  }
}

static void receive(search *all, const schedule *plan, int team, int me) {
  for (int t = 0; t < team; t++) {
    if (t != me) {
      window_receive(&all->workers[me].work, &all->workers[t].latest[~plan->round & 1].outbox[me]);
    }
  }
}

typedef struct stalls {
  double since;
  double seconds;
  int count;
} stalls;

/* A sleep far longer than the round's work could explain means that a thread lost its core. */
static bool stalls_too_often(stalls *lost, double slept, int64_t busiest) {
  if (slept < STALL_SECONDS + SLOWEST_ARC_SECONDS * (double)busiest) {
    return false;
  }
  lost->seconds += slept;
  return ++lost->count > 1 && lost->seconds > (clock_seconds() - lost->since) / 3;
}

static void take_rounds(search *all, schedule *plan, int team, int me) {
  worker *self = &all->workers[me];
  stalls lost = {.since = clock_seconds()};
  bool crowded = false;
  do {
    report *out = &self->latest[plan->round & 1];
    self->work.outbox = out->outbox;
    for (int t = 0; t < team; t++) {
      out->outbox[t].count = 0;
    }
    window_open(&self->work, plan->least, plan->width);
    receive(all, plan, team, me);
    window_run(&self->work);
    out->tally = self->work.tally;
    out->crowded = crowded;
    double slept = barrier_wait(&all->gate, team);
    end_round(plan, all->workers, team);
    crowded = stalls_too_often(&lost, slept, plan->busiest);
  } while (goes_on(plan, TEAM_ENDS) && !plan->crowded);
  receive(all, plan, team, me);
}

static void step_in_team(search *all) {
  const schedule start = all->plan;
  const regions parts = regions_of(all->workers->work.arcs, all->threads);
#pragma omp parallel num_threads(all->threads)
  {
    int team = omp_get_num_threads();
    int me = omp_get_thread_num();
    worker *self = &all->workers[me];
    uint8_t owner[MOST_REGIONS];
    for (int region = 0; region < parts.count; region++) {
      owner[region] = (uint8_t)(region % team);
    }
    self->work.mine = (ownership){owner, parts.shift, me};
    self->work.outbox = self->latest[~start.round & 1].outbox;
    for (int t = 0; t < team; t++) {
      self->work.outbox[t].count = 0;
    }
    schedule plan = start;
    deal(all, team, me);
    take_rounds(all, &plan, team, me);
    window_settle(&self->work);
    self->work.outbox = NULL;
    if (me == 0) {
      all->plan = plan;
    }
  }
}

static bool wants_team(const search *all) {
  return all->threads > 1 && all->plan.waiting >= TEAM_STARTS && !all->plan.crowded;
}

static void step_alone(search *all) {
  schedule *plan = &all->plan;
  worker *self = all->workers;
  deal(all, 1, 0);
  do {
    window_open(&self->work, plan->least, plan->width);
    window_run(&self->work);
    self->latest[plan->round & 1].tally = self->work.tally;
    end_round(plan, self, 1);
  } while (goes_on(plan, 1) && !wants_team(all));
  window_settle(&self->work);
}

/* Dijkstra's algorithm bounds the time on graphs built to defeat any width. */
static bool finish_in_order(const search *all, const path_layout *arcs, int64_t *label) {
  pool scratch = {0};
  heap queue = heap_new(&scratch, arcs->n);
  bool enough = !scratch.failed;
  for (int t = 0; enough && t < all->threads; t++) {
    window *work = &all->workers[t].work;
    window_settle(work);
    enough = !work->tally.failed;
    for (int64_t i = 0; i < work->far.count; i++) {
      int32_t v = ((pending *)work->far.item)[i].vertex;
      heap_lower(&queue, v, label[v]);
    }
  }
  while (queue.size > 0) {
    int32_t u = heap_pop(&queue);
    for (uint32_t arc = arcs->offset[u]; arc < arcs->offset[u + 1]; arc++) {
      int32_t v = record_head(arcs, arc_record(arcs, arc));
      int64_t offer = capped_label(label[u] + record_weight(arcs, arc_record(arcs, arc)));
      if (offer < label[v]) {
        label[v] = offer;
        heap_lower(&queue, v, offer);
      }
    }
  }
  pool_release(&scratch);
  return enough;
}

static void seed(search *all, const int32_t *seeds, int32_t count) {
  if (seeds == NULL) {
    const regions parts = regions_of(all->workers->work.arcs, all->threads);
#pragma omp parallel for num_threads(all->threads) schedule(static, 1)
    for (int region = 0; region < parts.count; region++) {
      window_seed_range(&all->workers[omp_get_thread_num()].work, region_start(parts, region),
                        region_start(parts, region + 1));
    }
  }
  for (int32_t i = 0; seeds != NULL && i < count; i++) {
    window_seed(&all->workers->work, seeds[i]);
  }
  for (int t = 0; t < all->threads; t++) {
    int64_t least = all->workers[t].work.far_least;
    all->plan.least = least < all->plan.least ? least : all->plan.least;
  }
}

/* Between spells of work alone or in a team, all that is pending lies in the far piles. */
static void take_stock(search *all) {
  all->plan.waiting = 0;
  for (int t = 0; t < all->threads; t++) {
    all->plan.waiting += all->workers[t].work.far.count;
    all->plan.failed |= all->workers[t].work.tally.failed;
  }
}

bool stepping_lower(const path_layout *arcs, int64_t *label, const int32_t *seeds,
                    int32_t seed_count, int threads) {
  search all = {.gate = BARRIER_INITIALIZER,
                .plan = {.least = LENGTH_LIMIT,
                         .width = arcs->lightest + 1,
                         .budget = PATIENCE * ((int64_t)arcs->offset[arcs->n] + arcs->n),
                         .round = 1},
                .workers = memory_zeroed(threads, sizeof(worker)),
                .threads = threads};
  if (all.workers == NULL) {
    return false;
  }
  for (int t = 0; t < threads; t++) {
    all.workers[t].work = (window){.arcs = arcs, .label = label, .far_least = LENGTH_INFINITE};
  }
  seed(&all, seeds, seed_count);
  for (take_stock(&all); goes_on(&all.plan, 1); take_stock(&all)) {
    if (wants_team(&all)) {
      step_in_team(&all);
    } else {
      step_alone(&all);
    }
  }
  bool enough = !all.plan.failed && (all.plan.waiting == 0 || finish_in_order(&all, arcs, label));
  for (int t = 0; t < threads; t++) {
    window_free(&all.workers[t].work);
    for (int box = 0; box < 2 * threads; box++) {
      memory_free(all.workers[t].latest[box & 1].outbox[box / 2].item);
    }
  }
  memory_free(all.workers);
  barrier_destroy(&all.gate);
  return enough;
}
